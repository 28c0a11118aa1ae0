/** Advance widths, from Adobe's metrics for the PostScript fonts that Windows' and Acorn's match. */

import { createRequire } from 'node:module';
import type * as StandardFonts from '@pdf-lib/standard-fonts';
import { cached } from '../model/collections.ts';

export type MetricFamily = 'Times' | 'Helvetica' | 'Courier' | 'Symbol' | 'ZapfDingbats';

/** The width of one character in ems. Undefined where the font lacks it. */
export type Widths = (character: string) => number | undefined;

const require = createRequire(import.meta.url);
const COURIER_WIDTH = 0.6;

/** Glyphs of Acorn's Latin 1 that Windows' lacks, and characters that we name in another way. */
const GLYPH_NAMES: Readonly<Record<string, string>> = {
  ﬁ: 'fi',
  ﬂ: 'fl',
  '−': 'minus',
  '\u00a0': 'space',
};

const loaded = new Map<StandardFonts.IFontNames, Widths>();

function load(name: StandardFonts.IFontNames): Widths {
  const { Encodings, Font } = require('@pdf-lib/standard-fonts') as typeof StandardFonts;
  const font = Font.load(name);
  const encoding =
    name === 'Symbol' || name === 'ZapfDingbats' ? Encodings[name] : Encodings.WinAnsi;
  const widthOf: Widths = (character) => {
    const code = character.codePointAt(0) ?? 0;
    const glyph =
      GLYPH_NAMES[character] ??
      (encoding.canEncodeUnicodeCodePoint(code) ? encoding.encodeUnicodeCodePoint(code).name : '');
    const width = font.getWidthOfGlyph(glyph);
    return typeof width === 'number' ? width / 1000 : undefined;
  };
  // An accent adds no width to its letter.
  return (character) => widthOf(character) ?? widthOf(character.normalize('NFD').charAt(0));
}

function fontName(family: MetricFamily, bold: boolean, italic: boolean): StandardFonts.IFontNames {
  if (family === 'Helvetica') return bold ? 'Helvetica-Bold' : 'Helvetica';
  if (family !== 'Times') return family;
  if (bold) return italic ? 'Times-BoldItalic' : 'Times-Bold';
  return italic ? 'Times-Italic' : 'Times-Roman';
}

/** The metrics are loaded when the first width is asked for. */
export function widthsOf(family: MetricFamily, bold: boolean, italic: boolean): Widths {
  if (family === 'Courier') return () => COURIER_WIDTH;
  const name = fontName(family, bold, italic);
  return (character) => cached(loaded, name, () => load(name))(character);
}
