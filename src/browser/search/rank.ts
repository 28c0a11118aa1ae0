/** Finds and orders the topics whose title or keywords match a query. */

import type { TitleTable } from '../../shared/tables.ts';
import { canStartAnywhere, fold, singleSpaced, wordsOf } from './words.ts';

export interface Topic {
  /** From the site's root. */
  path: string;
  title: string;
  book: TitleTable['books'][number];
}

export interface TitleHit {
  topic: Topic;
  anchor?: string;
  /** The keyword that matched, where the title did not. */
  keyword?: string;
}

interface Phrase {
  text: string;
  folded: string;
  /** Each folded word after a space, so that `includes(' word')` finds the start of one. */
  words: string;
}

/** A title or keyword, and what it leads to. */
export interface Name extends Phrase {
  kind: keyof typeof RANKS;
  hits: TitleHit[];
}

/** The rank of each kind of name for each kind of match; lower is better. */
const RANKS = {
  title: { same: 0, folded: 1, sameWords: 5, prefix: 7, allWords: 9, inside: 11 },
  keyword: { same: 3, folded: 4, sameWords: 6, prefix: 8, allWords: 10, inside: 12 },
  firstWords: { same: 2, folded: 2, sameWords: 6, prefix: 13, allWords: 14, inside: 15 },
};

/** Fewer letters than this are found inside too many words. */
const SHORTEST_INFIX = 3;

function phraseOf(written: string): Phrase {
  const text = singleSpaced(written);
  const folded = fold(text);
  return { text, folded, words: ` ${wordsOf(folded).join(' ')}` };
}

export function namesOf({ books, topics, keywords }: TitleTable): Name[] {
  const names: Name[] = [];
  const known = topics.map(([position, file, title, untitled]) => {
    const book = books[position] ?? { folder: '', title: '' };
    const topic = { path: `${book.folder}/${file}`, title, book };
    names.push({ ...phraseOf(title), kind: untitled ? 'firstWords' : 'title', hits: [{ topic }] });
    return topic;
  });
  for (const [keyword, ...places] of keywords) {
    const hits = places.flatMap((place) => {
      const [position, anchor] = typeof place === 'number' ? [place] : place;
      const topic = known[position];
      return topic ? [{ topic, anchor, keyword }] : [];
    });
    names.push({ ...phraseOf(keyword), kind: 'keyword', hits });
  }
  return names;
}

function matcherFor(typed: string): (name: Name) => number | undefined {
  const query = phraseOf(typed);
  const words = wordsOf(query.folded);
  const starts = words.map((word) => ` ${word}`);
  const infixes = words.map((word) =>
    word.length >= SHORTEST_INFIX || canStartAnywhere(word) ? word : ` ${word}`,
  );
  return (name) => {
    const ranks = RANKS[name.kind];
    if (name.text === query.text) return ranks.same;
    if (name.folded === query.folded) return ranks.folded;
    if (words.length > 0 && name.words === query.words) return ranks.sameWords;
    if (name.folded.startsWith(query.folded)) return ranks.prefix;
    if (words.length === 0) return name.folded.includes(query.folded) ? ranks.inside : undefined;
    if (!infixes.every((word) => name.words.includes(word))) return undefined;
    return starts.every((word) => name.words.includes(word)) ? ranks.allWords : ranks.inside;
  };
}

/** Each matching topic once, best first. Between equal matches, the book being read wins. */
export function rankTitles(names: Name[], query: string, currentBook?: string): TitleHit[] {
  if (!query.trim()) return [];
  const rankOf = matcherFor(query);
  const matches: { hit: TitleHit; rank: number; length: number }[] = [];
  for (const name of names) {
    const rank = rankOf(name);
    if (rank === undefined) continue;
    for (const hit of name.hits) {
      const elsewhere = hit.topic.book.folder === currentBook ? 0 : 0.5;
      matches.push({ hit, rank: rank + elsewhere, length: name.text.length });
    }
  }
  matches.sort((a, b) => a.rank - b.rank || a.length - b.length);

  const best = new Map<Topic, TitleHit>();
  for (const { hit } of matches) if (!best.has(hit.topic)) best.set(hit.topic, hit);
  return [...best.values()];
}
