import { describe, expect, it } from 'vitest';
import { ByteWriter } from '../../builders/byte-writer.ts';
import { dib } from '../../builders/pictures/bitmap.ts';
import * as w from '../../builders/pictures/wmf.ts';
import { CLEAR, convert, drawn, embeddedPixels, pixelsOfPng, square } from '../support.ts';

const [RED, WHITE] = [0xff0000, 0xffffff];
const { Operation } = w;
const four = {
  depth: 24,
  rows: [
    [1, 2],
    [3, 4],
  ],
};
const words = (...values: number[]): ByteWriter => new ByteWriter().u16(...values);
const boxOf = (svg: string): string | undefined => /<image (.*?) preserve/.exec(svg)?.[1];

describe('bitmaps in a metafile', () => {
  it('gives a PNG picture where one bitmap fills the frame', () => {
    const { picture, file } = convert(
      square(w.stretchDib(four, [0, 0, 100, 100]), w.patternFill([0, 0, 9, 9], 0xaa)),
    );
    expect(picture).toMatchObject({ width: 100, height: 100 });
    expect(pixelsOfPng(file)).toEqual(four.rows);
  });

  it.each([
    ['StretchDIBits', w.stretchDib(four, [10, 20, 2, 2])],
    ['DIBStretchBlt', w.record(0x0b41, words(0, 0xcc, 2, 2, 0, 0, 2, 2, 20, 10).bytes(dib(four)))],
    ['DIBBitBlt', w.record(0x0940, words(0, 0xcc, 0, 0, 2, 2, 20, 10).bytes(dib(four)))],
    ['SetDIBitsToDevice', w.record(0x0d33, words(0, 2, 0, 0, 0, 2, 2, 20, 10).bytes(dib(four)))],
  ])('places the bitmap of %s', (_, record) => {
    const svg = drawn(record);
    expect(boxOf(svg)).toBe('x="10" y="20" width="2" height="2"');
    expect(embeddedPixels(svg)).toEqual([four.rows]);
  });

  it('draws a monochrome device bitmap in the colours of the text', () => {
    const bitmap = words(0, 2, 1, 2).u8(1, 1, 0b0100_0000, 0);
    const copy = w.record(0x0922, words(0, 0xcc, 0, 0, 1, 2, 0, 0).bytes(bitmap));
    expect(embeddedPixels(drawn(w.textColor(RED), copy))).toEqual([[[RED, WHITE]]]);
  });

  it('counts a part of the source from the bottom, and cuts it to the bitmap', () => {
    const svg = drawn(w.stretchDib(four, [0, 0, 20, 10], Operation.copy, [1, 0, 2, 1]));
    expect(boxOf(svg)).toBe('x="0" y="0" width="10" height="10"');
    expect(embeddedPixels(svg)).toEqual([[[4]]]);
  });

  it('mirrors for a negative extent', () => {
    expect(embeddedPixels(drawn(w.stretchDib(four, [9, 9, -4, -4])))).toEqual([
      [
        [4, 3],
        [2, 1],
      ],
    ]);
  });

  it.each([Operation.or, Operation.xor])(
    'joins a mask and its image, drawn with %i',
    (operation) => {
      const mask = w.stretchDib({ depth: 24, rows: [[WHITE, 0]] }, [0, 0, 2, 1], Operation.and);
      const svg = drawn(
        mask,
        w.stretchDib({ depth: 24, rows: [[0, RED]] }, [0, 0, 2, 1], operation),
      );
      expect(embeddedPixels(svg)).toEqual([[[CLEAR, RED]]]);
      expect(svg).not.toContain('blend');
    },
  );

  it.each([
    [Operation.and, 'multiply'],
    [Operation.or, 'screen'],
    [Operation.xor, 'difference'],
  ])('blends operation %i as %s', (operation, blend) => {
    const svg = drawn(w.stretchDib(four, [0, 0, 2, 2], operation));
    expect(svg).toContain(`<g style="mix-blend-mode:${blend}"><image`);
    expect(embeddedPixels(svg)).toEqual([four.rows]);
  });

  it('fills a box where the operation needs no bitmap', () => {
    const withoutBitmap = w.record(0x0940, words(0, Operation.brush, 0, 0, 0, 4, 3, 2, 1));
    for (const record of [withoutBitmap, w.patternFill([1, 2, 3, 4])]) {
      expect(drawn(w.brush(RED), w.select(0), record)).toBe('<path d="M1 2h3v4H1Z" fill="red"/>');
    }
  });

  it('loses only the bitmap that is damaged', () => {
    const { picture, warnings } = convert(
      square(w.record(0x0b41, words(0, 0xcc).zeros(30)), w.lineTo(5, 5)),
    );
    expect(picture?.asset).toMatch(/\.svg$/);
    expect(warnings).toEqual([
      'damaged: metafile record 0x0b41: no bitmap has a header of 0 bytes',
    ]);
  });
});
