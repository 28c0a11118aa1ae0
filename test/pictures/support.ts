import { decode } from 'fast-png';
import { AssetStore } from '../../src/model/assets.ts';
import { Reporter } from '../../src/model/diagnostics.ts';
import type { Picture } from '../../src/model/nodes.ts';
import { type ConvertOptions, toPicture } from '../../src/pictures/convert.ts';
import { placeableWmf } from '../builders/pictures/wmf.ts';

export const seeded = { seed: 1993, numRuns: 60 };

type Converter = (
  bytes: Uint8Array,
  options: ConvertOptions & { encoding: string },
) => Picture | undefined;

export interface Converted {
  picture: Picture | undefined;
  file: Uint8Array;
  /** Each as "code: message". */
  warnings: string[];
}

export function convert(
  bytes: Uint8Array,
  converter: Converter = toPicture,
  encoding = 'windows-1252',
): Converted {
  const assets = new AssetStore();
  const report = new Reporter('picture');
  const picture = converter(bytes, { assets, report, encoding });
  const warnings = report.diagnostics.map(({ code, message }) => `${code}: ${message}`);
  return { picture, file: assets.list()[0]?.bytes ?? new Uint8Array(), warnings };
}

export const CLEAR = 'clear';

/** As another decoder reads them: 0xRRGGBB where opaque, `CLEAR`, or a colour and its alpha. */
export function pixelsOfPng(png: Uint8Array): (number | typeof CLEAR | [number, number])[][] {
  const { width, height, depth, channels, data, palette } = decode(png, { checkCrc: true });
  const stride = data.length / height;
  const channelsAt = (x: number, y: number): number[] => {
    if (!palette) return [...data.subarray(y * stride + x * channels).subarray(0, channels)];
    const byte = data[y * stride + ((x * depth) >> 3)] ?? 0;
    return palette[(byte >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1)] ?? [];
  };
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => {
      const [red = 0, green = 0, blue = 0, alpha = 255] = channelsAt(x, y);
      const color = (red << 16) | (green << 8) | blue;
      if (alpha === 0) return CLEAR;
      return alpha === 255 ? color : [color, alpha];
    }),
  );
}

/** The pixels of a picture that converts with no warning. */
export function pixelsOf(bytes: Uint8Array, converter?: Converter): ReturnType<typeof pixelsOfPng> {
  const { file, warnings } = convert(bytes, converter);
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
  return pixelsOfPng(file);
}

/** A metafile of 100 by 100 pixels, with one logical unit to a pixel. */
export const square = (...records: Uint8Array[]): Uint8Array =>
  placeableWmf([0, 0, 100, 100], 96, ...records);

/** What the `svg` element holds. */
export const contentOf = (svg: Uint8Array): string =>
  Buffer.from(svg)
    .toString()
    .replace(/^<svg[^>]*>|<\/svg>$/g, '');

/** The SVG for records that draw with no warning. */
export function drawn(...records: Uint8Array[]): string {
  const { file, warnings } = convert(square(...records));
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
  return contentOf(file);
}

export function embeddedPixels(svg: string): ReturnType<typeof pixelsOfPng>[] {
  return [...svg.matchAll(/base64,([^"]*)/g)].map(([, data = '']) =>
    pixelsOfPng(Buffer.from(data, 'base64')),
  );
}
