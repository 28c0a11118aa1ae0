/** Finds the passages of a book that are in another language than the book's. */

import { ARABIC, CYRILLIC, LATIN, type Vocabularies } from './common-words.ts';
import {
  byTrigrams,
  countCommonWords,
  guessLanguage,
  LEAST_SCORE,
  mayBeIn,
  PLAUSIBLE_SHARE,
  RIVAL_SHARE,
  wordScores,
  wordsOf,
} from './language.ts';

/** Gives about the first `length` characters of a passage. */
export type Passage = (length: number) => string;

/** A language for each passage, or undefined where it cannot be told. */
type Told = (string | undefined)[];

/** Nearly every passage shows this soon that it is in its book's language. */
const GLANCE = 160;
const READING = 2000;
/** Tables of codes and names hold a few words of any language, but not this densely. */
const LEAST_COMMON_WORDS = 0.1;
const LEAST_WORDS = 5;
const LEAST_OTHER_LETTERS = 10;
const LEAST_CHINESE_LETTERS = 16;
/** From this many words on, trigrams can tell one language from all the others. */
const WORDS_FOR_TRIGRAMS = 10;
/** Of the score of a passage's likeliest language. */
const NEIGHBOURS_SHARE = 0.6;
/** A book with this many other languages is a collection of translations. */
const LANGUAGES_OF_A_COLLECTION = 3;

/**
 * Words of other scripts. Fewer letters in a row are signs, or accents in the wrong code page.
 * Chinese was often typed with a space after each character, so that lines could break.
 */
const OTHER_WORDS =
  /[\u0386-\u06d3\u0e01-\u0e5b]{3,}|[\u3041-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff66-\uff9f]{2,}|[\u4e00-\u9fff](?: [\u4e00-\u9fff]){2,}/g;
const SHARED_SCRIPTS = [CYRILLIC, ARABIC];
const OWN_LETTERS: readonly [languages: RegExp, letters: RegExp][] = [
  [/^(ru|uk|be|bg|mk|sr)\b/, /\p{sc=Cyrillic}/u],
  [/^(ar|fa|ur)\b/, /\p{sc=Arabic}/u],
  [/^el\b/, /\p{sc=Greek}/u],
  [/^he\b/, /\p{sc=Hebrew}/u],
  [/^th\b/, /\p{sc=Thai}/u],
  [/^ja\b/, /\p{sc=Hiragana}/u],
  [/^ko\b/, /\p{sc=Hangul}/u],
];
const EAST_ASIAN = /^(ja|ko|zh)\b/;

const bestOf = (scores: Map<string, number>): number => Math.max(0, ...scores.values());

const hasLettersOf = (language: string, text: string): boolean =>
  OWN_LETTERS.some(([languages, letters]) => languages.test(language) && letters.test(text));

function isWrittenInLatin(language: string): boolean {
  return language === 'sr' || new Intl.Locale(language).maximize().script === 'Latn';
}

function byCommonWords(text: string, book: string, vocabularies: Vocabularies): string | undefined {
  const words = wordsOf(text);
  const scores = wordScores(words, vocabularies);
  const best = bestOf(scores);
  if (best < LEAST_SCORE) return undefined;
  if ((scores.get(book) ?? 0) >= PLAUSIBLE_SHARE * best) return book;
  const guess = guessLanguage(text);
  const isProse =
    guess && countCommonWords(words, guess, vocabularies) >= LEAST_COMMON_WORDS * words.length;
  return isProse ? guess : undefined;
}

/** For a passage with words of a script other than Latin. */
function inOtherScript(text: string, book: string, letters: number): string | undefined {
  if (letters < LEAST_OTHER_LETTERS)
    return book in LATIN ? byCommonWords(text, book, LATIN) : undefined;
  const shared = SHARED_SCRIPTS.find((script) => book in script);
  if (shared && hasLettersOf(book, text)) return byCommonWords(text, book, shared);
  const guess = guessLanguage(text);
  if (guess === undefined || guess === book) return guess;
  if (!EAST_ASIAN.test(book) || !EAST_ASIAN.test(guess)) return mayBeIn(book, text) ? book : guess;
  // A few ideographs without kana or hangul may be a list in any of these languages.
  return guess.startsWith('zh') && letters < LEAST_CHINESE_LETTERS ? undefined : guess;
}

