import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import { byCodeUnit } from '../model/text.ts';
import { type Input, isClutter, namedInput, SITE_MARKER } from './input.ts';
import { fromSystemError } from './system-errors.ts';
import { expandWildcards } from './wildcards.ts';

export { displayPath } from './input.ts';

export interface FindOptions {
  /** It is asked about every path. One that was given by name is read whatever the answer. */
  isExcluded?(input: Input): boolean;
  /** Files and folders that are read only when they are given by name. */
  avoid?: string[];
}

/** The files under the given paths, each once, in an order that is the same everywhere. */
export function findInputs(
  paths: string[],
  { isExcluded, avoid = [] }: FindOptions = {},
): { inputs: Input[]; diagnostics: Diagnostic[] } {
  const inputs = new Map<string, Input>();
  const diagnostics: Diagnostic[] = [];
  const avoided = new Set(avoid.map((path) => resolve(path)));
  const walked = new Set<string>();

  function visit(input: Input): void {
    try {
      const real = realpathSync(input.location);
      if (!input.named && avoided.has(real)) return;
      if (statSync(real).isDirectory()) walk(input.named ? asRoot(input) : input, real);
      else if (input.named || !inputs.has(real)) inputs.set(real, input);
    } catch (error) {
      const { code, message } = fromSystemError(error);
      diagnostics.push(diagnostic('error', code, input.path, message));
    }
  }

  /** The folder that is the whole input has no name within it. One of several has its own. */
  function asRoot(folder: Input): Input {
    const isWhole = paths.length === 1 && resolve(paths[0] ?? '') === folder.location;
    return isWhole || /^\.+$/.test(folder.publicPath) ? { ...folder, publicPath: '' } : folder;
  }

  function walk(folder: Input, real: string): void {
    if (walked.has(real)) return;
    walked.add(real);
    const names = readdirSync(real).sort(byCodeUnit);
    if (names.includes(SITE_MARKER)) return;
    for (const name of names) {
      const location = join(folder.location, name);
      const path = posix.join(folder.path, name);
      const input = {
        location,
        path,
        publicPath: posix.join(folder.publicPath, name),
        named: false,
      };
      if (!isExcluded?.(input) && !isClutter(name) && !avoided.has(location)) visit(input);
    }
  }

  /** Whether a walk from `base` would have stopped before it came to `match`. */
  function isOutOfBounds(base: string, match: string): boolean {
    let location = resolve(base);
    return match.split('/').some((step) => {
      const isSite = existsSync(join(location, SITE_MARKER));
      location = join(location, step);
      return isSite || avoided.has(location);
    });
  }

  function visitMatches(pattern: string, base: string, matches: string[]): void {
    const inBounds = matches.filter((match) => !isOutOfBounds(base, match));
    if (inBounds.length === 0) {
      diagnostics.push(diagnostic('error', 'missing-input', pattern, 'matches no file'));
    }
    for (const match of inBounds) {
      const input = namedInput(join(base, match), match.replace(/^.*\.\.\//s, ''));
      if (!isExcluded?.(input)) visit(input);
    }
  }

  for (const path of paths) {
    const expanded = expandWildcards(path);
    if (expanded) {
      visitMatches(path, expanded.base, expanded.matches);
    } else {
      const input = namedInput(path);
      isExcluded?.(input);
      visit(input);
    }
  }
  return { inputs: [...inputs.values()], diagnostics };
}
