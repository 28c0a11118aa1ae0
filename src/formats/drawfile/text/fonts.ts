/** From the name of a RISC OS font to what a browser can show in its place. */

import { cached } from '../../../model/collections.ts';
import { type MetricFamily, widthsOf } from '../../../pictures/font-metrics.ts';
import {
  alphabetDecoder,
  codePageDecoder,
  decodeLatin1,
  type Decoder,
  symbolDecoder,
  unlessUtf8,
} from './encodings.ts';

export interface Font {
  /** For CSS. It is made of our own words alone, never of the file's. */
  stack: string;
  bold: boolean;
  italic: boolean;
  decode: Decoder;
  /** In ems. */
  measure(text: string): number;
  /** Whether `measure` gives the original's width for this text, and not an estimate. */
  isExact(text: string): boolean;
}

interface Family {
  names: RegExp;
  stack: string;
  metrics: MetricFamily;
  /** How much wider than `metrics` it runs on average. Absent where the two are the same. */
  scale?: number;
}

const SERIF = 'Times New Roman,Times,Liberation Serif,serif';
const SANS = 'Helvetica,Arial,Liberation Sans,sans-serif';
const TYPEWRITER = 'Courier New,Courier,Liberation Mono,monospace';
const SCREEN = 'Menlo,Consolas,DejaVu Sans Mono,monospace';
const DINGBATS = 'Zapf Dingbats,Segoe UI Symbol,DejaVu Sans,sans-serif';

/** The first that matches the font's name in lower case is taken. */
const FAMILIES: readonly Family[] = [
  { names: /^trinity\b/, stack: SERIF, metrics: 'Times' },
  { names: /^homerton\b/, stack: SANS, metrics: 'Helvetica' },
  { names: /^corpus\b/, stack: TYPEWRITER, metrics: 'Courier' },
  { names: /^(sidney|symbol)\b/, stack: SERIF, metrics: 'Symbol' },
  { names: /^selwyn\b|dingbat/, stack: DINGBATS, metrics: 'ZapfDingbats' },
  { names: /^system\b/, stack: SCREEN, metrics: 'Courier', scale: 0.8 },
  { names: /^portrhouse|mono(?!type)|fixed/, stack: SCREEN, metrics: 'Courier', scale: 1 },
  { names: /courier|typewr/, stack: TYPEWRITER, metrics: 'Courier', scale: 1 },
  {
    names: /^newhall|sch(ool)?book|^century/,
    stack: 'Century Schoolbook,C059,Georgia,serif',
    metrics: 'Times',
    scale: 1.14,
  },
  {
    names: /^pembroke|palat/,
    stack: 'Palatino,Palatino Linotype,Book Antiqua,P052,serif',
    metrics: 'Times',
    scale: 1.1,
  },
  {
    names: /^robinson|bookm/,
    stack: 'Bookman Old Style,URW Bookman,serif',
    metrics: 'Times',
    scale: 1.22,
  },
  {
    names: /^clare\b|^avant/,
    stack: 'Century Gothic,URW Gothic,sans-serif',
    metrics: 'Helvetica',
    scale: 1.08,
  },
  {
    names: /^churchill|chance|scrip/,
    stack: 'Apple Chancery,Monotype Corsiva,Z003,cursive',
    metrics: 'Times',
    scale: 0.92,
  },
  {
    names: /^sassoon|^architect/,
    stack: 'Andika,Comic Sans MS,sans-serif',
    metrics: 'Helvetica',
    scale: 0.97,
  },
  {
    names: /^tabloid|times|(?<!sans.?)serif|garamond|baskerv|bodoni|caslon/,
    stack: SERIF,
    metrics: 'Times',
    scale: 1,
  },
];

const ANY_OTHER: Omit<Family, 'names'> = { stack: SANS, metrics: 'Helvetica', scale: 1 };

/** In ems, for a character that the metrics lack. */
const USUAL_WIDTH = 0.6;
const WIDE_SCRIPT = /[\u2e80-\ud7af]/;

/** A name is either plain, or a list of qualifiers such as `\FCorpus.Medium\ELatin2`. */
function qualifiersOf(fullName: string): { name: string; alphabet?: string } {
  const qualifier = (pattern: RegExp): string | undefined =>
    pattern.exec(fullName)?.[1]?.toLowerCase();
  return {
    name: qualifier(/\\F([^\\\s]*)/) ?? qualifier(/^\s*([^\\\s]*)/) ?? '',
    alphabet: qualifier(/\\E([^\\\s]*)/),
  };
}

function createFont(fullName: string, chosen?: Decoder): Font {
  const { name, alphabet } = qualifiersOf(fullName);
  const [family = '', ...styles] = name.split('.');
  const { stack, metrics, scale } = FAMILIES.find(({ names }) => names.test(name)) ?? ANY_OTHER;
  const bold = styles.some((style) => /bold|demi|black|heavy/.test(style));
  const italic = styles.some((style) => /italic|obliq/.test(style));
  const widthOf = widthsOf(metrics, bold, italic);
  const stated = alphabetDecoder(alphabet ?? '');
  // A font for another script often says so only in its name: Pragmatica.Cyrillic.Medium.
  const guessed = unlessUtf8(styles.map(alphabetDecoder).find(Boolean) ?? decodeLatin1);
  return {
    stack,
    bold,
    italic,
    decode: (alphabet === 'utf8' ? stated : symbolDecoder(family)) ?? stated ?? chosen ?? guessed,
    measure(text) {
      let width = 0;
      for (const character of text) {
        width += WIDE_SCRIPT.test(character)
          ? 1
          : (widthOf(character) ?? USUAL_WIDTH) * (scale ?? 1);
      }
      return width;
    },
    isExact: (text) =>
      scale === undefined && [...text].every((character) => widthOf(character) !== undefined),
  };
}

/** Finds fonts by name. `encoding` is the user's choice for those that state none. */
export function fontLibrary(encoding?: string): (name: string) => Font {
  const chosen = encoding ? codePageDecoder(encoding) : undefined;
  const fonts = new Map<string, Font>();
  return (name) => cached(fonts, name, () => createFont(name, chosen));
}

/** Stands in for the bitmap font of the machine itself, whose strokes are heavy. */
export const SYSTEM_FONT_NAME = '\\FSystem.Bold\\ESystem';
