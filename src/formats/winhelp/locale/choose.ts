/** Settles a file's code page and language: the user's word, then the file's, unless its text differs. */

import { decode, encodingOfCharset, isAscii, WESTERN } from '../../../text/code-pages.ts';
import { guessLanguage, mayBeIn } from '../../../text/language.ts';
import { groupBy } from '../../../model/collections.ts';
import type { ReadContext } from '../../../model/reader.ts';
import {
  decoderOf,
  type FaceEvidence,
  holdsGlyphs,
  ownEncodingOf,
  symbolDecoderOf,
} from './faces.ts';
import { guessEncoding, thin } from './guess-encoding.ts';
import { encodingOfLanguage, languageOfLcid } from './languages.ts';

/** The faces of one code page speak for the file where they carry this share of its text. */
const CARRYING_SHARE = 0.2;
/** About how much text is decoded to tell the language. */
const SAMPLE_BYTES = 16_000;

export interface LocaleEvidence {
  lcid?: number;
  /** |CHARSET and the charset of the dialog font. */
  charsetHints: (number | undefined)[];
  faces: FaceEvidence[];
  titles: Uint8Array[];
}

export interface Locale {
  /** Of titles, keywords, macros and the contents file. */
  encoding: string;
  language: string;
  decodeRun(bytes: Uint8Array, faceIndex: number): string;
  isSymbolFace(faceIndex: number): boolean;
}

const byteCountOf = (faces: FaceEvidence[]): number =>
  faces.reduce((sum, face) => sum + face.byteCount, 0);

function encodingOfMostText(faces: FaceEvidence[]): string | undefined {
  const least = CARRYING_SHARE * byteCountOf(faces);
  return [...groupBy(faces, ownEncodingOf)]
    .filter(([encoding, group]) => encoding !== undefined && byteCountOf(group) > least)
    .sort(([, a], [, b]) => byteCountOf(b) - byteCountOf(a))[0]?.[0];
}

/** Compilers write English and charset 0 unless told otherwise, so anything else says more. */
function declaredEncoding({ lcid = 0, charsetHints, faces }: LocaleEvidence): string | undefined {
  const ofLcid = languageOfLcid(lcid)?.encoding;
  const claims = [
    ofLcid,
    encodingOfMostText(faces),
    ...charsetHints.map((charset) => (charset ? encodingOfCharset(charset) : undefined)),
  ];
  return claims.find((claim) => claim !== undefined && claim !== WESTERN) ?? ofLcid;
}

/** The text that is in the file's code page, if that is the expected one. */
function fileText({ faces, titles }: LocaleEvidence, expected: string): Uint8Array[] {
  const plain = faces.filter(
    (face) => !holdsGlyphs(face) && (ownEncodingOf(face) ?? expected) === expected,
  );
  return titles.concat(...plain.map((face) => face.samples));
}

function sampleText(
  { faces, titles }: LocaleEvidence,
  { encoding, decodeRun }: Omit<Locale, 'language'>,
): string {
  const share = Math.min(1, SAMPLE_BYTES / (byteCountOf(faces) || 1));
  const pick = (runs: Uint8Array[]): Uint8Array[] => thin(runs, Math.ceil(share * runs.length));
  return [
    ...pick(titles).map((title) => decode(title, encoding)),
    ...faces.flatMap((face, index) =>
      holdsGlyphs(face) ? [] : pick(face.samples).map((run) => decodeRun(run, index)),
    ),
  ].join(' ');
}

/** An LCID often tells the author's own country, or is the compiler's default: English. */
function settleLanguage(declared: string | undefined, text: string): string | undefined {
  const guess = guessLanguage(text);
  if (declared === undefined || guess === undefined || guess === declared) return guess ?? declared;
  const isPlausible = mayBeIn(declared, text) ?? guess !== 'en';
  return isPlausible ? declared : guess;
}

function reportGuess(
  what: string,
  guess: string,
  declared: string | undefined,
  { report }: ReadContext,
): void {
  if (guess === declared) return;
  report.info(
    'guessed',
    declared === undefined
      ? `declares no ${what}; guessed ${guess}`
      : `declares the ${what} ${declared}, but its text reads as ${guess}`,
  );
}

export function chooseLocale(evidence: LocaleEvidence, context: ReadContext): Locale {
  const { faces, lcid = 0 } = evidence;
  const declared = declaredEncoding(evidence);
  const expected = declared ?? encodingOfLanguage(context.language ?? '') ?? WESTERN;
  const runs = fileText(evidence, expected);
  const found = guessEncoding(runs, expected);
  const encoding = context.encoding ?? found;
  if (context.encoding === undefined && !runs.every(isAscii)) {
    reportGuess('code page', found, declared, context);
  }

  const decoders = faces.map((face) => decoderOf(face, found, encoding));
  const areSymbols = faces.map((face) => symbolDecoderOf(face) !== undefined);
  const decoding: Omit<Locale, 'language'> = {
    encoding,
    decodeRun: (bytes, face) => decoders[face]?.(bytes) ?? decode(bytes, encoding),
    isSymbolFace: (face) => areSymbols[face] ?? false,
  };
  if (context.language !== undefined) return { ...decoding, language: context.language };

  const declaredLanguage = languageOfLcid(lcid)?.tag;
  const language = settleLanguage(declaredLanguage, sampleText(evidence, decoding));
  if (language !== undefined) {
    reportGuess('language', language, declaredLanguage, context);
    return { ...decoding, language };
  }
  context.report.info(
    'guessed',
    `declares no language and has too little text to tell; took ${context.defaultLanguage}`,
  );
  return { ...decoding, language: context.defaultLanguage };
}
