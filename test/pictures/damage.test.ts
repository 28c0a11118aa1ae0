import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPictureContainer } from '../../src/formats/winhelp/pictures/container.ts';
import { FormatError } from '../../src/model/diagnostics.ts';
import { toPicture } from '../../src/pictures/convert.ts';
import { bmp, icon } from '../builders/pictures/bitmap.ts';
import {
  ddbPicture,
  dibPicture,
  type HotspotSpec,
  metafilePicture,
  shg,
} from '../builders/pictures/shg.ts';
import { fromBits, packLzw, tiff } from '../builders/pictures/tiff.ts';
import * as w from '../builders/pictures/wmf.ts';
import { convert, seeded, square } from './support.ts';

const bitmap = {
  depth: 4,
  palette: [0, 0xff0000, 0xffffff],
  rows: [
    [0, 1, 2],
    [2, 2, 1],
  ],
};
const hotspots: HotspotSpec[] = [
  { kind: 0xcc, area: [0, 0, 1, 1], text: 'JI("a")' },
  { kind: 0xef, area: [1, 1, 1, 1], text: 'a>b@c' },
];
const drawing = [
  ...[w.windowExtent(50, 50), w.viewportExtent(9, 9), w.scaleWindow(2, 1, 2, 1), w.save()],
  ...[w.pen(0xff, 3), w.brush(0xff, 2), w.font('Arial', { width: 9 }), w.dibBrush(bitmap)],
  ...[w.region([0, 0, 9, 9]), w.palette(1, 2), ...[0, 1, 2, 4].map((n) => w.select(n))],
  ...[w.excludeClip(1, 1, 2, 2), w.rasterOperation(7), w.pie(0, 0, 9, 9, 1, 2, 3, 4)],
  ...[w.polyPolygon([0, 0, 5, 5, 0, 9]), w.ellipse(0, 0, 9, 9), w.frameRegion(4, 3, 1)],
  ...[w.textAlign(1), w.extendedText(1, 1, 'ab', { advances: [4, 4] }), w.textOut(1, 1, 'c')],
  ...[w.restore(-1), w.stretchDib(bitmap, [0, 0, 9, 9], w.Operation.and)],
];

const samples = [
  ['BMP', bmp(bitmap), toPicture],
  ['run-length BMP', bmp({ ...bitmap, runs: [3, 0x12, 0, 0, 0, 3, 0x01, 0x20, 0, 1] }), toPicture],
  [
    'icon',
    icon({
      ...bitmap,
      mask: [
        [0, 1, 0],
        [1, 0, 0],
      ],
    }),
    toPicture,
  ],
  [
    'LZW TIFF',
    tiff({ width: 3, height: 2, blocks: [packLzw([1, 1, 1, 1, 2, 1])], tags: { 259: 5, 317: 2 } }),
    toPicture,
  ],
  [
    'fax TIFF',
    tiff({
      width: 8,
      height: 2,
      blocks: [fromBits('001 0111 10 1 011 011 1')],
      tags: { 258: 1, 259: 4 },
    }),
    toPicture,
  ],
  ['placeable metafile', square(...drawing), toPicture],
  ['metafile with no size', w.wmf(...drawing.slice(3)), toPicture],
  [
    'MRB',
    shg(dibPicture({ ...bitmap, packing: 3, hotspots }), ddbPicture(bitmap, 4)),
    readPictureContainer,
  ],
  [
    'SHG metafile',
    shg(metafilePicture(w.wmf(...drawing), { width: 999, height: 999, packing: 2, hotspots })),
    readPictureContainer,
  ],
] as const;

const changes = fc.array(
  fc.tuple(fc.noBias(fc.nat(9999)), fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255))),
  { minLength: 1, maxLength: 6 },
);

describe('a damaged picture', () => {
  it.each(samples)('gives a picture or a FormatError: %s', (_, sound, converter) => {
    expect(convert(sound, converter).warnings).toEqual([]);
    const survives = fc.property(
      changes,
      fc.option(fc.nat(sound.length), { nil: undefined, freq: 2 }),
      (edits, end) => {
        const bytes = Uint8Array.from(sound);
        for (const [at, value] of edits) bytes[at % bytes.length] = value;
        try {
          const { picture, file } = convert(bytes.subarray(0, end), converter);
          if (!picture) return;
          expect(Math.min(picture.width, picture.height)).toBeGreaterThan(0);
          expect(Buffer.from(file).toString('latin1')).not.toMatch(/\b(NaN|Infinity|undefined)\b/);
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
        }
      },
    );
    fc.assert(survives, { ...seeded, numRuns: 150 });
  });
});
