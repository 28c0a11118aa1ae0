/** An export by 0.2.0 does not say which topics are popups, but only those are out of its contents. */

import { FormatError } from '../../model/diagnostics.ts';
import { ORDER_FILE } from '../../model/markdown-form.ts';
import type { SourceFolder } from '../../model/source-folder.ts';
import { partsOf } from './directory.ts';
import type { MarkdownFile } from './source-file.ts';

const pathsIn = (text = ''): string[] => text.match(/(?<=\]\()[^()#\s]+\.md/g) ?? [];

/** The files that the export wrote. One that was added since is an ordinary topic. */
export function exportedPaths(folder: SourceFolder): Set<string> {
  try {
    return new Set(pathsIn(new TextDecoder().decode(folder.read('SUMMARY.md'))));
  } catch (error) {
    if (error instanceof FormatError) return new Set();
    throw error;
  }
}

/** Gives their names. */
export function unmarkedPopups(
  folder: SourceFolder,
  book: string,
  files: MarkdownFile[],
  exported: Set<string>,
): Set<string> {
  const front = files.find(({ path }) => path === `${book}/index.md`);
  const isMarked =
    folder.files.includes(`${book}/${ORDER_FILE}`) ||
    files.some(({ fields }) => fields.has('kind'));
  if (!front || isMarked) return new Set();
  const listed = new Set(pathsIn(front.body).map((path) => `${book}/${path}`));
  const rest = files.filter(({ path }) => exported.has(path) && !listed.has(path));
  return new Set(rest.map(({ path }) => partsOf(path).name));
}
