/** Finds the topics that read badly in their file's code page, and a better one for each. */

import { groupBy } from '../../../model/collections.ts';
import {
  decode,
  encode,
  isAscii,
  isDoubleByte,
  MAC_ROMAN,
  WESTERN,
} from '../../../text/code-pages.ts';
import { endsInLeadByte, withWesternSigns } from '../../../text/double-byte.ts';
import type { Decoding } from './decoding.ts';
import {
  countBeyondAscii,
  guessEncoding,
  tellingWords,
} from '../../../text/guess/guess-encoding.ts';
import { encodingOfLanguage } from '../../../text/windows-locales.ts';
import { GUESSABLE, likelihood } from '../../../text/guess/likelihood.ts';
import { mayShowMacRoman, showsMacRoman } from './mac-roman.ts';

export interface TopicEvidence {
  title: Uint8Array;
  runs: { bytes: Uint8Array; font: number }[];
}

export type FaceOfFont = (font: number) => number;

/** For each topic, the code page that replaces its sample's, if any does. */
type Encodings = (string | undefined)[];

interface Margin {
  base: number;
  perByte: number;
  /** How many different bytes beyond ASCII the topic needs. */
  leastBytes: number;
}

const SAMPLE_BYTES = 200;
const HEAD_BYTES = 40;
/** By how much another code page must outscore the file's in a topic: in all, and for each byte. */
const CLEAR: Margin = { base: 12, perByte: 0.25, leastBytes: 4 };
/** In a file that is known to mix code pages. */
const FAIR: Margin = { base: 4, perByte: 0.1, leastBytes: 2 };
/** What it adds that a topic's language is written in a code page. */
const LANGUAGE_BONUS = 4;
/** Real words score no worse for each byte beyond ASCII; frames and tables of characters do. */
const WORST_SCORE_OF_WORDS = -5.5;

/** What a topic has beyond ASCII, in the code page that most of that is read in. */
export interface Sample {
  encoding: string;
  runs: Uint8Array[];
  words: Uint8Array;
}

export function sampleOf(
  { title, runs }: TopicEvidence,
  faceOf: FaceOfFont,
  file: Decoding,
): Sample | undefined {
  const telling = runs.filter(
    ({ bytes, font }) => !isAscii(bytes) && file.encodingOf(faceOf(font)),
  );
  if (telling.length === 0 && isAscii(title)) return undefined;
  const groups = [...groupBy(telling, ({ font }) => file.encodingOf(faceOf(font)))]
    .flatMap(([encoding, group]) =>
      encoding ? { encoding, runs: group.map(({ bytes }) => bytes) } : [],
    )
    .map((group) => ({
      ...group,
      weight: group.runs.reduce((sum, run) => sum + countBeyondAscii(run), 0),
    }))
    .sort((a, b) => b.weight - a.weight);
  const { encoding, runs: own } = groups[0] ?? { encoding: file.encoding, runs: [] };
  const all = encoding === file.encoding && !isAscii(title) ? [title, ...own] : own;
  return all.length > 0
    ? { encoding, runs: all, words: tellingWords(all, SAMPLE_BYTES) }
    : undefined;
}

/** The start of some words, cut between two characters. */
function headOf(words: Uint8Array, encoding: string): Uint8Array {
  const head = words.subarray(0, HEAD_BYTES);
  const isCut = endsInLeadByte(head, isDoubleByte(encoding) ? encoding : 'gbk');
  return Buffer.concat([isCut ? head.subarray(0, -1) : head, Uint8Array.of(0x20)]);
}

/** The first words clear nearly every topic, at a fraction of the cost. */
function hasRival({ encoding, words }: Sample): boolean {
  if (words.length <= HEAD_BYTES) return true;
  const head = headOf(words, encoding);
  const current = likelihood(head, encoding) ?? Infinity;
  return GUESSABLE.some((other) => (likelihood(head, other) ?? -Infinity) > current);
}

