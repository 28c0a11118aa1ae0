/** The pictures of an SHG or MRB container, as "Format of Pictures" lays them out. */

import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import type { Size } from '../../../model/nodes.ts';
import { devicePalette, readPalette, type RowLayout } from '../../../pictures/bitmap/rows.ts';
import { PictureType } from './detect.ts';
import { compressedU16, compressedU32 } from '../records/values.ts';

export interface StoredPicture {
  packing: number;
  packed: Uint8Array;
  hotspots?: Uint8Array;
}

export interface BitmapRecord extends StoredPicture {
  kind: 'bitmap';
  layout: RowLayout;
  /** Absent where the file states none, or junk. */
  dpi?: { x: number; y: number };
  isTransparent: boolean;
}

export interface MetafileRecord extends StoredPicture, Size {
  kind: 'metafile';
  mappingMode: number;
  unpackedSize: number;
}

export type PictureRecord = BitmapRecord | MetafileRecord;

/** Where each picture starts. */
export function readPictureOffsets(bytes: Uint8Array): number[] {
  if (!hasSignature(bytes, 'lP') && !hasSignature(bytes, 'lp')) {
    throw new FormatError('the picture does not start with "lP"');
  }
  const cursor = new Cursor(bytes).skip(2);
  const count = cursor.u16();
  cursor.need(count * 4);
  return Array.from({ length: count }, () => cursor.u32());
}

export function readPictureRecord(bytes: Uint8Array, offset: number): PictureRecord {
  const container = new Cursor(bytes).seek(offset);
  const cursor = container.slice(container.remaining);
  const type = cursor.u8();
  const packing = cursor.u8();
  if (packing > 3) throw new FormatError(`packing method ${packing} is unknown`, { offset });
  if (type === PictureType.metafile) return readMetafileRecord(cursor, packing);
  if (type === PictureType.dib || type === PictureType.ddb) {
    return readBitmapRecord(cursor, packing, type === PictureType.dib);
  }
  throw new FormatError(`picture type ${type} is unknown`, { offset });
}

function readBitmapRecord(cursor: Cursor, packing: number, isDib: boolean): BitmapRecord {
  const dpi = { x: compressedU32(cursor), y: compressedU32(cursor) };
  const planes = compressedU16(cursor);
  const depth = compressedU16(cursor);
  const width = compressedU32(cursor);
  const height = compressedU32(cursor);
  const colorsUsed = compressedU32(cursor);
  const colorsImportant = compressedU32(cursor);
  const stored = readStoredPicture(cursor, packing);
  const rows = { width, height, depth, topDown: !isDib };
  const colorCount = depth <= 8 ? colorsUsed || 1 << depth : 0;
  const layout: RowLayout = isDib
    ? { ...rows, alignment: 4, palette: readPalette(cursor, colorCount) }
    : { ...rows, alignment: 2, planes, palette: devicePalette(planes * depth) };
  const isPlausible = dpi.y >= 48 && dpi.y <= dpi.x && dpi.x <= 2 * dpi.y;
  return {
    kind: 'bitmap',
    ...stored,
    layout,
    ...(isPlausible && { dpi }),
    isTransparent: colorsImportant === 1,
  };
}

function readMetafileRecord(cursor: Cursor, packing: number): MetafileRecord {
  return {
    kind: 'metafile',
    mappingMode: compressedU16(cursor),
    width: cursor.u16(),
    height: cursor.u16(),
    unpackedSize: compressedU32(cursor),
    ...readStoredPicture(cursor, packing),
  };
}

/** Parts that the file cuts short are found out later, so that each costs only itself. */
function readStoredPicture(cursor: Cursor, packing: number): StoredPicture {
  const packedSize = compressedU32(cursor);
  const hotspotSize = compressedU32(cursor);
  const packedAt = cursor.u32();
  const hotspotsAt = cursor.u32();
  const packed = cursor.data.subarray(packedAt, packedAt + packedSize);
  if (hotspotSize === 0 || hotspotsAt === 0) return { packing, packed };
  return { packing, packed, hotspots: cursor.data.subarray(hotspotsAt, hotspotsAt + hotspotSize) };
}
