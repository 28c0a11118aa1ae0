/** Has MiniSearch score the topics that hold a word. */

import MiniSearch, { type AsPlainObject } from 'minisearch';
import { type Field, FIELDS, type Postings } from '../../../shared/search/tables.ts';
import type { IndexReader } from './index-reader.ts';
import { nextTask } from './next-task.ts';

export const SCORING = {
  boost: {
    title: 3,
    keywords: 2,
    headings: 1.5,
    text: 1,
  } satisfies Record<Field, number>,
  bm25: { k: 1.2, b: 0.5, d: 0.5 },
};

/** BM25 by topic; zero for one that lacks the word. */
export type Scores = Float32Array;

const WORD = 'word';
/** A common word is scored in steps, with the page's own work between them. */
const TOPICS_PER_TASK = 1000;
/** Enough for the words that stay in the box while the last is being typed. */
const MOST_REMEMBERED = 64;

/** How often each topic holds any of some terms. */
function countsOf(terms: Postings[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const postings of terms) {
    let topic = -1;
    for (const number of postings) {
      if (number > 0) topic += number;
      counts.set(topic, (counts.get(topic) ?? 0) + (number > 0 ? 1 : -number - 1));
    }
  }
  return counts;
}

const byPosition = <Value>(values: Value[]): Record<number, Value> => ({ ...values });

export class Scorer {
  private readonly remembered = new Map<string, Scores>();
  private readonly averageLengths: number[];

  constructor(private readonly index: IndexReader) {
    this.averageLengths = index.manifest.lengths.map((lengths) => {
      const filled = lengths.filter((length) => length > 0);
      return filled.reduce((sum, length) => sum + length, 0) / (filled.length || 1);
    });
  }

  /** Counts `terms` as one word, so that a rare form of it is worth no more than a common one. */
  async scores(terms: string[], fields: readonly Field[] = FIELDS): Promise<Scores> {
    const key = String([fields.length, terms]);
    const scores = this.remembered.get(key) ?? (await this.compute(terms, fields));
    this.remembered.delete(key);
    this.remembered.set(key, scores);
    const [oldest = ''] = this.remembered.keys();
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.delete(oldest);
    return scores;
  }

  private async compute(terms: string[], fields: readonly Field[]): Promise<Scores> {
    const postings = await Promise.all(terms.map((term) => this.index.postings(term)));
    const scores = new Float32Array(this.index.topicCount);
    for (const name of fields) {
      const field = FIELDS.indexOf(name);
      const counts = [...countsOf(postings.map((ofTerm) => ofTerm[field] ?? []))];
      for (let start = 0; start < counts.length; start += TOPICS_PER_TASK) {
        await nextTask();
        const slice = this.sliceOf(
          name,
          counts.slice(start, start + TOPICS_PER_TASK),
          counts.length,
        );
        const engine = MiniSearch.loadJS(slice, { fields: [name] });
        for (const { id, score } of engine.search(WORD, SCORING)) {
          scores[id as number] = (scores[id as number] ?? 0) + score;
        }
      }
    }
    return scores;
  }

  /** Some of the `total` topics that have a word in one field, as a serialised MiniSearch. */
  private sliceOf(name: Field, counts: [number, number][], total: number): AsPlainObject {
    const { manifest, topicCount } = this.index;
    const field = FIELDS.indexOf(name);
    const lengths = manifest.lengths[field] ?? [];
    return {
      serializationVersion: 2,
      // BM25 takes rarity from (all + 1) / (holders + 0.5), which this keeps as in the whole.
      documentCount: ((topicCount + 1) * (counts.length + 0.5)) / (total + 0.5) - 1,
      nextId: counts.length,
      fieldIds: { [name]: 0 },
      averageFieldLength: [this.averageLengths[field] ?? 0],
      storedFields: {},
      documentIds: byPosition(counts.map(([topic]) => topic)),
      fieldLength: byPosition(counts.map(([topic]) => [lengths[topic] ?? 0])),
      index: [[WORD, { 0: byPosition(counts.map(([, count]) => count)) }]],
    };
  }
}
