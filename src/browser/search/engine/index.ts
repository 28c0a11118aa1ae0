/** Answers a query from the indexes of one or more languages. */

import { keyOf, piecesOf, tokensIn } from '../../../shared/search/tokens.ts';
import { searchableText } from '../../../shared/searchable-text.ts';
import { Answer } from './answer.ts';
import { preferCloseWords } from './closeness.ts';
import { type Candidate, find } from './findings.ts';
import { IndexReader, type LoadTable } from './index-reader.ts';
import { mergeLanguages } from './languages.ts';
import { nextTask } from './next-task.ts';
import { searchFromBook } from './open-book.ts';
import type { SearchScope } from './rank.ts';
import { Shelf } from './shelf.ts';

/** In characters. Whoever pastes a page into the box is answered from its beginning. */
const LONGEST_QUERY = 1000;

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
  /** By folder. A shelf remembers its scores while a query is typed. */
  private readonly openBooks = new Map<string, Shelf>();

  /** Takes all the books of each language. */
  private constructor(private readonly libraries: Shelf[]) {}

  /** Between equal answers, earlier languages come first. */
  static async open(languages: string[], load: LoadTable): Promise<SearchEngine> {
    const opening = Promise.all(languages.map((each) => IndexReader.open(each, load)));
    const [indexes] = await Promise.all([opening, compilePatterns()]);
    return new SearchEngine(indexes.map((index) => new Shelf(index, index.manifest.books)));
  }

  get languageCount(): number {
    return this.libraries.length;
  }

  get bookCount(): number {
    return this.libraries.flatMap(({ books }) => books).length;
  }

  async search(typed: string, scope: SearchScope = {}): Promise<Answer> {
    const text = searchableText(typed.slice(0, LONGEST_QUERY));
    const candidates = text ? await this.candidates(text, scope) : [];
    await preferCloseWords(candidates);
    return new Answer(candidates);
  }

  private async candidates(text: string, scope: SearchScope): Promise<Candidate[]> {
    const folder = scope.onlyBook ?? scope.currentBook;
    for (const library of this.libraries) {
      const { index } = library;
      const book = library.books.find((each) => each.folder === folder);
      if (!book) continue;
      const shelf = this.openBooks.get(book.folder) ?? new Shelf(index, [book]);
      this.openBooks.set(book.folder, shelf);
      return searchFromBook(shelf, index.wordsOf(book), library, text, scope);
    }
    // A book with nothing to read is in no index.
    if (scope.onlyBook) return [];
    const found = this.libraries.map((each) =>
      find(each, { words: each.index.words }, text, scope),
    );
    return mergeLanguages(await Promise.all(found));
  }
}
