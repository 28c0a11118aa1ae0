/** The two ways in which a record holds a bitmap. */

import type { Cursor } from '../../binary/cursor.ts';
import { readDibHeader, readDibPixels } from '../bitmap/dib.ts';
import { devicePalette, readRows } from '../bitmap/rows.ts';
import type { Raster } from '../raster.ts';
import type { Player } from './player.ts';

export interface StoredBitmap {
  raster: Raster;
  depth: number;
  /** Whether a record counts the rows of its source from the bottom. */
  isBottomUp: boolean;
}

const PALETTE_INDICES = 1;

/** `rowCount` is given where the record holds only a band of the bitmap. */
export function readStoredDib(
  { state, canvas }: Player,
  record: Cursor,
  colorUsage: number,
  rowCount = Infinity,
): StoredBitmap {
  const logicalPalette =
    colorUsage === PALETTE_INDICES ? (state.palette?.colors ?? devicePalette(8)) : undefined;
  const header = readDibHeader(record, { logicalPalette });
  const height = Math.min(header.height, rowCount);
  canvas.spend('picture pixels', header.width * height);
  const raster = readDibPixels(record, { ...header, height });
  return { raster, depth: header.depth, isBottomUp: !header.topDown };
}

/** `gap` bytes lie between the header and the rows. */
export function readDeviceBitmap({ canvas }: Player, record: Cursor, gap = 0): StoredBitmap {
  const width = record.skip(2).i16();
  const height = record.i16();
  const planes = record.skip(2).u8();
  const depth = record.u8();
  const palette = devicePalette(planes * depth);
  canvas.spend('picture pixels', width * height);
  const layout = { width, height, planes, depth, palette, alignment: 2, topDown: true } as const;
  return { raster: readRows(record.skip(gap), layout), depth: planes * depth, isBottomUp: false };
}
