import { describe, expect, it } from 'vitest';
import { Cursor, hasSignature } from '../../src/binary/cursor.ts';
import { FormatError } from '../../src/model/diagnostics.ts';
import { ByteWriter } from '../builders/byte-writer.ts';

describe('Cursor', () => {
  it('reads each kind of number', () => {
    const writer = new ByteWriter()
      .u8(255, -2)
      .u16(65535, -3)
      .u32(2 ** 32 - 1, -4);
    const cursor = new Cursor(writer.i64(-5).f32(0.5).f64(0.1).done());
    const kinds = ['u8', 'i8', 'u16', 'i16', 'u32', 'i32', 'i64', 'f32', 'f64'];
    expect(kinds.map((kind) => cursor[kind]())).toEqual([
      255,
      -2,
      65535,
      -3,
      2 ** 32 - 1,
      -4,
      -5,
      0.5,
      0.1,
    ]);
    expect(cursor.atEnd).toBe(true);
  });

  it('reads strings up to a NUL, the end of a field or the end of the data', () => {
    const cursor = new Cursor(new ByteWriter().latin1('ab\0c\0xxde').done());
    const strings = [cursor.zeroTerminated(), cursor.padded(4), cursor.zeroTerminated()];
    expect(strings.map((bytes) => String.fromCharCode(...bytes))).toEqual(['ab', 'c', 'de']);
  });

  it('gives the offset in the file when a slice is read past its end', () => {
    const slice = new Cursor(new Uint8Array(10), 100).skip(4).slice(3).skip(1);
    expect(() => slice.u32()).toThrow(
      new FormatError('4 bytes are called for where 2 are left', { offset: 105 }),
    );
  });

  it.each([-1, 5, NaN])('refuses the length and the position %d', (value) => {
    expect(() => new Cursor(new Uint8Array(4)).bytes(value)).toThrow(FormatError);
    expect(() => new Cursor(new Uint8Array(4)).seek(value)).toThrow(FormatError);
  });
});

it('finds a signature only where all of it is there', () => {
  expect(hasSignature(Buffer.from('xDraw'), 'Draw', 1)).toBe(true);
  expect(hasSignature(Buffer.from('Dra'), 'Draw')).toBe(false);
});
