/** What one shelf has for a query. */

import { matchNames, type NameMatch, NOT_WHOLE } from './names.ts';
import { TopicReader } from './occurrences.ts';
import { type Query, QueryReader } from './query.ts';
import { byRank, rank, type Ranked, type SearchScope } from './rank.ts';
import type { Shelf } from './shelf.ts';
import type { Dictionary } from './spelling.ts';
import { withoutOwnCode } from './typed.ts';

export interface Findings {
  shelf: Shelf;
  query: Query;
  /** What was looked for, where that is not what was typed. */
  corrected?: string;
  reader: TopicReader;
  ranked: Ranked[];
}

/** A topic's place in the list: by group, and within that by the rank of `hit`. */
export interface Candidate {
  from: Findings;
  hit: Ranked;
  group: number;
}

export const byPlace = (a: Candidate, b: Candidate): number =>
  a.group - b.group || byRank(a.hit, b.hit);

export const candidatesOf = (from: Findings, group = 0, hits = from.ranked): Candidate[] =>
  hits.map((hit) => ({ from, hit, group }));

const hasWhole = (names: Map<number, NameMatch>): boolean =>
  [...names.values()].some(({ tier }) => tier < NOT_WHOLE);

export async function find(
  shelf: Shelf,
  words: Omit<Dictionary, 'stopWords'>,
  typed: string,
  scope: SearchScope,
): Promise<Findings> {
  const { index } = shelf;
  const queries = new QueryReader(shelf, { ...words, stopWords: index.stopWords });
  const text = withoutOwnCode(typed);
  const [query, asTyped] = await Promise.all([queries.read(text), matchNames(shelf, typed)]);
  const isAsTyped = query.text === typed || hasWhole(asTyped);
  const names = isAsTyped ? asTyped : await matchNames(shelf, query.text);
  const isPlain = isAsTyped || `${query.text}()` === typed;
  return {
    shelf,
    query,
    corrected: isPlain ? undefined : query.text,
    reader: new TopicReader(index, query, scope.signal),
    ranked: await rank(shelf, query, names, scope),
  };
}
