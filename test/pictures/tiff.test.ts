import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromBits, packLzw, tiff, type TiffSpec } from '../builders/pictures/tiff.ts';
import { CLEAR, convert, pixelsOf, pixelsOfPng, seeded } from './support.ts';

const grey = (level: number): number => level * 0x010101;
const WHITE = grey(255);

/** Eight by eight pixels of middle grey, written by ImageMagick. */
const JPEG = Buffer.from(
  '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgMCAgMDAwMEAwMEBQgFBQQEBQoHBwYIDAoMDAsKCwsN' +
    'DhIQDQ4RDgsLEBYQERMUFRUVDA8XGBYUGBIUFRT/wAALCAAIAAgBAREA/8QAFAABAAAAAAAAAAAAAAAA' +
    'AAAAAP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AP//Z',
  'base64',
);

describe('TIFF', () => {
  it.each<[string, Omit<TiffSpec, 'width' | 'height'>, unknown[]]>([
    ['grey', { blocks: [[0, 200]] }, [0, grey(200)]],
    ['white as zero', { blocks: [[0b0100_0000]], tags: { 258: 1, 262: 0 } }, [WHITE, 0]],
    ['four bits', { blocks: [[0x1f]], tags: { 258: 4 } }, [grey(17), WHITE]],
    ['16 bits', { blocks: [[0, 0x80, 0xff, 0xff]], tags: { 258: 16 } }, [grey(128), WHITE]],
    [
      '16 bits, high byte first',
      { blocks: [[0x80, 0, 0, 0]], tags: { 258: 16 }, isBigEndian: true },
      [grey(128), 0],
    ],
    ['RGB', { blocks: [[1, 2, 3, 4, 5, 6]], tags: { 262: 2, 277: 3 } }, [0x010203, 0x040506]],
    [
      'separate planes',
      {
        blocks: [
          [1, 4],
          [2, 5],
          [3, 6],
        ],
        tags: { 262: 2, 277: 3, 284: 2 },
      },
      [0x010203, 0x040506],
    ],
    [
      'a palette',
      { blocks: [[0b1000_0000]], tags: { 258: 1, 262: 3, 320: [0xffff, 0, 0, 0, 0, 0xffff] } },
      [0x0000ff, 0xff0000],
    ],
    ['CMYK', { blocks: [[255, 0, 0, 0, 0, 0, 0, 255]], tags: { 262: 5, 277: 4 } }, [0x00ffff, 0]],
    ['alpha', { blocks: [[50, 100, 9, 0]], tags: { 277: 2, 338: 2 } }, [[grey(50), 100], CLEAR]],
    [
      'premultiplied alpha',
      { blocks: [[51, 51, 0, 0]], tags: { 277: 2, 338: 1 } },
      [[WHITE, 51], CLEAR],
    ],
    ['differences', { blocks: [[200, 100]], tags: { 317: 2 } }, [grey(200), grey(44)]],
    ['the lowest bit first', { blocks: [[1]], tags: { 258: 1, 266: 2 } }, [WHITE, 0]],
    ['a PackBits run', { blocks: [[255, 7]], tags: { 259: 32773 } }, [grey(7), grey(7)]],
    ['PackBits literals', { blocks: [[128, 1, 7, 8]], tags: { 259: 32773 } }, [grey(7), grey(8)]],
    ['Deflate', { blocks: [deflateSync(Buffer.of(7, 8))], tags: { 259: 8 } }, [grey(7), grey(8)]],
  ])('reads %s', (_, spec, row) => {
    expect(pixelsOf(tiff({ width: 2, height: 1, ...spec }))).toEqual([row]);
  });

  it('round-trips LZW, through every width of code', () => {
    const samples = fc.oneof(
      fc.uint8Array({ min: 0, max: 3, minLength: 1, maxLength: 200, size: 'max' }),
      fc.uint8Array({ minLength: 4500, maxLength: 4600 }),
    );
    const roundTrip = fc.property(samples, (row) => {
      const bytes = tiff({
        width: row.length,
        height: 1,
        blocks: [packLzw(row)],
        tags: { 259: 5 },
      });
      expect(pixelsOf(bytes)).toEqual([[...row].map(grey)]);
    });
    fc.assert(roundTrip, { ...seeded, numRuns: 12 });
  });

  const MARK = '000000000001';
  const RUNS = ['0111 10 1000', '1000 10 0111'];
  it.each([
    ['runs', 2, 0, `${RUNS[0]} 000000 ${RUNS[1]}`],
    ['Group 3', 3, 0, `${MARK} ${RUNS[0]} 00${MARK} ${RUNS[1]}`],
    ['Group 3 with differences', 3, 1, `${MARK} 1 ${RUNS[0]} ${MARK} 0 011 011 1`],
    ['Group 4', 4, 0, '001 0111 10 1 011 011 1'],
  ])('reads the fax codes of %s', (_, compression, options, bits) => {
    const tags = { 258: 1, 259: compression, 262: 0, 292: options };
    const rows = pixelsOf(tiff({ width: 8, height: 2, blocks: [fromBits(bits)], tags }));
    expect(rows.map((row) => row.map((color) => (color ? '.' : '#')).join(''))).toEqual([
      '..###...',
      '...###..',
    ]);
  });

  it('reads JPEG data, where it has the size of its strip', () => {
    const spec = { width: 8, height: 8, blocks: [JPEG], tags: { 259: 7 } };
    expect(pixelsOf(tiff(spec)).flat()).toEqual(Array(64).fill(grey(128)));
    expect(() => convert(tiff({ ...spec, width: 4 }))).toThrow('has the wrong size');
  });

  it('cuts tiles at the edge of the picture', () => {
    const blocks = [
      [1, 2, 9, 9],
      [3, 9, 9, 9],
    ];
    expect(pixelsOf(tiff({ width: 3, height: 1, blocks, tags: { 322: 2, 323: 2 } }))).toEqual([
      [1, 2, 3].map(grey),
    ]);
  });

  it.each([
    [
      2,
      [
        [2, 1],
        [4, 3],
      ],
    ],
    [
      6,
      [
        [3, 1],
        [4, 2],
      ],
    ],
    [
      8,
      [
        [2, 4],
        [1, 3],
      ],
    ],
  ])('turns orientation %i upright', (orientation, rows) => {
    const bytes = tiff({ width: 2, height: 2, blocks: [[1, 2, 3, 4]], tags: { 274: orientation } });
    expect(pixelsOf(bytes)).toEqual(rows.map((row) => row.map(grey)));
  });

  it('keeps the strips around a damaged one', () => {
    const { file, warnings } = convert(
      tiff({ width: 1, height: 3, blocks: [[1], [], [3]], tags: { 278: 1 } }),
    );
    expect(pixelsOfPng(file)).toEqual([[grey(1)], [CLEAR], [grey(3)]]);
    expect(warnings).toEqual(['damaged: some rows of a TIFF picture cannot be read']);
  });

  it('shows the first page of a list that never ends', () => {
    expect(convert(tiff({ width: 1, height: 1, blocks: [[1]], loops: true })).warnings).toEqual([
      'unsupported-feature: only the first page of a TIFF picture is shown',
    ]);
  });

  it.each([
    [{ 259: 34712 }, 'TIFF compression 34712 is not supported'],
    [{ 262: 8 }, 'TIFF colour model 8 with 1 sample is not supported'],
    [{ 256: 99_999, 257: 99_999 }, 'past the limit on picture pixels'],
  ])('refuses the tags %o', (tags, message) => {
    expect(() => convert(tiff({ width: 1, height: 1, blocks: [[1]], tags }))).toThrow(message);
  });
});
