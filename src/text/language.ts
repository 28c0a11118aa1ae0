/** Tells the language of a text: by its script, then its commonest words, then its trigrams. */

import { createRequire } from 'node:module';
import type * as Franc from 'franc';
import { cached } from '../model/collections.ts';
import { ARABIC, CYRILLIC, LATIN, NORWEGIAN, type Vocabularies } from './common-words.ts';

const SAMPLE_LENGTH = 16_384;
const SAMPLE_PIECES = 64;
/** What franc reads of a text. */
const TRIGRAM_SAMPLE_LENGTH = 2048;
/** Names and code are in Latin letters in any language, so this share of another script decides. */
const DECIDING_SHARE = 0.15;
const NOTICEABLE_SHARE = 0.02;
/** In points: see `wordScores`. */
export const LEAST_SCORE = 3;
/** A language with this share of the best score is a rival, and trigrams must decide. */
export const RIVAL_SHARE = 0.8;
export const PLAUSIBLE_SHARE = 0.4;
/** Running text has about this many letters for each of its common words. */
const LETTERS_PER_COMMON_WORD = 12;

interface Script {
  letters: RegExp;
  /** The likeliest first. */
  languages: string[];
  vocabularies?: Vocabularies;
}

const SIMPLIFIED =
  /[这个们为来时对说开关选择单击键设显动进后与于从会将应该请输统项图标页帮档认须数据录题]/g;
const TRADITIONAL =
  /[這個們為來時對說開關選擇單擊鍵設顯動進後與於從會將應該請輸統項圖標頁幫檔認須數據錄題]/g;
const KANA = /[\u3041-\u30ff\uff66-\uff9f]+/g;
const HANGUL = /[\uac00-\ud7a3]+/g;
const EAST_ASIAN = /[\u3041-\u30ff\uff66-\uff9f\uac00-\ud7a3\u4e00-\u9fff]+/g;

const countOf = (pattern: RegExp, text: string): number =>
  text.match(pattern)?.join('').length ?? 0;

/** At most `length` characters, from all over the text. */
function spread(text: string, length: number): string {
  if (text.length <= length) return text;
  const pieces = Math.min(SAMPLE_PIECES, length / 128);
  return Array.from({ length: pieces }, (_, piece) => {
    const start = Math.floor((piece * text.length) / pieces);
    return text.slice(start, start + length / pieces).replace(/^\S{0,20}\s|\s\S{0,20}$/g, '');
  }).join(' ');
}

const languagesByWord = new Map<Vocabularies, Map<string, string[]>>();

function indexOf(vocabularies: Vocabularies): Map<string, string[]> {
  return cached(languagesByWord, vocabularies, () => {
    const index = new Map<string, string[]>();
    for (const [tag, { words }] of Object.entries(vocabularies)) {
      for (const word of words.split(' ')) cached(index, word, () => []).push(tag);
    }
    return index;
  });
}

