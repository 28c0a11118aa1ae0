import { describe, expect, it } from 'vitest';
import * as w from '../../builders/pictures/wmf.ts';
import { CLEAR, drawn, embeddedPixels } from '../support.ts';

const [RED, WHITE] = [0xff0000, 0xffffff];
const using = (...objects: Uint8Array[]): Uint8Array[] => [
  ...objects,
  ...objects.map((_, index) => w.select(index)),
];
const pathsOf = (svg: string): string[] => svg.match(/(?<= d=")[^"]*/g) ?? [];
const box = w.rectangle(10, 20, 30, 60);
const BOX = 'M10 20h20v40H10Z';

describe('shapes', () => {
  it.each([
    ['a rectangle', box, BOX],
    ['a polygon', w.polygon(0, 0, 9, 1, 5, 7), 'm0 0 9 1-4 6Z'],
    [
      'several polygons as one',
      w.polyPolygon([0, 0, 9, 1, 5, 7], [1, 1, 2, 3, 4, 2]),
      'm0 0 9 1-4 6Zm1 1 1 2 2-1Z',
    ],
    ['a pixel', w.setPixel(3, 4, RED), 'M3 4h1v1H3Z'],
  ])('draws %s', (_, record, path) => {
    expect(pathsOf(drawn(...using(w.noPen), record))).toEqual([path]);
  });

  it('rounds corners, up to a whole ellipse', () => {
    const rounded = (width: number, height: number): string =>
      drawn(...using(w.noPen), w.roundedRectangle(0, 0, 40, 20, width, height));
    expect(pathsOf(rounded(10, 4))).toEqual([
      'M0 2a5 2 0 0 1 5-2h30a5 2 0 0 1 5 2v16a5 2 0 0 1-5 2H5a5 2 0 0 1-5-2Z',
    ]);
    expect(rounded(99, 99)).toBe(drawn(...using(w.noPen), w.ellipse(0, 0, 40, 20)));
  });

  it.each([
    ['an arc', w.arc, '', 'none'],
    ['a chord', w.chord, 'Z', '#fff'],
    ['a pie', w.pie, 'H10Z', '#fff'],
  ])('draws %s anticlockwise', (_, shape, end, fill) => {
    const svg = drawn(shape(0, 0, 20, 20, 99, 10, 99, 10));
    const circle = 'M20 10A10 10 0 0 0 10 0 10 10 0 0 0 0 10a10 10 0 0 0 10 10 10 10 0 0 0 10-10';
    expect(pathsOf(svg)).toEqual([circle + end]);
    expect(svg).toContain(`fill="${fill}"`);
  });

  it('puts thin rules in the middle of pixels, and inside the picture', () => {
    expect(pathsOf(drawn(box, w.moveTo(0, 100), w.lineTo(50, 100)))).toEqual([
      'M10.5 20.5h19v39h-19Z',
      'M0 99.5h50',
    ]);
  });

  it('fills by the even-odd rule until told to wind', () => {
    expect(drawn(...using(w.noPen, w.brush(RED)), box, w.fillMode(2), box)).toBe(
      `<path d="${BOX}" fill="red" fill-rule="evenodd"/><path d="${BOX}" fill="red"/>`,
    );
  });
});

describe('pens and brushes', () => {
  it.each([
    [
      'a wide pen',
      w.pen(RED, 4),
      BOX,
      'stroke-width="4" stroke-linecap="round" stroke-linejoin="round"',
    ],
    [
      'flat ends and mitres',
      w.pen(RED, 4, 0x2200),
      BOX,
      'stroke-width="4" stroke-linecap="butt" stroke-linejoin="miter"',
    ],
    [
      'a pen inside the frame',
      w.pen(RED, 4, 6),
      'M12 22h16v36H12Z',
      'stroke-width="4" stroke-linecap="round" stroke-linejoin="round"',
    ],
    ['dots', w.pen(RED, 0, 2), 'M10.5 20.5h19v39h-19Z', 'stroke-dasharray="3 3"'],
  ])('draws with %s', (_, pen, path, stroke) => {
    expect(drawn(...using(pen, w.noBrush), box)).toBe(
      `<path d="${path}" fill="none" stroke="red" ${stroke}/>`,
    );
  });

  it('hatches over the background, or over nothing, and defines each tile once', () => {
    const tiles = embeddedPixels(
      drawn(...using(w.brush(RED, 0)), box, box, w.backgroundMode(1), box),
    );
    expect(tiles.map((tile) => tile.map(([first]) => first).slice(2, 5))).toEqual([
      [WHITE, RED, WHITE],
      [CLEAR, RED, CLEAR],
    ]);
  });

  it("tiles with a bitmap, in the text's colours where it was monochrome", () => {
    const tile = { depth: 1, palette: [0, WHITE], rows: [[0, 1]] };
    const tilesOf = (brush: Uint8Array): unknown =>
      embeddedPixels(drawn(w.textColor(RED), ...using(brush), box));
    expect(tilesOf(w.dibBrush(tile))).toEqual([[[0, WHITE]]]);
    expect(tilesOf(w.dibBrush(tile, 3))).toEqual([[[RED, WHITE]]]);
  });

  const filled = (color: string): string =>
    `<path d="${BOX}" fill="${color}" fill-rule="evenodd"/>`;
  const blended = (blend: string, color: string): string =>
    `<rect width="100" height="100" fill="#fff"/><g style="mix-blend-mode:${blend}">${filled(color)}</g>`;
  it.each([
    ['black', 1, filled('#000')],
    ['the opposite colour', 4, filled('#0ff')],
    ['an inversion', 6, blended('difference', '#fff')],
    ['a mask', 9, blended('multiply', 'red')],
    ['nothing', 11, ''],
  ])('draws %s for raster operation %i', (_, operation, svg) => {
    expect(drawn(...using(w.noPen, w.brush(RED)), w.rasterOperation(operation), box)).toBe(svg);
  });
});

describe('clipping and regions', () => {
  const clipOf = (...records: Uint8Array[]): string[] =>
    pathsOf(drawn(...records, box)).slice(0, -1);
  const window = w.intersectClip(0, 0, 20, 20);

  it.each([
    ['intersects', [window, w.intersectClip(10, 10, 50, 50)], ['M10 10h10v10H10Z']],
    ['excludes', [window, w.excludeClip(10, 10, 50, 50)], ['M0 0h20v10H0Zm0 10h10v10H0Z']],
    ['moves', [window, w.offsetClip(1, 2)], ['M1 2h20v20H1Z']],
    ['takes a region', [w.region([0, 0, 5, 5]), w.selectClip(0)], ['M0 0h5v5H0Z']],
    ['ends with the saved state', [w.save(), window, w.restore(-1)], []],
    ['can leave nothing', [window, w.intersectClip(50, 50, 60, 60)], ['M0 0Z']],
  ])('%s', (_, records, paths) => {
    expect(clipOf(...records)).toEqual(paths);
  });

  it.each([
    ['fills', w.fillRegion(0, 1), 'M0 0h5v5H0Z" fill="red"'],
    ['paints', w.paintRegion(0), 'M0 0h5v5H0Z" fill="#fff"'],
    ['frames', w.frameRegion(0, 1, 1), 'M0 0h5v1H0Zm0 0h1v5H0Zm0 4h5v1H0Zm4-4h1v5H4Z" fill="red"'],
    ['inverts', w.invertRegion(0), 'difference"><path d="M0 0h5v5H0Z" fill="#fff"'],
  ])('%s a region', (_, record, part) => {
    expect(drawn(w.region([0, 0, 5, 5]), w.brush(RED), record)).toContain(part);
  });
});
