import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import { writeFiles } from './output/files.ts';
import { type BookReport, type BuildReport, buildReport } from './report.ts';
import type { FullTextIndex } from './search/full-text.ts';
import type { OutputFile, Page } from './types.ts';

const GITHUB_PAGES_LIMIT = 1_000_000_000;

interface Parts {
  pages: Page[];
  files: OutputFile[];
  index?: FullTextIndex;
  books: BookReport[];
  diagnostics: Diagnostic[];
  strict?: boolean;
}

/** A site that is ready to be written: Eleventy writes its pages, and `writeRest` all else. */
export class PreparedSite {
  readonly #parts: Parts;
  readonly #pages: Map<string, Page>;
  #rest?: Promise<void>;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#pages = new Map(parts.pages.map((page) => [page.path, page]));
  }

  static empty(diagnostics: Diagnostic[], input: string[]): PreparedSite {
    const isExplained = diagnostics.some(({ severity }) => severity === 'error');
    const nothing = diagnostic(
      'error',
      'nothing-to-publish',
      input.join(', '),
      'nothing to publish',
    );
    return new PreparedSite({
      pages: [],
      files: [],
      books: [],
      diagnostics: isExplained ? diagnostics : [...diagnostics, nothing],
    });
  }

  get pagePaths(): string[] {
    return [...this.#pages.keys()];
  }

  get report(): BuildReport {
    const { books, diagnostics, strict } = this.#parts;
    return buildReport(books, diagnostics, strict);
  }

  renderPage(path: string): string | undefined {
    return this.#pages.get(path)?.render();
  }

  /** Only the first call writes; a later one waits for it. */
  writeRest(folder: string): Promise<void> {
    return (this.#rest ??= this.#writeRest(folder));
  }

  /** Stops the indexer, where the site will not be written after all. */
  async abandon(): Promise<void> {
    await this.#parts.index?.abort();
  }

  warnIfTooLarge(folder: string, bytes: number): void {
    if (bytes <= GITHUB_PAGES_LIMIT) return;
    const size = (bytes / GITHUB_PAGES_LIMIT).toFixed(2);
    const message = `the site takes ${size} GB, and GitHub Pages allows 1 GB`;
    this.#parts.diagnostics.push(diagnostic('warning', 'site-too-large', folder, message));
  }

  async #writeRest(folder: string): Promise<void> {
    const { files, index, diagnostics } = this.#parts;
    const indexed = index?.finish(folder).catch((error: unknown) => {
      const cause = error instanceof Error ? error.message : String(error);
      diagnostics.push(diagnostic('warning', 'search-failed', 'full-text search', cause));
    });
    writeFiles(folder, files);
    await indexed;
  }
}
