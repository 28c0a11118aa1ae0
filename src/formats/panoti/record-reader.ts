import { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';

export const INT32_MAX = 0x7fffffff;

const WIDTHS = { u8: 1, i8: 1, u16: 2, i32: 4, u32: 4, i64: 8, f32: 4, f64: 8 } as const;
type NumberType = keyof typeof WIDTHS;

/** A value that the format does not allow, in a place where reading can go on. */
interface Mismatch {
  message: string;
  offset: number;
  /** How many values of the same name were out of range. */
  count: number;
}

/** Bytes that hold a whole file of another format. */
export interface StoredFile {
  bytes: Uint8Array;
  offset: number;
}

const utf16 = new TextDecoder('utf-16le', { ignoreBOM: true });

function describe(name: string, value: number, min: number, max: number): string {
  if (min === max) return `${name} is ${value}, but must be ${min}`;
  if (max < min) return `${name} is ${value}, but there is nothing for it to refer to`;
  const range = max >= INT32_MAX ? `at least ${min}` : `from ${min} to ${max}`;
  return `${name} is ${value}, but must be ${range}`;
}

/**
 * Reads values by the names that the format descriptions give them, and checks their ranges.
 * A `layout` value decides where later ones lie, so a bad one throws. Any other is noted and
 * brought into range, so that an odd shadow does not cost the rest of a document.
 */
export class RecordReader {
  readonly cursor: Cursor;
  /** The first of each name. */
  readonly mismatches = new Map<string, Mismatch>();
  readonly breaks: FormatError[] = [];
  /** How many whole items have been read; it ranks readings of a damaged file. */
  items = 0;

  constructor(bytes: Uint8Array, position = 0) {
    this.cursor = new Cursor(bytes);
    this.cursor.position = position;
  }

  get offset(): number {
    return this.cursor.offset;
  }

  get isSound(): boolean {
    return this.breaks.length === 0 && this.mismatches.size === 0;
  }

  any(type: NumberType, name: string): number {
    this.#need(name, WIDTHS[type]);
    return this.cursor[type]();
  }

  layout(type: NumberType, name: string, min: number, max = INT32_MAX): number {
    const { offset } = this;
    const value = this.any(type, name);
    if (value >= min && value <= max) return value;
    throw new FormatError(describe(name, value, min, max), { offset });
  }

  value(type: NumberType, name: string, min: number, max = Infinity): number {
    const { offset } = this;
    const value = this.any(type, name);
    if (value >= min && value <= max) return value;
    this.note(name, describe(name, value, min, max), offset);
    return value > max ? max : min;
  }

  /** A position in a list of `count` items. A bad one is noted, and finds nothing in the list. */
  index(name: string, count: number, min = 0): number {
    const { offset } = this;
    const value = this.any('i32', name);
    if (value < min || value >= count) {
      this.note(name, describe(name, value, min, count - 1), offset);
    }
    return value;
  }

  /** An ARGB colour that must be opaque. */
  color(name: string, { optional = false } = {}): number {
    const { offset } = this;
    const value = this.any('u32', name);
    if (value < 0xff000000 && !(optional && value === 0)) {
      this.note(name, `${name} is 0x${value.toString(16)}, but must be opaque`, offset);
    }
    return value;
  }

  bytes(name: string, length: number): Uint8Array {
    this.#need(name, length);
    return this.cursor.bytes(length);
  }

  /** `<name>Size`, then that many bytes. */
  file(name: string, minSize = 1): StoredFile {
    const size = this.layout('i32', `${name}Size`, minSize);
    return { offset: this.offset, bytes: this.bytes(name, size) };
  }

  letters(name: string, length: number): string {
    return utf16.decode(this.bytes(name, 2 * length));
  }

  /** `<name>Length`, then that many UTF-16 units. A length of -1 stands for no string. */
  string(name: string, min: number, max = INT32_MAX): string {
    const { offset } = this;
    const length = this.any('i32', `${name}Length`);
    if (length < min || length > max) {
      const message = describe(`${name}Length`, length, min, max);
      // A string that is merely absent leaves no doubt where the next value lies.
      if (length < -1 || length > 0) throw new FormatError(message, { offset });
      this.note(`${name}Length`, message, offset);
    }
    return this.letters(name, Math.max(0, length));
  }

  /** Grows item by item, so a false count allocates nothing. `into` keeps what precedes a break. */
  list<T>(count: number, readItem: (index: number) => T, into: T[] = []): T[] {
    for (let index = 0; index < count; index++) into.push(readItem(index));
    return into;
  }

  note(name: string, message: string, offset: number): void {
    const first = this.mismatches.get(name);
    if (first) first.count++;
    else this.mismatches.set(name, { message, offset, count: 1 });
  }

  /** Runs `read`, and keeps a break instead of throwing it. Tells whether all went well. */
  survive(read: () => void): boolean {
    try {
      read();
      return true;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.breaks.push(error);
      return false;
    }
  }

  expectEnd(): void {
    if (this.cursor.atEnd) return;
    throw new FormatError(`${this.cursor.remaining} bytes follow the end of the document`, {
      offset: this.offset,
    });
  }

  #need(name: string, length: number): void {
    const { remaining } = this.cursor;
    if (length <= remaining) return;
    throw new FormatError(`${name} needs ${length} bytes, but the data ends after ${remaining}`, {
      offset: this.offset,
    });
  }
}

/** Checks the `Version` byte. Each format has one version whose layout is described. */
export function readVersion(reader: RecordReader, format: string, described: number): void {
  const { offset } = reader;
  const version = reader.any('u8', 'Version');
  if (version === described) return;
  throw new FormatError(
    `Version is ${version}, but only version ${described} of ${format} has a published layout`,
    { code: 'unsupported-format', offset },
  );
}
