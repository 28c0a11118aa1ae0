/** Writes Windows bitmaps and icons. Rows are given from the top. */

import { ByteWriter } from '../byte-writer.ts';

export interface BitmapSpec {
  depth: number;
  /** Indices into the palette, or the pixels' own values. */
  rows: number[][];
  /** As 0xRRGGBB. */
  palette?: number[];
  isTopDown?: boolean;
  masks?: number[];
  /** Run-length codes, written in place of the rows. */
  runs?: number[];
}

export const sizeOf = (rows: number[][]): [number, number] => [rows[0]?.length ?? 0, rows.length];

/** The first value goes in the highest bits; values of several bytes are little-endian. */
export function packRow(values: number[], depth: number, alignment = 1): Uint8Array {
  const row = Buffer.alloc(Math.ceil((values.length * depth) / (8 * alignment)) * alignment);
  for (const [index, value] of values.entries()) {
    const at = (index * depth) >> 3;
    if (depth >= 8) row.writeUIntLE(value, at, depth / 8);
    else row[at] = (row[at] ?? 0) | (value << (8 - depth - ((index * depth) & 7)));
  }
  return row;
}

export function dibRows({ rows, depth, isTopDown }: BitmapSpec): Uint8Array {
  return Buffer.concat((isTopDown ? rows : rows.toReversed()).map((row) => packRow(row, depth, 4)));
}

function dibHeader(spec: BitmapSpec, heightFactor = 1): ByteWriter {
  const { depth, rows, palette = [], isTopDown, masks = [], runs } = spec;
  const [width, height] = sizeOf(rows);
  const compression = runs ? 8 / depth : [0, 0, 0, 3, 6][masks.length];
  return new ByteWriter()
    .u32(40, width, heightFactor * (isTopDown ? -height : height))
    .u16(1, depth)
    .u32(compression, 0, 0, 0, palette.length, 0, ...masks, ...palette);
}

export function dib(spec: BitmapSpec): Uint8Array {
  return dibHeader(spec)
    .bytes(spec.runs ?? dibRows(spec))
    .done();
}

/** With the header of OS/2 1.x, whose palette is always whole. */
export function coreDib(spec: BitmapSpec): Uint8Array {
  const header = new ByteWriter().u32(12).u16(...sizeOf(spec.rows), 1, spec.depth);
  return header.bytes(packRow(spec.palette ?? [], 24), dibRows(spec)).done();
}

/** `gap` bytes lie between the palette and the rows. */
export function bmp(spec: BitmapSpec, gap = 0): Uint8Array {
  const header = dibHeader(spec).zeros(gap);
  const file = new ByteWriter().latin1('BM').u32(0, 0, 14 + header.length);
  return file.bytes(header, spec.runs ?? dibRows(spec)).done();
}

/** In a mask, 1 lets the screen show. */
export function icon(...images: (BitmapSpec & { mask: number[][] })[]): Uint8Array {
  const directory = new ByteWriter().u16(0, 1, images.length);
  const data = new ByteWriter();
  for (const image of images) {
    const bytes = dibHeader(image, 2).bytes(
      dibRows(image),
      dibRows({ depth: 1, rows: image.mask }),
    );
    directory.u8(...sizeOf(image.rows)).zeros(6);
    directory.u32(bytes.length, 6 + 16 * images.length + data.length);
    data.bytes(bytes);
  }
  return directory.bytes(data).done();
}
