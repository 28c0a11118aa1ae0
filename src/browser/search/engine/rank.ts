/** Orders the topics of a shelf for a query. */

import type { TopicKind } from '../../../shared/search/tables.ts';
import { type NameMatch, NOT_WHOLE, SAME_WORDS } from './names.ts';
import { nextTask } from './next-task.ts';
import type { Query, QueryWord } from './query.ts';
import type { Shelf } from './shelf.ts';
import { tally } from './tally.ts';

/** What a score is multiplied by. */
const WEIGHTS = {
  titleStart: 1.2,
  currentBook: 2,
};
const KIND_WEIGHTS: Record<TopicKind, number> = { topic: 1, popup: 0.5, list: 0.5 };
/** Manuals often title an option without its sign. */
const OPTION = /^[-/]+\w/;

export interface SearchScope {
  /** The folder of the book being read, whose topics are preferred. */
  currentBook?: string;
  /** The folder of the one book to search. */
  onlyBook?: string;
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
}

export interface Ranked extends NameMatch {
  topic: number;
  score: number;
  /** A bit for each word of the query that the topic holds. */
  held: number;
  /** The share of the query's words that the topic holds, in which rare words count for more. */
  coverage: number;
  /** Whether its title, keywords and headings have all of them. */
  isNamed: boolean;
  /** Whether the query is one of its names, or begins its title. */
  beginsName: boolean;
}

export const byRank = (a: Ranked, b: Ranked): number => a.tier - b.tier || b.score - a.score;

const bitsOf = (query: Query, test: (word: QueryWord, at: number) => unknown): number =>
  query.words.reduce((bits, word, at) => (test(word, at) ? bits | (1 << at) : bits), 0);

export async function rank(
  shelf: Shelf,
  query: Query,
  names: Map<number, NameMatch>,
  { currentBook, signal }: SearchScope,
): Promise<Ranked[]> {
  const { index } = shelf;
  const { scores, held, named, rarities, titled } = await tally(shelf, query, signal);
  await nextTask();

  const major = bitsOf(query, ({ isMinor }) => !isMinor);
  const required = bitsOf(query, ({ isRequired }) => isRequired);
  const signs = major & bitsOf(query, ({ isSign, word }) => isSign && !OPTION.test(word));
  const weightOf = (bits: number): number =>
    rarities.reduce((sum, rarity, at) => (bits & major & (1 << at) ? sum + rarity : sum), 0);
  const wanted = weightOf(major);

  const ranked: Ranked[] = [];
  for (const book of shelf.books) {
    const inBookTitle = major & bitsOf(query, (_, at) => titled[at]?.has(book));
    const isCurrent = book.folder === currentBook;
    const bookWeight = isCurrent ? WEIGHTS.currentBook : 1;
    for (let topic = book.firstTopic, end = index.endOf(book); topic < end; topic += 1) {
      const at = topic - shelf.first;
      const own = held[at] ?? 0;
      let name = names.get(topic);
      // "File" is no name for `__FILE__`.
      if (name && name.tier >= SAME_WORDS && signs & ~own) name = undefined;
      const standsForBook = topic === book.firstTopic && major !== 0 && inBookTitle === major;
      if (required & ~own || !(name || own & major || standsForBook)) continue;
      const bits = name ? major : own | inBookTitle;
      const coverage = name ? 1 : weightOf(bits) / wanted;
      const kindWeight = KIND_WEIGHTS[index.kindOf(topic)] * (name ? WEIGHTS.titleStart : 1);
      const isWhole = name !== undefined && name.tier < NOT_WHOLE;
      ranked.push({
        topic,
        tier: name?.tier ?? NOT_WHOLE,
        keyword: name?.keyword,
        score: (scores[at] || 1) * coverage * kindWeight * bookWeight,
        held: bits,
        coverage,
        isNamed: isWhole || (major & ~((named[at] ?? 0) | inBookTitle)) === 0,
        beginsName: name !== undefined,
      });
    }
  }
  await nextTask();
  return ranked.sort(byRank);
}
