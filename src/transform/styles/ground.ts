/** What text stands on in each theme, and the colours that can be read there. */

import type { BoxStyle, Color } from '../../model/style.ts';
import {
  approach,
  BLACK,
  channelsOf,
  contrast,
  hex,
  isColor,
  isGrey,
  luminance,
  mix,
  opacityOf,
  paintOver,
  readableOn,
  WHITE,
  type Channels,
} from './color.ts';

/** A gradient gives a ground several colours. */
export interface Ground {
  readonly light: readonly Channels[];
  readonly dark: readonly Channels[];
  /** The author's paint hides the theme, so the ground is the same in both. */
  readonly painted: boolean;
}

/** `--color-surface` of theme.css: of the site's own grounds, the one with the least contrast. */
const LIGHT_SURFACE = channelsOf('#f4f5f7');
const DARK_SURFACE = channelsOf('#23252b');
const DARK_BACKGROUND = channelsOf('#17181c');

/** WCAG AA asks for 4.5. Colours that only just pass look dim on a dark page. */
const RATIO = 4.6;
const RATIO_ON_DARK_THEME = 6.5;
/** WCAG AA for lines and shapes. */
const LINE_RATIO = 3;

export const THEME_GROUND: Ground = {
  light: [LIGHT_SURFACE],
  dark: [DARK_SURFACE],
  painted: false,
};

/** Over a picture no contrast can be worked out, so the author's colours stand. */
export const PICTURE_GROUND: Ground = { light: [], dark: [], painted: true };

function lightDark(light: Channels, dark: Channels): string {
  const [one, other] = [hex(light), hex(dark)];
  return one === other ? one : `light-dark(${one},${other})`;
}

/** Only the darkest and the lightest colour of a ground decide what can be read on it. */
function extremes(colors: Channels[]): Channels[] {
  const sorted = colors.toSorted((one, other) => luminance(one) - luminance(other));
  return sorted.filter((_, index) => index === 0 || index === sorted.length - 1);
}

export function groundInside(box: BoxStyle | undefined, outside: Ground): Ground {
  const layers = [[box?.background], box?.gradient ?? []]
    .map((colors) => colors.filter(isColor))
    .filter((colors) => colors.some((color) => opacityOf(color) > 0));
  return layers.reduce((ground, colors): Ground => {
    const isOpaque = colors.every((color) => opacityOf(color) === 1);
    const paint = (below: readonly Channels[]): Channels[] =>
      extremes(
        (isOpaque ? [WHITE] : below).flatMap((base) => colors.map((top) => paintOver(base, top))),
      );
    return {
      light: paint(ground.light),
      dark: paint(ground.dark),
      painted: ground.painted || isOpaque,
    };
  }, outside);
}

/** A CSS colour as near to the author's as can be read on the ground, in either theme. */
export function inkOn(ground: Ground, color: Color): string {
  if (ground.light.length === 0) return color;
  const ink = paintOver(ground.light[0] ?? WHITE, color);
  const light = readableOn(ground.light, ink, RATIO);
  if (ground.painted) return hex(light);
  // The darker a grey is on paper, the stronger it is meant to be.
  const onDark = isGrey(light) ? mix(WHITE, BLACK, 0.1 + light[0] / 400) : ink;
  return lightDark(light, readableOn(ground.dark, onDark, RATIO_ON_DARK_THEME));
}

/** A line that shows on paper also shows on the dark theme. */
export function lineOn(ground: Ground, color: Color): string {
  if (ground.painted || opacityOf(color) < 1) return color;
  const line = channelsOf(color);
  return lightDark(line, readableOn(ground.dark, line, isGrey(line) ? RATIO : LINE_RATIO));
}

/** For a box so dark that the dark theme would swallow its edge. */
export function rimOn(ground: Ground, color: Color): string | undefined {
  if (ground.painted || contrast(channelsOf(color), DARK_BACKGROUND) >= 1.25) return undefined;
  return 'light-dark(transparent,#ffffff40)';
}

export function isDark({ painted, light }: Ground): boolean {
  return (
    painted &&
    light.length > 0 &&
    light.every((color) => contrast(color, WHITE) > contrast(color, BLACK))
  );
}

/** Black, or white for a dark window: the author meant ordinary text. */
export function isOrdinaryInk(color: Color): boolean {
  const channels = channelsOf(color);
  return isGrey(channels) && (channels[0] < 48 || channels[0] > 232);
}

/** A window's colour as a wash that whatever can be read on the theme can be read on. */
export function washOf(color: Color | undefined): string | undefined {
  if (!isColor(color)) return undefined;
  const channels = paintOver(WHITE, color);
  if (isGrey(channels)) return channels[0] > 248 ? undefined : 'var(--color-surface)';
  const light = approach(
    mix(channels, WHITE, 0.55),
    WHITE,
    (wash) => luminance(wash) >= luminance(LIGHT_SURFACE),
  );
  const dark = approach(
    mix(DARK_BACKGROUND, channels, 0.03),
    DARK_BACKGROUND,
    (wash) => luminance(wash) <= luminance(DARK_SURFACE),
  );
  return lightDark(light, dark);
}
