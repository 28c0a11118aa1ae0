/** Writes Windows metafiles. Parameters are given in the order of the calls, x before y. */

import { ByteWriter } from '../byte-writer.ts';
import { type BitmapSpec, dib, sizeOf } from './bitmap.ts';

export type Box = [left: number, top: number, right: number, bottom: number];
type Area = [x: number, y: number, width: number, height: number];

export function record(type: number, parameters = new ByteWriter()): Uint8Array {
  const { length } = parameters.align(2);
  return new ByteWriter()
    .u32(3 + length / 2)
    .u16(type)
    .bytes(parameters)
    .done();
}

const words = (...values: number[]): ByteWriter => new ByteWriter().u16(...values);
const call =
  (type: number) =>
  (...parameters: number[]): Uint8Array =>
    record(type, words(...parameters.toReversed()));

/** From 0xRRGGBB. An index into the palette, marked by 0x01000000, is left as it is. */
const colorRef = (color: number): ByteWriter =>
  color >> 24
    ? new ByteWriter().u32(color)
    : new ByteWriter().u8(color >> 16, color >> 8, color, 0);

export const save = call(0x001e);
export const restore = call(0x0127);
export const backgroundMode = call(0x0102);
export const mapMode = call(0x0103);
export const rasterOperation = call(0x0104);
export const fillMode = call(0x0106);
export const letterSpacing = call(0x0108);
export const justification = call(0x020a);
export const textAlign = call(0x012e);
export const windowOrigin = call(0x020b);
export const windowExtent = call(0x020c);
export const viewportOrigin = call(0x020d);
export const viewportExtent = call(0x020e);
export const offsetWindow = call(0x020f);
export const offsetViewport = call(0x0211);
export const scaleWindow = call(0x0410);
export const scaleViewport = call(0x0412);
export const select = call(0x012d);
export const selectPalette = call(0x0234);
export const remove = call(0x01f0);
export const selectClip = call(0x012c);
export const offsetClip = call(0x0220);
export const excludeClip = call(0x0415);
export const intersectClip = call(0x0416);
export const moveTo = call(0x0214);
export const lineTo = call(0x0213);
export const rectangle = call(0x041b);
export const roundedRectangle = call(0x061c);
export const ellipse = call(0x0418);
export const arc = call(0x0817);
export const pie = call(0x081a);
export const chord = call(0x0830);
export const paintRegion = call(0x012b);
export const invertRegion = call(0x012a);

export const textColor = (color: number): Uint8Array => record(0x0209, colorRef(color));
export const backgroundColor = (color: number): Uint8Array => record(0x0201, colorRef(color));
export const setPixel = (x: number, y: number, color: number): Uint8Array =>
  record(0x041f, colorRef(color).u16(y, x));
export const fillRegion = (region: number, brush: number): Uint8Array =>
  record(0x0228, words(region, brush));
export const frameRegion = (region: number, brush: number, thickness: number): Uint8Array =>
  record(0x0429, words(region, brush, thickness, thickness));

export const polygon = (...xy: number[]): Uint8Array => record(0x0324, words(xy.length / 2, ...xy));
export const polyline = (...xy: number[]): Uint8Array =>
  record(0x0325, words(xy.length / 2, ...xy));
export const polyPolygon = (...figures: number[][]): Uint8Array =>
  record(0x0538, words(figures.length, ...figures.map((xy) => xy.length / 2), ...figures.flat()));

export const pen = (color: number, width = 0, style = 0): Uint8Array =>
  record(0x02fa, words(style, width, 0).bytes(colorRef(color)));
export const noPen = pen(0, 0, 5);
export const brush = (color: number, hatch?: number): Uint8Array =>
  record(
    0x02fc,
    words(hatch === undefined ? 0 : 2)
      .bytes(colorRef(color))
      .u16(hatch ?? 0),
  );
export const noBrush = record(0x02fc, words(1, 0, 0, 0));
export const dibBrush = (tile: BitmapSpec, style = 5): Uint8Array =>
  record(0x0142, words(style, 0).bytes(dib(tile)));
export const palette = (...colors: number[]): Uint8Array =>
  record(0x00f7, words(0x300, colors.length).bytes(...colors.map(colorRef)));

export function region(...boxes: Box[]): Uint8Array {
  const bands = boxes.flatMap(([left, top, right, bottom]) => [2, top, bottom, left, right, 2]);
  return record(0x06ff, words(0, 6, 0, 0, 0, boxes.length, 2, 0, 0, 0, 0, ...bands));
}

type FontSpec = Partial<
  Record<'height' | 'width' | 'escapement' | 'weight' | 'charset' | 'pitchAndFamily', number> &
    Record<'italic' | 'underline' | 'strike', boolean>
>;

export function font(face: string, spec: FontSpec = {}): Uint8Array {
  const { height = -10, width = 0, escapement = 0, weight = 400, charset = 0 } = spec;
  const flags = [spec.italic, spec.underline, spec.strike].map((flag) => (flag ? 1 : 0));
  const fields = words(height, width, escapement, 0, weight).u8(...flags, charset, 0, 0, 0);
  return record(0x02fb, fields.u8(spec.pitchAndFamily ?? 0).latin1(`${face}\0`));
}

/** Each letter of `text` stands for one byte. */
export const textOut = (x: number, y: number, text: string): Uint8Array =>
  record(0x0521, words(text.length).latin1(text).align(2).u16(y, x));

export function extendedText(
  x: number,
  y: number,
  text: string,
  { options = 0, box, advances = [] }: { options?: number; box?: Box; advances?: number[] },
): Uint8Array {
  const start = words(y, x, text.length, options, ...(box ?? []));
  return record(
    0x0a32,
    start
      .latin1(text)
      .align(2)
      .u16(...advances),
  );
}

/** The truth tables of the raster operations that have names. */
export const Operation = { copy: 0xcc, and: 0x88, or: 0xee, xor: 0x66, brush: 0xf0, invert: 0x55 };

export const patternFill = (target: Area, operation = Operation.brush): Uint8Array =>
  record(0x061d, words(0, operation, ...target.toReversed()));

export function stretchDib(
  bitmap: BitmapSpec,
  target: Area,
  operation = Operation.copy,
  source: Area = [0, 0, ...sizeOf(bitmap.rows)],
): Uint8Array {
  const places = [...target, ...source].toReversed();
  return record(0x0f43, words(0, operation, 0, ...places).bytes(dib(bitmap)));
}

export function wmf(...records: Uint8Array[]): Uint8Array {
  return words(1, 9, 0x300)
    .zeros(12)
    .bytes(...records, record(0))
    .done();
}

export function placeableWmf(box: Box, unitsPerInch: number, ...records: Uint8Array[]): Uint8Array {
  return new ByteWriter()
    .u32(0x9ac6cdd7)
    .u16(0, ...box, unitsPerInch)
    .zeros(6)
    .bytes(wmf(...records))
    .done();
}
