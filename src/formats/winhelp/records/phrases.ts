/** The two schemes that replace common words in a topic's text with short codes. */

import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';
import { expandLz77 } from '../lz77.ts';
import type { Container } from './container.ts';

const SPACE = 0x20;
const QUESTION_MARK = 0x3f;
const LONGEST_RUN = 16;
/** Texts share buffers, since allocating one for each takes longer than expanding it. */
const BUFFER_SIZE = 0x10000;
/** The codes of Hall compression reach no further. */
const MOST_HALL_PHRASES = 128 + 64 * 256;

export interface PhraseTable {
  scheme: 'old' | 'hall';
  text: Uint8Array;
  /** Where each phrase starts in `text`, and where the last one ends. */
  offsets: number[];
}

function readOldPhrases(file: Cursor, isVersion30: boolean): PhraseTable {
  let count = file.u16();
  let marker = file.u16();
  // MediaView puts 0x0800 before the count. In a help file of that many phrases, the table
  // follows sooner, and opens with its own size.
  const isMediaView = count === 0x800 && (marker !== 0x100 || file.seek(8).u16() !== 0x1002);
  file.seek(4);
  if (isMediaView) [count, marker] = [marker, file.u16()];
  if (marker !== 0x100) throw new FormatError('its signature is wrong');
  const size = isVersion30 ? undefined : file.u32();
  if (isMediaView) file.skip(30);
  const tableSize = 2 * (count + 1);
  file.need(tableSize);
  const offsets = Array.from({ length: count + 1 }, () => file.u16() - tableSize);
  const stored = file.bytes(file.remaining);
  const text = size === undefined ? stored : expandLz77(stored, Math.min(size, 0x10000));
  return { scheme: 'old', text, offsets };
}

function readHallPhrases(index: Cursor, image: Uint8Array): PhraseTable {
  const count = Math.min(index.skip(4).u32(), MOST_HALL_PHRASES);
  const size = index.skip(4).u32();
  const storedSize = index.u32();
  const lowBits = index.skip(4).u16() & 15;
  index.skip(2);
  checkLimit('expanded size', size, index.origin);

  // The bit above those of a byte marks how many of them are left.
  let bits = 1;
  const nextBit = (): number => {
    if (bits === 1) bits = index.u8() | 0x100;
    const bit = bits & 1;
    bits >>= 1;
    return bit;
  };
  const offsets = [0];
  for (let end = 0; offsets.length <= count; offsets.push(end)) {
    end += 1;
    while (nextBit()) end += 1 << lowBits;
    for (let bit = 0; bit < lowBits; bit++) end += nextBit() << bit;
  }
  return { scheme: 'hall', text: size === storedSize ? image : expandLz77(image, size), offsets };
}

/** Where the table is lost, the result has the file's scheme and no phrases. */
export function readPhrases(container: Container, isVersion30: boolean): PhraseTable {
  const scheme = container.has('|PhrIndex') || container.has('|PhrImage') ? 'hall' : 'old';
  const table =
    scheme === 'hall'
      ? container.read('|PhrIndex', (index) =>
          readHallPhrases(index, container.bytes('|PhrImage') ?? new Uint8Array()),
        )
      : container.read('|Phrases', (file) => readOldPhrases(file, isVersion30));
  return table ?? { scheme, text: new Uint8Array(), offsets: [] };
}

/** Expands the texts of one file. A phrase that the table lacks becomes a question mark. */
export class PhraseExpander {
  missingCount = 0;
  readonly #table: PhraseTable;
  readonly #longest: number;
  #total = 0;
  #output = new Uint8Array();
  #length = 0;
  #end = 0;

  constructor(table: PhraseTable) {
    this.#table = table;
    const { offsets, text } = table;
    const longest = offsets.reduce(
      (most, end, at) => Math.max(most, end - (offsets[at - 1] ?? 0)),
      0,
    );
    this.#longest = Math.max(LONGEST_RUN, Math.min(longest, text.length));
  }

  /** Some compilers overstate the length, so the result may be shorter. */
  expand(stored: Uint8Array, statedLength: number): Uint8Array {
    if (statedLength <= stored.length) return stored.subarray(0, statedLength);
    const capacity = Math.min(statedLength, stored.length * this.#longest);
    checkLimit('expanded size', this.#total + capacity);
    this.#total += capacity;
    if (this.#length + capacity > this.#output.length) {
      this.#output = new Uint8Array(Math.max(capacity, BUFFER_SIZE));
      this.#length = 0;
    }
    const start = this.#length;
    this.#end = start + capacity;
    if (this.#table.scheme === 'hall') this.#expandHall(stored);
    else this.#expandOld(stored);
    return this.#output.subarray(start, this.#length);
  }

  #expandOld(stored: Uint8Array): void {
    for (let at = 0; at < stored.length;) {
      const byte = stored[at++] ?? 0;
      if (byte === 0 || byte > 15) {
        this.#repeat(byte, 1);
      } else {
        const code = (byte - 1) * 256 + (stored[at++] ?? 0);
        this.#phrase(code >> 1);
        this.#repeat(SPACE, code & 1);
      }
    }
  }

  #expandHall(stored: Uint8Array): void {
    for (let at = 0; at < stored.length;) {
      const byte = stored[at++] ?? 0;
      if ((byte & 1) === 0) {
        this.#phrase(byte >> 1);
      } else if ((byte & 2) === 0) {
        this.#phrase(128 + 256 * (byte >> 2) + (stored[at++] ?? 0));
      } else if ((byte & 4) === 0) {
        const start = at;
        at = Math.min(stored.length, at + (byte >> 3) + 1);
        this.#copy(stored, start, at);
      } else {
        this.#repeat(byte & 8 ? 0 : SPACE, (byte >> 4) + 1);
      }
    }
  }

  #phrase(number: number): void {
    const { text, offsets } = this.#table;
    const start = offsets[number] ?? -1;
    const end = offsets[number + 1] ?? -1;
    if (start >= 0 && start <= end && end <= text.length) {
      this.#copy(text, start, end);
    } else {
      this.missingCount += 1;
      this.#repeat(QUESTION_MARK, 1);
    }
  }

  #copy(source: Uint8Array, start: number, end: number): void {
    const output = this.#output;
    let length = this.#length;
    for (let at = start; at < end && length < this.#end; at++) {
      output[length++] = source[at] ?? 0;
    }
    this.#length = length;
  }

  #repeat(byte: number, count: number): void {
    const end = Math.min(this.#end, this.#length + count);
    while (this.#length < end) this.#output[this.#length++] = byte;
  }
}
