/**
 * A folder of format 1 has no list of its files. Those of rehelp 0.1.0 are told by their place
 * and content here, and any file that leaves a doubt is left out, so that it is kept.
 */

import { lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fingerprint } from '../../model/assets.ts';
import { cached } from '../../model/collections.ts';
import { hasFingerprint } from './fingerprints.ts';
import { filesUnder, namesIn } from './paths.ts';
import type { StoredRecord } from './record.ts';

/** These were the same in every site. */
const FIXED_FILES: Readonly<Record<string, string>> = {
  'assets/icon.svg': '0a9ed6f299ae7bb6',
  'assets/search.js': '366c42db6b7b7cd5',
  'assets/site.css': 'd105cab5f937da3b',
  'assets/site.js': 'ba363e7fe99e0c45',
  'assets/theme.js': '4cc21e7c5b36eaa0',
};

const FRAME = /^<!doctype html><html lang="[^"]*" dir="\w+" data-root="/;
const TABLE = /^\(self\.rehelpTables\?\?=\{\}\)\[/;
const CONTENTS = /^window\.rehelpContents=/;
const SITEMAP = /^<\?xml [^>]*>\s<(\w+) xmlns="[^"]*">\s(<(url|sitemap)><loc>[^<]*<\/loc><\/\3>\s)/;
const ANYTHING = /^/;

/** A place, and how a file of ours there starts. */
const SIGNS: readonly (readonly [RegExp, RegExp])[] = [
  [/^([^/]+\/)?index\.html$/, FRAME],
  [/^404\.html$/, /^<!doctype html><html lang.*content="default-src 'none';script-src 'none';/],
  [/^assets\/strings\/[^/]+\.js$/, /^window\.rehelpStrings=/],
  [/^assets\/search\/[^/]+\.js$/, TABLE],
  [/^assets\/search\/parts\.json$/, /^\[\["/],
  [/^assets\/search\/text-\d+\/(pagefind[-.][^/]+|.*\.(pagefind|pf_\w+))$/, ANYTHING],
];

const BOOK_FILE = /^[^/]+\/[^/]+\/[^/]+$/;

export function isOurPage(content: string): boolean {
  return FRAME.test(content);
}

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The pages that a book's own tables name; nothing where the folder holds no book of ours. */
function pagesNamedIn(out: string, folder: string): Set<string> | undefined {
  const contents = readIfThere(join(out, folder, 'contents.js'));
  if (!CONTENTS.test(contents)) return undefined;
  const tables = contents + readIfThere(join(out, folder, 'deep-links.js'));
  const names = [...tables.matchAll(/"([^"/#]+\.html)[#"]/g)].map(([, name = '']) => name);
  return new Set(names.map((name) => name.replace(/(%[89A-F][\dA-F])+/g, decodeLeniently)));
}

function decodeLeniently(encoded: string): string {
  return Buffer.from(encoded.replaceAll('%', ''), 'hex').toString();
}

/** Such a file is known only by how it starts, so it may hold an edit. Search indexes hold none. */
export function isUnproved(path: string): boolean {
  return !(path in FIXED_FILES) && !/^(media|assets\/search)\//.test(path);
}

/** `wanted` are the paths that the new build writes. */
export function recogniseSite(out: string, wanted: Pick<Set<string>, 'has'>): StoredRecord {
  const books = new Map<string, Set<string> | undefined>();

  function isOfBook(path: string, pages: Set<string>, start: string): boolean {
    const name = posix.basename(path);
    if (name === 'contents.js' || name === 'book.css') return true;
    if (name === 'deep-links.js') return TABLE.test(start);
    // A user's own layouts leave no sign, and a user's copy of a page has ours.
    if (name.endsWith('.html') && wanted.has(path)) return true;
    return isOurPage(start) && (pages.has(name) || /^index\.(.*\.)?html$/.test(name));
  }

  function isOurs(path: string, content: Buffer): boolean {
    const start = content.toString('utf8', 0, 400);
    if (path in FIXED_FILES) return hasFingerprint(content, FIXED_FILES[path]);
    if (path.startsWith('media/')) return hasFingerprint(content, posix.parse(path).name);
    // Other tools write sitemaps of this shape too, so one that is not written again stays.
    if (/^sitemap(-\d+)?\.xml$/.test(path)) return wanted.has(path) && SITEMAP.test(start);
    if (SIGNS.some(([place, sign]) => place.test(path) && sign.test(start))) return true;
    const folder = posix.dirname(path);
    const pages = BOOK_FILE.test(path) && cached(books, folder, () => pagesNamedIn(out, folder));
    return !!pages && isOfBook(path, pages, start);
  }

  const files = new Map<string, string>();
  for (const path of candidatesIn(out)) {
    const content = readFileSync(join(out, path));
    if (isOurs(path, content)) files.set(path, fingerprint(content));
  }
  const folders = [...books].filter(([, pages]) => pages).map(([folder]) => ({ folder }));
  return { state: 'format 1', kind: 'site', books: folders, files };
}

function candidatesIn(out: string): string[] {
  const isOurFolder = (name: string): boolean => /^(assets|media|[a-z]{2,3}(-\w+)*)$/.test(name);
  const isOurType = (path: string): boolean => /^(assets|media)\/|\.(html|js|css|xml)$/.test(path);
  return namesIn(out)
    .flatMap((name) => {
      const stats = lstatSync(join(out, name));
      if (stats.isFile()) return [name];
      return stats.isDirectory() && isOurFolder(name) ? filesUnder(out, `${name}/`) : [];
    })
    .filter(isOurType);
}
