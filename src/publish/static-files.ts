/** The user's own folder of files that go into the site as they are. */

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { displayPath } from '../ingest/find.ts';
import { fromSystemError } from '../ingest/system-errors.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { OutputFile } from '../site/types.ts';
import { someOf } from './output/guard.ts';
import { isWithin, realLocation } from './output/paths.ts';
import { RECORD_NAME } from './output/record.ts';
import { WORKSPACE_NAME } from './output/workspace.ts';

/** Other names with a dot are wanted, as `.well-known` and `.htaccess` are. */
const CLUTTER = /^(\.git|\.gitkeep|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** These hold secrets or settings, wherever they are. */
const PRIVATE = /^(\.env(\..*|rc)?|\.npmrc|\.netrc|\.ssh|\.aws|rehelp\.config\.(ya?ml|json))$/i;

/** In a project's own folder, as `static: .` names it, these belong to its tools. */
const OF_TOOLS = /^(\.(?!(well-known|htaccess|nojekyll)$).*|node_modules)$/i;

const LARGEST_CONFIG = 1_000_000;

/** A config may have any name, so it is told by its naming `folder` as `static`. */
function isConfigOf(folder: string, file: string): boolean {
  if (!/\.(ya?ml|json)$/i.test(file) || statSync(file).size > LARGEST_CONFIG) return false;
  const text = readFileSync(file, 'utf8').replaceAll('\0', '');
  const named = /\bstatic["']?\s*:\s*["']?([^"'\r\n#,}]+)/.exec(text)?.[1]?.trim();
  return named !== undefined && resolve(dirname(file), named) === resolve(folder);
}

/** The paths of the files under a folder. Links are followed, and a site of ours is passed over. */
export function staticPaths(folder: string, onFault?: (fault: Diagnostic) => void): string[] {
  const withheld: string[] = [];
  let isProject = isWithin(realLocation(folder), realLocation('.'));

  function isPublic(path: string): boolean {
    const name = posix.basename(path);
    if (CLUTTER.test(name) || WORKSPACE_NAME.test(name)) return false;
    const isPrivate = PRIVATE.test(name) || (isProject && OF_TOOLS.test(name));
    if (isPrivate) withheld.push(path);
    return !isPrivate;
  }

  function walk(path: string, ancestors: string[]): string[] {
    try {
      const real = realpathSync(join(folder, path));
      const stats = statSync(real);
      if (!stats.isDirectory()) {
        if (!stats.isFile()) return [];
        if (path === '' || !isConfigOf(folder, join(folder, path))) return [path];
        withheld.push(path);
        return [];
      }
      const names = readdirSync(real).sort();
      if (ancestors.includes(real) || (path !== '' && names.includes(RECORD_NAME))) return [];
      if (path === '') isProject ||= names.some((name) => name.startsWith('rehelp.config.'));
      return names
        .map((name) => posix.join(path, name))
        .filter(isPublic)
        .flatMap((each) => walk(each, [...ancestors, real]));
    } catch (error) {
      const { code, message } = fromSystemError(error);
      onFault?.(diagnostic('warning', code, displayPath(join(folder, path)), message));
      return [];
    }
  }

  const paths = walk('', []);
  if (withheld.length > 0) {
    const message = `holds ${someOf(withheld)}, which may be private and so stay out of the site`;
    const hint = 'Let `static` name a folder that holds only what is to be published.';
    onFault?.(diagnostic('warning', 'skipped-file', displayPath(folder) || '.', message, { hint }));
  }
  return paths;
}

function foldersOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === '.' ? [] : [parent, ...foldersOf(parent)];
}

/** `taken` are the site's own paths, which win: the help must work. Letter case is no difference. */
export function* staticFiles(
  folder: string,
  taken: string[],
  onDiagnostic: (found: Diagnostic) => void,
): Iterable<OutputFile> {
  const files = new Set([RECORD_NAME, ...taken].map((path) => path.toLowerCase()));
  const folders = new Set([...files].flatMap(foldersOf));
  for (const path of staticPaths(folder, onDiagnostic)) {
    const source = join(folder, path);
    const name = path.toLowerCase();
    if (folders.has(name) || [name, ...foldersOf(name)].some((each) => files.has(each))) {
      const message = `is not copied, since the site has its own ${path}`;
      const hint = 'Rename it. To change the site’s own files, use `stylesheet` or `templates`.';
      if (path === '.nojekyll') continue;
      onDiagnostic(diagnostic('warning', 'file-clash', displayPath(source), message, { hint }));
    } else {
      yield { path, content: readFileSync(source), isCopy: true };
    }
  }
}
