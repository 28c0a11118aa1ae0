/** Settings that apply to some inputs only, chosen by patterns on their paths. */

import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';
import type { Book } from '../model/book.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { Input } from './input.ts';

export interface FileSettings {
  language?: string;
  encoding?: string;
  /** The book's name in URLs. */
  name?: string;
  title?: string;
  /** Literal text to change in titles, text, keywords and web addresses. */
  replace?: { from: string; to: string }[];
  /** The heading that the book stands under on the home page. */
  group?: string;
  /** Books with one come first on the home page, the lowest first, and so do their groups. */
  order?: number;
  /** For its card. */
  description?: string;
}

/** What the settings change in a book. */
export function choicesIn({ name, title, group, order, description }: FileSettings): Partial<Book> {
  return {
    ...(name && { urlName: name }),
    ...(title && { title }),
    ...((group ?? order ?? description) !== undefined && { shelf: { group, order, description } }),
  };
}

/**
 * A pattern is a path or a glob, matched in any letter case against the end of an input's path.
 * So `calc.hlp` is that file in any folder, and a folder's name stands for all that is in it.
 */
export function pathMatcher(pattern: string): (location: string) => boolean {
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof Picomatch;
  const tail = comparable(pattern).replace(/^(\.{0,2}\/)+|\/+$/g, '');
  // Only * and ? are special: brackets and commas are common in real names.
  const glob = tail.replace(/[^\w*?/.]/gu, (sign) => (sign < '\x80' ? `\\${sign}` : sign));
  const matches = picomatch([`**/${glob}`, `**/${glob}/**`], { dot: true, windows: false });
  return (location) => matches(comparable(location).replace(/^(\.{0,2}\/)+/, ''));
}

function comparable(path: string): string {
  return path.normalize().toLowerCase().replaceAll('\\', '/');
}

/** Patterns that remember whether anything has matched them. */
export class Patterns {
  readonly #matchers: [pattern: string, matches: (path: string) => boolean][];
  readonly #unused: Set<string>;

  constructor(patterns: string[] = []) {
    this.#matchers = patterns.map((pattern) => [pattern, pathMatcher(pattern)]);
    this.#unused = new Set(patterns);
  }

  matching({ path }: Input): string[] {
    const patterns = this.#matchers.filter(([, matches]) => matches(path)).map(([text]) => text);
    for (const pattern of patterns) this.#unused.delete(pattern);
    return patterns;
  }

  /** `key` is the setting that lists the patterns. */
  reportUnused(key: string): Diagnostic[] {
    const message = `is named under \`${key}\`, but matches no input`;
    return [...this.#unused].map((text) => diagnostic('warning', 'unused-setting', text, message));
  }
}
