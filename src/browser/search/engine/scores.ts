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
/** Enough for the words that stay in the box while the last is being typed. */
const MOST_REMEMBERED = 64;

function addCounts(counts: Record<number, number>, postings: Postings): void {
  let topic = -1;
  for (const number of postings) {
    if (number > 0) topic += number;
    counts[topic] = (counts[topic] ?? 0) + (number > 0 ? 1 : -number - 1);
  }
}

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
    let scores = this.remembered.get(key);
    if (!scores) {
      const postings = await Promise.all(terms.map((term) => this.index.postings(term)));
      await nextTask();
      scores = new Float32Array(this.index.topicCount);
      const engine = MiniSearch.loadJS(this.indexOf(postings, fields), { fields: [...FIELDS] });
      for (const { id, score } of engine.search(WORD, SCORING)) scores[id as number] = score;
    }
    this.remembered.delete(key);
    this.remembered.set(key, scores);
    const [oldest = ''] = this.remembered.keys();
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.delete(oldest);
    return scores;
  }

  /** The part of the whole index that concerns one word, in MiniSearch's serialised form. */
  private indexOf(terms: Postings[][], fields: readonly Field[]): AsPlainObject {
    const { manifest, topicCount } = this.index;
    const counts: Record<number, Record<number, number>> = {};
    const documentIds: AsPlainObject['documentIds'] = {};
    const fieldLength: AsPlainObject['fieldLength'] = {};
    for (const field of fields.map((name) => FIELDS.indexOf(name))) {
      const inField = (counts[field] = {});
      for (const postings of terms) addCounts(inField, postings[field] ?? []);
      for (const topic of Object.keys(inField).map(Number)) {
        documentIds[topic] = topic;
        fieldLength[topic] ??= manifest.lengths.map((lengths) => lengths[topic] ?? 0);
      }
    }
    return {
      serializationVersion: 2,
      documentCount: topicCount,
      nextId: topicCount,
      fieldIds: Object.fromEntries(FIELDS.map((name, field) => [name, field])),
      averageFieldLength: this.averageLengths,
      storedFields: {},
      documentIds,
      fieldLength,
      index: [[WORD, counts]],
    };
  }
}
