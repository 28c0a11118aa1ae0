/** How to read the text of each font face. */

import {
  decode,
  encodingOfCharset,
  isAscii,
  isDoubleByte,
  WESTERN,
} from '../../../text/code-pages.ts';
import { symbolFontDecoder } from '../../../text/symbol-fonts.ts';
import { guessEncoding } from '../../../text/guess/guess-encoding.ts';

export interface FaceEvidence {
  name: Uint8Array;
  charset?: number;
  /** Runs of text in this face. */
  samples: Uint8Array[];
  /** Of all its runs. */
  byteCount: number;
}

export type Decoder = (bytes: Uint8Array) => string;

const ANSI_CHARSET = 0;
const SYMBOL_CHARSET = 2;
const NATIVE_LETTER = /(?!\p{sc=Latin})\p{L}/gu;
/** A row of arrows or stars has fewer different glyphs. */
const LEAST_LETTERS_OF_A_SENTENCE = 6;

/** Windows 3.x has no charsets, and sold a font for each code page under a name of its own. */
const CHARSET_OF_SUFFIX: readonly [RegExp, number][] = [
  [/\b(cyr|cyrillic)\)?$/i, 204],
  [/\bce$/i, 238],
  [/\bgreek\)?$/i, 161],
  [/\b(tur|turkish)\)?$/i, 162],
  [/\bbaltic\)?$/i, 186],
  [/\bhebrew\)?$/i, 177],
  [/\barabic\)?$/i, 178],
];

const nameOf = (face: FaceEvidence): string => decode(face.name, WESTERN).trim();

export function symbolDecoderOf(face: FaceEvidence): Decoder | undefined {
  return symbolFontDecoder(nameOf(face));
}

/** Whether its bytes are the numbers of glyphs, in a font that may or may not be known. */
export function holdsGlyphs(face: FaceEvidence): boolean {
  return face.charset === SYMBOL_CHARSET || symbolDecoderOf(face) !== undefined;
}

/** The code page that a face names. Charset 0 names none: it is what editors write by default. */
export function ownEncodingOf(face: FaceEvidence): string | undefined {
  const name = nameOf(face);
  const charset = face.charset || CHARSET_OF_SUFFIX.find(([suffix]) => suffix.test(name))?.[1];
  return charset === undefined ? undefined : encodingOfCharset(charset);
}

/** Translators leave whole sentences in the font of the bullet before them. */
function orWords(face: FaceEvidence, symbols: Decoder, encoding: string): Decoder {
  const holdsWords = (bytes: Uint8Array): boolean =>
    new Set(decode(bytes, encoding).match(NATIVE_LETTER)).size >= LEAST_LETTERS_OF_A_SENTENCE &&
    guessEncoding([bytes], WESTERN, [encoding]) === encoding;
  if (!face.samples.some(holdsWords)) return symbols;
  const isSymbol = (bytes: Uint8Array): boolean => bytes.length === 1 && !isAscii(bytes);
  return (bytes) => (isSymbol(bytes) ? symbols(bytes) : decode(bytes, encoding));
}

/** A Western quote or sign passes for the first byte of a character that has no second. */
function orWestern(encoding: string): Decoder {
  return (bytes) => {
    const text = decode(bytes, encoding);
    const isBroken =
      text.includes('\ufffd') && guessEncoding([bytes], WESTERN, [encoding]) === WESTERN;
    return isBroken ? decode(bytes, WESTERN) : text;
  };
}

/** `found` is the file's code page as its contents show it, and `chosen` as the user has it. */
function encodingOf(face: FaceEvidence, found: string, chosen: string): string {
  const own = ownEncodingOf(face);
  if (own !== undefined && own !== found) {
    return guessEncoding(face.samples, own, [found]) === own ? own : chosen;
  }
  if (chosen !== found || own !== undefined || !isDoubleByte(found)) return chosen;
  const expected = face.charset === ANSI_CHARSET || holdsGlyphs(face) ? WESTERN : found;
  return guessEncoding(face.samples, expected, [WESTERN, found]);
}

/** How the text of one face is read. */
export interface FaceReading {
  /** Undefined for a face of glyphs. */
  encoding?: string;
  decode: Decoder;
}

export function readingOf(face: FaceEvidence, found: string, chosen: string): FaceReading {
  const symbols = symbolDecoderOf(face);
  if (symbols)
    return {
      encoding: undefined,
      decode: chosen === WESTERN ? symbols : orWords(face, symbols, chosen),
    };
  const encoding = encodingOf(face, found, chosen);
  return { encoding: holdsGlyphs(face) ? undefined : encoding, decode: decoderIn(encoding) };
}

export function decoderIn(encoding: string): Decoder {
  return isDoubleByte(encoding) ? orWestern(encoding) : (bytes) => decode(bytes, encoding);
}
