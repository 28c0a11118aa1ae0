/**
 * Some books that are searched together: one, or all of a language. How rare a word is, and how
 * long a topic, is judged among them alone.
 */

import { FIELDS } from '../../../shared/search/tables.ts';
import type { Field, IndexedBook, Postings } from '../../../shared/search/tables.ts';
import { searchableText } from '../../../shared/searchable-text.ts';
import type { IndexReader } from './index-reader.ts';
import { nextTask } from './next-task.ts';

export const SCORING = {
  boost: {
    title: 3,
    keywords: 2,
    headings: 1.5,
    text: 1,
  } satisfies Record<Field, number>,
  /** How soon repeats stop counting, how much length counts, and what any occurrence is worth. */
  bm25: { k: 1.2, b: 0.5, d: 0.5 },
};

/** BM25+ by a topic's position on the shelf; zero for one that lacks the word. */
export interface Scores {
  /** From the title, the keywords and the headings. */
  names: Float32Array;
  all: Float32Array;
}

/** Enough for the words that stay in the box while the last is being typed. */
const MOST_REMEMBERED = 32;

export class Shelf {
  readonly first: number;
  readonly size: number;
  private readonly remembered = new Map<string, Scores>();
  private readonly averageLengths: number[];
  private titleTerms?: Promise<Set<string>[]>;

  /** The books must be neighbours in the index. */
  constructor(
    readonly index: IndexReader,
    readonly books: IndexedBook[],
  ) {
    const last = books.at(-1);
    this.first = books[0]?.firstTopic ?? 0;
    this.size = last ? index.endOf(last) - this.first : 0;
    this.averageLengths = index.manifest.lengths.map((lengths) => {
      const filled = lengths.slice(this.first, this.first + this.size).filter(Boolean);
      return filled.reduce((sum, length) => sum + length, 0) / (filled.length || 1);
    });
  }

  has(topic: number): boolean {
    return topic >= this.first && topic < this.first + this.size;
  }

  /** Whether a topic here has the term. */
  async holds(term: string): Promise<boolean> {
    return (await this.index.postings(term)).some((postings) => {
      let topic = -1;
      return postings.some((step) => step > 0 && this.has((topic += step)));
    });
  }

  /** The books that have one of `terms` in their title. */
  async booksNamed(terms: string[]): Promise<IndexedBook[]> {
    const titles = await (this.titleTerms ??= this.readTitles());
    return this.books.filter((_, book) => terms.some((term) => titles[book]?.has(term)));
  }

  /** Counts `terms` as one word, so that a rare form of it is worth no more than a common one. */
  async scores(terms: string[]): Promise<Scores> {
    const key = terms.join(' ');
    const scores = this.remembered.get(key) ?? (await this.compute(terms));
    this.remembered.delete(key);
    this.remembered.set(key, scores);
    const [oldest = ''] = this.remembered.keys();
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.delete(oldest);
    return scores;
  }

  private async readTitles(): Promise<Set<string>[]> {
    const titles: Set<string>[] = [];
    for (const { title } of this.books) {
      const terms = await this.index.cutter.termsIn(searchableText(title));
      titles.push(new Set(terms.map(({ term }) => term)));
    }
    return titles;
  }

  private async compute(terms: string[]): Promise<Scores> {
    const postings = await Promise.all(terms.map((term) => this.index.postings(term)));
    await nextTask();
    const { k, b, d } = SCORING.bm25;
    const scores = { names: new Float32Array(this.size), all: new Float32Array(this.size) };
    FIELDS.forEach((name, field) => {
      const counts = this.countsOf(postings.map((ofTerm) => ofTerm[field] ?? []));
      const rarity = Math.log((this.size + 1) / (counts.size + 0.5));
      const lengths = this.index.manifest.lengths[field] ?? [];
      for (const [topic, count] of counts) {
        const length = (lengths[topic] ?? 0) / (this.averageLengths[field] ?? 1);
        const frequency = (count * (k + 1)) / (count + k * (1 - b + b * length));
        const score = SCORING.boost[name] * rarity * (d + frequency);
        const at = topic - this.first;
        scores.all[at] = (scores.all[at] ?? 0) + score;
        if (name !== 'text') scores.names[at] = (scores.names[at] ?? 0) + score;
      }
    });
    return scores;
  }

  /** How often each topic here holds any of some terms. */
  private countsOf(terms: Postings[]): Map<number, number> {
    const counts = new Map<number, number>();
    for (const postings of terms) {
      let topic = -1;
      for (const number of postings) {
        if (number > 0) topic += number;
        if (!this.has(topic)) continue;
        counts.set(topic, (counts.get(topic) ?? 0) + (number > 0 ? 1 : -number - 1));
      }
    }
    return counts;
  }
}
