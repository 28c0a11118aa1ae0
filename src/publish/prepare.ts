/** Takes books through linking and the transformers, up to where Eleventy takes over. */

import { pathMatcher } from '../ingest/index.ts';
import { linkBooks } from '../link/index.ts';
import type { Book } from '../model/book.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { CheckedOptions } from './options.ts';
import { mediaFiles } from './output/files.ts';
import { listPages } from '../site/pages/index.ts';
import { PreparedSite } from './prepared-site.ts';
import { renderSite } from '../site/articles/render.ts';
import { reportOnBook } from './report.ts';
import { deepLinkFile } from '../site/deep-links.ts';
import { createSearchIndex } from '../site/search/index.ts';

/** How far a build has come. The stages follow each other in this order. */
export type Progress =
  | { stage: 'read'; file: string; done: number; total: number }
  | { stage: 'link' }
  | { stage: 'transform'; done: number; total: number }
  | { stage: 'write' };

export interface Inputs {
  books: Book[];
  diagnostics: Diagnostic[];
}

function declaredTranslations(
  books: Book[],
  groups: string[][] = [],
): { groups: Book[][]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const booksOf = (pattern: string): Book[] => {
    const matches = pathMatcher(pattern);
    const found = books.filter(({ source }) => matches(source));
    if (found.length === 0) {
      const message = 'is named under `translations`, but matches no book';
      diagnostics.push(diagnostic('warning', 'unused-setting', pattern, message));
    }
    return found;
  };
  return { groups: groups.map((group) => group.flatMap(booksOf)), diagnostics };
}

export async function prepareSite(
  { books, diagnostics }: Inputs,
  options: CheckedOptions,
  onProgress?: (progress: Progress) => void,
): Promise<PreparedSite> {
  if (books.length === 0) return PreparedSite.empty(diagnostics, options.input);

  onProgress?.({ stage: 'link' });
  const translations = declaredTranslations(books, options.translations);
  const linking = linkBooks(books, translations.groups);

  const index = options.search ? createSearchIndex(linking.site) : undefined;
  const total = books.reduce((sum, book) => sum + book.topics.length, 0);
  let done = 0;
  const rendering = await renderSite(linking.site, options, (page, tree) => {
    index?.add(page, tree);
    onProgress?.({ stage: 'transform', done: (done += 1), total });
  });

  const { pages, files } = listPages(rendering.site, options);
  return new PreparedSite({
    pages,
    files: () => [...files, ...linking.site.editions.map(deepLinkFile), ...mediaFiles(books)],
    index,
    books: linking.site.editions.map(reportOnBook),
    diagnostics: [
      ...diagnostics,
      ...translations.diagnostics,
      ...rendering.diagnostics,
      ...linking.diagnostics(),
    ],
    strict: options.strict,
  });
}
