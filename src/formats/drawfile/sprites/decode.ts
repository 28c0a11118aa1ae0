import { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { checkRasterSize, createRaster, pixelsOf, type Raster } from '../../../pictures/raster.ts';
import { SPRITE_HEADER } from '../detect.ts';
import { decodeLatin1 } from '../text/encodings.ts';
import { colorReader, readPalette } from './colors.ts';
import { spriteMode, type SpriteMode } from './modes.ts';

export interface Sprite {
  raster: Raster;
  xDpi: number;
  yDpi: number;
}

interface Rows {
  depth: number;
  /** In bytes. */
  rowLength: number;
  /** Unused bits at the left of each row. */
  wastage: number;
}

/** Checks that `height` rows are there, and gives the value at any x and y. */
function valueReader(
  cursor: Cursor,
  { depth, rowLength, wastage }: Rows,
  height: number,
): (x: number, y: number) => number {
  const data = cursor.bytes(rowLength * height);
  const largest = depth < 32 ? (1 << depth) - 1 : -1;
  return (x, y) => {
    const bit = wastage + x * depth;
    const at = y * rowLength + (bit >>> 3);
    let value = 0;
    for (let byte = 0; 8 * byte < depth; byte++) value |= (data[at + byte] ?? 0) << (8 * byte);
    return (value >>> (bit & 7)) & largest;
  };
}

function applyMask(cursor: Cursor, raster: Raster, kind: SpriteMode['mask'], image: Rows): void {
  const { width, height, rgba } = raster;
  const depth = kind === 'alpha' ? 8 : 1;
  const rows =
    kind === 'sameDepth'
      ? image
      : { depth, rowLength: 4 * Math.ceil((width * depth) / 32), wastage: 0 };
  const valueAt = valueReader(cursor, rows, height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const value = valueAt(x, y);
      // One colour for every hidden pixel keeps the PNG's palette short.
      if (value === 0) rgba.fill(0, at, at + 4);
      else if (kind === 'alpha') rgba[at + 3] = ((rgba[at + 3] ?? 0) * value) / 255;
    }
  }
}

export function spriteName(data: Uint8Array): string {
  return decodeLatin1(new Cursor(data.subarray(4, 16)).zeroTerminated());
}

/** `cursor` holds one sprite, from its first word. */
export function decodeSprite(cursor: Cursor, report: Reporter): Sprite {
  const rowLength = 4 * (cursor.seek(16).u32() + 1);
  const height = cursor.u32() + 1;
  const [firstBit, lastBit] = [cursor.u32(), cursor.u32()];
  const [imageOffset, maskOffset, modeWord] = [cursor.u32(), cursor.u32(), cursor.u32()];
  if (firstBit > 31 || lastBit > 31) {
    throw new FormatError(`rows cannot run from bit ${firstBit} to bit ${lastBit} of a word`);
  }
  const paletteEnd = maskOffset < SPRITE_HEADER ? imageOffset : Math.min(imageOffset, maskOffset);
  const palette = readPalette(cursor.slice(paletteEnd - SPRITE_HEADER));
  const mode = spriteMode(modeWord, palette.length);
  const width = Math.floor((8 * rowLength - firstBit - (31 - lastBit)) / mode.depth);
  checkRasterSize(width, height);

  const rows = { depth: mode.depth, rowLength, wastage: firstBit };
  const valueAt = valueReader(cursor.seek(imageOffset), rows, height);
  const colorOf = colorReader(mode, palette);
  const raster = createRaster(width, height);
  const pixels = pixelsOf(raster);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) pixels.setInt32(at, colorOf(valueAt(x, y)));
  }
  if (maskOffset !== imageOffset && maskOffset !== 0) {
    report.attempt(`sprite "${spriteName(cursor.data)}" is shown without its mask`, () =>
      applyMask(cursor.seek(maskOffset), raster, mode.mask, rows),
    );
  }
  return { raster, xDpi: mode.xDpi, yDpi: mode.yDpi };
}
