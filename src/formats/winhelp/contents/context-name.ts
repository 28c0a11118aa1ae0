/** A help file keeps only the hashes of its context names. Any name with the same hash will do. */

const BASE = 43;
/** By their weight in the hash. A space stands for a weight that no usual character has. */
const DIGITS = ' 1234567890 ._   ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const WRAP = 2 ** 32;

/** A name of up to five characters comes back as its author wrote it. */
export function nameWithHash(hash: number): string {
  for (let value = hash >>> 0; ; value += WRAP) {
    let name = '';
    for (let rest = value; rest > 0; rest = Math.floor(rest / BASE)) {
      name = DIGITS.charAt(rest % BASE) + name;
    }
    if (name !== '' && !name.includes(' ')) return name;
  }
}
