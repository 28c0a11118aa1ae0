/** What a build tells about itself. `--report` writes it as JSON. */

import type { Edition } from '../link/types.ts';
import type { Diagnostic } from '../model/diagnostics.ts';

export interface BookReport {
  source: string;
  title: string;
  /** The book's start page, from the site's root. */
  path: string;
  language: string;
  encoding?: string;
  topics: number;
  links: { resolved: number; unresolved: number };
  /** Picture files. One that is shown in many places counts once. */
  pictures: number;
  /** The other files that hold the same book. */
  copies?: string[];
}

export interface BuildReport {
  /** False after an error, and in strict mode after a warning. */
  ok: boolean;
  /** Empty where there was nothing to publish. No site is written then. */
  books: BookReport[];
  diagnostics: Diagnostic[];
}

const PICTURE_FILE = /\.(png|svg|jpe?g|gif|webp)$/;

export function reportOnBook({ book, startPath, pages, linkCounts }: Edition): BookReport {
  const pictures = book.assets.map(({ name }) => name).filter((name) => PICTURE_FILE.test(name));
  return {
    source: book.source,
    title: book.title,
    path: startPath,
    language: book.language,
    ...(book.encoding !== undefined && { encoding: book.encoding }),
    topics: pages.size,
    links: { ...linkCounts },
    pictures: new Set(pictures).size,
    ...(book.copies && { copies: book.copies.map(({ source }) => source) }),
  };
}

export function buildReport(
  books: BookReport[],
  diagnostics: Diagnostic[],
  strict = false,
): BuildReport {
  const ok = diagnostics.every(
    ({ severity }) => severity === 'info' || (severity === 'warning' && !strict),
  );
  return { ok, books, diagnostics };
}
