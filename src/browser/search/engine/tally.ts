/** Adds up what the words of a query give each topic. */

import type { IndexedBook } from '../../../shared/search/tables.ts';
import type { Query, QueryWord } from './query.ts';
import type { Scores, Shelf } from './shelf.ts';

/** What a word's score is multiplied by. */
const WEIGHTS = {
  relative: 0.6,
  /** For two words as one: beside the word itself, and where the topic has it only so. */
  join: 0.2,
  joinAlone: 0.5,
  owner: 0.4,
  /** How far a word in a book's title lifts its topics towards the word's best score. */
  bookTitle: 0.8,
};
const MINOR_RARITY = 1;

/** By a topic's position on the shelf. */
interface Tally {
  scores: Float32Array;
  /** A bit for each word that it has, and that its names have. */
  held: Uint32Array;
  named: Uint32Array;
  /** By word. */
  rarities: number[];
  /** By word, the books that have it in their title. */
  titled: Set<IndexedBook>[];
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

function addWord(sum: Tally, word: QueryWord, own: Scores, joined: Float32Array[]): void {
  const { scores, held, named, rarities } = sum;
  const bit = 1 << rarities.length;
  const rarity = rarityOf(word, own.all);
  rarities.push(rarity);
  for (let at = 0; at < scores.length; at += 1) {
    let score = own.all[at] ?? 0;
    if (score === 0 && (word.isRequired || joined.length === 0)) continue;
    const weight = score > 0 ? WEIGHTS.join : WEIGHTS.joinAlone;
    for (const join of joined) score += weight * (join[at] ?? 0);
    if (score === 0) continue;
    scores[at] = (scores[at] ?? 0) + rarity * score;
    held[at] = (held[at] ?? 0) | bit;
    if (own.names[at]) named[at] = (named[at] ?? 0) | bit;
  }
}

/** The topics of a product's manual are all about it, whether they name it or not. */
function liftBooks(sum: Tally, shelf: Shelf, books: IndexedBook[], { all }: Scores): void {
  if (books.length === 0 || shelf.books.length === 1) return;
  const rarity = sum.rarities.at(-1) ?? 0;
  const best = all.reduce((most, score) => Math.max(most, score), 1);
  for (const book of books) {
    const end = shelf.index.endOf(book) - shelf.first;
    for (let at = book.firstTopic - shelf.first; at < end; at += 1) {
      const gain = WEIGHTS.bookTitle * (best - (all[at] ?? 0));
      sum.scores[at] = (sum.scores[at] ?? 0) + rarity * gain;
    }
  }
}

export async function tally(shelf: Shelf, query: Query, signal?: AbortSignal): Promise<Tally> {
  const sum: Tally = {
    scores: new Float32Array(shelf.size),
    held: new Uint32Array(shelf.size),
    named: new Uint32Array(shelf.size),
    rarities: [],
    titled: [],
  };
  for (const word of query.words) {
    signal?.throwIfAborted();
    const own = await scoresOf(shelf, word);
    const joined: Float32Array[] = [];
    for (const { term, words } of query.joins) {
      if (words.includes(word)) joined.push((await shelf.scores([term])).all);
    }
    addWord(sum, word, own, joined);

    const terms = word.isMinor ? [] : [shelf.index.termOf(word.word), ...word.terms];
    const books = await shelf.booksNamed(terms);
    sum.titled.push(new Set(books));
    liftBooks(sum, shelf, books, own);
  }
  return sum;
}
