/** Colour arithmetic, with contrast as WCAG 2 defines it. */

import { rgb, type Color } from '../../model/style.ts';

/** Red, green and blue, from 0 to 255. */
export type Channels = readonly [number, number, number];

export const BLACK: Channels = [0, 0, 0];
export const WHITE: Channels = [255, 255, 255];

const STEPS = 50;

export function isColor(color: string | undefined): color is Color {
  return color !== undefined && /^#[0-9a-f]{6}(?:[0-9a-f]{2})?$/i.test(color);
}

export function channelsOf(color: Color): Channels {
  const value = parseInt(color.slice(1, 7), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

export function opacityOf(color: Color): number {
  return color.length > 7 ? parseInt(color.slice(7), 16) / 255 : 1;
}

export function hex(channels: Channels): Color {
  return rgb(...channels);
}

/** `share` of `to`, and the rest of `from`. */
export function mix(from: Channels, to: Channels, share: number): Channels {
  const at = (index: 0 | 1 | 2): number =>
    Math.round(from[index] + (to[index] - from[index]) * share);
  return [at(0), at(1), at(2)];
}

export function paintOver(ground: Channels, color: Color): Channels {
  return mix(ground, channelsOf(color), opacityOf(color));
}

function linear(channel: number): number {
  return channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
}

export function luminance([red, green, blue]: Channels): number {
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export function contrast(one: Channels, other: Channels): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function isGrey(channels: Channels): boolean {
  return Math.max(...channels) - Math.min(...channels) < 16;
}

/** The first colour on the way from `from` to `to` that passes, or else `to`. */
export function approach(
  from: Channels,
  to: Channels,
  passes: (color: Channels) => boolean,
): Channels {
  for (let step = 0; step < STEPS; step += 1) {
    const color = mix(from, to, step / STEPS);
    if (passes(color)) return color;
  }
  return to;
}

/** The nearest colour of the same hue that has `ratio` against all grounds, or the best there is. */
export function readableOn(grounds: readonly Channels[], color: Channels, ratio: number): Channels {
  const worst = (candidate: Channels): number =>
    grounds.reduce((least, ground) => Math.min(least, contrast(candidate, ground)), Infinity);
  const passes = (candidate: Channels): boolean => worst(candidate) >= ratio;
  if (passes(color)) return color;
  if (worst(BLACK) >= worst(WHITE)) return approach(color, BLACK, passes);
  // White alone would wash a dark colour out, so it is first made brighter.
  const gain = Math.max(1, 210 / Math.max(...color, 1));
  const brighter = approach(color, mix(BLACK, color, gain), passes);
  return approach(brighter, WHITE, passes);
}
