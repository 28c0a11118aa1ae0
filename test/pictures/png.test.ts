import fc from 'fast-check';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { encodePng } from '../../src/pictures/png.ts';
import type { Raster } from '../../src/pictures/raster.ts';
import { pixelsOfPng, seeded } from './support.ts';

function rasterOf(rows: number[][], alpha = 255): Raster {
  const rgba = rows.flat().flatMap((color) => [color >> 16, color >> 8, color, alpha]);
  return { width: rows[0]?.length ?? 0, height: rows.length, rgba: Uint8Array.from(rgba) };
}

const ramp = (count: number): number[] => Array.from({ length: count }, (_, n) => n * 4099);

describe('encodePng', () => {
  it.each([
    [2, 1, 1],
    [3, 2, 1],
    [16, 4, 1],
    [256, 8, 1],
    [257, 8, 3],
  ])('holds %i colours in %i bits and %i channels', (count, depth, channels) => {
    const rows = [ramp(count), ramp(count).reverse()];
    const png = encodePng(rasterOf(rows));
    expect(decode(png)).toMatchObject({ depth, channels });
    expect(pixelsOfPng(png)).toEqual(rows);
  });

  it.each([5, 300])('keeps the alpha of %i colours', (count) => {
    const png = encodePng(rasterOf([ramp(count)], 77));
    expect(pixelsOfPng(png)).toEqual([ramp(count).map((color) => [color, 77])]);
  });

  it('loses no pixel', () => {
    const images = fc
      .tuple(fc.integer({ min: 1, max: 40 }), fc.constantFrom(1, 9, 200, 0xffffff))
      .chain(([width, max]) =>
        fc.array(fc.array(fc.nat(max), { minLength: width, maxLength: width }), { minLength: 1 }),
      );
    const roundTrip = fc.property(images, (rows) => {
      expect(pixelsOfPng(encodePng(rasterOf(rows)))).toEqual(rows);
    });
    fc.assert(roundTrip, seeded);
  });
});
