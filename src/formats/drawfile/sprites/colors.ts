/** From the stored value of a sprite's pixel to its colour. */

import type { Cursor } from '../../../binary/cursor.ts';
import { BLACK, type Pixel, pixel } from '../../../pictures/raster.ts';
import type { SpriteMode } from './modes.ts';

type Channels = readonly [red: number, green: number, blue: number];

/** By depth. A sprite with no palette is shown in the desktop's colours. */
const DESKTOP_COLORS: Readonly<Record<number, readonly number[]>> = {
  1: [0xffffff, 0x000000],
  2: [0xffffff, 0xbbbbbb, 0x777777, 0x000000],
  4: [
    0xffffff, 0xdddddd, 0xbbbbbb, 0x999999, 0x777777, 0x555555, 0x333333, 0x000000, 0x004499,
    0xeeee00, 0x00cc00, 0xdd0000, 0xeeeebb, 0x558800, 0xffbb00, 0x00bbff,
  ],
};

/** Each entry has a second word, for the other phase of a flashing colour. */
export function readPalette(cursor: Cursor): Channels[] {
  return Array.from({ length: Math.min(cursor.remaining >> 3, 256) }, () => {
    const entry = cursor.slice(8).skip(1);
    return [entry.u8(), entry.u8(), entry.u8()];
  });
}

/** The first machines had four bits a channel, and some palettes leave the other four at zero. */
function widened([red, green, blue]: Channels): Pixel {
  return pixel(17 * (red >> 4), 17 * (green >> 4), 17 * (blue >> 4));
}

/** With 256 colours the hardware had 16 entries; the index's top four bits went to the screen. */
function from16Entries(index: number, palette: Channels[]): Pixel {
  const tint = (index & 3) << 4;
  const [red, green, blue] = palette[index & 15] ?? [
    tint | ((index & 4) << 4),
    tint,
    tint | ((index & 8) << 3),
  ];
  return widened([
    (red & 0x7f) | ((index & 0x10) << 3),
    (green & 0x3f) | ((index & 0x60) << 1),
    (blue & 0x7f) | (index & 0x80),
  ]);
}

function colorTable(depth: number, palette: Channels[]): Pixel[] {
  const hasOnlyHighNibbles =
    depth < 8 && palette.every((entry) => entry.every((channel) => channel % 16 === 0));
  const isHardwarePalette = depth === 8 && [16, 64].includes(palette.length);
  return Array.from({ length: 1 << depth }, (_, index) => {
    if (isHardwarePalette) return from16Entries(index, palette);
    const entry = palette[index];
    if (entry) return hasOnlyHighNibbles ? widened(entry) : pixel(...entry);
    const desktop = DESKTOP_COLORS[depth]?.[index];
    return desktop === undefined ? from16Entries(index, []) : (desktop << 8) | 255;
  });
}

export function colorReader(
  { depth, direct }: SpriteMode,
  palette: Channels[],
): (value: number) => Pixel {
  if (!direct) {
    const table = colorTable(depth, palette);
    return (value) => table[value] ?? BLACK;
  }
  const { fields, top, blueFirst } = direct;
  const field = (index: number): ((value: number) => number) => {
    const shift = fields.slice(0, index).reduce((sum, bits) => sum + bits, 0);
    const largest = (1 << (fields[index] ?? 0)) - 1;
    return (value) => Math.round((((value >>> shift) & largest) * 255) / (largest || 1));
  };
  const [red, green, blue, last] = [
    field(blueFirst ? 2 : 0),
    field(1),
    field(blueFirst ? 0 : 2),
    field(3),
  ];
  if (top !== 'black') {
    return (value) =>
      pixel(red(value), green(value), blue(value), top === 'alpha' ? last(value) : 255);
  }
  return (value) => {
    const light = (ink: number): number => Math.round(((255 - ink) * (255 - last(value))) / 255);
    return pixel(light(red(value)), light(green(value)), light(blue(value)));
  };
}