/** One Western sign puts the double-byte characters after it out of step. */
function scoreWithoutSigns(words: Uint8Array, encoding: string): number {
  const text = isDoubleByte(encoding) ? withWesternSigns(words, encoding) : undefined;
  if (text === undefined || text.includes('\ufffd')) return -Infinity;
  return likelihood(encode(text.replace(/[©®™\xa0]/g, ' '), encoding), encoding) ?? -Infinity;
}

function betterEncoding(
  { encoding, words }: Sample,
  { base, perByte, leastBytes }: Margin,
): string | undefined {
  if (new Set(words.filter((byte) => byte >= 0x80)).size < leastBytes) return undefined;
  const current = likelihood(words, encoding);
  if (current === undefined) return undefined;
  const count = countBeyondAscii(words);
  let best = {
    encoding,
    score: Math.max(current + base + perByte * count, WORST_SCORE_OF_WORDS * count),
  };
  for (const other of GUESSABLE) {
    const score = likelihood(words, other) ?? -Infinity;
    if (score > best.score) best = { encoding: other, score };
  }
  if (decode(words, best.encoding) === decode(words, encoding)) return undefined;
  return scoreWithoutSigns(words, encoding) > best.score ? undefined : best.encoding;
}

/** Translations come in sections, so one goes on for as long as its code page reads better. */
function extendSections(samples: (Sample | undefined)[], encodings: Encodings): Encodings {
  const extended = [...encodings];
  for (const order of [[...samples.entries()], [...samples.entries()].reverse()]) {
    let section: string | undefined;
    for (const [at, sample] of order) {
      if (sample === undefined || sample.words.length === 0) continue;
      const [near = -Infinity, own = Infinity] = [section, sample.encoding].map((encoding) =>
        encoding === undefined ? undefined : likelihood(sample.words, encoding),
      );
      section = extended[at] ??= near > own ? section : undefined;
    }
  }
  return extended;
}

/** The code page of each topic that its characters show to differ from its sample's. */
export function encodingsByCharacters(samples: (Sample | undefined)[]): Encodings {
  const doubtful = samples.map((sample) => (sample && hasRival(sample) ? sample : undefined));
  const within = (margin: Margin): Encodings =>
    doubtful.map((sample) => sample && betterEncoding(sample, margin));
  const clear = within(CLEAR);
  return clear.some(Boolean) ? extendSections(samples, within(FAIR)) : clear;
}

/**
 * A few accents cannot tell Czech from Western text, but the words around them can. English has
 * none of its own, so it says nothing about those that it holds.
 */
export function encodingByLanguage(
  { words }: Sample,
  current: string,
  language: string,
): string | undefined {
  const usual = encodingOfLanguage(language);
  if (usual === undefined || usual === current || isDoubleByte(usual) || current === MAC_ROMAN)
    return undefined;
  const bonus = language === 'en' ? -LANGUAGE_BONUS : LANGUAGE_BONUS;
  return (likelihood(words, usual) ?? -Infinity) + bonus > (likelihood(words, current) ?? Infinity)
    ? usual
    : undefined;
}

export function holdsMacRoman(
  sample: Sample,
  { title, runs }: TopicEvidence,
  faceOf: FaceOfFont,
  file: Decoding,
): boolean {
  if (!sample.runs.some(mayShowMacRoman)) return false;
  const text = runs.map(({ bytes, font }) =>
    file.encodingOf(faceOf(font)) === undefined ? ' ' : decode(bytes, WESTERN),
  );
  return showsMacRoman(`${decode(title, WESTERN)} ${text.join('')}`);
}

/** A title is in the code page of its topic's font, where it reads better so. */
export function titleEncodingOf({ title }: TopicEvidence, ofText: string, ofFile: string): string {
  return ofText === ofFile || ofText === WESTERN
    ? ofFile
    : guessEncoding([title], ofText, [ofFile]);
}
