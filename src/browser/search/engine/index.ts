/** Answers a query from the indexes of one or more languages. */

import type { IndexedBook } from '../../../shared/search/tables.ts';
import { keyOf, piecesOf, tokensIn } from '../../../shared/search/tokens.ts';
import { searchableText } from '../../../shared/searchable-text.ts';
import { FIRST_RESULTS, preferCloseWords } from './closeness.ts';
import { IndexReader, type LoadTable } from './index-reader.ts';
import { matchNames, NOT_WHOLE } from './names.ts';
import { nextTask } from './next-task.ts';
import { type ReadTopic, TopicReader } from './occurrences.ts';
import { type Passage, passageOf } from './passage.ts';
import { type Query, readQuery } from './query.ts';
import { rank, type Ranked, type SearchScope } from './rank.ts';
import { Scorer } from './scores.ts';

export interface Result extends Passage {
  /** From the site's root. */
  path: string;
  language: string;
  book: IndexedBook;
}

interface LanguageAnswer {
  index: IndexReader;
  query: Query;
  reader: TopicReader;
  ranked: Ranked[];
}

interface Candidate {
  from: LanguageAnswer;
  hit: Ranked;
}

/** Once a phrase has been found, no more topics than this are loaded in vain to fill the list. */
const MOST_READ_IN_VAIN = 16;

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
  async take(count = FIRST_RESULTS): Promise<Result[]> {
    const results: Result[] = [];
    let { taken, rejected } = this;
    while (results.length < count && taken < this.candidates.length) {
      if (results.length > 0 && rejected - this.rejected >= MOST_READ_IN_VAIN) break;
      const batch = this.candidates.slice(taken, taken + count);
      await Promise.all(batch.map(({ from, hit }) => from.index.topic(hit.topic)));
      for (const { from, hit } of batch) {
        if (results.length === count) break;
        await nextTask();
        const topic = await from.reader.read(hit.topic);
        taken += 1;
        if (topic) results.push(resultOf(from.index, hit, topic));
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

/**
 * Scores cannot be compared between languages, so the one with most of the words leads. A word
 * that one language has is not corrected into another's.
 */
function inOrder(answers: LanguageAnswer[]): LanguageAnswer[] {
  const coverage = ({ ranked }: LanguageAnswer): number => ranked[0]?.coverage ?? 0;
  const found = answers.filter(coverage).sort((a, b) => coverage(b) - coverage(a));
  const asTyped = found.filter(({ query }) => !query.corrected);
  const isAsFull = asTyped[0] && found[0] && coverage(asTyped[0]) === coverage(found[0]);
  return isAsFull ? asTyped : found;
}

/** A pattern of Unicode classes is slow to compile, once for Latin-1 and once for other text. */
async function compilePatterns(): Promise<void> {
  for (const sample of ['aB', 'āB']) {
    for (const cut of [tokensIn, keyOf, piecesOf]) {
      await nextTask();
      cut(sample);
    }
  }
}

export class SearchEngine {
  private constructor(private readonly languages: { index: IndexReader; scorer: Scorer }[]) {}

  /** Between equal answers, earlier languages come first. */
  static async open(languages: string[], load: LoadTable): Promise<SearchEngine> {
    const opening = Promise.all(languages.map((each) => IndexReader.open(each, load)));
    const [indexes] = await Promise.all([opening, compilePatterns()]);
    return new SearchEngine(indexes.map((index) => ({ index, scorer: new Scorer(index) })));
  }

  get languageCount(): number {
    return this.languages.length;
  }

  get bookCount(): number {
    return this.languages.flatMap(({ index }) => index.manifest.books).length;
  }

  async search(typed: string, scope: SearchScope = {}): Promise<Answer> {
    const text = searchableText(typed);
    if (!text) return new Answer([], undefined);
    const answers = this.languages.map(async ({ index, scorer }) => {
      const [query, asTyped] = await Promise.all([readQuery(index, text), matchNames(index, text)]);
      const isName = [...asTyped.values()].some(({ tier }) => tier < NOT_WHOLE);
      const names = query.corrected && !isName ? await matchNames(index, query.corrected) : asTyped;
      const ranked = await rank(index, scorer, query, names, scope);
      return { index, query, ranked, reader: new TopicReader(index, query, scope.signal) };
    });
    const kept = inOrder(await Promise.all(answers));
    const [first] = kept;
    if (first) await preferCloseWords(first.ranked, first.query, first.reader);
    const candidates = kept.flatMap((from) => from.ranked.map((hit) => ({ from, hit })));
    if (kept.length > 1) candidates.sort((a, b) => a.hit.tier - b.hit.tier);
    return new Answer(candidates, candidates[0]?.from.query.corrected);
  }
}
