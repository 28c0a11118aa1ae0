import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, normalize, posix, resolve, sep } from 'node:path';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import { byCodeUnit } from '../model/text.ts';
import { fromSystemError } from './system-errors.ts';

/** Every folder that rehelp writes a site to holds this file, so it is never read as input. */
export const SITE_MARKER = '.rehelp.json';

export interface Input {
  /** The absolute path. */
  location: string;
  /** The path as the user gave it, with forward slashes. */
  path: string;
  /** Given by name, not found in a folder. */
  named: boolean;
}

export interface FindOptions {
  isExcluded?(input: Input): boolean;
  /** Folders that are never walked into. */
  avoid?: string[];
}

export function displayPath(path: string): string {
  return normalize(path).split(sep).join('/');
}

/** Hidden files, and what operating systems and npm leave in folders. */
function isClutter(name: string): boolean {
  return /^(\.|(node_modules|__MACOSX|thumbs\.db|desktop\.ini)$)/i.test(name);
}

/** The files under the given paths, each once, in an order that is the same everywhere. */
export function findInputs(
  paths: string[],
  { isExcluded, avoid = [] }: FindOptions = {},
): { inputs: Input[]; diagnostics: Diagnostic[] } {
  const inputs = new Map<string, Input>();
  const diagnostics: Diagnostic[] = [];
  const walked = new Set(avoid.map((folder) => resolve(folder)));

  function visit(input: Input): void {
    try {
      if (!input.named && isExcluded?.(input)) return;
      const real = realpathSync(input.location);
      if (statSync(real).isDirectory()) walk(input, real);
      else if (input.named || !inputs.has(real)) inputs.set(real, input);
    } catch (error) {
      const { code, message } = fromSystemError(error);
      diagnostics.push(diagnostic(input.named ? 'error' : 'warning', code, input.path, message));
    }
  }

  function walk(folder: Input, real: string): void {
    if (walked.has(real) || walked.has(folder.location)) return;
    walked.add(real);
    const names = readdirSync(real).sort(byCodeUnit);
    if (names.includes(SITE_MARKER)) return;
    for (const name of names.filter((name) => !isClutter(name))) {
      const location = join(folder.location, name);
      visit({ location, path: posix.join(folder.path, name), named: false });
    }
  }

  for (const path of paths) {
    visit({ location: resolve(path), path: displayPath(path), named: true });
  }
  return { inputs: [...inputs.values()], diagnostics };
}

export function folderNameOf(input: Input): string {
  return basename(resolve(input.location, '..'));
}
