/** Answers a query from the indexes of one or more languages. */

import type { IndexedBook } from '../../../shared/search/tables.ts';
import { searchableText } from '../../../shared/searchable-text.ts';
import { holdsPhrases, type Passage, PassageFinder } from './excerpt.ts';
import { IndexReader, type LoadTable } from './index-reader.ts';
import { matchNames, NOT_WHOLE } from './names.ts';
import { type Query, readQuery } from './query.ts';
import { rank, type Ranked, type Scope } from './rank.ts';
import { nextTask, Scorer } from './scores.ts';

export interface Result extends Passage {
  /** From the site's root. */
  path: string;
  language: string;
  book: IndexedBook;
}

interface LanguageAnswer {
  index: IndexReader;
  query: Query;
  finder: PassageFinder;
  ranked: Ranked[];
}

interface Candidate {
  from: LanguageAnswer;
  hit: Ranked;
}

/** The results of one query, best first. Their text is loaded as they are asked for. */
export class Answer {
  private taken = 0;
  private rejected = 0;

  constructor(
    private readonly candidates: Candidate[],
    /** The query as it was understood, where a word was corrected. */
    readonly corrected: string | undefined,
  ) {}

  get hasMore(): boolean {
    return this.taken < this.candidates.length;
  }

  /** Whether a topic holds a phrase is known only once it is read, so that count can grow. */
  get count(): { least: number; isExact: boolean } {
    const isExact = !this.hasMore || !this.candidates[0]?.from.query.phrases.length;
    return { least: (isExact ? this.candidates.length : this.taken) - this.rejected, isExact };
  }

  /** The next results. */
  async take(count: number, signal?: AbortSignal): Promise<Result[]> {
    const results: Result[] = [];
    while (results.length < count && this.hasMore) {
      const batch = this.candidates.slice(this.taken, this.taken + count);
      const rows = await Promise.all(batch.map(({ from, hit }) => from.index.topic(hit.topic)));
      for (const [position, row] of rows.entries()) {
        if (results.length === count) break;
        await nextTask();
        signal?.throwIfAborted();
        const { from, hit } = batch[position] as Candidate;
        const book = from.index.bookOf(hit.topic);
        this.taken += 1;
        if (holdsPhrases(row, from.query.phrases)) {
          const place = { path: `${book.folder}/${row[0]}`, language: from.index.language, book };
          results.push({ ...place, ...from.finder.passage(row, hit.keyword) });
        } else this.rejected += 1;
      }
    }
    return results;
  }
}

/** Scores cannot be compared between languages. Whole names lead, then the fullest answer. */
function merge(answers: LanguageAnswer[]): Answer {
  const found = answers.filter(({ ranked }) => ranked.length > 0);
  const asTyped = found.filter(({ query }) => !query.corrected);
  const coverage = ({ ranked }: LanguageAnswer): number => ranked[0]?.coverage ?? 0;
  const fullest = Math.max(0, ...found.map(coverage));
  const kept = (asTyped.some((answer) => coverage(answer) === fullest) ? asTyped : found).toSorted(
    (a, b) => coverage(b) - coverage(a),
  );
  const candidates = kept.flatMap((from) => from.ranked.map((hit) => ({ from, hit })));
  if (kept.length > 1) candidates.sort((a, b) => a.hit.tier - b.hit.tier);
  return new Answer(candidates, candidates[0]?.from.query.corrected);
}

export class SearchEngine {
  private constructor(private readonly languages: { index: IndexReader; scorer: Scorer }[]) {}

  /** Between equal answers, earlier languages come first. */
  static async open(languages: string[], load: LoadTable): Promise<SearchEngine> {
    const indexes = await Promise.all(languages.map((each) => IndexReader.open(each, load)));
    return new SearchEngine(indexes.map((index) => ({ index, scorer: new Scorer(index) })));
  }

  get languageCount(): number {
    return this.languages.length;
  }

  get bookCount(): number {
    return this.languages.flatMap(({ index }) => index.manifest.books).length;
  }

  async search(typed: string, scope: Scope = {}, signal?: AbortSignal): Promise<Answer> {
    const text = searchableText(typed);
    if (!text) return new Answer([], undefined);
    const answers = this.languages.map(async ({ index, scorer }) => {
      const [query, asTyped] = await Promise.all([readQuery(index, text), matchNames(index, text)]);
      signal?.throwIfAborted();
      const isName = [...asTyped.values()].some(({ tier }) => tier < NOT_WHOLE);
      const names = query.corrected && !isName ? await matchNames(index, query.corrected) : asTyped;
      const ranked = await rank(index, scorer, query, names, scope);
      return { index, query, ranked, finder: new PassageFinder(query, index.termOf) };
    });
    return merge(await Promise.all(answers));
  }
}
