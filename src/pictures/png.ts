import { createRequire } from 'node:module';
import type * as FastPng from 'fast-png';
import { type Pixel, pixelsOf, type Raster } from './raster.ts';

const require = createRequire(import.meta.url);
let fastPng: typeof FastPng | undefined;

const PALETTE_DEPTHS = [1, 2, 4, 8] as const;

/** Lossless, in the smallest of PNG's layouts that holds the raster's colours. */
export function encodePng(raster: Raster): Uint8Array {
  fastPng ??= require('fast-png') as typeof FastPng;
  const palette = paletteOf(raster);
  const image = palette ? indexed(raster, palette) : trueColor(raster);
  // The encoder returns the start of a larger buffer, which a copy lets go of.
  return fastPng.encode(image, { zlib: { level: 6 } }).slice();
}

/** Undefined past 256 colours. */
function paletteOf(raster: Raster): Pixel[] | undefined {
  const pixels = pixelsOf(raster);
  let previous = pixels.getInt32(0);
  const colors = new Set([previous]);
  for (let at = 4; at < raster.rgba.length; at += 4) {
    const color = pixels.getInt32(at);
    if (color === previous) continue;
    if (colors.add(color).size > 256) return undefined;
    previous = color;
  }
  // fast-png writes the right transparency only if the opaque colours come last.
  return [...colors].sort((first, second) => (first & 255) - (second & 255));
}

function indexed(raster: Raster, colors: Pixel[]): FastPng.ImageData {
  const { width, height } = raster;
  const depth = PALETTE_DEPTHS.find((bits) => colors.length <= 1 << bits) ?? 8;
  const rowLength = Math.ceil((width * depth) / 8);
  const data = new Uint8Array(rowLength * height);
  const indices = new Map(colors.map((color, index) => [color, index]));
  const pixels = pixelsOf(raster);
  let previous = colors[0];
  let index = 0;
  for (let y = 0, from = 0; y < height; y++) {
    for (let bit = 0; bit < width * depth; bit += depth, from += 4) {
      const color = pixels.getInt32(from);
      if (color !== previous) index = indices.get(color) ?? 0;
      previous = color;
      const to = y * rowLength + (bit >> 3);
      data[to] = (data[to] ?? 0) | (index << (8 - depth - (bit & 7)));
    }
  }
  const shifts = colors.every((color) => (color & 255) === 255) ? [24, 16, 8] : [24, 16, 8, 0];
  const palette = colors.map((color) => shifts.map((shift) => (color >> shift) & 255));
  return { width, height, data, depth, channels: 1, palette };
}

function trueColor({ width, height, rgba }: Raster): FastPng.ImageData {
  const data = new Uint8Array(width * height * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 3) {
    if (rgba[from + 3] !== 255) return { width, height, data: rgba, channels: 4 };
    data[to] = rgba[from] ?? 0;
    data[to + 1] = rgba[from + 1] ?? 0;
    data[to + 2] = rgba[from + 2] ?? 0;
  }
  return { width, height, data, channels: 3 };
}
