import { describe, expect, it } from 'vitest';
import * as w from '../../builders/pictures/wmf.ts';
import { contentOf, convert, drawn, square } from '../support.ts';

const line = w.polyline(10, 20, 30, 60);
const pathOf = (svg: string): string | undefined => / d="([^"]*)"/.exec(svg)?.[1];
const strokesOf = (svg: string): string[] => svg.match(/(?<=stroke=")[^"]*/g) ?? [];

describe('the size of a metafile', () => {
  it.each([
    ['its placeable header', w.placeableWmf([10, 20, 730, 380], 720, line), 96, 48],
    ['its window', w.wmf(w.windowExtent(200, -100), line), 200, 100],
    ['its window, brought down to a screenful', w.wmf(w.windowExtent(8000, 4000), line), 1024, 512],
    ['what it draws', w.wmf(line), 21, 41],
  ])('comes from %s', (_, bytes, width, height) => {
    expect(convert(bytes)).toMatchObject({ picture: { width, height }, warnings: [] });
  });
});

describe('mapping', () => {
  it.each([
    ['the window', [w.windowOrigin(10, 10), w.windowExtent(200, 50)], 'm0 20 10 80'],
    [
      'a window with y upwards',
      [w.windowOrigin(0, 100), w.windowExtent(100, -100)],
      'm10 80 20-40',
    ],
    [
      'offsets',
      [w.offsetWindow(10, 0), w.viewportOrigin(0, 1), w.offsetViewport(0, 2)],
      'm0 23 20 40',
    ],
    ['scaling', [w.scaleWindow(2, 1, 1, 1), w.scaleViewport(1, 1, 1, 4)], 'm5 5 10 10'],
    ['the isotropic mode', [w.mapMode(7), w.windowExtent(100, 200)], 'm5 10 10 20'],
    ["the recorder's viewport as the whole picture", [w.viewportExtent(640, 480)], 'm10 20 20 40'],
    ['its frame over a fixed unit', [w.mapMode(3)], 'm10 20 20 40'],
    ['the last extent that was not zero', [w.windowExtent(0, 5)], 'm10 20 20 40'],
  ])('follows %s', (_, records, path) => {
    expect(pathOf(drawn(...records, line))).toBe(path);
  });
});

describe('objects and saved states', () => {
  const [red, green, blue] = [w.pen(0xff0000), w.pen(0x008000), w.pen(0x0000ff)];

  it('gives a new object the lowest free number, and keeps a deleted one selected', () => {
    const records = [red, green, w.select(0), w.remove(0), line, blue, w.select(0), line];
    expect(strokesOf(drawn(...records))).toEqual(['red', '#00f']);
  });

  it('restores a state by its level or by counting back', () => {
    const saves = [0, 1, 2].flatMap((index) => [w.select(index), w.save()]);
    const restores = [w.restore(-2), line, w.restore(1), line, w.restore(-1), line];
    expect(strokesOf(drawn(red, green, blue, ...saves, ...restores))).toEqual([
      'green',
      'red',
      'red',
    ]);
  });

  it('looks a colour up in the selected palette', () => {
    const records = [w.palette(0, 0xff0000), w.selectPalette(0), w.pen(0x01000001), w.select(1)];
    expect(strokesOf(drawn(...records, line))).toEqual(['red']);
  });

  it('keeps the numbers in step after an object that cannot be read', () => {
    const { file, warnings } = convert(square(w.record(0x02fa), red, w.select(1), line));
    expect(strokesOf(contentOf(file))).toEqual(['red']);
    expect(warnings).toEqual([
      'damaged: metafile record 0x02fa: 2 bytes are called for where 0 are left',
    ]);
  });
});

describe('what cannot be drawn', () => {
  it('warns once of an unknown record, and not of a comment', () => {
    const { file, warnings } = convert(
      square(w.record(0x0548), w.record(0x0626), line, w.record(0x0548)),
    );
    expect(contentOf(file)).toBe(drawn(line));
    expect(warnings).toEqual(['unsupported-feature: metafile record 0x0548 is not drawn']);
  });

  it('keeps what comes before a break', () => {
    const { file, warnings } = convert(square(line, line).subarray(0, -10));
    expect(contentOf(file)).toBe(drawn(line));
    expect(warnings).toEqual(['damaged: the metafile breaks off at byte 56']);
  });

  it('refuses a metafile that breaks before it draws', () => {
    expect(() => convert(square(line).subarray(0, 45))).toThrow('breaks off at byte 40');
  });

  it('stops cutting a clip into ever more pieces', () => {
    const cuts = Array.from({ length: 600 }, (_, n) => w.excludeClip(2 * n, 0, 2 * n + 1, 9));
    expect(convert(square(line, ...cuts)).warnings).toEqual([
      expect.stringMatching(/^limit-exceeded: metafile record 0x0415: .* repeat count/),
    ]);
  });
});
