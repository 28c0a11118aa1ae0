/** The files of a site that are not pages. */

import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SITE_MARKER } from '../../ingest/index.ts';
import type { Book } from '../../model/book.ts';
import { MEDIA_FOLDER, type OutputFile } from '../../site/types.ts';

/** Tells a later build that the folder is ours to replace, and is no input. */
export const siteMarker: OutputFile = {
  path: SITE_MARKER,
  content: `${JSON.stringify({ generator: 'rehelp', format: 1 })}\n`,
};

/** Without it, GitHub Pages drops every page whose name starts with an underscore. */
export const noJekyll: OutputFile = { path: '.nojekyll', content: '' };

export function mediaFiles(books: Book[]): OutputFile[] {
  const assets = new Map(books.flatMap((book) => book.assets.map((a) => [a.name, a.bytes])));
  return [...assets].map(([name, content]) => ({ path: `${MEDIA_FOLDER}/${name}`, content }));
}

export function writeFiles(folder: string, files: OutputFile[]): void {
  for (const parent of new Set(files.map(({ path }) => dirname(path)))) {
    mkdirSync(join(folder, parent), { recursive: true });
  }
  for (const { path, content } of files) writeFileSync(join(folder, path), content);
}

export function sizeOfFolder(folder: string): number {
  if (!existsSync(folder)) return 0;
  return readdirSync(folder, { withFileTypes: true }).reduce((sum, entry) => {
    const path = join(folder, entry.name);
    return sum + (entry.isDirectory() ? sizeOfFolder(path) : statSync(path).size);
  }, 0);
}
