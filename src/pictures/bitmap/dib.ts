/** Device-independent bitmaps: bare, and in a BMP file. */

import { Cursor, hasSignature } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import { BLACK, type Pixel, type Raster } from '../raster.ts';
import { type ChannelMasks, readPalette, readRows, type RowLayout } from './rows.ts';
import { readRunLengthRows } from './run-length.ts';

const FILE_HEADER_SIZE = 14;
const CORE_HEADER_SIZE = 12;
const INFO_HEADER_SIZE = 40;
/** OS/2 1.x; OS/2 2.x, short and full; Windows 3, with masks, with alpha, V4 and V5. */
const HEADER_SIZES = [CORE_HEADER_SIZE, 16, 64, INFO_HEADER_SIZE, 52, 56, 108, 124];
const OS2_HEADER_SIZE = 64;

const Compression = { none: 0, rle8: 1, rle4: 2, bitFields: 3, alphaBitFields: 6 } as const;

export interface DibHeader extends RowLayout {
  runLength: boolean;
}

interface DibOptions {
  /** Where the pixels start, if that is stated. No palette reaches past it. */
  pixelsAt?: number;
  /** Given where the bitmap's own palette holds only indices into this one. */
  logicalPalette?: readonly Pixel[] | undefined;
}

function hasHeaderSize(bytes: Uint8Array, at: number): boolean {
  return HEADER_SIZES.includes(bytes[at] ?? 0) && hasSignature(bytes, '\0\0\0', at + 1);
}

export function isBmp(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'BM') && hasHeaderSize(bytes, FILE_HEADER_SIZE);
}

/** A bare DIB has no signature, so its count of planes and its depth have to fit as well. */
export function isDib(bytes: Uint8Array): boolean {
  const planesAt = bytes[0] === CORE_HEADER_SIZE ? 8 : 12;
  return (
    hasHeaderSize(bytes, 0) &&
    [1, 4, 8, 16, 24, 32].some((depth) =>
      hasSignature(bytes, String.fromCharCode(1, 0, depth, 0), planesAt),
    )
  );
}

export function readBmp(bytes: Uint8Array): Raster {
  const cursor = new Cursor(bytes).skip(10);
  const pixelsAt = cursor.u32();
  const isStated = pixelsAt >= FILE_HEADER_SIZE + CORE_HEADER_SIZE && pixelsAt < bytes.length;
  const header = readDibHeader(cursor, isStated ? { pixelsAt } : {});
  return readDibPixels(isStated ? cursor.seek(pixelsAt) : cursor, header);
}

export function readDib(cursor: Cursor): Raster {
  return readDibPixels(cursor, readDibHeader(cursor));
}

export function readDibPixels(cursor: Cursor, header: DibHeader): Raster {
  if (header.runLength) return readRunLengthRows(cursor, header);
  const raster = readRows(cursor, header);
  if (header.masks?.[3]) dropUnusedAlpha(raster);
  return raster;
}

/** Many writers declare an alpha channel and leave it at zero. Says whether this one did. */
export function dropUnusedAlpha({ rgba }: Raster): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 0) return false;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return true;
}

/** Reads up to the end of the palette. */
export function readDibHeader(cursor: Cursor, options: DibOptions = {}): DibHeader {
  const { offset } = cursor;
  const size = cursor.u32();
  if (!HEADER_SIZES.includes(size)) {
    throw new FormatError(`no bitmap has a header of ${size} bytes`, { offset });
  }
  const fields = cursor.slice(size - 4);
  const isCore = size === CORE_HEADER_SIZE;
  const width = isCore ? fields.u16() : fields.i32();
  const height = isCore ? fields.u16() : fields.i32();
  const depth = fields.skip(2).u16();
  const compression = fields.atEnd ? Compression.none : fields.u32();
  const colorsUsed = fields.atEnd ? 0 : fields.skip(12).u32();

  const runLength =
    (compression === Compression.rle8 && depth === 8) ||
    (compression === Compression.rle4 && depth === 4);
  const hasMasks =
    (compression === Compression.bitFields || compression === Compression.alphaBitFields) &&
    size !== OS2_HEADER_SIZE;
  if (compression !== Compression.none && !runLength && !hasMasks) {
    throw new FormatError(`bitmap compression ${compression} at ${depth} bits is not supported`, {
      code: 'unsupported-feature',
      offset,
    });
  }
  let masks: ChannelMasks | undefined;
  if (hasMasks) {
    const maskBytes = compression === Compression.bitFields ? 12 : 16;
    const from = size === INFO_HEADER_SIZE ? cursor.slice(maskBytes) : fields.skip(4);
    masks = [from.u32(), from.u32(), from.u32(), from.atEnd ? 0 : from.u32()];
  }
  const colorCount = colorsUsed || (depth <= 8 ? 1 << depth : 0);
  return {
    width,
    height: Math.abs(height),
    depth,
    alignment: 4,
    topDown: height < 0,
    palette: readColorTable(cursor, colorCount, isCore ? 3 : 4, options),
    masks,
    runLength,
  };
}

function readColorTable(
  cursor: Cursor,
  count: number,
  entrySize: number,
  { pixelsAt = Infinity, logicalPalette }: DibOptions,
): Pixel[] {
  if (logicalPalette) {
    cursor.need(count * 2);
    return Array.from({ length: count }, () => logicalPalette[cursor.u16()] ?? BLACK);
  }
  const room = Math.max(0, Math.floor((pixelsAt - cursor.position) / entrySize));
  return readPalette(cursor, Math.min(count, room), entrySize);
}
