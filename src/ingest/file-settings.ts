/** Settings that apply to some inputs only, chosen by patterns on their paths. */

import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';
import type { Input } from './find.ts';

export interface FileSettings {
  language?: string;
  encoding?: string;
  /** The book's name in URLs. */
  name?: string;
  title?: string;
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

export class SettingsByFile {
  readonly #rules: { pattern: string; matches(path: string): boolean; settings: FileSettings }[];
  readonly #unused: Set<string>;

  constructor(files: Record<string, FileSettings> = {}) {
    this.#rules = Object.entries(files).map(([pattern, settings]) => ({
      pattern,
      matches: pathMatcher(pattern),
      settings,
    }));
    this.#unused = new Set(Object.keys(files));
  }

  /** Where several patterns match, the later one wins. */
  of(input: Input): FileSettings {
    const rules = this.#rules.filter((rule) => rule.matches(input.path));
    for (const { pattern } of rules) this.#unused.delete(pattern);
    return rules.reduce((all, rule) => ({ ...all, ...rule.settings }), {});
  }

  get unusedPatterns(): string[] {
    return [...this.#unused];
  }
}