export const wordsOf = (text: string): string[] =>
  text.toLowerCase().split(/[\s.,;:!?()"'’“”«»،]+/);

/**
 * By language, for those that score. A word scores the root of its count, so that one keyword of a
 * code listing cannot decide.
 */
export function wordScores(words: string[], vocabularies: Vocabularies): Map<string, number> {
  const index = indexOf(vocabularies);
  const counts = new Map<string, number>();
  for (const word of words) if (index.has(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const scores = new Map<string, number>();
  for (const [word, count] of counts) {
    for (const tag of index.get(word) ?? []) {
      scores.set(tag, (scores.get(tag) ?? 0) + Math.sqrt(count));
    }
  }
  return scores;
}

export function countCommonWords(
  words: string[],
  language: string,
  vocabularies: Vocabularies,
): number {
  const index = indexOf(vocabularies);
  return words.filter((word) => index.get(word)?.includes(language)).length;
}

export function byTrigrams(
  text: string,
  tags: string[],
  vocabularies: Vocabularies,
): string | undefined {
  // Its tables take longer to load than a small book takes to build.
  const { franc } = createRequire(import.meta.url)('franc') as typeof Franc;
  const only = tags.flatMap((tag) => vocabularies[tag]?.code ?? []);
  const code = franc(spread(text, TRIGRAM_SAMPLE_LENGTH), { only });
  return tags.find((tag) => vocabularies[tag]?.code === code);
}

/** The languages whose words are commonest, the best first. None where there are too few words. */
function contenders(text: string, vocabularies: Vocabularies): string[] {
  const found = wordScores(wordsOf(text), vocabularies);
  const scores = Object.keys(vocabularies)
    .map((tag) => [tag, found.get(tag) ?? 0] as const)
    .sort(([, a], [, b]) => b - a);
  const best = scores[0]?.[1] ?? 0;
  if (best < LEAST_SCORE) return [];
  return scores.filter(([, score]) => score >= RIVAL_SHARE * best).map(([tag]) => tag);
}

function chooseEastAsian(text: string): string | undefined {
  const all = countOf(EAST_ASIAN, text);
  if (countOf(HANGUL, text) > all / 4) return 'ko';
  if (countOf(KANA, text) > all / 10) return 'ja';
  const lead = countOf(SIMPLIFIED, text) - countOf(TRADITIONAL, text);
  if (lead === 0) return undefined;
  return lead > 0 ? 'zh-CN' : 'zh-TW';
}

function alphabet(letters: RegExp, vocabularies: Vocabularies): Script {
  return { letters, languages: Object.keys(vocabularies), vocabularies };
}

const LATIN_SCRIPT = alphabet(/[A-Za-zÀ-ž]+/g, LATIN);
const OTHER_SCRIPTS: readonly Script[] = [
  alphabet(/[\u0400-\u04ff]+/g, CYRILLIC),
  alphabet(/[\u0621-\u064a\u0671-\u06d3]+/g, ARABIC),
  { letters: /[\u0386-\u03ce]+/g, languages: ['el'] },
  { letters: /[\u05d0-\u05ea]+/g, languages: ['he'] },
  { letters: /[\u0e01-\u0e5b]+/g, languages: ['th'] },
  { letters: EAST_ASIAN, languages: ['zh-CN', 'zh-TW', 'ja', 'ko'] },
];

/** An ideograph or a syllable says as much as about three letters. */
const weightOf = ({ letters }: Script, text: string): number =>
  countOf(letters, text) * (letters === EAST_ASIAN ? 3 : 1);

function shareOf(script: Script, text: string): number {
  const weight = weightOf(script, text);
  return weight && weight / (weight + countOf(LATIN_SCRIPT.letters, text));
}

function scriptOf(text: string): Script {
  const [main] = OTHER_SCRIPTS.map((script) => ({ script, share: shareOf(script, text) }))
    .filter(({ share }) => share >= DECIDING_SHARE)
    .sort((a, b) => b.share - a.share);
  return main?.script ?? LATIN_SCRIPT;
}

/** A language tag, or undefined where the text is too short to tell. */
export function guessLanguage(text: string): string | undefined {
  const sample = spread(text, SAMPLE_LENGTH);
  const script = scriptOf(sample);
  const { languages, vocabularies } = script;
  if (script.letters === EAST_ASIAN) return chooseEastAsian(sample) ?? languages[0];
  if (!vocabularies) return languages[0];
  const tags = contenders(sample, vocabularies);
  if (tags.length > 1) return byTrigrams(sample, tags, vocabularies) ?? tags[0];
  if (tags.length === 1 || script === LATIN_SCRIPT) return tags[0];
  return byTrigrams(sample, languages, vocabularies) ?? languages[0];
}

/** Whether sentences in a language of Latin letters, not names or code, are most of the text. */
function outweighs(language: string, other: Script, text: string): boolean {
  const prose = Math.min(
    countOf(LATIN_SCRIPT.letters, text),
    LETTERS_PER_COMMON_WORD * countCommonWords(wordsOf(text), language, LATIN),
  );
  return prose > weightOf(other, text);
}

/** Whether a fair part of the text could be in `language`. Undefined for one that is not known. */
export function mayBeIn(language: string, text: string): boolean | undefined {
  const sample = spread(text, SAMPLE_LENGTH);
  const actual = scriptOf(sample);
  if (!actual.languages.includes(language)) {
    const script = OTHER_SCRIPTS.find(({ languages }) => languages.includes(language));
    if (script) return shareOf(script, sample) >= NOTICEABLE_SHARE;
    return LATIN_SCRIPT.languages.includes(language)
      ? outweighs(language, actual, sample)
      : undefined;
  }
  if (actual.letters === EAST_ASIAN) return (chooseEastAsian(sample) ?? language) === language;
  if (!actual.vocabularies) return true;
  const scores = wordScores(wordsOf(sample), actual.vocabularies);
  const best = Math.max(0, ...scores.values());
  return (scores.get(language) ?? 0) >= PLAUSIBLE_SHARE * best;
}

/** Which of Norway's two written forms a text is in. Nynorsk is rare, and often picked in error. */
export function norwegianForm(declared: string, text: string): string {
  const scores = wordScores(wordsOf(spread(text, SAMPLE_LENGTH)), NORWEGIAN);
  const lead = (scores.get('nn') ?? 0) - (scores.get('nb') ?? 0);
  return lead >= (declared === 'nn' ? 0 : LEAST_SCORE) ? 'nn' : 'nb';
}
