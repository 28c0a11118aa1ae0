/** Compresses bytes with LZX, into the frames that a cabinet's blocks hold. */

const FRAME = 0x8000;
const SLOT_COUNTS = { 15: 30, 16: 32, 17: 34, 18: 36, 19: 38, 20: 42, 21: 50 };
const slotBits = (slot) => (slot < 4 ? 0 : Math.min(17, Math.floor(slot / 2) - 1));
const slotStarts = [0];
for (let slot = 0; slot < 50; slot++) slotStarts.push(slotStarts[slot] + 2 ** slotBits(slot));

class Frames {
  done = [];
  #bytes = [];
  #word = '';

  put(value, count) {
    if (count > 0) this.#word += value.toString(2).padStart(count, '0');
    for (; this.#word.length >= 16; this.#word = this.#word.slice(16)) {
      const word = parseInt(this.#word.slice(0, 16), 2);
      this.#bytes.push(word & 255, word >> 8);
    }
  }

  /** From 1 to 16 bits. */
  pad() {
    this.put(0, 16 - this.#word.length);
  }

  raw(bytes) {
    for (const byte of bytes) this.#bytes.push(byte);
  }

  endFrame() {
    if (this.#word) this.pad();
    this.done.push(Uint8Array.from(this.#bytes.splice(0)));
  }
}

/** A full code for the used symbols: a few short lengths, and the rest as long as fits `longest`. */
function lengthsFor(used, symbolCount, longest) {
  const symbols = [...new Set([...used, 0, 1])];
  const lengths = new Array(symbolCount).fill(0);
  let depth = 0;
  while (symbols.length > 2 && depth + 1 + Math.ceil(Math.log2(symbols.length - 1)) <= longest) {
    if (depth === 5) break;
    lengths[symbols.shift()] = ++depth;
  }
  const width = Math.ceil(Math.log2(symbols.length));
  const shorter = 2 ** width - symbols.length;
  symbols.forEach((symbol, index) => (lengths[symbol] = depth + width - Number(index < shorter)));
  return lengths;
}

function writerOf(out, lengths) {
  const codes = [];
  for (let length = 1, next = 0; length <= 16; length++, next *= 2) {
    for (const symbol of lengths.keys()) if (lengths[symbol] === length) codes[symbol] = next++;
  }
  return (symbol) => out.put(codes[symbol], lengths[symbol]);
}

function putLengths(out, lengths, before) {
  const table = lengthsFor([...Array(20).keys()], 20, 8);
  for (const length of table) out.put(length, 4);
  const put = writerOf(out, table);
  for (let at = 0; at < lengths.length;) {
    let run = 1;
    while (lengths[at + run] === lengths[at] && run < (lengths[at] ? 5 : 51)) run++;
    const step = (before[at] - lengths[at] + 17) % 17;
    if (run < 4) run = 1;
    if (run > 1) {
      const [symbol, least, bits] = lengths[at] ? [19, 4, 1] : run < 20 ? [17, 4, 4] : [18, 20, 5];
      put(symbol);
      out.put(run - least, bits);
    }
    if (run === 1 || lengths[at] > 0) put(step);
    at += run;
  }
}

function withAbsoluteCalls(data, programSize) {
  const bytes = Buffer.from(data);
  for (let start = 0; start < bytes.length; start += FRAME) {
    for (let at = start; at < Math.min(start + FRAME, bytes.length) - 10; at++) {
      if (bytes[at] !== 0xe8) continue;
      const step = bytes.readInt32LE(at + 1);
      if (step >= -at && step < programSize) {
        bytes.writeInt32LE(step < programSize - at ? step + at : step - programSize, at + 1);
      }
      at += 4;
    }
  }
  return bytes;
}

/** Literals and greedy matches, none of which crosses the end of a frame. */
function tokenize(data, start, end, { lastSeen, recent, farthest }) {
  const tokens = [];
  for (let at = start; at < end;) {
    const key = data.toString('latin1', at, at + 4);
    const distance = at - (lastSeen.get(key) ?? -Infinity);
    lastSeen.set(key, at);
    const most = distance <= farthest ? Math.min(257, end - at, FRAME - (at % FRAME)) : 0;
    let length = 0;
    while (length < most && data[at + length] === data[at + length - distance]) length++;
    if (length < 2) {
      tokens.push({ symbol: data[at++], length: 1 });
      continue;
    }
    let slot = recent.indexOf(distance);
    if (slot >= 0) {
      [recent[0], recent[slot]] = [distance, recent[0]];
    } else {
      slot = slotStarts.findLastIndex((first) => first <= distance + 2);
      recent.splice(0, 3, distance, recent[0], recent[1]);
    }
    const symbol = 256 + 8 * slot + Math.min(length - 2, 7);
    tokens.push({ symbol, length, bits: slotBits(slot), rest: distance + 2 - slotStarts[slot] });
    at += length;
  }
  return tokens;
}

/** The blocks take their `types` and `sizes` in turn. With a `programSize`, calls are translated. */
export function writeLzx(
  plain,
  { windowBits = 16, types = ['verbatim'], sizes = [50_001], programSize = 0 } = {},
) {
  const data = programSize ? withAbsoluteCalls(plain, programSize) : Buffer.from(plain);
  const out = new Frames();
  const state = { lastSeen: new Map(), recent: [1, 1, 1], farthest: 2 ** windowBits - 3 };
  let main = new Array(256 + 8 * SLOT_COUNTS[windowBits]).fill(0);
  let long = new Array(249).fill(0);
  let written = 0;
  const advance = (count) => (written += count) % FRAME === 0 && out.endFrame();

  out.put(Number(programSize > 0), 1);
  if (programSize) out.put(programSize, 32);
  for (let block = 0; written < data.length; block++) {
    const type = types[block % types.length];
    const size = sizes[block % sizes.length];
    const [start, end] = [written, Math.min(written + size, data.length)];
    out.put(['verbatim', 'aligned', 'uncompressed'].indexOf(type) + 1, 3);
    out.put(end - start, 24);
    if (type === 'uncompressed') {
      out.pad();
      out.raw(new Uint8Array(Uint32Array.from(state.recent).buffer));
      for (const byte of data.subarray(start, end)) {
        out.raw([byte]);
        advance(1);
      }
      if ((end - start) % 2 === 1) out.raw([0]);
      continue;
    }

    const tokens = tokenize(data, start, end, state);
    const aligned = [2, 2, 3, 3, 4, 4, 4, 4];
    if (type === 'aligned') for (const length of aligned) out.put(length, 3);
    const [mainBefore, longBefore] = [main, long];
    main = lengthsFor(
      tokens.map(({ symbol }) => symbol),
      main.length,
      16,
    );
    long = lengthsFor(
      tokens.flatMap(({ length }) => (length >= 9 ? length - 9 : [])),
      249,
      16,
    );
    putLengths(out, main.slice(0, 256), mainBefore);
    putLengths(out, main.slice(256), mainBefore.slice(256));
    putLengths(out, long, longBefore);
    const [putMain, putLong, putAligned] = [main, long, aligned].map((code) => writerOf(out, code));
    for (const { symbol, length, bits = 0, rest } of tokens) {
      putMain(symbol);
      if (length >= 9) putLong(length - 9);
      if (type === 'aligned' && bits >= 3) {
        out.put(rest >> 3, bits - 3);
        putAligned(rest & 7);
      } else {
        out.put(rest, bits);
      }
      advance(length);
    }
  }
  if (written % FRAME > 0) out.endFrame();
  return out.done;
}
