/** Text as TDHW and TDCT store it: no string, but bit-packed arrays with a value per character. */

import { INT32_MAX, type RecordReader } from './record-reader.ts';

export interface Font {
  name: string;
  /** In pixels, before any document factor. */
  size: number;
  /** Bits: bold, italic, underline, strikeout. */
  style: number;
}

export interface CodedText {
  /** Each font with the UTF-16 units that `letterOf` picks from. */
  fonts: { font: Font | undefined; letters: number[] }[];
  colors: number[];
  /** Whether a character of the kind `Separator` is followed by a soft hyphen. */
  hyphenates: boolean;
  kindOf: Uint16Array;
  /** An array that the file leaves out is empty, and stands for all zeros. */
  fontOf: Uint16Array;
  colorOf: Uint16Array;
  letterOf: Uint16Array;
}

export const REPLACEMENT_CHARACTER = 0xfffd;
const ABSENT = new Uint16Array(0);

function unpack(bytes: Uint8Array, length: number, bits: number): Uint16Array {
  const values = new Uint16Array(length);
  const mask = (1 << bits) - 1;
  let held = 0;
  let heldBits = 0;
  let position = 0;
  for (let index = 0; index < length; index++) {
    for (; heldBits < bits; heldBits += 8) held = (held << 8) | (bytes[position++] ?? 0);
    heldBits -= bits;
    values[index] = (held >>> heldBits) & mask;
  }
  return values;
}

interface PackedArray {
  /** The name of the size that precedes the bytes, without its `Size`. */
  name: string;
  length: number;
  /** How many different values there can be. With one, nothing is stored. */
  choices: number;
  /** How many values are in use at an index, where that is fewer than `choices`. */
  choicesAt?: (index: number) => number;
  /** Where the data ends inside the array, give the values before that and note the break. */
  keepsCut?: boolean;
}

function readBytes(reader: RecordReader, array: PackedArray, size: number): Uint8Array {
  const { remaining } = reader.cursor;
  // Two bytes hold at least one value of any width.
  if (!array.keepsCut || size <= remaining || remaining < 2) return reader.bytes(array.name, size);
  reader.survive(() => reader.bytes(array.name, size));
  return reader.bytes(array.name, remaining);
}

/** Reads ceil(log2(choices)) bits a value, highest bit first, across byte boundaries. */
export function readPacked(reader: RecordReader, array: PackedArray): Uint16Array {
  const { name, length, choices, choicesAt = () => choices } = array;
  if (choices <= 1) return ABSENT;
  const bits = 32 - Math.clz32(choices - 1);
  const needed = Math.ceil((length * bits) / 8);
  const sizeOffset = reader.offset;
  const size = reader.layout('i32', `${name}Size`, Math.min(needed, INT32_MAX));
  const { offset } = reader;
  const bytes = readBytes(reader, array, size);
  const values = unpack(bytes, Math.min(length, Math.floor((bytes.length * 8) / bits)), bits);
  if (size > Math.max(length, needed)) {
    reader.note(`${name}Size`, `${name}Size is ${size}, for ${length} characters`, sizeOffset);
  }
  const stray = values.findIndex((value, index) => value >= choicesAt(index));
  if (stray >= 0) {
    const message = `${name} holds ${values[stray]}, but must be below ${choicesAt(stray)}`;
    reader.note(name, message, offset + Math.floor((stray * bits) / 8));
  }
  return values;
}

/** How many letters the font of each character has. */
export function letterCounts({
  fonts,
  fontOf,
}: Pick<CodedText, 'fonts' | 'fontOf'>): (index: number) => number {
  return (index) => fonts[fontOf[index] ?? 0]?.letters.length ?? Infinity;
}
