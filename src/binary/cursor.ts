import { FormatError } from '../model/diagnostics.ts';

/** Reads little-endian values in order. Reading past the end throws a `FormatError`. */
export class Cursor {
  readonly data: Uint8Array;
  /** Where `data` starts in the file, so that errors give offsets in the file. */
  readonly origin: number;
  position = 0;

  constructor(data: Uint8Array, origin = 0) {
    this.data = data;
    this.origin = origin;
  }

  get remaining(): number {
    return this.data.length - this.position;
  }

  get atEnd(): boolean {
    return this.remaining <= 0;
  }

  /** The position in the file. */
  get offset(): number {
    return this.origin + this.position;
  }

  /** Checks that `length` more bytes are there. Call it before trusting a stated count. */
  need(length: number): void {
    if (length >= 0 && length <= this.remaining) return;
    throw new FormatError(`${length} bytes are called for where ${this.remaining} are left`, {
      offset: this.offset,
    });
  }

  seek(position: number): this {
    if (!(position >= 0 && position <= this.data.length)) {
      throw new FormatError(`position ${position} is outside the ${this.data.length} bytes there`, {
        offset: this.offset,
      });
    }
    this.position = position;
    return this;
  }

  skip(length: number): this {
    this.#advance(length);
    return this;
  }

  u8(): number {
    return this.data[this.#advance(1)] ?? 0;
  }

  i8(): number {
    return (this.u8() << 24) >> 24;
  }

  u16(): number {
    const at = this.#advance(2);
    return (this.data[at] ?? 0) | ((this.data[at + 1] ?? 0) << 8);
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  i32(): number {
    const at = this.#advance(4);
    const { data } = this;
    const low = (data[at] ?? 0) | ((data[at + 1] ?? 0) << 8);
    return low | ((data[at + 2] ?? 0) << 16) | ((data[at + 3] ?? 0) << 24);
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  /** Exact up to 2^53, which is beyond any size or duration in a file. */
  i64(): number {
    return Number(this.#view(8).getBigInt64(0, true));
  }

  f32(): number {
    return this.#view(4).getFloat32(0, true);
  }

  f64(): number {
    return this.#view(8).getFloat64(0, true);
  }

  /** A view of the next bytes, not a copy. */
  bytes(length: number): Uint8Array {
    const at = this.#advance(length);
    return this.data.subarray(at, at + length);
  }

  /** The bytes up to the next NUL, which is passed over, or else up to the end. */
  zeroTerminated(): Uint8Array {
    const end = this.data.indexOf(0, this.position);
    if (end < 0) return this.bytes(this.remaining);
    const text = this.bytes(end - this.position);
    this.position += 1;
    return text;
  }

  /** A field of fixed length, cut at its first NUL. */
  padded(length: number): Uint8Array {
    return this.slice(length).zeroTerminated();
  }

  /** A cursor of its own over the next bytes. */
  slice(length: number): Cursor {
    const origin = this.offset;
    return new Cursor(this.bytes(length), origin);
  }

  #advance(length: number): number {
    this.need(length);
    const at = this.position;
    this.position = at + length;
    return at;
  }

  #view(length: number): DataView {
    return new DataView(this.data.buffer, this.data.byteOffset + this.#advance(length), length);
  }
}

/** Whether `bytes` hold the signature at `offset`. A string stands for its Latin-1 bytes. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((letter, index) => bytes[offset + index] === letter.charCodeAt(0));
}
