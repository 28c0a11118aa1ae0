/**
 * LZX as cabinets and HTML Help use it. The output comes in frames of 32 KiB.
 * The stream's own blocks, each with new codes, start and end anywhere in those.
 */

import { Cursor } from '../cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import { HuffmanCode, readPlainCode, updateLengths, WordBits } from './bits.ts';

const BlockType = { verbatim: 1, aligned: 2, uncompressed: 3 } as const;
const LITERALS = 256;
const LENGTH_SYMBOLS = 249;
const SHORTEST_MATCH = 2;
/** A match's symbol holds this in place of a length that the length code gives. */
const LONG_MATCH = 7;
const RECENT_DISTANCES = 3;
const ALIGNED_BITS = 3;
const CALL_OPCODE = 0xe8;

/** By the number of bits in the window's size. */
const SLOT_COUNTS: Readonly<Record<number, number>> = {
  15: 30,
  16: 32,
  17: 34,
  18: 36,
  19: 38,
  20: 42,
  21: 50,
};

/** A slot is a range of distances: where it starts, and how many more bits choose among them. */
const SLOT_BITS = Array.from({ length: 50 }, (_, slot) =>
  Math.min(Math.max((slot >> 1) - 1, 0), 17),
);
const SLOT_STARTS = SLOT_BITS.map((_, slot) =>
  SLOT_BITS.slice(0, slot).reduce((start, bits) => start + (1 << bits), -2),
);

interface Codes {
  main: HuffmanCode;
  length: HuffmanCode;
  /** For the last bits of a distance. */
  aligned?: HuffmanCode;
}

/** The packer made the targets of x86 calls absolute, in all data alike. This undoes it. */
function restoreCalls(frame: Uint8Array, frameStart: number, programSize: number): void {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  const end = frame.length - 10;
  for (let at = frame.indexOf(CALL_OPCODE); at >= 0 && at < end;) {
    const place = frameStart + at;
    const target = view.getInt32(at + 1, true);
    if (target >= -place && target < programSize) {
      view.setInt32(at + 1, target >= 0 ? target - place : target + programSize, true);
    }
    at = frame.indexOf(CALL_OPCODE, at + 5);
  }
}

export class LzxDecoder {
  /** How many bytes of its data the last frame took. */
  bytesUsed = 0;
  readonly #window: Uint8Array;
  readonly #mainLengths: Uint8Array;
  readonly #lengthLengths = new Uint8Array(LENGTH_SYMBOLS);
  #recent = [1, 1, 1];
  /** Absent in an uncompressed block. */
  #codes?: Codes;
  #leftInBlock = 0;
  /** An uncompressed block of an odd length is followed by a spare byte. */
  #owesPadding = false;
  #written = 0;
  #programSize = 0;

  constructor(windowBits: number) {
    const slotCount = SLOT_COUNTS[windowBits];
    if (!slotCount) throw new FormatError(`is compressed with an LZX window of ${windowBits} bits`);
    this.#window = new Uint8Array(1 << windowBits);
    this.#mainLengths = new Uint8Array(LITERALS + 8 * slotCount);
  }

