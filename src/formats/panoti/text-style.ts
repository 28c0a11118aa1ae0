import { symbolFontDecoder } from '../../text/symbol-fonts.ts';
import { cached } from '../../model/collections.ts';
import { rgb, type Color, type GenericFamily, type TextStyle } from '../../model/style.ts';
import type { Font } from './coded-text.ts';

/** No description limits a font's size; beyond this it is damage. */
const MAX_FONT_SIZE = 1000;
/** A font's height, as a multiple of its size. No typeface lies outside these. */
const [LEAST_LEADING, MOST_LEADING] = [0.8, 5];
const HYPHEN_MINUS = 0x2d;

/** The formats store only a font's name, so a fallback is chosen by that. */
const GENERIC_FAMILIES: readonly [RegExp, GenericFamily][] = [
  [/courier|consol|mono\b|fixedsys|terminal|typewriter/i, 'monospace'],
  [/script|comic|handwrit|brush|corsiva/i, 'cursive'],
  [/sans/i, 'sans-serif'],
  [
    /serif|times|roman|georgia|garamond|palatino|cambria|antiqua|bookman|constantia|mincho/i,
    'serif',
  ],
];

export function argbColor(argb: number): Color {
  return rgb(argb >>> 16, argb >>> 8, argb, argb >>> 24);
}

export function opaqueColor(argb: number): Color {
  return argbColor(argb | 0xff000000);
}

/** A stored length in CSS pixels, to a hundredth. */
export function scale(length: number, factor: number): number {
  return Math.round((length * 100) / factor) / 100;
}

/** Nothing where the browser's own hyphen is the same, or the character would not show. */
function hyphenOf(unit: number): Pick<TextStyle, 'hyphen'> {
  const hyphen = String.fromCharCode(unit);
  return unit === HYPHEN_MINUS || /\p{C}/u.test(hyphen) ? {} : { hyphen };
}

/** Gives one shared style for each font, colour and hyphen. */
export class TextStyles {
  readonly #factor: number;
  readonly #styles = new Map<Font | undefined, Map<number, TextStyle>>();

  constructor(factor = 1) {
    this.#factor = factor;
  }

  get(font: Font | undefined, argb: number, hyphen = HYPHEN_MINUS): TextStyle {
    const byColor = cached(this.#styles, font, () => new Map<number, TextStyle>());
    return cached(byColor, argb * 0x10000 + hyphen, () => ({
      ...(font && this.#ofFont(font)),
      color: opaqueColor(argb),
      ...hyphenOf(hyphen),
    }));
  }

  #ofFont({ name, size, height = 0, style }: Font): TextStyle {
    const isSized = size >= 1 && size <= MAX_FONT_SIZE;
    const isLeaded = isSized && height >= LEAST_LEADING * size && height <= MOST_LEADING * size;
    return {
      // The characters of a symbol font become Unicode, which that font cannot show.
      ...(name && !symbolFontDecoder(name) && { face: name }),
      generic: GENERIC_FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? 'sans-serif',
      ...(isSized && { size: scale(size, this.#factor) }),
      ...(isLeaded && { lineHeight: scale(height, this.#factor) }),
      ...(style & 1 && { bold: true }),
      ...(style & 2 && { italic: true }),
      ...(style & 4 && { underline: 'single' }),
      ...(style & 8 && { strike: true }),
    };
  }
}
