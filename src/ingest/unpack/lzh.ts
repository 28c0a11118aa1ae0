/** KWAJ's method 3: matches and runs of literals, in five Huffman codes. */

import { BitReader } from '../../binary/bit-reader.ts';
import type { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Output } from './output.ts';

const LONGEST_CODE = 16;
const LONGEST_RUN = 32;

/** A canonical code: how many codes there are of each length, and their symbols in order. */
interface HuffmanCode {
  counts: number[];
  symbols: number[];
}

/** The ways to store the length of a code, given the length of the one before. */
const NEXT_LENGTH: Readonly<Record<number, (bits: BitReader, last: number) => number>> = {
  1: (bits, last) => {
    if (bits.bit() === 0) return last;
    return bits.bit() === 0 ? last + 1 : bits.bits(4);
  },
  2: (bits, last) => {
    const step = bits.bits(2);
    return step === 3 ? bits.bits(4) : last + step - 1;
  },
  3: (bits) => bits.bits(4),
};

function readLengths(bits: BitReader, storage: number, symbolCount: number): number[] {
  if (storage === 0) return new Array<number>(symbolCount).fill(Math.log2(symbolCount));
  const nextLength = NEXT_LENGTH[storage];
  if (!nextLength) throw new FormatError(`code table type ${storage} is unknown`);
  let last = bits.bits(4);
  const lengths = [last];
  while (lengths.length < symbolCount) lengths.push((last = nextLength(bits, last)));
  return lengths;
}

function toCode(lengths: number[]): HuffmanCode {
  const byLength = Array.from({ length: LONGEST_CODE }, (_, index) =>
    [...lengths.keys()].filter((symbol) => lengths[symbol] === index + 1),
  );
  return { counts: byLength.map((symbols) => symbols.length), symbols: byLength.flat() };
}

function readSymbol(bits: BitReader, { counts, symbols }: HuffmanCode): number {
  let rank = 0;
  let shorter = 0;
  for (const count of counts) {
    rank = 2 * rank + bits.bit();
    if (rank < count) return symbols[shorter + rank] ?? 0;
    rank -= count;
    shorter += count;
  }
  if (bits.isOverrun) return 0;
  throw new FormatError(`a code ${bits.byteCount} bytes into the data stands for nothing`);
}

/** No code marks the end: the data stop where the bits run out. */
export function expandLzh(packed: Cursor, output: Output): void {
  const storages = new BitReader(packed.bytes(3));
  const bits = new BitReader(packed.bytes(packed.remaining));
  const readCode = (symbolCount: number): HuffmanCode =>
    toCode(readLengths(bits, storages.bits(4), symbolCount));
  const matchLengths = readCode(16);
  const matchLengthsAfterRun = readCode(16);
  const runLengths = readCode(LONGEST_RUN);
  const distances = readCode(64);
  const literals = readCode(256);

  let lengths = matchLengths;
  while (!bits.isOverrun) {
    const length = readSymbol(bits, lengths);
    if (length > 0) {
      const distance = (readSymbol(bits, distances) << 6) | bits.bits(6);
      if (!bits.isOverrun) output.repeat(distance, length + 2);
      lengths = matchLengths;
      continue;
    }
    const runLength = readSymbol(bits, runLengths) + 1;
    for (let index = 0; index < runLength; index++) {
      const literal = readSymbol(bits, literals);
      if (!bits.isOverrun) output.add(literal);
    }
    lengths = runLength === LONGEST_RUN ? matchLengths : matchLengthsAfterRun;
  }
}
