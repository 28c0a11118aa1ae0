/** Orders the topics of a shelf for a query. */

import type { TopicKind } from '../../../shared/search/tables.ts';
import { type NameMatch, NOT_WHOLE, SAME_WORDS } from './names.ts';
import { nextTask } from './next-task.ts';
import type { Query, QueryWord } from './query.ts';
import type { Scores, Shelf } from './shelf.ts';

/** What a score is multiplied by. */
const WEIGHTS = {
  relative: 0.6,
  /** For two words as one: beside the word itself, and where the topic has it only so. */
  join: 0.2,
  joinAlone: 0.5,
  owner: 0.4,
  titleStart: 1.2,
  /** Where the title of the topic's book has a word of the query. */
  bookTitle: 1.5,
  currentBook: 1.5,
};
const KIND_WEIGHTS: Record<TopicKind, number> = { topic: 1, popup: 0.5, list: 0.5 };
const MINOR_RARITY = 1;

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
}

export const byRank = (a: Ranked, b: Ranked): number => a.tier - b.tier || b.score - a.score;

/** By a topic's position on the shelf. */
interface Tally {
  scores: Float32Array;
  /** A bit for each word that it has, and that its names have. */
  held: Uint32Array;
  named: Uint32Array;
  /** By word. */
  rarities: number[];
}

async function scoresOf(shelf: Shelf, word: QueryWord): Promise<Scores> {
  const { terms, relatives, isMinor, isRequired } = word;
  // In running text a stop word says nothing, but a single ideograph does.
  const field = isMinor && !isRequired && !/\p{sc=Han}/u.test(word.word) ? 'names' : 'all';
  const own = await shelf.scores(terms);
  if (relatives.length === 0) return { names: own.names, all: own[field] };
  const wider = (await shelf.scores([...terms, ...relatives]))[field];
  const all = own[field].map((score, at) => Math.max(score, WEIGHTS.relative * (wider[at] ?? 0)));
  return { names: own.names, all };
}

/** BM25 judges a word in each field alone, where "change" is rare among titles. This is for all. */
function rarityOf({ isMinor, isOwner }: QueryWord, scores: Float32Array): number {
  if (isMinor) return MINOR_RARITY;
  const topics = scores.reduce((count, score) => count + Math.sign(score), 0);
  return Math.log(1 + scores.length / (topics || 1)) * (isOwner ? WEIGHTS.owner : 1);
}

async function tally(shelf: Shelf, query: Query, signal?: AbortSignal): Promise<Tally> {
  const { size } = shelf;
  const scores = new Float32Array(size);
  const [held, named] = [new Uint32Array(size), new Uint32Array(size)];
  const rarities: number[] = [];
  for (const [position, word] of query.words.entries()) {
    signal?.throwIfAborted();
    const own = await scoresOf(shelf, word);
    const joined: Float32Array[] = [];
    for (const { term, words } of query.joins) {
      if (words.includes(word)) joined.push((await shelf.scores([term])).all);
    }
    const rarity = rarityOf(word, own.all);
    rarities.push(rarity);
    for (let at = 0; at < size; at += 1) {
      let score = own.all[at] ?? 0;
      if (score === 0 && word.isRequired) continue;
      const weight = score > 0 ? WEIGHTS.join : WEIGHTS.joinAlone;
      for (const join of joined) score += weight * (join[at] ?? 0);
      if (score === 0) continue;
      scores[at] = (scores[at] ?? 0) + rarity * score;
      held[at] = (held[at] ?? 0) | (1 << position);
      if (own.names[at]) named[at] = (named[at] ?? 0) | (1 << position);
    }
  }
  return { scores, held, named, rarities };
}

export const bitsOf = (query: Query, test: (word: QueryWord, at: number) => unknown): number =>
  query.words.reduce((bits, word, at) => (test(word, at) ? bits | (1 << at) : bits), 0);

export async function rank(
  shelf: Shelf,
  query: Query,
  names: Map<number, NameMatch>,
  { currentBook, signal }: SearchScope,
): Promise<Ranked[]> {
  const { index } = shelf;
  const { scores, held, named, rarities } = await tally(shelf, query, signal);
  const titled = await Promise.all(
    query.words.map(
      async ({ word, terms }) => new Set(await shelf.booksNamed([index.termOf(word), ...terms])),
    ),
  );
  const signPostings = await Promise.all(
    query.words.map(({ isSign, word }) => (isSign ? index.postings(word) : [])),
  );
  await nextTask();

  const major = bitsOf(query, ({ isMinor }) => !isMinor);
  const required = bitsOf(query, ({ isRequired }) => isRequired);
  const signs = major & bitsOf(query, (_, at) => signPostings[at]?.length);
  const weightOf = (bits: number): number =>
    rarities.reduce((sum, rarity, at) => (bits & major & (1 << at) ? sum + rarity : sum), 0);
  const wanted = weightOf(major);

  const ranked: Ranked[] = [];
  for (const book of shelf.books) {
    // The topics of a product's manual seldom name the product.
    const inBookTitle = major & bitsOf(query, (_, at) => titled[at]?.has(book));
    const isCurrent = book.folder === currentBook;
    const bookWeight =
      (inBookTitle ? WEIGHTS.bookTitle : 1) * (isCurrent ? WEIGHTS.currentBook : 1);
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
      // Between whole names of one kind, the book being read wins.
      const isElsewhere = name && name.tier < NOT_WHOLE && !isCurrent;
      ranked.push({
        topic,
        tier: (name?.tier ?? NOT_WHOLE) + (isElsewhere ? 0.5 : 0),
        keyword: name?.keyword,
        score: (scores[at] || 1) * coverage * kindWeight * bookWeight,
        held: bits,
        coverage,
        isNamed: name !== undefined || (major & ~((named[at] ?? 0) | inBookTitle)) === 0,
      });
    }
  }
  await nextTask();
  return ranked.sort(byRank);
}
