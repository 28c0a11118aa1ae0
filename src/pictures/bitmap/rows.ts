/** The uncompressed rows of a Windows bitmap. */

import type { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Size } from '../../model/nodes.ts';
import { encodeIndexedPng, encodePng } from '../png.ts';
import { BLACK, checkRasterSize, createRaster, pixel, pixelsOf, WHITE } from '../raster.ts';
import { type Pixel, type Raster, replaceColor, TRANSPARENT } from '../raster.ts';

/** The bits of a pixel that hold red, green, blue and alpha. */
export type ChannelMasks = readonly [number, number, number, number];

export interface RowLayout extends Size {
  /** Bits a pixel, in each plane. */
  depth: number;
  planes?: number;
  /** Each row of each plane is padded to a multiple of this many bytes. */
  alignment: 2 | 4;
  topDown: boolean;
  palette: readonly Pixel[];
  masks?: ChannelMasks | undefined;
}

const DEPTHS = [1, 2, 4, 8, 16, 24, 32];
const MASKS_555: ChannelMasks = [0x7c00, 0x03e0, 0x001f, 0];
const MASKS_888: ChannelMasks = [0xff0000, 0x00ff00, 0x0000ff, 0];

/** The sixteen colours of Windows, in the order of the VGA driver. */
const VGA_COLORS = [
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0x808080, 0xc0c0c0,
  0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
].map((color) => (color << 8) | 255);

/** A device-dependent bitmap has no palette: it takes the colours of the display. */
export function devicePalette(bitsPerPixel: number): readonly Pixel[] {
  if (bitsPerPixel === 1) return [BLACK, WHITE];
  if (bitsPerPixel <= 4) return VGA_COLORS;
  // Windows fixes only the two ends of a 256-colour palette; greys stand in for the rest.
  const greys = Array.from({ length: 240 }, (_, index) => pixel(index + 8, index + 8, index + 8));
  return [...VGA_COLORS.slice(0, 7), pixel(192, 192, 192), ...greys].concat(
    pixel(128, 128, 128),
    VGA_COLORS.slice(9),
  );
}

/** Entries are blue, green, red, and a spare byte where `entrySize` is 4. */
export function readPalette(cursor: Cursor, count: number, entrySize = 4): Pixel[] {
  const entries = cursor.bytes(count * entrySize);
  return Array.from({ length: Math.min(count, 256) }, (_, index) => {
    const at = index * entrySize;
    return pixel(entries[at + 2] ?? 0, entries[at + 1] ?? 0, entries[at] ?? 0);
  });
}

function planeLength({ width, depth, alignment }: RowLayout): number {
  return Math.ceil((width * depth) / (8 * alignment)) * alignment;
}

/** How many bytes the rows take. Throws where no bitmap can have this layout. */
export function lengthOfRows(layout: RowLayout): number {
  const { width, height, depth, planes = 1 } = layout;
  checkRasterSize(width, height);
  if (!DEPTHS.includes(depth) || (planes !== 1 && (depth !== 1 || planes < 1 || planes > 4))) {
    throw new FormatError(`a bitmap cannot have ${planes} × ${depth} bits a pixel`);
  }
  return planeLength(layout) * planes * height;
}

function takeRows(cursor: Cursor, layout: RowLayout): Uint8Array {
  const length = lengthOfRows(layout);
  // Some writers leave out the padding of the last row.
  cursor.need(length - planeLength(layout) + Math.ceil((layout.width * layout.depth) / 8));
  return cursor.bytes(Math.min(length, cursor.remaining));
}

/** PNG packs indices as Windows does, so the rows of most bitmaps need only be put in order. */
export function rowsToPng(cursor: Cursor, layout: RowLayout, transparent?: Pixel): Uint8Array {
  const { width, height, depth, planes = 1, topDown } = layout;
  if (depth > 8 || planes > 1) {
    const raster = readRows(cursor, layout);
    if (transparent !== undefined) replaceColor(raster, transparent, TRANSPARENT);
    return encodePng(raster);
  }
  const data = takeRows(cursor, layout);
  const palette = Array.from(
    { length: 1 << depth },
    (_, index) => layout.palette[index] ?? BLACK,
  ).map((color) => (color === transparent ? TRANSPARENT : color));
  const stride = planeLength(layout);
  const writeRow = (y: number, row: Uint8Array): void => {
    const start = (topDown ? y : height - 1 - y) * stride;
    row.set(data.subarray(start, start + row.length));
  };
  return encodeIndexedPng({ width, height, depth, palette, writeRow });
}

export function readRows(cursor: Cursor, layout: RowLayout): Raster {
  const { width, height, depth, topDown } = layout;
  const length = lengthOfRows(layout);
  const data = takeRows(cursor, layout);
  const raster = createRaster(width, height);
  const pixels = pixelsOf(raster);
  const readRow = depth <= 8 ? indexedRow(data, layout, pixels) : directRow(data, layout, pixels);
  for (let row = 0; row < height; row++) {
    readRow((row * length) / height, (topDown ? row : height - 1 - row) * width * 4);
  }
  return raster;
}

/** Copies one row, between two byte positions. */
type RowReader = (from: number, to: number) => void;

function indexedRow(data: Uint8Array, layout: RowLayout, pixels: DataView): RowReader {
  const { width, depth, planes = 1, palette } = layout;
  const stride = planeLength(layout);
  const mask = (1 << depth) - 1;
  return (from, to) => {
    for (let x = 0, bit = 0; x < width; x++, bit += depth) {
      let index = 0;
      for (let plane = 0; plane < planes; plane++) {
        const byte = data[from + plane * stride + (bit >> 3)] ?? 0;
        index |= ((byte >> (8 - depth - (bit & 7))) & mask) << plane;
      }
      pixels.setInt32(to + x * 4, palette[index] ?? BLACK);
    }
  };
}

function directRow(data: Uint8Array, layout: RowLayout, pixels: DataView): RowReader {
  const { width, depth, masks = depth === 16 ? MASKS_555 : MASKS_888 } = layout;
  const size = depth / 8;
  if (size > 2 && masks === MASKS_888) {
    return (from, to) => {
      for (let at = from, end = to + width * 4; to < end; at += size, to += 4) {
        pixels.setInt32(to, pixel(data[at + 2] ?? 0, data[at + 1] ?? 0, data[at] ?? 0));
      }
    };
  }
  const [red, green, blue, alpha] = masks;
  return (from, to) => {
    for (let x = 0; x < width; x++) {
      let value = 0;
      for (let byte = 0; byte < size; byte++) {
        value |= (data[from + x * size + byte] ?? 0) << (8 * byte);
      }
      const opacity = alpha === 0 ? 255 : channel(value, alpha);
      const color = pixel(
        channel(value, red),
        channel(value, green),
        channel(value, blue),
        opacity,
      );
      pixels.setInt32(to + x * 4, color);
    }
  };
}

function channel(value: number, mask: number): number {
  return mask === 0 ? 0 : Math.round((((value & mask) >>> 0) * 255) / mask);
}
