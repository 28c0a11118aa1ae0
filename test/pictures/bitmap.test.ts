import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bmp, coreDib, dib, icon } from '../builders/pictures/bitmap.ts';
import { CLEAR, convert, pixelsOf, seeded } from './support.ts';

const [RED, GREEN, BLUE, WHITE] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff];
const palette = [RED, GREEN, BLUE];
const blank = (width: number, height: number): number[][] =>
  Array.from({ length: height }, () => Array<number>(width).fill(0));

describe('bitmaps', () => {
  it('round-trips every depth, width and row order', () => {
    const bitmaps = fc
      .tuple(fc.constantFrom(1, 4, 8, 24, 32), fc.integer({ min: 1, max: 35 }))
      .chain(([depth, width]) => {
        const row = fc.array(fc.nat(2 ** Math.min(depth, 24) - 1), {
          minLength: width,
          maxLength: width,
        });
        const rows = fc.array(row, { minLength: 1, maxLength: 4 });
        return fc.record({ depth: fc.constant(depth), rows, isTopDown: fc.boolean() });
      });
    const roundTrip = fc.property(bitmaps, fc.constantFrom(bmp, dib), (spec, write) => {
      const colors =
        spec.depth > 8 ? [] : Array.from({ length: 1 << spec.depth }, (_, n) => n * 65_001);
      expect(pixelsOf(write({ ...spec, palette: colors }))).toEqual(
        spec.rows.map((row) => row.map((value) => colors[value] ?? value)),
      );
    });
    fc.assert(roundTrip, seeded);
  });

  it('reads 16 bits as five to a channel, unless masks say otherwise', () => {
    expect(pixelsOf(bmp({ depth: 16, rows: [[0x7c00, 0x03e0]] }))).toEqual([[RED, GREEN]]);
    const masks = [0xf800, 0x07e0, 0x001f];
    expect(pixelsOf(bmp({ depth: 16, masks, rows: [[0xf800, 0x07e0]] }))).toEqual([[RED, GREEN]]);
  });

  it('keeps an alpha channel, unless it is empty', () => {
    const masks = [RED, GREEN, BLUE, 0xff000000];
    expect(pixelsOf(bmp({ depth: 32, masks, rows: [[0x80ff0000, BLUE]] }))).toEqual([
      [[RED, 128], CLEAR],
    ]);
    expect(pixelsOf(bmp({ depth: 32, masks, rows: [[RED, BLUE]] }))).toEqual([[RED, BLUE]]);
  });

  it('reads the header of OS/2', () => {
    expect(pixelsOf(coreDib({ depth: 1, palette: [RED, BLUE], rows: [[1, 0]] }))).toEqual([
      [BLUE, RED],
    ]);
  });

  it('finds the rows where the file header says', () => {
    expect(pixelsOf(bmp({ depth: 8, palette, rows: [[2, 1]] }, 6))).toEqual([[BLUE, GREEN]]);
  });

  it('shows an index past the palette as black', () => {
    expect(pixelsOf(bmp({ depth: 8, palette, rows: [[9]] }))).toEqual([[0]]);
  });

  it('expands RLE8, and leaves skipped pixels transparent', () => {
    const runs = [0, 3, 0, 1, 2, 0, 0, 0, 0, 2, 1, 0, 2, 1, 0, 1];
    expect(pixelsOf(bmp({ depth: 8, palette, rows: blank(3, 2), runs }))).toEqual([
      [CLEAR, GREEN, GREEN],
      [RED, GREEN, BLUE],
    ]);
  });

  it('expands RLE4, whose runs alternate two colours', () => {
    const runs = [3, 0x12, 0, 3, 0x01, 0x20, 0, 1];
    expect(pixelsOf(bmp({ depth: 4, palette, rows: blank(6, 1), runs }))).toEqual([
      [GREEN, BLUE, GREEN, RED, GREEN, BLUE],
    ]);
  });

  it.each([
    [5000, /bytes are called for/],
    [50_000, /past the limit on picture pixels/],
  ])('refuses %i pixels a side that the file does not hold', (side, message) => {
    const bytes = Buffer.from(dib({ depth: 24, rows: [[0]] }));
    bytes.writeUInt32LE(side, 4);
    bytes.writeUInt32LE(side, 8);
    expect(() => convert(bytes)).toThrow(message);
  });
});

describe('icons', () => {
  it('shows the page through the mask, and inverts to black', () => {
    const image = { depth: 4, palette: [0, RED, WHITE], rows: [[1, 0, 2]], mask: [[0, 1, 1]] };
    expect(pixelsOf(icon(image))).toEqual([[RED, CLEAR, 0]]);
  });

  it('takes the largest image, then the deepest', () => {
    const small = { depth: 24, rows: [[RED]], mask: [[0]] };
    const shallow = { depth: 4, palette, rows: [[1, 1]], mask: [[0, 0]] };
    const deep = { depth: 8, palette, rows: [[2, 2]], mask: [[0, 0]] };
    expect(pixelsOf(icon(small, deep, shallow))).toEqual([[BLUE, BLUE]]);
  });

  it('prefers an alpha channel to the mask', () => {
    expect(pixelsOf(icon({ depth: 32, rows: [[0x40ff0000]], mask: [[1]] }))).toEqual([[[RED, 64]]]);
  });
});
