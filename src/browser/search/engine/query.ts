/** Works out which terms of the index a query asks for. */

import { fold } from '../../../shared/fold.ts';
import { baseLanguage } from '../../../shared/language-tag.ts';
import { isPaired, keyOf, lowerCase, partsOf, piecesOf } from '../../../shared/search/tokens.ts';
import { tokensIn, wordsIn } from '../../../shared/search/tokens.ts';
import type { IndexReader } from './index-reader.ts';
import { completions, correction, otherEndings, splitInTwo } from './spelling.ts';
import { compounds, usualSpelling, withAccents } from './spelling.ts';

export interface QueryWord {
  /** In lower case, and corrected. */
  word: string;
  /** The terms that are this word. Empty where no topic has it. */
  terms: string[];
  /** The terms that it may be short for. They count for less. */
  relatives: string[];
  /** A stop word or a particle. It helps to order topics, and finds none by itself. */
  isMinor: boolean;
  /** Set where it stands in quotes. */
  isRequired: boolean;
  /** Set for `List` in `List.Add`, which asks for the member more than for its owner. */
  isOwner?: boolean;
}

/** Neighbouring words of the query, as the one term that some topics have for them. */
export interface Join {
  term: string;
  words: QueryWord[];
}

export interface Query {
  words: QueryWord[];
  joins: Join[];
  /** The keys of the phrases in quotes. */
  phrases: string[];
  /** The query as it was understood, where a word was corrected. */
  corrected?: string;
}

