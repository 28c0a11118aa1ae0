import { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Size } from '../../model/nodes.ts';

const WIDTHS = { u8: 1, i8: 1, u16: 2, i32: 4, u32: 4, i64: 8, f32: 4, f64: 8 } as const;
export type NumberType = keyof typeof WIDTHS;

/** A value that the site would have shown, had the format allowed it. */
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

/** What a description allows, and whether the site shows the value. By default it does. */
export interface Range {
  min?: number;
  max?: number;
  used?: boolean | number;
}

/** The programs store this as the length of a string or list that is not there. */
const NONE = -1;

const utf16 = new TextDecoder('utf-16le', { ignoreBOM: true });

function describe(name: string, value: number, min: number, max: number): string {
  if (min === max) return `${name} is ${value}, but must be ${min}`;
  if (max < min) return `${name} is ${value}, but there is nothing for it to refer to`;
  const range = max === Infinity ? `at least ${min}` : `from ${min} to ${max}`;
  return `${name} is ${value}, but must be ${range}`;
}

/**
 * Reads values by the names that the format descriptions give them. A stated range refuses nothing:
 * a value outside it is a doubt about this reading, and also a mismatch where the site shows it.
 * Only a value that leaves the place of the next byte unknown throws, which is a break.
 */
export class RecordReader {
  readonly cursor: Cursor;
  /** The names of the values that were out of range. */
  readonly doubts = new Set<string>();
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
    return this.breaks.length === 0 && this.doubts.size === 0;
  }

  any(type: NumberType, name: string): number {
    this.#need(name, WIDTHS[type]);
    return this.cursor[type]();
  }

  /** A value without which the next one cannot be found. */
  layout(type: NumberType, name: string, min: number, max = Infinity): number {
    const { offset } = this;
    const value = this.any(type, name);
    if (value >= min && value <= max) return value;
    throw new FormatError(describe(name, value, min, max), { offset });
  }

  /** How many items or bytes follow. Any number will do, if they are there. */
  count(name: string, min = 0, max = Infinity): number {
    const { offset } = this;
    const value = this.any('i32', name);
    if (value >= min && value <= max) return Math.max(value, 0);
    if (value < NONE || value > this.cursor.remaining) {
      throw new FormatError(describe(name, value, min, max), { offset });
    }
    this.doubts.add(name);
    return Math.max(value, 0);
  }

  /** Brought into its range. */
  value(type: NumberType, name: string, { min = 0, max = Infinity, used = true }: Range): number {
    const { offset } = this;
    const value = this.any(type, name);
    if (value >= min && value <= max) return value;
    if (used) this.note(name, describe(name, value, min, max), offset);
    else this.doubts.add(name);
    return value > max ? max : min;
  }

  /** A value that the site has no use for. */
  pass(type: NumberType, name: string, min: number, max = Infinity): void {
    this.value(type, name, { min, max, used: false });
  }

  /** `<prefix>Width` and `<prefix>Height`. */
  size(prefix: string, range: Range): Size {
    return {
      width: this.value('i32', `${prefix}Width`, range),
      height: this.value('i32', `${prefix}Height`, range),
    };
  }

  /** One of `choices`, by its position. A bad one is noted, and finds nothing. */
  choice<T>(type: NumberType, name: string, choices: readonly T[]): T | undefined {
    const { offset } = this;
    const value = this.any(type, name);
    if (value < 0 || value >= choices.length) {
      this.note(name, describe(name, value, 0, choices.length - 1), offset);
    }
    return choices[value];
  }

  /** An ARGB colour, which the descriptions want opaque. */
  color(name: string, { optional = false } = {}): number {
    const value = this.any('u32', name);
    if (value < 0xff000000 && !(optional && value === 0)) this.doubts.add(name);
    return value;
  }

  bytes(name: string, length: number): Uint8Array {
    this.#need(name, length);
    return this.cursor.bytes(length);
  }

  /** `<name>Size`, then that many bytes. */
  file(name: string, minSize = 1): StoredFile {
    const size = this.count(`${name}Size`, minSize);
    return { offset: this.offset, bytes: this.bytes(name, size) };
  }

  /** As `file`, where one of no bytes is no file. */
  optionalFile(name: string, minSize = 1): StoredFile | undefined {
    const file = this.file(name, minSize);
    return file.bytes.length > 0 ? file : undefined;
  }

  letters(name: string, length: number): string {
    return utf16.decode(this.bytes(name, 2 * length));
  }

  /** `<name>Length`, then that many UTF-16 units. */
  string(name: string, min: number, max = Infinity): string {
    return this.letters(name, this.count(`${name}Length`, min, max));
  }

  /** Grows item by item, so a false count allocates nothing. `into` keeps what precedes a break. */
  list<T>(count: number, readItem: (index: number) => T, into: T[] = []): T[] {
    for (let index = 0; index < count; index++) into.push(readItem(index));
    return into;
  }

  /** Numbers from which the document's text could be told, so a trace must not show them. */
  conceal<T>(_name: string, read: () => T): T {
    return read();
  }

  note(name: string, message: string, offset: number): void {
    this.doubts.add(name);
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
      this.keepBreak(error);
      return false;
    }
  }

  expectEnd(): void {
    if (this.cursor.atEnd) return;
    throw new FormatError(`${this.cursor.remaining} bytes follow the end of the document`, {
      offset: this.offset,
    });
  }

  protected keepBreak(error: FormatError): void {
    this.breaks.push(error);
  }

  #need(name: string, length: number): void {
    const { remaining } = this.cursor;
    if (length <= remaining) return;
    throw new FormatError(`${name} needs ${length} bytes, but the data ends after ${remaining}`, {
      offset: this.offset,
    });
  }
}
