/** Writes WinHelp's containers of pictures, as in SHG and MRB files. */

import { ByteWriter } from '../byte-writer.ts';
import { packLz77 } from '../winhelp/compression.ts';
import { type BitmapSpec, dibRows, packRow, sizeOf } from './bitmap.ts';

export interface HotspotSpec {
  kind: number;
  area: [x: number, y: number, width: number, height: number];
  hash?: number;
  name?: string;
  text?: string;
}

interface Stored {
  /** 1 for runs, 2 for LZ77, 3 for both. */
  packing?: number;
  hotspots?: HotspotSpec[];
}

interface StoredBitmap extends BitmapSpec, Stored {
  dpi?: [x: number, y: number];
  isTransparent?: boolean;
}

const short = (value: number): ByteWriter => new ByteWriter().u8(value * 2);
const long = (value: number): ByteWriter =>
  value < 0x8000 ? new ByteWriter().u16(value * 2) : new ByteWriter().u32(value * 2 + 1);

function packRuns(data: Uint8Array): Uint8Array {
  const parts = Buffer.from(data)
    .toString('latin1')
    .matchAll(/(.)\1{2,126}|.{1,3}/gs);
  const packed = new ByteWriter();
  for (const [part, repeated] of parts) {
    packed.u8(repeated ? part.length : 0x80 + part.length).latin1(repeated ?? part);
  }
  return packed.done();
}

function hotspotData(hotspots: HotspotSpec[]): ByteWriter {
  const data = new ByteWriter();
  if (hotspots.length === 0) return data;
  data.u8(1).u16(hotspots.length).u32(2);
  for (const { kind, area, hash = 0 } of hotspots)
    data
      .u8(kind, 0, 0)
      .u16(...area)
      .u32(hash);
  data.zeros(2);
  for (const { name = '', text = '' } of hotspots) data.latin1(`${name}\0${text}\0`);
  return data;
}

function picture(
  type: number,
  fields: ByteWriter[],
  palette: number[],
  data: Uint8Array,
  { packing = 0, hotspots = [] }: Stored,
): Uint8Array {
  const runs = packing & 1 ? packRuns(data) : data;
  const packed = packing & 2 ? packLz77(runs) : runs;
  const spots = hotspotData(hotspots);
  const header = new ByteWriter()
    .u8(type, packing)
    .bytes(...fields, long(packed.length), long(spots.length));
  const dataAt = header.length + 8 + 4 * palette.length;
  return header
    .u32(dataAt, dataAt + packed.length, ...palette)
    .bytes(packed, spots)
    .done();
}

function bitmapFields(spec: StoredBitmap, planes: number): ByteWriter[] {
  const { dpi = [0, 0], depth, rows, palette = [], isTransparent } = spec;
  const counts = [...sizeOf(rows), palette.length, isTransparent ? 1 : 0];
  return [...dpi.map(long), short(planes), short(depth / planes), ...counts.map(long)];
}

export function dibPicture(spec: StoredBitmap): Uint8Array {
  return picture(6, bitmapFields(spec, 1), spec.palette ?? [], dibRows(spec), spec);
}

/** With several planes, each holds one bit of every pixel. */
export function ddbPicture(spec: StoredBitmap, planes = 1): Uint8Array {
  const rows = spec.rows.flatMap((row) =>
    planes === 1
      ? [packRow(row, spec.depth, 2)]
      : Array.from({ length: planes }, (_, bit) =>
          packRow(
            row.map((n) => (n >> bit) & 1),
            1,
            2,
          ),
        ),
  );
  return picture(5, bitmapFields(spec, planes), [], Buffer.concat(rows), spec);
}

export function metafilePicture(
  metafile: Uint8Array,
  spec: Stored & { width: number; height: number; mappingMode?: number },
): Uint8Array {
  const size = new ByteWriter().u16(spec.width, spec.height);
  return picture(
    8,
    [short(spec.mappingMode ?? 8), size, long(metafile.length)],
    [],
    metafile,
    spec,
  );
}

export function shg(...pictures: Uint8Array[]): Uint8Array {
  const header = new ByteWriter().latin1(pictures.length > 1 ? 'lp' : 'lP').u16(pictures.length);
  let offset = 4 + 4 * pictures.length;
  for (const { length } of pictures) header.u32((offset += length) - length);
  return header.bytes(...pictures).done();
}
