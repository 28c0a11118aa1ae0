/** The kinds of harm that files come to on old disks. */

const TELLING_WORDS = [0, 1, 0x7fff, 0x8000, 0xffff, 0x7fffffff, 0x80000000, 0xffffffff];
const SECTOR = 512;

/** Gives a function that returns a whole number below its argument. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const harms = [
  (bytes, at, random) => (bytes[at] ^= 1 << random(8)),
  (bytes, at, random) => (bytes[at] = random(256)),
  (bytes, at, random) => {
    const word = new Uint8Array(Uint32Array.of(TELLING_WORDS[random(TELLING_WORDS.length)]).buffer);
    const start = random(2) ? at : at & ~3;
    bytes.set(word.subarray(0, Math.min(4, bytes.length - start)), start);
  },
  (bytes, at, random) => bytes.fill(random(2) ? 0 : 0xf6, at, at + SECTOR),
  (bytes, at, random) => {
    const from = random(bytes.length);
    bytes.copyWithin(at, from, from + 1 + random(SECTOR));
  },
];

/** A damaged copy. Headers and directories, at either end, are hit more often than their share. */
export function damage(original, random) {
  const bytes = Uint8Array.from(original);
  const edge = Math.min(bytes.length, 4 * SECTOR);
  for (let count = 1 + random(2 ** random(6)); count > 0; count -= 1) {
    const places = [random(edge), bytes.length - 1 - random(edge), random(bytes.length)];
    harms[random(harms.length)](bytes, places[Math.min(random(4), 2)], random);
  }
  return random(5) === 0 ? bytes.subarray(0, 1 + random(bytes.length)) : bytes;
}
