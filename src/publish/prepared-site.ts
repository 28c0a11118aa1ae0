import { required } from '../model/collections.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import { noJekyll, siteMarker, writeFiles } from './output/files.ts';
import { type BookReport, type BuildReport, buildReport } from './report.ts';
import type { SearchIndex } from '../site/search/index.ts';
import type { OutputFile, Page } from '../site/types.ts';

const GITHUB_PAGES_LIMIT = 1_000_000_000;

interface Parts {
  pages: Page[];
  files(): OutputFile[];
  index?: SearchIndex;
  books: BookReport[];
  diagnostics: Diagnostic[];
  strict?: boolean;
}

/** A site that is ready to be written: Eleventy writes its pages, and `writeRest` all else. */
export class PreparedSite {
  readonly #parts: Parts;
  readonly #pages: Map<string, Page>;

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
      files: () => [],
      books: [],
      diagnostics: isExplained ? diagnostics : [...diagnostics, nothing],
    });
  }

  get isEmpty(): boolean {
    return this.#pages.size === 0;
  }

  get pagePaths(): string[] {
    return [...this.#pages.keys()];
  }

  get report(): BuildReport {
    const { books, diagnostics, strict } = this.#parts;
    return buildReport(books, diagnostics, strict);
  }

  renderPage(path: string): string {
    return required(this.#pages, path).render();
  }

  /** `isRoot` tells that the folder is a whole site's, and not a part of someone else's. */
  async writeRest(folder: string, isRoot: boolean): Promise<void> {
    if (this.isEmpty) return;
    const { files, index } = this.#parts;
    writeFiles(folder, [...files(), siteMarker, ...(isRoot ? [noJekyll] : [])]);
    for await (const file of index?.files() ?? []) writeFiles(folder, [file]);
  }

  warnIfTooLarge(folder: string, bytes: number): void {
    if (bytes <= GITHUB_PAGES_LIMIT) return;
    const size = (bytes / GITHUB_PAGES_LIMIT).toFixed(2);
    const message = `the site takes ${size} GB, and GitHub Pages allows 1 GB`;
    this.#parts.diagnostics.push(diagnostic('warning', 'site-too-large', folder, message));
  }
}
