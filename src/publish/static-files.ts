/** The user's own folder of files that go into the site as they are. */

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { displayPath } from '../ingest/find.ts';
import { fromSystemError } from '../ingest/system-errors.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { OutputFile } from '../site/types.ts';
import { RECORD_NAME } from './output/record.ts';
import { WORKSPACE_NAME } from './output/workspace.ts';

/** Other names with a dot are wanted, as `.well-known` and `.htaccess` are. */
const CLUTTER = /^(\.git|\.gitkeep|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** The paths of the files under a folder. Links are followed, and a site of ours is passed over. */
export function staticPaths(folder: string, onFault?: (fault: Diagnostic) => void): string[] {
  function walk(path: string, ancestors: string[]): string[] {
    try {
      const real = realpathSync(join(folder, path));
      const stats = statSync(real);
      if (!stats.isDirectory()) return stats.isFile() ? [path] : [];
      const names = readdirSync(real).sort();
      if (ancestors.includes(real) || (path !== '' && names.includes(RECORD_NAME))) return [];
      return names
        .filter((name) => !CLUTTER.test(name) && !WORKSPACE_NAME.test(name))
        .flatMap((name) => walk(posix.join(path, name), [...ancestors, real]));
    } catch (error) {
      const { code, message } = fromSystemError(error);
      onFault?.(diagnostic('warning', code, displayPath(join(folder, path)), message));
      return [];
    }
  }
  return walk('', []);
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
      yield { path, content: readFileSync(source) };
    }
  }
}
