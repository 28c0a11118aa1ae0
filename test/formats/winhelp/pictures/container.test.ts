import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPictureContainer } from '../../../../src/formats/winhelp/pictures/container.ts';
import {
  ddbPicture,
  dibPicture,
  type HotspotSpec,
  metafilePicture,
  shg,
} from '../../../builders/pictures/shg.ts';
import * as w from '../../../builders/pictures/wmf.ts';
import { hashOf } from '../../../builders/winhelp/text.ts';
import {
  CLEAR,
  contentOf,
  type Converted,
  convert,
  pixelsOf,
  pixelsOfPng,
  seeded,
} from '../../../pictures/support.ts';

const [RED, WHITE] = [0xff0000, 0xffffff];
const read = (...pictures: Uint8Array[]): Converted =>
  convert(shg(...pictures), readPictureContainer);
const pixels = (...pictures: Uint8Array[]): unknown =>
  pixelsOf(shg(...pictures), readPictureContainer);
const dot = (color: number, depth: number, dpi?: [number, number]): Uint8Array =>
  dibPicture({ depth, palette: [color], rows: [[0]], dpi });

describe('bitmaps in a container', () => {
  it('round-trips every depth and packing', () => {
    const bitmaps = fc
      .tuple(fc.constantFrom(1, 4, 8, 24), fc.integer({ min: 1, max: 40 }))
      .chain(([depth, width]) => {
        const row = fc.array(fc.nat(2 ** depth - 1), { minLength: width, maxLength: width });
        const rows = fc.array(row, { minLength: 1, maxLength: 5 });
        return fc.record({ depth: fc.constant(depth), rows, packing: fc.nat(3) });
      });
    const roundTrip = fc.property(bitmaps, (spec) => {
      const palette =
        spec.depth > 8 ? [] : Array.from({ length: 1 << spec.depth }, (_, n) => n * 65_001);
      expect(pixels(dibPicture({ ...spec, palette }))).toEqual(
        spec.rows.map((row) => row.map((value) => palette[value] ?? value)),
      );
    });
    fc.assert(roundTrip, seeded);
  });

  it('reads a device-dependent bitmap from the top', () => {
    expect(
      pixels(
        ddbPicture({
          depth: 1,
          rows: [
            [1, 0],
            [0, 0],
          ],
        }),
      ),
    ).toEqual([
      [WHITE, 0],
      [0, 0],
    ]);
  });

  it.each([1, 4])('gives 16 colours in %i planes the palette of the display', (planes) => {
    expect(
      pixels(
        ddbPicture(
          {
            depth: 4,
            rows: [
              [9, 4],
              [15, 0],
            ],
          },
          planes,
        ),
      ),
    ).toEqual([
      [RED, 0x000080],
      [WHITE, 0],
    ]);
  });

  it.each([
    { depth: 4, palette: [WHITE, RED], rows: [[0, 1]] },
    { depth: 24, rows: [[WHITE, RED]] },
  ])('makes white transparent at $depth bits, where asked', (spec) => {
    expect(pixels(dibPicture({ ...spec, isTransparent: true }))).toEqual([[CLEAR, RED]]);
  });

  it('takes the deepest colour, then the resolution nearest the screen', () => {
    expect(
      pixels(dot(1, 1, [96, 96]), dot(2, 4, [120, 120]), dot(3, 4, [96, 96]), dot(4, 4, [96, 48])),
    ).toEqual([[3]]);
  });

  it('stretches the tall pixels of old displays', () => {
    expect(read(dot(1, 1, [96, 48])).picture).toMatchObject({ width: 1, height: 2 });
  });

  it('falls back on another resolution where the best is damaged', () => {
    const { file, warnings } = read(dot(1, 1), dot(2, 8).subarray(0, -4));
    expect(pixelsOfPng(file)).toEqual([[1]]);
    expect(warnings).toEqual([
      "damaged: one of a picture's resolutions is left out: 1 bytes are called for where 0 are left",
    ]);
  });

  it('refuses a container with no picture', () => {
    expect(() => read()).toThrow('the container holds no picture');
  });
});

