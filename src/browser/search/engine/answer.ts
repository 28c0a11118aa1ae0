import type { IndexedBook } from '../../../shared/search/tables.ts';
import { isPaired } from '../../../shared/search/tokens.ts';
import { findTerms } from '../words.ts';
import { FIRST_RESULTS } from './closeness.ts';
import type { Candidate } from './findings.ts';
import type { IndexReader } from './index-reader.ts';
import { nextTask } from './next-task.ts';
import type { ReadTopic } from './occurrences.ts';
import { type Passage, passageOf } from './passage.ts';
import type { Ranked } from './rank.ts';

export interface Result extends Passage {
  /** From the site's root. */
  path: string;
  language: string;
  book: IndexedBook;
}

/** Once a phrase has been found, no more topics than this are loaded in vain to fill the list. */
const MOST_READ_IN_VAIN = 16;

function fragmentOf({ from: { query }, hit }: Candidate): string | undefined {
  const held = query.words.filter(({ isMinor }, at) => !isMinor && hit.held & (1 << at));
  const words = held.map(({ written }) => written);
  if (!query.words.some(({ written }) => isPaired(written))) return words.join(' ');
  // Pairs overlap, and one that spans two words is missed without loss.
  const covers = (all: string[]): string[] =>
    findTerms(query.text, all).map((span) => query.text.slice(...span));
  const asked = query.words.flatMap(({ isMinor, written }) => (isMinor ? [] : written));
  const fragment = covers(words).join(' ');
  return fragment === covers(asked).join(' ') ? undefined : fragment;
}

/** The results of one query, best first. Their text is loaded as they are asked for. */
export class Answer {
  private taken = 0;
  private rejected = 0;

  constructor(private readonly candidates: Candidate[]) {}

  /** The query as it was understood, where a word was corrected. */
  get corrected(): string | undefined {
    return this.candidates[0]?.from.corrected;
  }

  /** What the first result has of the query, where no topic has all of it. */
  get fragment(): string | undefined {
    const [first] = this.candidates;
    if (!first || this.candidates.some(({ hit }) => hit.coverage === 1)) return undefined;
    return fragmentOf(first);
  }

  get hasMore(): boolean {
    return this.taken < this.candidates.length;
  }

  /** Whether a topic holds a phrase is known only once it is read, so that count can grow. */
  get count(): { least: number; isExact: boolean } {
    const isExact = !this.hasMore || !this.candidates[0]?.from.query.phrases.length;
    return { least: (isExact ? this.candidates.length : this.taken) - this.rejected, isExact };
  }

  /** The next results. */
  async take(count = FIRST_RESULTS): Promise<Result[]> {
    const results: Result[] = [];
    let { taken, rejected } = this;
    while (results.length < count && taken < this.candidates.length) {
      if (results.length > 0 && rejected - this.rejected >= MOST_READ_IN_VAIN) break;
      const batch = this.candidates.slice(taken, taken + count);
      await Promise.all(batch.map(({ from, hit }) => from.shelf.index.topic(hit.topic)));
      for (const { from, hit } of batch) {
        if (results.length === count) break;
        await nextTask();
        const topic = await from.reader.read(hit.topic);
        taken += 1;
        if (topic) results.push(resultOf(from.shelf.index, hit, topic));
        else rejected += 1;
      }
    }
    // Only now, so that nothing is skipped when a file fails to load and is asked for again.
    [this.taken, this.rejected] = [taken, rejected];
    return results;
  }
}

function resultOf(index: IndexReader, { topic, keyword }: Ranked, read: ReadTopic): Result {
  const book = index.bookOf(topic);
  const path = `${book.folder}/${read.file}`;
  return { path, language: index.language, book, ...passageOf(read, keyword) };
}
