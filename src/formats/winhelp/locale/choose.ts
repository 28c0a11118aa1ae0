/** Settles a file's code page and language: the user's word, then the file's, unless its text differs. */

import { encodingOfCharset, isAscii, MAC_ROMAN, WESTERN } from '../../../text/code-pages.ts';
import { guessLanguage, mayBeIn, norwegianForm } from '../../../text/language.ts';
import { groupBy } from '../../../model/collections.ts';
import type { ReadContext } from '../../../model/reader.ts';
import { counted } from '../../../model/text.ts';
import { Decoding } from './decoding.ts';
import { type FaceEvidence, holdsGlyphs, ownEncodingOf, symbolDecoderOf } from './faces.ts';
import { guessEncoding, thin } from '../../../text/guess/guess-encoding.ts';
import { encodingOfLanguage, languageOfLcid } from '../../../text/windows-locales.ts';
import type { FaceOfFont, TopicEvidence } from './topic-encodings.ts';
import { type TopicLocale, TopicSurvey } from './topics.ts';

/** The faces of one code page speak for the file where they carry this share of its text. */
const CARRYING_SHARE = 0.2;
/** About how much text is decoded to tell the language. */
const SAMPLE_BYTES = 16_000;
/** A declared language with this share of the topics, and this of the text, is the book's own. */
const FAIR_SHARE = { topics: 1 / 3, text: 0.1 };
/** Among this many other code pages, a guess for the whole file needs most topics behind it. */
const CODE_PAGES_OF_A_COLLECTION = 3;

export interface LocaleEvidence {
  lcid?: number;
  /** |CHARSET and the charset of the dialog font. */
  charsetHints: (number | undefined)[];
  faces: FaceEvidence[];
  titles: Uint8Array[];
  topics: TopicEvidence[];
  faceOf: FaceOfFont;
}