const QUOTES = /["“”„«»「」]/;
/** Whoever pastes a page into the box is answered from its beginning. */
const MOST_WORDS = 24;
const SHORTEST_ABBREVIATION = 3;
/** Languages that write compounds as one word. */
const COMPOUNDING = new Set('da de et fi hu nb nl nn no sv'.split(' '));
const HIRAGANA = /\p{sc=Hiragana}/u;
/** All before the last part of a name, unless that looks like the extension of a file. */
const OWNERS = /^.+(?=::|\.(?:[^.]{4,}|\p{Lu}\p{Ll}+)$)/u;
const IDEOGRAPH = /\p{sc=Han}/u;

interface Typed {
  written: string;
  isMinor: boolean;
  isRequired: boolean;
  isOwner?: boolean;
  /** The last word may still be being typed. */
  isLast?: boolean;
}

/** Pairs of characters carry the meaning, but for those with Japanese endings and particles. */
function typedPairs(run: string): Omit<Typed, 'isRequired'>[] {
  const pieces = piecesOf(run).map(({ word }) => word);
  if (pieces.length === 1) return [{ written: run, isMinor: false }];
  const isAllHiragana = [...run].every((character) => HIRAGANA.test(character));
  return pieces.flatMap((written) => {
    if ([...written].length === 1) return IDEOGRAPH.test(written) ? { written, isMinor: true } : [];
    return { written, isMinor: !isAllHiragana && HIRAGANA.test(written) };
  });
}

function typedParts(token: string): Omit<Typed, 'isRequired'>[] {
  const owners = wordsIn(OWNERS.exec(token)?.[0] ?? '').length;
  return wordsIn(token).map((written, position) => ({
    written,
    isMinor: written.length === 1,
    isOwner: position < owners,
  }));
}

function typedWords(index: IndexReader, text: string, isRequired: boolean): Typed[] {
  return tokensIn(text)
    .flatMap((token) => (isPaired(token) ? typedPairs(token) : typedParts(token)))
    .map((typed) => ({
      ...typed,
      isMinor: typed.isMinor || index.stopWords.has(fold(typed.written)),
      isRequired,
    }));
}

async function knownTerms(index: IndexReader, words: string[]): Promise<string[]> {
  const terms = [...new Set(words.map(index.termOf))];
  const postings = await Promise.all(terms.map((term) => index.postings(term)));
  return terms.filter((_, position) => postings[position]?.length);
}

/** The other words that are this one: with accents, or inflected where no stemmer tells. */
async function formsOf(index: IndexReader, folded: string, typed: Typed): Promise<string[]> {
  const forms = await withAccents(index, folded);
  if (typed.isRequired || index.manifest.hasStemmer) return forms;
  return [...forms, ...(await otherEndings(index, folded))];
}

async function relativesOf(index: IndexReader, folded: string, typed: Typed): Promise<string[]> {
  const { isRequired, isMinor, isLast } = typed;
  if (isRequired) return [];
  if (isMinor || folded.length < SHORTEST_ABBREVIATION) {
    return isLast ? completions(index, folded) : [];
  }
  return [
    ...(await completions(index, folded)),
    ...(await usualSpelling(index, folded)),
    ...(COMPOUNDING.has(baseLanguage(index.language)) ? await compounds(index, folded) : []),
  ];
}

async function lookUp(index: IndexReader, typed: Typed): Promise<QueryWord> {
  const { written, isMinor, isRequired, isOwner } = typed;
  const word = lowerCase(written);
  const folded = fold(word);
  const [forms, related] = await Promise.all([
    isPaired(word) ? [] : formsOf(index, folded, typed),
    isPaired(word) ? [] : relativesOf(index, folded, typed),
    // Asked for early, so that it loads beside the words.
    index.postings(index.termOf(word)),
  ]);
  const terms = await knownTerms(index, [word, ...forms]);
  const others = [...new Set(related.map(index.termOf))].filter((term) => !terms.includes(term));
  return terms.length > 0
    ? { word, terms, relatives: others, isMinor, isRequired, isOwner }
    : { word, terms: others, relatives: [], isMinor, isRequired, isOwner };
}

/** What to look for in place of a word that no topic has. */
async function repair(
  index: IndexReader,
  written: string,
): Promise<{ words: string[]; isCorrection?: true; isOneOf?: true }> {
  const folded = fold(lowerCase(written));
  const near = /\d/.test(folded) ? undefined : await correction(index, folded);
  if (near?.slips === 1) return { words: [near.word], isCorrection: true };
  const halves = await splitInTwo(index, folded);
  if (halves.length > 0) return { words: halves };
  const longer = await compounds(index, folded);
  if (longer.length > 0) return { words: longer, isOneOf: true };
  return near ? { words: [near.word], isCorrection: true } : { words: partsOf(written) };
}

async function joinsOf(index: IndexReader, words: QueryWord[], text: string): Promise<Join[]> {
  const runs = words.slice(1).map((_, position) => words.slice(position, position + 2));
  // A name such as `MAX_PATH_LENGTH` is a term too.
  for (const parts of tokensIn(text).map((token) => wordsIn(token).map(lowerCase))) {
    const start = words.findIndex((_, at) => parts.every((p, n) => words[at + n]?.word === p));
    if (parts.length > 2 && start >= 0) runs.push(words.slice(start, start + parts.length));
  }
  const joins = runs
    .filter((run) => run.every(({ word }) => !isPaired(word)))
    .map(async (run) => {
      const terms = await knownTerms(index, [lowerCase(run.map(({ word }) => word).join(''))]);
      return terms.map((term) => ({ term, words: run }));
    });
  return (await Promise.all(joins)).flat();
}

export async function readQuery(index: IndexReader, text: string): Promise<Query> {
  const stretches = text.split(QUOTES);
  const isQuoted = (position: number): boolean =>
    position % 2 === 1 && position < stretches.length - 1;
  const typed = stretches
    .flatMap((stretch, position) => typedWords(index, stretch, isQuoted(position)))
    .slice(0, MOST_WORDS);
  if (typed.every(({ isMinor }) => isMinor)) for (const word of typed) word.isMinor = false;

  // After other words a single letter says little, and its completions lie in many files.
  const last = typed.at(-1);
  if (last) last.isLast = typed.length === 1 || last.written.length > 1;

  const found = await Promise.all(typed.map((word) => lookUp(index, word)));
  const joined = new Set((await joinsOf(index, found, text)).flatMap((join) => join.words));
  const words: QueryWord[] = [];
  let corrected = text;
  for (const [position, word] of found.entries()) {
    const { written } = typed[position] as Typed;
    const isSettled = word.terms.length > 0 || word.isMinor || word.isRequired || joined.has(word);
    if (isSettled || isPaired(written)) {
      words.push(word);
      continue;
    }
    const repaired = await repair(index, written);
    if (repaired.isOneOf) {
      words.push({ ...word, terms: repaired.words.map(index.termOf) });
      continue;
    }
    if (repaired.isCorrection) {
      const whole = new RegExp(`(?<!\\p{LC})${written}(?!\\p{LC})`, 'u');
      corrected = corrected.replace(whole, repaired.words.join(' '));
    }
    for (const part of typedWords(index, repaired.words.join(' '), false)) {
      words.push(await lookUp(index, { ...part, isOwner: word.isOwner }));
    }
  }
  return {
    words,
    joins: await joinsOf(index, words, text),
    phrases: stretches
      .filter((stretch, at) => isQuoted(at) && tokensIn(stretch).length > 0)
      .map(keyOf),
    corrected: corrected === text ? undefined : corrected,
  };
}
