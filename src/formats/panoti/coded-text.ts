/** Text as TDHW and TDCT store it: no string, but bit-packed arrays with a value per character. */

import type { RecordReader } from './record-reader.ts';

export interface Font {
  name: string;
  /** In pixels, before any document factor. */
  size: number;
  /** From one line to the next, in the same pixels. */
  height?: number;
  /** Bits: bold, italic, underline, strikeout. */
  style: number;
}

/** A font with the UTF-16 units that `letterOf` picks from. */
export interface Alphabet {
  font: Font | undefined;
  letters: number[];
  /** What ends the line where a word is divided. */
  hyphen?: number;
}

interface Characters {
  /** It has a value for each character. The others may end early, and then go on as zeros. */
  kindOf: Uint16Array;
  fontOf: Uint16Array;
  colorOf: Uint16Array;
  letterOf: Uint16Array;
}

export interface CodedText extends Characters {
  fonts: Alphabet[];
  colors: number[];
  /** Whether a character of the kind `Separator` is followed by a soft hyphen. */
  hyphenates: boolean;
}

/** How one format stores the characters. */
export interface Coding {
  /** Of the four arrays, each without its `Size`, and of two counts. */
  names: Record<keyof Characters | 'length' | 'letterCount', string>;
  kindCount: number;
  /** The letters end the file, so one that is cut among them still gives its beginning. */
  endsFile?: boolean;
}

interface PackedArray {
  name: string;
  offset: number;
  bytes: Uint8Array;
  /** As stated, which is more than `bytes` where the file is cut short. */
  size: number;
  /** For each value. */
  bits: number;
}

export const REPLACEMENT_CHARACTER = 0xfffd;
export const MAX_LETTERS = 0x10000;

const bitsFor = (choices: number): number => 32 - Math.clz32(Math.min(choices, MAX_LETTERS) - 1);
const sizeFor = (length: number, bits: number): number => Math.ceil((length * bits) / 8);
const capacityOf = (size: number, bits: number): number => Math.floor((8 * size) / bits);

/** The highest bit comes first, and values run across byte boundaries. */
function unpack(array: PackedArray | undefined, length: number): Uint16Array {
  if (!array) return new Uint16Array(0);
  const { bytes, bits } = array;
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

function readArray(
  reader: RecordReader,
  name: string,
  choices: number,
  keepsCut = false,
): PackedArray {
  const size = reader.count(`${name}Size`, 1);
  const { offset, remaining } = reader.cursor;
  // Two bytes hold at least one value of any width.
  const isCut = keepsCut && size > remaining && remaining >= 2;
  if (isCut) reader.survive(() => reader.bytes(name, size));
  const bytes = reader.bytes(name, isCut ? remaining : size);
  return { name, offset, bytes, size, bits: bitsFor(choices) };
}

/** The stated number of letters repeats what the fonts tell. Where they differ, the size decides. */
function readLetters(
  reader: RecordReader,
  { names, endsFile }: Coding,
  fonts: Alphabet[],
  length: number,
): PackedArray | undefined {
  const stated = reader.value('i32', names.letterCount, { min: 1, max: MAX_LETTERS, used: false });
  const most = fonts.reduce((largest, { letters }) => Math.max(largest, letters.length), 1);
  const { cursor } = reader;
  const size = cursor.remaining < 4 ? NaN : cursor.i32();
  if (!Number.isNaN(size)) cursor.position -= 4;
  const fits = (choices: number): boolean =>
    choices > 1 && size === sizeFor(length, bitsFor(choices));
  const isTooNarrow = bitsFor(stated) < bitsFor(most);
  const choices = fits(most) && (isTooNarrow || !fits(stated)) ? most : stated;
  return choices > 1 ? readArray(reader, names.letterOf, choices, endsFile) : undefined;
}

/** How many values an array holds before the zeros that fill it up. */
function filledLength(array: PackedArray): number {
  return unpack(array, capacityOf(array.bytes.length, array.bits)).findLastIndex(Boolean) + 1;
}

/** The stated length holds, unless the letters are too few for it or all arrays agree on more. */
function lengthOf(stated: number, arrays: PackedArray[], letters?: PackedArray): number {
  if (arrays.every(({ size, bits }) => size === sizeFor(stated, bits))) return stated;
  const capacities = arrays.map(({ size, bits }) => capacityOf(size, bits));
  const most = letters ? capacityOf(letters.size, letters.bits) : Math.max(...capacities);
  const least = Math.max(...arrays.map(({ size, bits }) => capacityOf(size - 1, bits) + 1));
  const filled = letters ? filledLength(letters) : 0;
  const areAgreed = least <= Math.min(...capacities);
  if (stated > 0 && stated <= most && !(areAgreed && filled > stated)) return stated;
  return Math.max(areAgreed ? least : Math.min(least, most), filled, 0);
}

function noteStray(
  reader: RecordReader,
  array: PackedArray | undefined,
  values: Uint16Array,
  choicesAt: (index: number) => number,
): void {
  const stray = values.findIndex((value, index) => value >= choicesAt(index));
  if (!array || stray < 0) return;
  const { name, offset, bits } = array;
  const message = `${name} holds ${values[stray]}, but must be below ${choicesAt(stray)}`;
  reader.note(name, message, offset + Math.floor((stray * bits) / 8));
}

/** Each array is passed by its stored size. One with a single choice is not stored. */
export function readCharacters(
  reader: RecordReader,
  coding: Coding,
  { fonts, colors }: Pick<CodedText, 'fonts' | 'colors'>,
  stated: { length: number; offset: number },
): Characters {
  const { names, kindCount } = coding;
  const readChoices = (name: string, { length }: unknown[]): PackedArray | undefined =>
    length > 1 ? readArray(reader, name, length) : undefined;
  const kinds = readArray(reader, names.kindOf, kindCount);
  const fontArray = readChoices(names.fontOf, fonts);
  const colorArray = readChoices(names.colorOf, colors);
  const letters = readLetters(reader, coding, fonts, stated.length);

  const arrays = [kinds, fontArray, colorArray, letters].filter((array) => array !== undefined);
  const whole = lengthOf(stated.length, arrays, letters);
  if (whole !== stated.length) {
    const message = `${names.length} is ${stated.length}, but the text has about ${whole}`;
    reader.note(names.length, message, stated.offset);
  }
  for (const { name, offset, size, bits } of arrays) {
    if (size > Math.max(whole, sizeFor(whole, bits))) reader.doubts.add(name);
    if (size >= sizeFor(whole, bits)) continue;
    reader.note(name, `${name} has ${size} bytes, too few for ${whole} characters`, offset);
  }

  const length = Math.min(whole, letters ? capacityOf(letters.bytes.length, letters.bits) : whole);
  const fontOf = unpack(fontArray, length);
  const colorOf = unpack(colorArray, length);
  const letterOf = unpack(letters, length);
  noteStray(reader, fontArray, fontOf, () => fonts.length);
  noteStray(reader, colorArray, colorOf, () => colors.length);
  noteStray(reader, letters, letterOf, (at) => fonts[fontOf[at] ?? 0]?.letters.length ?? Infinity);
  return { kindOf: unpack(kinds, length), fontOf, colorOf, letterOf };
}
