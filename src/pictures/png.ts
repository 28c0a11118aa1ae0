/** Lossless PNG through Node's own zlib, which is several times as fast as any in JavaScript. */

import { crc32, deflateSync } from 'node:zlib';
import type { Size } from '../model/nodes.ts';
import { type Pixel, pixelsOf, type Raster } from './raster.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const ColorType = { rgb: 2, indexed: 3, rgba: 6 } as const;
const PALETTE_DEPTHS = [1, 2, 4, 8];
const FILTER_UP = 2;

export interface IndexedImage extends Size {
  depth: number;
  palette: readonly Pixel[];
  /** Fills in one row, counted from the top, with the first pixel in the highest bits. */
  writeRow(y: number, row: Uint8Array): void;
}

/** In the smallest of PNG's layouts that holds the raster's colours. */
export function encodePng(raster: Raster): Uint8Array {
  const image = indexed(raster);
  return image ? encodeIndexedPng(image) : encodeTrueColorPng(raster);
}

export function encodeIndexedPng(image: IndexedImage): Uint8Array {
  const { width, height, depth, palette } = image;
  // Each row starts with the number of its filter, and 0 is none.
  const stride = 1 + Math.ceil((width * depth) / 8);
  const rows = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++)
    image.writeRow(y, rows.subarray(y * stride + 1, (y + 1) * stride));
  const colors = palette.flatMap((color) => [color >> 24, color >> 16, color >> 8]);
  const alphas = palette.slice(0, palette.findLastIndex((color) => (color & 255) < 255) + 1);
  return fileOf(image, depth, ColorType.indexed, rows, [
    chunk('PLTE', Uint8Array.from(colors)),
    ...(alphas.length > 0 ? [chunk('tRNS', Uint8Array.from(alphas))] : []),
  ]);
}

/** Undefined past 256 colours. */
function indexed(raster: Raster): IndexedImage | undefined {
  const { width, height } = raster;
  const pixels = pixelsOf(raster);
  const indices = new Uint8Array(width * height);
  const numbers = new Map<Pixel, number>();
  for (let at = 0, index = 0, previous = ~pixels.getInt32(0); at < indices.length; at++) {
    const color = pixels.getInt32(at * 4);
    if (color !== previous) {
      index = numbers.get(color) ?? numbers.set(color, numbers.size).size - 1;
      if (index > 255) return undefined;
      previous = color;
    }
    indices[at] = index;
  }
  const depth = PALETTE_DEPTHS.find((bits) => numbers.size <= 1 << bits) ?? 8;
  const writeRow = (y: number, row: Uint8Array): void => {
    for (let x = 0, bit = 0; x < width; x++, bit += depth) {
      const index = indices[y * width + x] ?? 0;
      row[bit >> 3] = (row[bit >> 3] ?? 0) | (index << (8 - depth - (bit & 7)));
    }
  };
  return { width, height, depth, palette: [...numbers.keys()], writeRow };
}

function encodeTrueColorPng(raster: Raster): Uint8Array {
  const { width, height, rgba } = raster;
  const pixels = pixelsOf(raster);
  let channels = 3;
  let repeats = 0;
  for (let at = 0, previous = 0; at < rgba.length; at += 4) {
    const color = pixels.getInt32(at);
    if ((color & 255) < 255) channels = 4;
    if (color === previous) repeats++;
    previous = color;
  }
  // A photograph packs better as the differences between its rows, and a screenshot as it is.
  const isFiltered = repeats < (width * height) / 2;
  const rows = new Uint8Array((1 + width * channels) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    const subtracts = isFiltered && y > 0;
    rows[to++] = subtracts ? FILTER_UP : 0;
    for (let x = 0; x < width; x++, from += 4) {
      for (let at = from; at < from + channels; at++) {
        rows[to++] = (rgba[at] ?? 0) - (subtracts ? (rgba[at - width * 4] ?? 0) : 0);
      }
    }
  }
  return fileOf(raster, 8, channels === 4 ? ColorType.rgba : ColorType.rgb, rows, []);
}

function fileOf(
  { width, height }: Size,
  depth: number,
  colorType: number,
  rows: Uint8Array,
  paletteChunks: Uint8Array[],
): Uint8Array {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set([depth, colorType], 8);
  const chunks = [chunk('IHDR', header), ...paletteChunks, chunk('IDAT', deflateSync(rows))];
  // A copy, since a small Buffer is a view of a pool that it would keep alive.
  return new Uint8Array(Buffer.concat([SIGNATURE, ...chunks, chunk('IEND', new Uint8Array())]));
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = Buffer.allocUnsafe(12 + data.length);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), 8 + data.length);
  return bytes;
}
