/** Finds the words of the books that a typed word may stand for. */

import SearchableMap from 'minisearch/SearchableMap';
import type { SortedRows } from '../../../shared/search/tables.ts';
import type { IndexReader } from './index-reader.ts';
import { nextTask } from './next-task.ts';

type Row = SortedRows['words'];

const MOST_RELATIVES = 10;
/** Each of these lies in another file of terms. */
const MOST_COMPOUNDS = 5;
const SHORTEST_INSIDE = 4;
/** A word this rare, beside one this many times commoner, may be the author's own slip. */
const AUTHORS_SLIP = { weight: 2, ratio: 10, length: 6 };
const ROWS_PER_TASK = 2000;
const SHORTEST_PART = 2;
/** The fewest letters of a word in which one slip is forgiven, and two. */
const SHORTEST_WITH_SLIPS = [4, 7];
/** One other letter in a shorter word makes just another word, as "cost" and "most" are. */
const SHORTEST_WITH_WRONG_LETTER = 5;

const spellingOf = ([folded, , spelling]: Row): string => spelling ?? folded;

function commonest(rows: Row[], count = MOST_RELATIVES): string[] {
  return rows
    .toSorted((a, b) => b[1] - a[1])
    .slice(0, count)
    .map(spellingOf);
}

async function rowOf(index: IndexReader, folded: string): Promise<Row | undefined> {
  const [row] = await index.rowsFrom('words', folded);
  return row?.[0] === folded ? row : undefined;
}

/** The words that differ from `folded` by their accents at most. */
export async function withAccents(index: IndexReader, folded: string): Promise<string[]> {
  const rows = await index.rowsFrom('words', folded);
  return rows.filter(([key]) => key === folded).map(spellingOf);
}

export async function completions(index: IndexReader, folded: string): Promise<string[]> {
  return commonest(await index.rowsFrom('words', folded));
}

/** The words that have `folded` further in, as "Druckluftleitung" has "leitung". */
export async function compounds(index: IndexReader, folded: string): Promise<string[]> {
  if (folded.length < SHORTEST_INSIDE) return [];
  const rows = (await index.rowsNear('words', folded)).filter(([key]) => key.includes(folded, 2));
  return commonest(rows, MOST_COMPOUNDS);
}

/** Stands in for a stemmer: the words that differ from `folded` in their last letters only. */
export async function otherEndings(index: IndexReader, folded: string): Promise<string[]> {
  if (folded.length < 4) return [];
  const base = folded.slice(0, Math.max(4, folded.length - 2));
  const rows = await index.rowsFrom('words', base);
  return commonest(rows.filter(([key]) => key.length <= folded.length + 3));
}

/** The two words that `folded` is made of. Of several ways, that whose rarer word is commonest. */
export async function splitInTwo(index: IndexReader, folded: string): Promise<string[]> {
  let best = { weight: 0, words: [] as string[] };
  for (let cut = SHORTEST_PART + 1; cut <= folded.length - SHORTEST_PART; cut += 1) {
    const left = await rowOf(index, folded.slice(0, cut));
    const right = left && (await rowOf(index, folded.slice(cut)));
    if (!left || !right) continue;
    // Any two letters are a word somewhere.
    if (right[0].length === SHORTEST_PART && !index.stopWords.has(right[0])) continue;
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
export async function correction(
  index: IndexReader,
  folded: string,
): Promise<{ word: string; slips: number; weight: number } | undefined> {
  const allowed = SHORTEST_WITH_SLIPS.filter((length) => folded.length >= length).length;
  if (allowed === 0) return undefined;
  // The second look is for a slip in the first letter.
  const shards = await Promise.all(
    [folded, folded.slice(1)].map((key) => index.rowsNear('words', key)),
  );
  const candidates = new SearchableMap<Row>();
  const ending = folded.slice(-2);
  for (const rows of new Set(shards)) {
    for (const [position, row] of rows.entries()) {
      if (position % ROWS_PER_TASK === 0) await nextTask();
      const [key] = row;
      if (key === folded || Math.abs(key.length - folded.length) > allowed) continue;
      const isTooShort = folded.length < SHORTEST_WITH_WRONG_LETTER && key.length === folded.length;
      if (isTooShort && !isSwap(folded, key)) continue;
      if (key[0] === folded[0] || key.endsWith(ending)) candidates.set(key, row);
    }
  }
  const [best] = [...candidates.fuzzyGet(folded, 2).values()]
    .map(([row, distance]) => ({ row, slips: isSwap(folded, row[0]) ? 1 : distance }))
    .filter(({ row, slips }) => slips === 1 || (slips <= allowed && row[0][0] === folded[0]))
    .sort((a, b) => a.slips - b.slips || b.row[1] - a.row[1]);
  return best && { word: spellingOf(best.row), slips: best.slips, weight: best.row[1] };
}

/** The usual spelling of a word that the books have misspelt in the same way as the reader. */
export async function usualSpelling(index: IndexReader, folded: string): Promise<string[]> {
  const [, weight = Infinity] = (await rowOf(index, folded)) ?? [];
  if (weight > AUTHORS_SLIP.weight || folded.length < AUTHORS_SLIP.length) return [];
  const near = await correction(index, folded);
  return near?.slips === 1 && near.weight >= weight * AUTHORS_SLIP.ratio ? [near.word] : [];
}