describe('metafiles in a container', () => {
  const line = [w.moveTo(0, 0), w.lineTo(100, -50)];

  it('stretches the window over a frame in hundredths of a millimetre', () => {
    const metafile = w.wmf(w.windowExtent(100, -100), ...line);
    const { picture, file } = read(
      metafilePicture(metafile, { width: 2540, height: 1270, packing: 3 }),
    );
    expect(picture).toMatchObject({ width: 96, height: 48 });
    expect(contentOf(file)).toContain('d="m0 0 96 24"');
  });

  it('measures in the unit of a fixed mapping mode, with y upwards', () => {
    const { picture, file } = read(
      metafilePicture(w.wmf(...line), { width: 100, height: 50, mappingMode: 4 }),
    );
    expect(picture).toMatchObject({ width: 96, height: 48 });
    expect(contentOf(file)).toContain('d="m0 0 96 48"');
  });

  it('keeps the proportions in the isotropic mode', () => {
    const metafile = w.wmf(w.windowExtent(100, -100), ...line);
    const { file } = read(metafilePicture(metafile, { width: 2540, height: 1270, mappingMode: 7 }));
    expect(contentOf(file)).toContain('d="m0 0 48 24"');
  });

  it('brings hotspots from the units of the frame to pixels', () => {
    const hotspots: HotspotSpec[] = [{ kind: 0xe3, area: [1270, 0, 635, 2540] }];
    const { picture } = read(
      metafilePicture(w.wmf(...line), { width: 2540, height: 2540, hotspots }),
    );
    expect(picture?.hotspots).toMatchObject([{ x: 48, y: 0, width: 24, height: 96 }]);
  });
});

describe('hotspots', () => {
  const withHotspots = (...hotspots: HotspotSpec[]): Uint8Array =>
    dibPicture({ depth: 24, rows: [[0]], hotspots });
  const area: HotspotSpec['area'] = [1, 2, 3, 4];
  const place = { x: 1, y: 2, width: 3, height: 4 };
  const address = { context: hashOf('intro') };

  it.each([
    ['a jump', 0xe7, 'intro', { kind: 'topic', address }],
    ['a popup', 0xe2, 'intro', { kind: 'topic', address, popup: true }],
    ['another file', 0xeb, 'intro>main@other.hlp', { kind: 'topic', address, file: 'other.hlp' }],
    ['a macro', 0xc8, 'Search()', { kind: 'place', place: 'index' }],
  ])('leads to %s', (_, kind, text, target) => {
    const { picture, warnings } = read(
      withHotspots({ kind, area, text, hash: address.context, name: 'Caf\xe9' }),
    );
    expect(picture?.hotspots).toEqual([{ ...place, target, name: 'Café' }]);
    expect(warnings).toEqual([]);
  });

  it("leaves out the editor's default name", () => {
    const { picture } = read(withHotspots({ kind: 0xe3, area, hash: 5, name: 'Hotspot 12' }));
    expect(picture?.hotspots).toEqual([
      { ...place, target: { kind: 'topic', address: { context: 5 } } },
    ]);
  });

  it('warns of an unknown kind, and keeps the others', () => {
    const { picture, warnings } = read(withHotspots({ kind: 0x11, area }, { kind: 0xe3, area }));
    expect(picture?.hotspots).toHaveLength(1);
    expect(warnings).toEqual(["damaged: a picture's hotspot of kind 0x11 leads nowhere"]);
  });

  it('keeps the picture where its hotspots are cut short', () => {
    const { picture, warnings } = read(withHotspots({ kind: 0xe3, area }).subarray(0, -9));
    expect(picture).toEqual({ type: 'picture', asset: expect.any(String), width: 1, height: 1 });
    expect(warnings).toEqual([
      "damaged: a picture's hotspots: 15 bytes are called for where 10 are left",
    ]);
  });
});
