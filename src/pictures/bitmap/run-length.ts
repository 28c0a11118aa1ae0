import type { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import { BLACK, checkRasterSize, createRaster, pixelsOf, type Raster } from '../raster.ts';
import type { RowLayout } from './rows.ts';

const END_OF_ROW = 0;
const END_OF_BITMAP = 1;
const MOVE = 2;

/** Runs give at most 128 pixels a byte. The rest is room for pixels that are skipped. */
const MAX_PIXELS_PER_BYTE = 4096;

/** Reads RLE4 and RLE8. Pixels that the codes skip stay transparent. */
export function readRunLengthRows(cursor: Cursor, layout: RowLayout): Raster {
  const { width, height, depth, palette, topDown } = layout;
  checkRasterSize(width, height);
  if (width * height > cursor.remaining * MAX_PIXELS_PER_BYTE) {
    throw new FormatError(`${cursor.remaining} bytes cannot hold ${width} by ${height} pixels`, {
      offset: cursor.offset,
    });
  }
  const raster = createRaster(width, height);
  const pixels = pixelsOf(raster);
  let x = 0;
  let y = 0;

  /** `bytes` repeat for as long as the run lasts. */
  const paint = (count: number, bytes: Uint8Array): void => {
    const rowStart = (topDown ? y : height - 1 - y) * width;
    for (let done = 0; done < count && x < width; done++, x++) {
      const byte = bytes[((done * depth) >> 3) % bytes.length] ?? 0;
      const index = depth === 8 ? byte : (byte >> (done & 1 ? 0 : 4)) & 15;
      pixels.setInt32((rowStart + x) * 4, palette[index] ?? BLACK);
    }
  };

  while (y < height && !(cursor.atEnd && y === height - 1 && x >= width)) {
    const count = cursor.u8();
    if (count > 0) {
      paint(count, cursor.bytes(1));
      continue;
    }
    const code = cursor.u8();
    if (code === END_OF_BITMAP) break;
    if (code === END_OF_ROW) {
      x = 0;
      y += 1;
    } else if (code === MOVE) {
      x += cursor.u8();
      y += cursor.u8();
    } else {
      paint(code, cursor.bytes(Math.ceil((code * depth) / 16) * 2));
    }
  }
  return raster;
}
