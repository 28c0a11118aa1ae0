/** From a metafile's font to one that a browser has, and from its bytes to characters. */

import { decode, encodingOfCharset, isDoubleByte, WESTERN } from '../../text/code-pages.ts';
import { symbolFontDecoder } from '../../text/symbol-fonts.ts';
import type { Point } from '../../model/style.ts';
import { widthsOf } from '../font-metrics.ts';
import type { Font } from './object-table.ts';

/** Shares of the em, as Windows reports them for Arial, Times New Roman and Courier New. */
const FAMILIES = {
  'sans-serif': { faces: 'Arial,Helvetica', ascent: 0.905, descent: 0.212, average: 0.441 },
  serif: { faces: "'Times New Roman',Times", ascent: 0.891, descent: 0.216, average: 0.401 },
  monospace: { faces: "'Courier New',Courier", ascent: 0.833, descent: 0.3, average: 0.6 },
} as const;

type StandardFamily = keyof typeof FAMILIES;

const METRICS = { 'sans-serif': 'Helvetica', serif: 'Times', monospace: 'Courier' } as const;

/** The faces that the three above stand in for entirely. */
const STANDARD_FACES: readonly [RegExp, StandardFamily][] = [
  [/^(arial|helv|helvetica|ms sans serif|system|small fonts|swiss|)$/, 'sans-serif'],
  [/^(times|times new roman|tms rmn|ms serif|roman|symbol|mt extra|fences)$/, 'serif'],
  [/^(courier|courier new|fixedsys|terminal)$/, 'monospace'],
];

/** Windows once listed a face again for each script, as in "Arial Cyr". */
const CHARSET_OF_SUFFIX: Readonly<Record<string, number>> = {
  baltic: 186,
  ce: 238,
  cyr: 204,
  greek: 161,
  tur: 162,
};

const FULL_WIDTH = /[\u2e80-\uff60]/;
/** In ems, for a character that the metrics lack. */
const USUAL_WIDTH = 0.55;
const DEFAULT_SIZE = 13;
const ROMAN_FAMILY = 1;
const MODERN_FAMILY = 3;
const FIXED_PITCH = 1;

/** Lengths are in pixels. */
export interface Typeface {
  /** In lower case. */
  name: string;
  cssFamily: string;
  size: number;
  ascent: number;
  descent: number;
  /** How much wider than usual the letters are. */
  stretch: number;
  bold: boolean;
  italic: boolean;
  widthOf(character: string): number;
  /** Each character of a run, with the number of bytes that it takes. */
  split(bytes: Uint8Array): { text: string; byteCount: number }[];
}

function familyOf({ pitchAndFamily }: Font, name: string): StandardFamily {
  const family = pitchAndFamily >> 4;
  if ((pitchAndFamily & 3) === FIXED_PITCH || /mono|console|typewriter/.test(name)) {
    return 'monospace';
  }
  if (family === ROMAN_FAMILY || /times|roman|garamond|schoolbook|antiqua/.test(name)) {
    return 'serif';
  }
  return family === MODERN_FAMILY ? 'monospace' : 'sans-serif';
}

function splitter(encoding: string, read: (bytes: Uint8Array) => string): Typeface['split'] {
  const isLead = (byte: number): boolean =>
    isDoubleByte(encoding) &&
    byte > 0x80 &&
    !(encoding === 'shift_jis' && byte >= 0xa0 && byte < 0xe0);
  return (bytes) => {
    const characters = [];
    for (let at = 0; at < bytes.length;) {
      const byteCount = isLead(bytes[at] ?? 0) ? 2 : 1;
      const text = read(bytes.subarray(at, (at += byteCount))).replace(/\p{Cc}/gu, ' ');
      characters.push({ text, byteCount });
    }
    return characters;
  };
}

export function typefaceOf(font: Font, scale: Point, fileEncoding: string): Typeface {
  const declared = font.charset === 0 ? undefined : encodingOfCharset(font.charset);
  const fullName = decode(font.face, declared ?? fileEncoding).trim();
  const [, face = fullName, suffix = ''] = /^(.*) (baltic|ce|cyr|greek|tur)$/i.exec(fullName) ?? [];
  const name = face.toLowerCase();
  // Only a face with a double-byte name draws double-byte text under the Western charset.
  const isWestern = font.charset === 0 && isDoubleByte(fileEncoding) && /^[ -~]+$/.test(face);
  const encoding =
    declared ??
    encodingOfCharset(CHARSET_OF_SUFFIX[suffix.toLowerCase()] ?? -1) ??
    (isWestern ? WESTERN : fileEncoding);
  const symbols = symbolFontDecoder(face);

  const standard = STANDARD_FACES.find(([pattern]) => pattern.test(name))?.[1];
  const family = standard ?? familyOf(font, name);
  const { faces, ascent, descent, average } = FAMILIES[family];
  const ownFace = standard || symbols ? '' : `'${face.replace(/[^\p{L}\p{N} _-]/gu, '')}',`;
  const height = Math.abs(font.height * scale.y);
  const size = (font.height < 0 ? height : height / (ascent + descent)) || DEFAULT_SIZE;
  const stated = Math.abs(font.width * scale.x) / (size * average);
  // Programs often state the width that the face has anyway, as measured on a coarse screen.
  const stretch = stated === 0 || (stated > 0.8 && stated < 1.35) ? 1 : stated;
  const bold = font.weight >= 600;
  const widths = widthsOf(name === 'symbol' ? 'Symbol' : METRICS[family], bold, font.isItalic);
  return {
    name,
    cssFamily: `${ownFace}${faces},${family}`,
    size,
    ascent: ascent * size,
    descent: descent * size,
    stretch,
    bold,
    italic: font.isItalic,
    widthOf: (character) =>
      (widths(character) ?? (FULL_WIDTH.test(character) ? 1 : USUAL_WIDTH)) * size * stretch,
    split: symbols ? splitter(WESTERN, symbols) : splitter(encoding, (b) => decode(b, encoding)),
  };
}
