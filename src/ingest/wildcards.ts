/** Expands the wildcards that cmd.exe and config files leave to the program. */

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse } from 'node:path';
import type * as Tinyglobby from 'tinyglobby';
import { byCodeUnit } from '../model/text.ts';
import { isClutter } from './input.ts';

/** Undefined for a path without wildcards, and for a file that really has such a name. */
export function expandWildcards(path: string): { base: string; matches: string[] } | undefined {
  // The root of a long Windows path has a question mark in it.
  const { root } = parse(path);
  const steps = path.slice(root.length).split(/[\\/]+/);
  const first = steps.findIndex((step) => /[*?]/.test(step));
  if (first < 0 || existsSync(path)) return undefined;

  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof Tinyglobby;
  const base = join(root, ...steps.slice(0, first));
  const pattern = steps.slice(first).filter(Boolean).join('/');
  const search = (glob: string): string[] =>
    globSync(glob, {
      cwd: base,
      caseSensitiveMatch: false,
      onlyFiles: false,
      expandDirectories: false,
    })
      .map((match) => match.replace(/\/$/, ''))
      .filter((match) => !match.split('/').some((step) => step !== '..' && isClutter(step)))
      .sort(byCodeUnit);
  // Brackets are common in real names, so they are syntax only where no name has them.
  const literal = pattern.replace(/[[\]{}()!+@|]/g, '\\$&');
  const matches = search(literal);
  return { base, matches: matches.length > 0 || literal === pattern ? matches : search(pattern) };
}
