/** ICO and CUR files. */

import { Cursor, hasSignature } from '../../binary/cursor.ts';
import { BLACK, pixelsOf, type Raster, TRANSPARENT, WHITE } from '../raster.ts';
import { dropUnusedAlpha, readDibHeader } from './dib.ts';
import { devicePalette, readRows } from './rows.ts';

const DIRECTORY_START = 6;
const ENTRY_SIZE = 16;

export function isIcon(bytes: Uint8Array): boolean {
  if (!hasSignature(bytes, '\0\0\x01\0') && !hasSignature(bytes, '\0\0\x02\0')) return false;
  if (bytes.length < DIRECTORY_START + ENTRY_SIZE) return false;
  // The signature is weak, so the first image has to start about where the directory ends.
  const cursor = new Cursor(bytes).skip(4);
  const count = cursor.u16();
  const firstImage = cursor.skip(12).u32();
  return count > 0 && count < 256 && firstImage >= DIRECTORY_START + count * ENTRY_SIZE;
}

/** The largest image, and of those the one with most colours: a PNG file or an icon's bitmap. */
export function bestIconImage(bytes: Uint8Array): Cursor {
  const directory = new Cursor(bytes).skip(4);
  const entries = Array.from({ length: directory.u16() }, () => ({
    area: (directory.u8() || 256) * (directory.u8() || 256),
    length: directory.skip(6).u32(),
    start: directory.u32(),
  }));
  // The directory's own depths are often zero, and a cursor keeps its hot spot in their place.
  const depthOf = ({ start }: { start: number }): number =>
    hasSignature(bytes, 'PNG', start + 1) ? 32 : (bytes[start + 14] ?? 0);
  const whole = entries.filter(({ start, length }) => start + length <= bytes.length);
  const best = (whole.length > 0 ? whole : entries).reduce((first, second) =>
    (second.area - first.area || depthOf(second) - depthOf(first)) > 0 ? second : first,
  );
  const image = new Cursor(bytes).seek(best.start);
  return image.slice(Math.min(best.length, image.remaining));
}

/** A DIB of twice the icon's height: the colours, then a mask that is set where the screen shows. */
export function readIconBitmap(cursor: Cursor): Raster {
  const header = readDibHeader(cursor);
  const layout = { ...header, height: header.height >> 1 };
  const hasAlpha = header.depth === 32;
  if (hasAlpha) layout.masks = [0xff0000, 0x00ff00, 0x0000ff, 0xff000000];
  const raster = readRows(cursor, layout);
  if ((hasAlpha && !dropUnusedAlpha(raster)) || cursor.atEnd) return raster;

  const mask = pixelsOf(readRows(cursor, { ...layout, depth: 1, palette: devicePalette(1) }));
  const pixels = pixelsOf(raster);
  for (let at = 0; at < raster.rgba.length; at += 4) {
    // White under the mask inverts the screen, which on a light page gives black.
    if (mask.getInt32(at) !== WHITE) continue;
    pixels.setInt32(at, pixels.getInt32(at) === WHITE ? BLACK : TRANSPARENT);
  }
  return raster;
}
