/** Finds the words of the books that a typed word may stand for. */

import { distance } from 'fastest-levenshtein';
import type { SortedRows } from '../../../shared/search/tables.ts';
import type { Words } from './index-reader.ts';
import { nextTask } from './next-task.ts';

type Row = SortedRows['words'];

const MOST_RELATIVES = 10;
/** Each of these lies in another file of terms. */
const MOST_COMPOUNDS = 5;
const SHORTEST_INSIDE = 4;
/** A word this rare, beside one this many times commoner, may be the author's own slip. */
const AUTHORS_SLIP = { weight: 2, ratio: 10, length: 6 };
/** A word of other books that weighs less is no correction: it is likely a slip itself. */
const LEAST_WEIGHT_ELSEWHERE = 3;
const SHORTEST_PART = 2;
/** The fewest letters of a word in which one slip is forgiven, and two. */
const SHORTEST_WITH_SLIPS = [4, 7];
/** One other letter in a shorter word makes just another word, as "cost" and "most" are. */
const SHORTEST_WITH_WRONG_LETTER = 5;

/** Where a typed word is looked up. */
export interface Dictionary {
  words: Words;
  /** The open book's words, where `words` are those of all books. They are preferred. */
  nearer?: Words;
  stopWords: ReadonlySet<string>;
}

interface Correction {
  word: string;
  slips: number;
  weight: number;
}

const spellingOf = ([folded, , spelling]: Row): string => spelling ?? folded;

function commonest(rows: Row[], count = MOST_RELATIVES): string[] {
  return rows
    .toSorted((a, b) => b[1] - a[1])
    .slice(0, count)
    .map(spellingOf);
}

/** The words that differ from `folded` by their accents at most. */
export async function withAccents({ words }: Dictionary, folded: string): Promise<string[]> {
  const rows = await words.from(folded);
  return rows.filter(([key]) => key === folded).map(spellingOf);
}

export async function completions(
  { words, nearer }: Dictionary,
  folded: string,
): Promise<string[]> {
  const [near = [], all] = await Promise.all([nearer?.from(folded), words.from(folded)]);
  return [...commonest(near), ...commonest(all)];
}

/** The words that have `folded` further in, as "Druckluftleitung" has "leitung". */
export async function compounds({ words }: Dictionary, folded: string): Promise<string[]> {
  if (folded.length < SHORTEST_INSIDE) return [];
  const rows = (await words.near(folded)).filter(([key]) => key.includes(folded, 2));
  return commonest(rows, MOST_COMPOUNDS);
}

/** Stands in for a stemmer: the words that differ from `folded` in their last letters only. */
export async function otherEndings({ words }: Dictionary, folded: string): Promise<string[]> {
  if (folded.length < 4) return [];
  const base = folded.slice(0, Math.max(4, folded.length - 2));
  const rows = await words.from(base);
  return commonest(rows.filter(([key]) => key.length <= folded.length + 3));
}

/** The two words that `folded` is made of. Of several ways, that whose rarer word is commonest. */
export async function splitInTwo(
  { words, stopWords }: Dictionary,
  folded: string,
): Promise<string[]> {
  let best = { weight: 0, words: [] as string[] };
  for (let cut = SHORTEST_PART + 1; cut <= folded.length - SHORTEST_PART; cut += 1) {
    const left = await words.row(folded.slice(0, cut));
    const right = left && (await words.row(folded.slice(cut)));
    if (!left || !right) continue;
    // Any two letters are a word somewhere.
    if (right[0].length === SHORTEST_PART && !stopWords.has(right[0])) continue;
    if (stopWords.has(left[0]) && stopWords.has(right[0])) continue;
    const weight = Math.min(left[1], right[1]);
    if (weight > best.weight) best = { weight, words: [left, right].map(spellingOf) };
  }
  return best.words;
}

function isSwap(typed: string, word: string): boolean {
  const at = [...typed].findIndex((letter, position) => letter !== word[position]);
  return word === typed.slice(0, at) + typed.charAt(at + 1) + typed[at] + typed.slice(at + 2);
}

/** The word that is the fewest slips away, and the commonest of those. A swap is one slip. */
async function nearest(
  { words, stopWords }: Dictionary,
  folded: string,
  leastWeight = 0,
): Promise<Correction | undefined> {
  const allowed = SHORTEST_WITH_SLIPS.filter((length) => folded.length >= length).length;
  if (allowed === 0) return undefined;
  // The second look is for a slip in the first letter.
  const shards = await Promise.all([folded, folded.slice(1)].map((key) => words.near(key)));
  const ending = folded.slice(-2);
  const candidates: { row: Row; slips: number }[] = [];
  const consider = (row: Row): void => {
    const key = row[0];
    const beginsAlike = key[0] === folded[0];
    if (Math.abs(key.length - folded.length) > allowed || !(beginsAlike || key.endsWith(ending))) {
      return;
    }
    // A stop word would find nothing.
    if (key === folded || row[1] < leastWeight || stopWords.has(key)) return;
    const edits = distance(folded, key);
    if (edits > 2) return;
    const isSwapped = isSwap(folded, key);
    const isTooShort = folded.length < SHORTEST_WITH_WRONG_LETTER && key.length === folded.length;
    if (isTooShort && !isSwapped) return;
    const slips = isSwapped ? 1 : edits;
    if (slips === 1 || (slips <= allowed && beginsAlike)) candidates.push({ row, slips });
  };
  for (const rows of new Set(shards)) {
    await nextTask();
    rows.forEach(consider);
  }
  const [best] = candidates.sort((a, b) => a.slips - b.slips || b.row[1] - a.row[1]);
  return best && { word: spellingOf(best.row), slips: best.slips, weight: best.row[1] };
}

/** A word of the open book, unless other books have one with fewer slips. */
export async function correction(
  dictionary: Dictionary,
  folded: string,
): Promise<Correction | undefined> {
  if (!dictionary.nearer) return nearest(dictionary, folded);
  const near = await nearest({ ...dictionary, words: dictionary.nearer }, folded);
  if (near?.slips === 1) return near;
  const far = await nearest(dictionary, folded, LEAST_WEIGHT_ELSEWHERE);
  return far?.slips === 1 ? far : (near ?? far);
}

/** The usual spelling of a word that the books have misspelt in the same way as the reader. */
export async function usualSpelling(dictionary: Dictionary, folded: string): Promise<string[]> {
  const [, weight = Infinity] = (await dictionary.words.row(folded)) ?? [];
  if (weight > AUTHORS_SLIP.weight || folded.length < AUTHORS_SLIP.length) return [];
  const near = await nearest(dictionary, folded);
  return near?.slips === 1 && near.weight >= weight * AUTHORS_SLIP.ratio ? [near.word] : [];
}