  /** Gives fewer than `size` bytes at a fault, after which no frame can follow. */
  frame(data: Uint8Array, size: number): Uint8Array {
    const start = this.#written;
    const bits = new WordBits(data);
    try {
      this.#decode(bits, start + size);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
    this.bytesUsed = bits.used;
    const frame = new Uint8Array(this.#written - start);
    const from = start % this.#window.length;
    const beforeWrap = this.#window.subarray(from, from + frame.length);
    frame.set(beforeWrap);
    frame.set(this.#window.subarray(0, frame.length - beforeWrap.length), beforeWrap.length);
    if (this.#programSize !== 0) restoreCalls(frame, start, this.#programSize);
    return frame;
  }

  #decode(bits: WordBits, frameEnd: number): void {
    if (this.#written === 0 && bits.read(1)) this.#programSize = bits.read(32);
    while (this.#written < frameEnd) {
      this.#skipPadding(bits);
      if (this.#leftInBlock === 0) this.#startBlock(bits);
      const count = Math.min(this.#leftInBlock, frameEnd - this.#written);
      if (this.#codes) this.#expand(bits, this.#codes, this.#written + count);
      else this.#copy(bits, count);
      this.#leftInBlock -= count;
    }
    this.#skipPadding(bits);
  }

  /** At the end of a frame, the spare byte may come with this one's data or with the next one's. */
  #skipPadding(bits: WordBits): void {
    if (this.#owesPadding && this.#leftInBlock === 0) this.#owesPadding = !bits.bytes(1).length;
  }

  #startBlock(bits: WordBits): void {
    const type = bits.read(3);
    this.#leftInBlock = bits.read(24);
    if (this.#leftInBlock === 0) throw new FormatError('a block is empty');
    if (type === BlockType.uncompressed) {
      bits.align();
      const recent = new Cursor(bits.bytes(4 * RECENT_DISTANCES));
      this.#recent = this.#recent.map(() => recent.u32());
      this.#owesPadding = this.#leftInBlock % 2 === 1;
      this.#codes = undefined;
    } else if (type === BlockType.verbatim || type === BlockType.aligned) {
      const aligned = type === BlockType.aligned ? readPlainCode(bits, 8, 3) : undefined;
      updateLengths(bits, this.#mainLengths.subarray(0, LITERALS));
      updateLengths(bits, this.#mainLengths.subarray(LITERALS));
      updateLengths(bits, this.#lengthLengths);
      const main = new HuffmanCode(this.#mainLengths);
      this.#codes = { main, length: new HuffmanCode(this.#lengthLengths), aligned };
    } else {
      throw new FormatError(`block type ${type} is unknown`);
    }
  }

  #copy(bits: WordBits, count: number): void {
    const bytes = bits.bytes(count);
    const mask = this.#window.length - 1;
    for (const byte of bytes) this.#window[this.#written++ & mask] = byte;
    if (bytes.length < count) throw new FormatError('the data end early');
  }

  #expand(bits: WordBits, codes: Codes, end: number): void {
    const window = this.#window;
    const mask = window.length - 1;
    while (this.#written < end) {
      const symbol = codes.main.read(bits);
      if (bits.isOverrun) throw new FormatError('the data end early');
      if (symbol < LITERALS) {
        window[this.#written++ & mask] = symbol;
        continue;
      }
      const shortLength = symbol & LONG_MATCH;
      const length =
        SHORTEST_MATCH + shortLength + (shortLength === LONG_MATCH ? codes.length.read(bits) : 0);
      const distance = this.#readDistance(bits, (symbol - LITERALS) >> 3, codes.aligned);
      const matchEnd = this.#written + length;
      if (bits.isOverrun || matchEnd > end || distance > Math.min(this.#written, window.length)) {
        throw new FormatError('a match reaches outside the data');
      }
      for (let at = this.#written; at < matchEnd; at++) {
        window[at & mask] = window[(at - distance) & mask] ?? 0;
      }
      this.#written = matchEnd;
    }
  }

  #readDistance(bits: WordBits, slot: number, aligned?: HuffmanCode): number {
    const recent = this.#recent;
    const latest = recent[0] ?? 0;
    if (slot < RECENT_DISTANCES) {
      const distance = recent[slot] ?? 0;
      recent[slot] = latest;
      return (recent[0] = distance);
    }
    const bitCount = SLOT_BITS[slot] ?? 0;
    const rest =
      aligned && bitCount >= ALIGNED_BITS
        ? (bits.read(bitCount - ALIGNED_BITS) << ALIGNED_BITS) + aligned.read(bits)
        : bits.read(bitCount);
    recent[2] = recent[1] ?? 0;
    recent[1] = latest;
    return (recent[0] = (SLOT_STARTS[slot] ?? 0) + rest);
  }
}
