import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OutputFolder } from '../../../src/publish/output/folder.ts';
import { snapshotOf } from '../../support/scratch.ts';

/** Puts `files` (path to content) into `out`, as a build or an export would. */
export async function write(out, files, { kind = 'site', books = [], isCopy = false } = {}) {
  const list = Object.entries(files).map(([path, content]) => ({ path, content, isCopy }));
  return new OutputFolder(out, kind, []).replace(books, (draft) => draft.write(list));
}

/** The text of every file but the record. */
export function textsIn(folder) {
  const paths = Object.keys(snapshotOf(folder)).filter((path) => path !== '.rehelp.json');
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}
