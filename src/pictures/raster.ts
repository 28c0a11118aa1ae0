import { FormatError } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';

/** Four bytes a pixel, rows from the top, alpha not premultiplied. */
export interface Raster {
  width: number;
  height: number;
  rgba: Uint8Array;
}

/** The four bytes of a pixel as one signed number, 0xRRGGBBAA. */
export type Pixel = number;

export function pixel(red: number, green: number, blue: number, alpha = 255): Pixel {
  return (red << 24) | (green << 16) | (blue << 8) | alpha;
}

export const BLACK = pixel(0, 0, 0);
export const WHITE = pixel(255, 255, 255);
export const TRANSPARENT = pixel(0, 0, 0, 0);

export function checkRasterSize(width: number, height: number): void {
  if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0)) {
    throw new FormatError(`a picture cannot be ${width} by ${height} pixels`);
  }
  checkLimit('picture pixels', width * height);
}

/** A transparent raster. */
export function createRaster(width: number, height: number): Raster {
  checkRasterSize(width, height);
  return { width, height, rgba: new Uint8Array(width * height * 4) };
}

/** A view whose `getInt32` and `setInt32` read and write a `Pixel`. */
export function pixelsOf({ rgba }: Raster): DataView {
  return new DataView(rgba.buffer, rgba.byteOffset, rgba.byteLength);
}

export function replaceColor(raster: Raster, from: Pixel, to: Pixel): void {
  const pixels = pixelsOf(raster);
  for (let at = 0; at < raster.rgba.length; at += 4) {
    if (pixels.getInt32(at) === from) pixels.setInt32(at, to);
  }
}