export interface Locale {
  /** Its `encoding` is that of macros and the contents file too. */
  decoding: Decoding;
  /** The choice for the whole file, before any topic was looked at. */
  firstDecoding: Decoding;
  language: string;
  /** In the order of the evidence. */
  topics: TopicLocale[];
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

function sampleText({ faces, titles }: LocaleEvidence, decoding: Decoding): string {
  const share = Math.min(1, SAMPLE_BYTES / (byteCountOf(faces) || 1));
  const pick = (runs: Uint8Array[]): Uint8Array[] => thin(runs, Math.ceil(share * runs.length));
  return [
    ...pick(titles).map((title) => decoding.label(title)),
    ...faces.flatMap((face, index) =>
      holdsGlyphs(face) ? [] : pick(face.samples).map((run) => decoding.plainRun(run, index)),
    ),
  ].join(' ');
}

/** An LCID often tells the author's own country, or is the compiler's default: English. */
function languageOfText(declared: string | undefined, text: string): string | undefined {
  const guess = guessLanguage(text);
  if (declared === undefined) return guess;
  const isNorwegian = declared === 'nb' || declared === 'nn';
  const isPlausible =
    guess === undefined ||
    guess === declared ||
    (mayBeIn(isNorwegian ? 'nb' : declared, text) ?? guess !== 'en');
  if (!isPlausible) return guess;
  return isNorwegian ? norwegianForm(declared, text) : declared;
}

/**
 * Whether a book is too evenly divided for the language that leads to overrule the declared one.
 * Topics with the same text, which are stand-ins, count once.
 */
function isDivided(
  declared: string,
  leading: string,
  topics: TopicEvidence[],
  locales: TopicLocale[],
): boolean {
  if (locales.every(({ language = leading }) => language === leading)) return false;
  const distinct = new Map(
    topics.map(({ runs }, at) => [
      Buffer.concat(runs.map(({ bytes }) => bytes)).toString('latin1'),
      locales[at]?.language,
    ]),
  );
  const told = [...distinct].filter(([, language]) => language !== undefined);
  const sizeOf = (some: typeof told): number => some.reduce((sum, [text]) => sum + text.length, 0);
  const [ofDeclared = [], ofLeading = []] = [declared, leading].map((tag) =>
    told.filter(([, language]) => language === tag),
  );
  return (
    sizeOf(ofLeading) <= sizeOf(told) / 2 ||
    (ofDeclared.length >= FAIR_SHARE.topics * told.length &&
      sizeOf(ofDeclared) >= FAIR_SHARE.text * sizeOf(told))
  );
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

interface Reading {
  decoding: Decoding;
  /** Undefined where neither the user, the file nor its text tells it. */
  language: string | undefined;
  topics: TopicLocale[];
}

function readIn(decoding: Decoding, evidence: LocaleEvidence, context: ReadContext): Reading {
  const declared = languageOfLcid(evidence.lcid ?? 0)?.tag;
  const survey = new TopicSurvey(
    evidence.topics,
    evidence.faceOf,
    decoding,
    context.encoding === undefined,
  );
  const language = context.language ?? languageOfText(declared, sampleText(evidence, decoding));
  const topics = survey.localesIn(language ?? context.defaultLanguage);
  const isOverruled =
    context.language === undefined && declared && language && language !== declared;
  return isOverruled && isDivided(declared, language, evidence.topics, topics)
    ? { decoding, language: declared, topics: survey.localesIn(declared) }
    : { decoding, language, topics };
}

/** A few topics in a striking script can win the whole file. Most of the topics know better. */
function encodingOfMostTopics({ decoding, topics }: Reading, expected: string): string {
  const encodings = topics.map(({ encoding, hasMacRoman }) => (hasMacRoman ? MAC_ROMAN : encoding));
  const count = (wanted: string): number =>
    encodings.filter((encoding) => encoding === wanted).length;
  const recoded = new Set(topics.map(({ isRecoded, encoding }) => isRecoded && encoding));
  const isMixed = [...recoded].filter(Boolean).length >= CODE_PAGES_OF_A_COLLECTION;
  if (isMixed && count(decoding.encoding) <= encodings.filter(Boolean).length / 2) return expected;
  const rivals = [expected, MAC_ROMAN].filter((encoding) => recoded.has(encoding));
  return rivals.reduce(
    (best, rival) => (count(rival) > count(best) ? rival : best),
    decoding.encoding,
  );
}

function reportTopics(topics: TopicLocale[], { report }: ReadContext): void {
  const others = topics.flatMap(({ encoding = '', isRecoded, hasMacRoman }) => {
    if (hasMacRoman) return MAC_ROMAN;
    return isRecoded ? encoding : [];
  });
  if (others.length === 0) return;
  const names = [...new Set(others)].sort().join(', ');
  report.info(
    'guessed',
    `has ${counted(others.length, 'topic')} with text in another code page: ${names}`,
  );
}

export function chooseLocale(evidence: LocaleEvidence, context: ReadContext): Locale {
  const { faces, lcid = 0 } = evidence;
  const declared = declaredEncoding(evidence);
  const expected = declared ?? encodingOfLanguage(context.language ?? '') ?? WESTERN;
  const runs = fileText(evidence, expected);
  const found = guessEncoding(runs, expected);
  const firstDecoding = Decoding.ofFile(faces, found, context.encoding ?? found);
  const first = readIn(firstDecoding, evidence, context);
  const encoding = encodingOfMostTopics(first, expected);
  const { decoding, language, topics } =
    encoding === firstDecoding.encoding
      ? first
      : readIn(Decoding.ofFile(faces, encoding, encoding), evidence, context);

  if (context.encoding === undefined && !runs.every(isAscii)) {
    reportGuess('code page', encoding, declared, context);
  }
  reportTopics(topics, context);
  if (language === undefined) {
    context.report.info(
      'guessed',
      `declares no language and has too little text to tell; took ${context.defaultLanguage}`,
    );
  } else if (context.language === undefined) {
    reportGuess('language', language, languageOfLcid(lcid)?.tag, context);
  }
  const areSymbols = faces.map((face) => symbolDecoderOf(face) !== undefined);
  return {
    decoding,
    firstDecoding,
    language: language ?? context.defaultLanguage,
    // The user's word holds for every topic.
    topics:
      context.language === undefined ? topics : topics.map((topic) => ({ ...topic, language })),
    isSymbolFace: (face) => areSymbols[face] ?? false,
  };
}
