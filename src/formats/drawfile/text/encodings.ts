/** The character sets of RISC OS and of its symbol fonts. */

import { isUtf8 } from 'node:buffer';
import { decode, latin1 } from '../../../text/code-pages.ts';
import { symbolFontDecoder } from '../../../text/symbol-fonts.ts';
import { cached } from '../../../model/collections.ts';

export type Decoder = (bytes: Uint8Array) => string;

/** Acorn's additions from 0x80 to 0x9F. A code with no glyph takes up a space. */
const EXTRAS = '€Ŵŵ  Ŷŷ     …™‰•‘’‹›“”„–—−Œœ†‡ﬁﬂ';
const NO_EXTRAS = ' '.repeat(32);
const SOFT_HYPHEN = 0xad;

type Changes = Readonly<Record<number, string>>;

/** ISO-IR-182, as it differs from ISO 8859-1. */
const WELSH: Changes = {
  0xa8: 'Ẁ', 0xaa: 'Ẃ', 0xac: 'Ỳ', 0xaf: 'Ÿ', 0xb8: 'ẁ', 0xba: 'ẃ', 0xbc: 'ỳ', 0xbd: 'Ẅ',
  0xbe: 'ẅ', 0xd0: 'Ŵ', 0xde: 'Ŷ', 0xf0: 'ŵ', 0xfe: 'ŷ',
}; // prettier-ignore

/** Each alphabet's part of ISO 8859, and what it has besides. */
const ALPHABETS = new Map<string, [part: number, extras: string, changes?: Changes]>([
  ['latin1', [1, EXTRAS]],
  ['latin2', [2, EXTRAS, { 0x9a: '«', 0x9b: '»' }]],
  ['latin3', [3, EXTRAS]],
  ['latin4', [4, EXTRAS]],
  ['latin5', [9, EXTRAS]],
  ['latin6', [10, EXTRAS]],
  ['latin7', [13, EXTRAS]],
  ['latin8', [14, EXTRAS]],
  ['latin9', [15, EXTRAS]],
  ['latin10', [16, EXTRAS]],
  ['cyrillic', [5, NO_EXTRAS]],
  ['greek', [7, NO_EXTRAS]],
  ['hebrew', [8, NO_EXTRAS]],
  ['welsh', [1, EXTRAS, WELSH]],
  ['system', [1, EXTRAS, { 0x88: '⇦', 0x89: '⇨', 0x8a: '⇩', 0x8b: '⇧' }]],
  ['wimpsymbol', [1, EXTRAS, { 0x80: '✔', 0x84: '✘', 0x88: '⇐', 0x89: '⇒', 0x8a: '⇓', 0x8b: '⇑' }]],
]);

/** Selwyn is Zapf Dingbats with these pairs of codes exchanged, and its brackets moved. */
const SELWYN_SWAPS = [
  [0x25, 0x61], [0x34, 0x62], [0x38, 0x63], [0x48, 0x65], [0x5d, 0x66],
  [0x67, 0x70], [0x68, 0x71], [0x69, 0x72], [0x6a, 0x75], [0x6b, 0xe7],
]; // prettier-ignore
const SELWYN_BRACKETS = { from: 0x92, glyphs: '❬❱❰❪❨❳❮❯❲❭❩❫❴❵' };

/** Control codes show nothing. */
function byTable(glyphOf: (code: number) => string): Decoder {
  const glyphs = new Map<number, string>();
  return (bytes) => {
    let text = '';
    for (const code of bytes) {
      if (code >= 0x20 && code !== 0x7f) text += cached(glyphs, code, () => glyphOf(code));
    }
    return text;
  };
}

function byAlphabet(part: number, extras: string, changes: Changes = {}): Decoder {
  return byTable((code) => {
    // RISC OS draws this one wherever it stands.
    if (code === SOFT_HYPHEN) return '-';
    const listed = changes[code] ?? extras[code - 0x80];
    if (listed) return listed;
    return part === 1 ? String.fromCharCode(code) : decode(Uint8Array.of(code), `iso-8859-${part}`);
  });
}

function selwyn(): Decoder {
  const dingbats = symbolFontDecoder('ZapfDingbats') ?? decodeLatin1;
  return byTable((code) => {
    const swapped = SELWYN_SWAPS.find((pair) => pair.includes(code))?.find(
      (other) => other !== code,
    );
    return (
      SELWYN_BRACKETS.glyphs[code - SELWYN_BRACKETS.from] ??
      dingbats(Uint8Array.of(swapped ?? code))
    );
  });
}

export const decodeLatin1 = byAlphabet(1, EXTRAS);

/** For an alphabet of RISC OS, by its name in lower case. */
export function alphabetDecoder(name: string): Decoder | undefined {
  if (name === 'utf8') return codePageDecoder('utf-8');
  const alphabet = ALPHABETS.get(name);
  return alphabet && byAlphabet(...alphabet);
}

export function codePageDecoder(encoding: string): Decoder {
  return (bytes) => decode(bytes, encoding).replace(/\p{Cc}/gu, '');
}

/** The end of a word in Latin 1, such as CAFÉ” or Fuß…, which happens to be valid UTF-8 as well. */
const ACCENT_BEFORE_PUNCTUATION = /(?:[A-Z][\xc4-\xde]|\xdf)[\x8c-\x99\xa0\xae\xbb]/;

/** Text typed while the whole desktop was set to UTF-8 does not say so anywhere. */
export function unlessUtf8(usual: Decoder): Decoder {
  const utf8 = codePageDecoder('utf-8');
  return (bytes) => {
    const isUnicode = isUtf8(bytes) && !ACCENT_BEFORE_PUNCTUATION.test(latin1(bytes));
    return (isUnicode ? utf8 : usual)(bytes);
  };
}

/** For a font that has an order of its own, by its family's name in lower case. */
export function symbolDecoder(family: string): Decoder | undefined {
  if (family === 'selwyn') return selwyn();
  if (family === 'wimpsymbol') return alphabetDecoder(family);
  const isSidney = family === 'sidney';
  const symbols = symbolFontDecoder(isSidney ? 'Symbol' : family);
  const isUnused = (code: number): boolean => isSidney && code >= 0x80 && code <= 0xa0;
  return symbols && byTable((code) => (isUnused(code) ? ' ' : symbols(Uint8Array.of(code))));
}
