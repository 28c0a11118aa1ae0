/** The stages that a build, an export and the Eleventy plugin share, and what they have to report. */

import { posix } from 'node:path';
import type { Unedited } from '../edits/types.ts';
import { ingest, pathMatcher } from '../ingest/index.ts';
import { linkBooks, type Linking } from '../link/index.ts';
import { placingsOf } from '../link/library.ts';
import type { LinkedSite, TopicPage } from '../link/types.ts';
import type { Book } from '../model/book.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import { rulesIn, unedited, withEdits, withReplacements } from './edits.ts';
import type { Memo } from './memo.ts';
import { siteSourcesOf } from './options/paths.ts';
import type { Checked } from './options/types.ts';
import type { PublishedBook } from './output/record.ts';
import type { Progress } from './progress.ts';
import { type BuildReport, buildReport, reportOnBook } from './report.ts';

/** What earlier runs left for this one. `version` differs whenever the input's files do. */
interface Earlier {
  memo: Memo;
  version: string;
}

export class Stages {
  readonly #options: Checked;
  readonly #diagnostics: Diagnostic[];
  readonly #onProgress?: (progress: Progress) => void;
  readonly #earlier?: Earlier;
  #linking?: Linking;
  /** Whether the books were read here for one run, so that nobody else holds them. */
  #ownsBooks = false;
  #topics = { done: 0, total: 0 };

  constructor(
    checked: { options: Checked; diagnostics: Diagnostic[] },
    onProgress?: (progress: Progress) => void,
    earlier?: Earlier,
  ) {
    this.#earlier = earlier;
    this.#options = checked.options;
    this.#diagnostics = [...checked.diagnostics];
    this.#onProgress = onProgress;
  }

  /** The books of the input, with their owner's edits. */
  async read(output: string): Promise<Book[]> {
    const { replace, files, edits } = this.#options;
    const read = await this.readInput(output);
    const [rules, replaced] = await this.#step(
      'replace',
      [read, JSON.stringify([replace, files])],
      async () => {
        const rules = rulesIn(this.#options);
        return [rules, await withReplacements(read, rules)] as const;
      },
    );
    const linked = (): Promise<Unedited[]> =>
      this.#step('unedited', [replaced], () => unedited(replaced.books));
    const { books, diagnostics } = await withEdits(replaced, rules, edits, linked);
    diagnostics.forEach(this.onDiagnostic);
    if (books.length === 0 && replaced.books.length > 0) {
      const folder = edits ?? '';
      this.onDiagnostic(diagnostic('error', 'nothing-to-publish', folder, 'hides every topic'));
    }
    return books;
  }

  /** `output` is never read, though it may lie within an input. */
  async readInput(output: string): Promise<Book[]> {
    const { input, language, encoding, defaultLanguage, annotations, originals, exclude, files } =
      this.#options;
    const settings = {
      language,
      encoding,
      defaultLanguage,
      annotations,
      originals,
      exclude,
      files,
    };
    const inputs = [this.#earlier?.version, JSON.stringify([input, settings])];
    const { books, diagnostics } = await this.#step('ingest', inputs, () =>
      ingest(input, {
        ...settings,
        kept: this.#earlier?.memo.parts,
        avoid: [output, ...siteSourcesOf(this.#options)],
        onFile: (file, done, total) => this.#onProgress?.({ stage: 'read', file, done, total }),
      }),
    );
    diagnostics.forEach(this.onDiagnostic);
    if (books.length === 0 && !diagnostics.some(({ severity }) => severity === 'error')) {
      this.onDiagnostic(
        diagnostic('error', 'nothing-to-publish', input.join(', '), 'nothing to publish'),
      );
    }
    this.#ownsBooks = !this.#earlier;
    return books;
  }

  async #step<Result>(
    name: string,
    inputs: unknown[],
    make: () => Result | Promise<Result>,
  ): Promise<Result> {
    return this.#earlier ? this.#earlier.memo.of(name, inputs, make) : make();
  }

  link(books: Book[]): LinkedSite {
    this.#onProgress?.({ stage: 'link' });
    const booksOf = (pattern: string): Book[] => {
      const matches = pathMatcher(pattern);
      const found = books.filter((book) => placingsOf(book).some(({ source }) => matches(source)));
      if (found.length > 0) return found;
      const message = 'is named under `translations`, but matches no book';
      this.onDiagnostic(diagnostic('warning', 'unused-setting', pattern, message));
      return [];
    };
    const { translations = [] } = this.#options;
    this.#linking = linkBooks(
      books,
      translations.map((group) => group.flatMap(booksOf)),
    );
    const { site } = this.#linking;
    this.#topics.total = site.editions.reduce((sum, { pages }) => sum + pages.size, 0);
    return site;
  }

  /** A topic is converted once, so its tree is let go. */
  readonly onTopic = ({ topic }: TopicPage): void => {
    if (this.#ownsBooks) topic.content = { ...topic.content, children: [] };
    this.#topics.done += 1;
    this.#onProgress?.({ stage: 'transform', ...this.#topics });
  };

  readonly onConverted = (): void => this.#onProgress?.({ stage: 'write' });

  readonly onDiagnostic = (found: Diagnostic): void => {
    this.#diagnostics.push(found);
  };

  report(): BuildReport {
    const books = this.#linking?.site.editions.map(reportOnBook) ?? [];
    const diagnostics = [...this.#diagnostics, ...(this.#linking?.diagnostics() ?? [])];
    return buildReport(books, diagnostics, this.#options.strict);
  }
}

export function publishedBooks({ editions }: LinkedSite): PublishedBook[] {
  return editions.flatMap(({ folder, book, copyFolders }) =>
    [[book, folder] as const, ...copyFolders].map(([{ source }, folder]) => ({
      folder,
      file: posix.basename(source),
    })),
  );
}