function isPlainlyIn(book: string, opening: string): boolean {
  const other = opening.match(OTHER_WORDS)?.join(' ');
  const leads = (text: string, vocabularies: Vocabularies, least: number): boolean => {
    const scores = wordScores(wordsOf(text), vocabularies);
    return (scores.get(book) ?? 0) >= Math.max(least, bestOf(scores));
  };
  if (other === undefined) return book in LATIN && leads(opening, LATIN, 2);
  if (!hasLettersOf(book, other)) return false;
  const shared = SHARED_SCRIPTS.find((script) => book in script);
  return shared === undefined || leads(opening, shared, 0);
}

/** Undefined where the passage is too short to tell. */
function tell(passage: Passage, book: string): string | undefined {
  const opening = passage(GLANCE);
  if (isPlainlyIn(book, opening)) return book;
  const text = passage(READING);
  const letters = text.match(OTHER_WORDS)?.join('').length ?? 0;
  return letters === 0 ? byCommonWords(text, book, LATIN) : inOtherScript(text, book, letters);
}

/** Too few common words to name a language may still pick one of a few. */
function chooseAmong(text: string, languages: string[]): string | undefined {
  const scores = wordScores(wordsOf(text), LATIN);
  const least = RIVAL_SHARE * bestOf(scores);
  const rivals = [...new Set(languages)].filter(
    (tag) => tag in LATIN && (scores.get(tag) ?? 0) >= least,
  );
  return rivals.length > 1 ? byTrigrams(text, rivals, LATIN) : rivals[0];
}

/** For each place, the nearest language that was told before it. */
function lastTold(told: Told): Told {
  let last: string | undefined;
  return told.map((language) => (last = language ?? last));
}

/** Translations come in sections, so a short passage is likely in a language of its neighbours. */
function fillIn(passages: Passage[], told: Told, book: string): Told {
  const before = lastTold(told);
  const after = lastTold(told.toReversed()).reverse();
  const isCollection = new Set([...told, book, undefined]).size - 2 >= LANGUAGES_OF_A_COLLECTION;
  return passages.map((passage, at) => {
    const near = [before[at] ?? book, after[at] ?? book];
    if (told[at] !== undefined || near.every((language) => language === book)) return told[at];
    const text = passage(READING);
    const wordCount = wordsOf(text).filter((word) => /\p{L}{2}/u.test(word)).length;
    if (text.search(OTHER_WORDS) >= 0) return undefined;
    if (wordCount < LEAST_WORDS) {
      const [first = book, last] = near;
      const isEnclosed = isCollection && wordCount > 1 && first === last && first in LATIN;
      return isEnclosed ? first : undefined;
    }
    const isOpen = isCollection && wordCount >= WORDS_FOR_TRIGRAMS;
    return chooseAmong(text, isOpen ? Object.keys(LATIN) : [...near, book]);
  });
}

/** A lone passage takes the language of the one beside it, if its words allow that. */
function smooth(passages: Passage[], told: Told, book: string): Told {
  return passages.map((passage, at) => {
    const beside = [told[at - 1], told[at + 1]];
    const foreign = beside.filter((language) => language !== undefined && language !== book);
    if (told[at] === undefined || foreign.length === 0 || beside.includes(told[at]))
      return told[at];
    const scores = wordScores(wordsOf(passage(READING)), LATIN);
    const own = scores.get(told[at]);
    return (
      foreign.find(
        (language = '') => own && (scores.get(language) ?? 0) >= NEIGHBOURS_SHARE * own,
      ) ?? told[at]
    );
  });
}

/** `book` is the language of the book. */
export function passageLanguages(passages: Passage[], book: string): Told {
  // A language without a list of words would be taken for its nearest kin.
  const hasKin = !(book in LATIN) && isWrittenInLatin(book);
  const told = passages.map((passage) => {
    const language = tell(passage, book);
    return hasKin && language !== undefined && language !== 'en' && language in LATIN
      ? book
      : language;
  });
  if (told.every((language) => (language ?? book) === book)) return told;
  // What the first round finds helps its own neighbours in the second.
  return fillIn(passages, smooth(passages, fillIn(passages, told, book), book), book);
}
