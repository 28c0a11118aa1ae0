/**
 * Searches from a page of a book. The book is searched as though it stood alone, so its own order
 * and spelling are the same in a site of any size. Its good answers lead, and all books follow.
 */

import { fold } from '../../../shared/fold.ts';
import { FIRST_RESULTS } from './closeness.ts';
import { type Candidate, candidatesOf, find, type Findings } from './findings.ts';
import type { Words } from './index-reader.ts';
import { NOT_WHOLE } from './names.ts';
import type { QueryWord } from './query.ts';
import type { Ranked, SearchScope } from './rank.ts';
import type { Shelf } from './shelf.ts';

/** A good answer holds this much of the query, and has this much of the book's best score. */
const GOOD = { coverage: 0.6, score: 0.25 };
/** A word is an author's slip if only the text of so few topics has it: some, and a share of all. */
const SLIP = { topics: 2, share: 1 / 5000 };
/** A name that more books have is an ordinary word. */
const MOST_BOOKS_WITH_A_NAME = 2;

/** Whether other books have, as a word of its own, what the open book had to guess at. */
async function isWordElsewhere(library: Shelf, { guess }: QueryWord): Promise<boolean> {
  if (!guess) return false;
  const { index } = library;
  // It may also be the beginning of one.
  const longer = guess.kind === 'completion' ? [] : await index.terms.from(fold(guess.typed));
  const terms = [index.termOf(guess.typed), ...longer.map(([term]) => term)];
  const { names, all } = await library.scores([...new Set(terms)]);
  if (guess.kind === 'repair') return all.some(Boolean);
  return names.some(Boolean) || all.filter(Boolean).length > SLIP.topics + SLIP.share * all.length;
}

async function goodAnswers({ query, ranked }: Findings, library: Shelf): Promise<Ranked[]> {
  const [best] = ranked;
  if (!best) return [];
  for (const word of query.words) {
    const isBeingTyped = word.guess?.kind === 'completion' && best.isNamed;
    if (!word.isMinor && !isBeingTyped && (await isWordElsewhere(library, word))) return [];
  }
  const isGood = ({ tier, coverage, score }: Ranked): boolean =>
    tier < NOT_WHOLE || (coverage >= GOOD.coverage && score >= GOOD.score * best.score);
  return ranked.filter(isGood);
}

/** The topic that the query names, where that is a name of hardly any other book. */
function namedElsewhere({ shelf, ranked }: Findings): Ranked[] {
  const named = ranked.filter(({ isNamed, beginsName }) => isNamed && beginsName);
  const books = new Set(named.map(({ topic }) => shelf.index.bookOf(topic)));
  const topics = named.filter(({ topic }) => shelf.index.kindOf(topic) === 'topic');
  return books.size <= MOST_BOOKS_WITH_A_NAME ? topics.slice(0, 1) : [];
}

export async function searchFromBook(
  book: Shelf,
  words: Words,
  library: Shelf,
  text: string,
  scope: SearchScope,
): Promise<Candidate[]> {
  const own = await find(book, { words }, text, scope);
  if (scope.onlyBook || book.size === library.size) return candidatesOf(own);

  const good = await goodAnswers(own, library);
  // The list of all words is large, and is not needed where the book's own have made sense.
  const dictionary = good.length > 0 ? { words } : { words: library.index.words, nearer: words };
  const [all] = await Promise.all([
    find(library, dictionary, text, scope),
    // Their text loads while the other books are searched.
    ...good.slice(0, FIRST_RESULTS).map(({ topic }) => book.index.topic(topic)),
  ]);
  // The page about `printf` is better than one that only mentions it.
  const isMention = good.length > 0 && !good.some(({ isNamed }) => isNamed);
  const named = isMention && own.query.words.length === 1 ? namedElsewhere(all) : [];

  const listed = new Set<number>();
  const groups = [candidatesOf(all, 0, named), candidatesOf(own, 1, good), candidatesOf(all, 2)];
  return groups.flat().filter(({ hit }) => !listed.has(hit.topic) && listed.add(hit.topic));
}
