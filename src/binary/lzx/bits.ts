/** LZX's bit stream and its Huffman codes. */

import { FormatError } from '../../model/diagnostics.ts';

const LONGEST_CODE = 16;
const QUICK_BITS = 10;

/** Reads little-endian 16-bit words, each from its highest bit. Past the end there are zeros. */
export class WordBits {
  readonly #data: Uint8Array;
  #position = 0;
  /** The bits in hand, at the top of 32. */
  #held = 0;
  #heldCount = 0;

  constructor(data: Uint8Array) {
    this.#data = data;
  }

  get isOverrun(): boolean {
    return 8 * this.#position - this.#heldCount > 8 * this.#data.length;
  }

  /** In bytes, up to the end of the word that was begun. */
  get used(): number {
    return this.#position - 2 * (this.#heldCount >> 4);
  }

  /** The next 16 bits, which stay unread. */
  peek(): number {
    if (this.#heldCount < 16) {
      const word = (this.#data[this.#position] ?? 0) | ((this.#data[this.#position + 1] ?? 0) << 8);
      this.#held |= word << (16 - this.#heldCount);
      this.#heldCount += 16;
      this.#position += 2;
    }
    return this.#held >>> 16;
  }

  /** Follows a `peek`. */
  skip(count: number): void {
    this.#held <<= count;
    this.#heldCount -= count;
  }

  read(count: number): number {
    if (count > 16) return (this.read(count - 16) << 16) | this.read(16);
    const value = this.peek() >>> (16 - count);
    this.skip(count);
    return value;
  }

  /** Passes over the 1 to 16 bits before the next word, so that `bytes` can follow. */
  align(): void {
    this.read(this.#heldCount % 16 || 16);
    this.#position -= this.#heldCount / 8;
    this.#held = this.#heldCount = 0;
  }

  /** Gives fewer where the data end first. */
  bytes(count: number): Uint8Array {
    const bytes = this.#data.subarray(this.#position, this.#position + count);
    this.#position += bytes.length;
    return bytes;
  }
}

/** A canonical code, made from the length of each symbol's code. A length of 0 means no code. */
export class HuffmanCode {
  /** By the next few bits: a symbol times 32 plus its length, or 0 for a longer code. */
  readonly #quick = new Uint16Array(1 << QUICK_BITS);
  /** By length: its first code, and its symbols in order. */
  readonly #firstCodes: number[] = [];
  readonly #symbols: number[][] = Array.from({ length: LONGEST_CODE + 1 }, () => []);

  constructor(lengths: Uint8Array) {
    lengths.forEach((length, symbol) => length > 0 && this.#symbols[length]?.push(symbol));
    let code = 0;
    this.#symbols.forEach((symbols, length) => {
      this.#firstCodes.push(code);
      const spare = QUICK_BITS - length;
      for (const symbol of symbols) {
        if (spare >= 0)
          this.#quick.fill((symbol << 5) | length, code << spare, (code + 1) << spare);
        code += 1;
      }
      if (code > 1 << length) throw new FormatError('a table has more codes than there can be');
      code *= 2;
    });
  }

  read(bits: WordBits): number {
    const next = bits.peek();
    const quick = this.#quick[next >>> (16 - QUICK_BITS)];
    if (quick) {
      bits.skip(quick & 31);
      return quick >>> 5;
    }
    for (let length = QUICK_BITS + 1; length <= LONGEST_CODE; length++) {
      const rank = (next >>> (16 - length)) - (this.#firstCodes[length] ?? 0);
      const symbol = this.#symbols[length]?.[rank];
      if (symbol === undefined) continue;
      bits.skip(length);
      return symbol;
    }
    throw new FormatError('a code stands for nothing');
  }
}

const LENGTH_TABLE_SYMBOLS = 20;
const Run = { fewZeros: 17, manyZeros: 18, same: 19 } as const;

export function readPlainCode(bits: WordBits, symbolCount: number, width: number): HuffmanCode {
  return new HuffmanCode(Uint8Array.from({ length: symbolCount }, () => bits.read(width)));
}

/** Lengths are stored as their distances from those of the block before, in a code of their own. */
export function updateLengths(bits: WordBits, lengths: Uint8Array): void {
  const code = readPlainCode(bits, LENGTH_TABLE_SYMBOLS, 4);
  for (let at = 0; at < lengths.length;) {
    const symbol = code.read(bits);
    let [count, length] = [1, 0];
    if (symbol === Run.fewZeros) count = 4 + bits.read(4);
    else if (symbol === Run.manyZeros) count = 20 + bits.read(5);
    else {
      if (symbol === Run.same) count = 4 + bits.read(1);
      const step = symbol === Run.same ? code.read(bits) : symbol;
      length = ((lengths[at] ?? 0) + 34 - step) % 17;
    }
    lengths.fill(length, at, (at += count));
  }
}
