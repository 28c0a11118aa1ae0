/** Tells the language of a text: by its script, then its commonest words, then its trigrams. */

import { createRequire } from 'node:module';
import type * as Franc from 'franc';
import { ARABIC, CYRILLIC, LATIN, type Vocabulary } from './common-words.ts';

const SAMPLE_LENGTH = 16_384;
const SAMPLE_PIECES = 64;
/** What franc reads of a text. */
const TRIGRAM_SAMPLE_LENGTH = 2048;
/** Names and code are in Latin letters in any language, so this share of another script decides. */
const DECIDING_SHARE = 0.15;
const NOTICEABLE_SHARE = 0.02;
/** In points: see `wordScores`. */
const LEAST_SCORE = 3;
/** A language with this share of the best score is a rival, and trigrams must decide. */
const RIVAL_SHARE = 0.8;
const PLAUSIBLE_SHARE = 0.4;

type Vocabularies = Readonly<Record<string, Vocabulary>>;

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

/** A word scores the root of its count, so that one keyword of a code listing cannot decide. */
function wordScores(text: string, vocabularies: Vocabularies): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of text.toLowerCase().split(/[\s.,;:!?()"'’“”«»،]+/)) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const scoreOf = ({ words }: Vocabulary): number =>
    words.split(' ').reduce((sum, word) => sum + Math.sqrt(counts.get(word) ?? 0), 0);
  return new Map(Object.entries(vocabularies).map(([tag, entry]) => [tag, scoreOf(entry)]));
}

function byTrigrams(text: string, tags: string[], vocabularies: Vocabularies): string | undefined {
  // Its tables take longer to load than a small book takes to build.
  const { franc } = createRequire(import.meta.url)('franc') as typeof Franc;
  const only = tags.flatMap((tag) => vocabularies[tag]?.code ?? []);
  const code = franc(spread(text, TRIGRAM_SAMPLE_LENGTH), { only });
  return tags.find((tag) => vocabularies[tag]?.code === code);
}

/** The languages whose words are commonest, the best first. None where there are too few words. */
function contenders(text: string, vocabularies: Vocabularies): string[] {
  const scores = [...wordScores(text, vocabularies)].sort(([, a], [, b]) => b - a);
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

function shareOf({ letters }: Script, text: string): number {
  // An ideograph or a syllable says as much as about three letters.
  const count = countOf(letters, text) * (letters === EAST_ASIAN ? 3 : 1);
  return count && count / (count + countOf(LATIN_SCRIPT.letters, text));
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

/** Whether a fair part of the text could be in `language`. Undefined for one that is not known. */
export function mayBeIn(language: string, text: string): boolean | undefined {
  const sample = spread(text, SAMPLE_LENGTH);
  const actual = scriptOf(sample);
  if (!actual.languages.includes(language)) {
    const script = OTHER_SCRIPTS.find(({ languages }) => languages.includes(language));
    if (script) return shareOf(script, sample) >= NOTICEABLE_SHARE;
    return LATIN_SCRIPT.languages.includes(language) ? false : undefined;
  }
  if (actual.letters === EAST_ASIAN) return (chooseEastAsian(sample) ?? language) === language;
  if (!actual.vocabularies) return true;
  const scores = wordScores(sample, actual.vocabularies);
  const best = Math.max(...scores.values());
  return (scores.get(language) ?? 0) >= PLAUSIBLE_SHARE * best;
}
