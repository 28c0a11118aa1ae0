/**
 * Counts which topics hold which terms. MiniSearch would keep a map for each term and field, at
 * ten times the memory; here an entry is four bytes: a term's or a topic's number, a field, a count.
 */

import { FIELDS, type Postings } from '../../shared/search/tables.ts';

const COUNT_BITS = 6;
const MOST_COUNTED = 2 ** COUNT_BITS - 1;
const NUMBER_SHIFT = COUNT_BITS + 2;
const DETAILS = 2 ** NUMBER_SHIFT - 1;

export class PostingCounter {
  /** For each field and topic, the number of different terms. */
  readonly lengths: number[][] = FIELDS.map(() => []);
  #topics: Uint32Array[] = [];
  readonly #entriesPerTerm: number[] = [];

  /** Takes the numbers of the next topic's terms, field by field. */
  add(fields: number[][]): void {
    const entries: number[] = [];
    fields.forEach((terms, field) => {
      const before = entries.length;
      let [previous, count] = [-1, 0];
      for (const term of new Uint32Array(terms).sort()) {
        if (term === previous) entries.pop();
        else this.#countEntry(term);
        count = term === previous ? Math.min(count + 1, MOST_COUNTED) : 1;
        entries.push((term << NUMBER_SHIFT) | (field << COUNT_BITS) | count);
        previous = term;
      }
      this.lengths[field]?.push(entries.length - before);
    });
    this.#topics.push(new Uint32Array(entries));
  }

  #countEntry(term: number): void {
    const counts = this.#entriesPerTerm;
    while (counts.length <= term) counts.push(0);
    counts[term] = (counts[term] ?? 0) + 1;
  }

  /** Ends the counting. The result gives a term's postings, without the empty fields at the end. */
  invert(): (term: number) => Postings[] {
    let total = 0;
    const starts = this.#entriesPerTerm.map((count) => (total += count) - count);
    const ends = [...starts];
    const byTerm = new Uint32Array(total);
    this.#topics.forEach((entries, topic) => {
      for (const entry of entries) {
        const term = entry >>> NUMBER_SHIFT;
        const at = ends[term] ?? 0;
        byTerm[at] = (topic << NUMBER_SHIFT) | (entry & DETAILS);
        ends[term] = at + 1;
      }
    });
    this.#topics = [];
    return (term) => postingsOf(byTerm.subarray(starts[term] ?? 0, ends[term] ?? 0));
  }
}

function postingsOf(entries: Uint32Array): Postings[] {
  const fields: Postings[] = [];
  const lastTopics: number[] = [];
  for (const entry of entries) {
    const topic = entry >>> NUMBER_SHIFT;
    const field = (entry & DETAILS) >>> COUNT_BITS;
    const count = entry & MOST_COUNTED;
    while (fields.length <= field) fields.push([]);
    fields[field]?.push(topic - (lastTopics[field] ?? -1));
    if (count > 1) fields[field]?.push(-count);
    lastTopics[field] = topic;
  }
  return fields;
}
