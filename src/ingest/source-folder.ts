/** Folders of Markdown: an export that is named as an input, and the owner's edits. */

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import type { Book } from '../model/book.ts';
import { cached } from '../model/collections.ts';
import { type Diagnostic, FormatError } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import type { SourceFolder } from '../model/source-folder.ts';
import { byCodeUnit } from '../model/text.ts';
import { choicesIn, type FileSettings } from './file-settings.ts';
import { displayPath, type Input, isClutter, namedInput, SITE_MARKER } from './input.ts';
import { lossesOf } from './origins.ts';
import { fromSystemError } from './system-errors.ts';

const LANGUAGE = /^[a-z]{2,3}(-[a-z\d]+)*$/i;
/** Each lies at the top of an export, and its owner may have deleted any of them. */
const SIGNS = [SITE_MARKER, 'SUMMARY.md', 'book.toml', 'mkdocs.yml'];

function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !isClutter(name))
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
      .sort((a, b) => byCodeUnit(a.name, b.name));
  } catch {
    // What is no folder holds nothing.
    return [];
  }
}

const foldersIn = (folder: string): string[] =>
  entriesOf(folder).flatMap(({ name, isFolder }) => (isFolder ? name : []));

const hasSign = (folder: string): boolean => SIGNS.some((name) => existsSync(join(folder, name)));

function bookFoldersIn(root: string): string[] {
  return foldersIn(root)
    .filter((name) => LANGUAGE.test(name) && !hasSign(join(root, name)))
    .flatMap((language) => foldersIn(join(root, language)).map((book) => `${language}/${book}`));
}

export function filesUnder(root: string, folder = ''): string[] {
  return entriesOf(join(root, folder)).flatMap(({ name, isFolder }) => {
    const path = posix.join(folder, name);
    return isFolder ? filesUnder(root, path) : path;
  });
}

/** Hidden files hold secrets, and a symbolic link may lead anywhere. */
function readInside(root: string, path: string): Uint8Array {
  try {
    const real = realpathSync.native(join(root, path));
    const steps = relative(root, real).split(sep);
    if (steps[0] === '..' || resolve(root, ...steps) !== real) {
      throw new FormatError('lies outside the folder', { code: 'unreadable-file' });
    }
    const stats = statSync(real);
    if (steps.some(isClutter) || !stats.isFile()) throw new FormatError('is no file to publish');
    checkLimit('input size', stats.size);
    return readFileSync(real);
  } catch (error) {
    throw error instanceof FormatError ? error : fromSystemError(error);
  }
}

export function openFolder(path: string, folders = bookFoldersIn(path)): SourceFolder {
  const root = realpathSync.native(path);
  return {
    path: displayPath(path),
    files: folders.flatMap((folder) => filesUnder(root, folder)),
    read: (file) => readInside(root, file),
  };
}

function isLanguage(name: string): boolean {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return LANGUAGE.test(name) && !!names.of(name.replace(/-.*/, ''));
}

function isExport(root: string): boolean {
  const books = bookFoldersIn(root).filter((book) => existsSync(join(root, book, 'index.md')));
  if (books.length === 0) return false;
  // Without a sign, any other file may be help that its owner means to publish.
  const isOwn = (path: string): boolean =>
    isLanguage(path.split('/')[0] ?? '') ||
    /^(branding\/|[^/]*\.(md|ya?ml|json|mjs|py|js)$)/.test(path);
  return (
    hasSign(root) ||
    entriesOf(root).every(({ name, isFolder }) => isOwn(isFolder ? `${name}/` : name))
  );
}

/** The export that `path` is, or of which it is a language or a book; and that part of it. */
export function exportAt(path: string): { root: string; part: string } | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  if (isExport(path)) return { root: path, part: '' };
  const own = resolve(path);
  const above = [dirname(own), dirname(dirname(own))].find(hasSign);
  const part = above && displayPath(relative(above, own));
  const isPart = (book: string): boolean =>
    `${book}/`.startsWith(`${part}/`) && existsSync(join(above ?? '', book, 'index.md'));
  if (!part || !bookFoldersIn(above).some(isPart)) return undefined;
  return { root: join(path, part.replace(/[^/]+/g, '..')), part };
}

interface Hooks {
  isExcluded(input: Input): boolean;
  settingsOf(input: Input): FileSettings;
}

/** Reads the exports among `paths`, and gives back the other paths. */
export async function readExports(
  paths: string[],
  { isExcluded, settingsOf }: Hooks,
  kept?: SourceFolder['kept'],
): Promise<{ books: Book[]; diagnostics: Diagnostic[]; others: string[] }> {
  const result = { books: [] as Book[], diagnostics: [] as Diagnostic[], others: [] as string[] };
  const exports = new Map<string, { root: string; parts: string[] }>();
  for (const path of paths) {
    const found = exportAt(path);
    if (!found) result.others.push(path);
    else {
      const { root, part } = found;
      cached(exports, realpathSync(root), () => ({ root, parts: [] })).parts.push(part);
    }
  }
  for (const { root, parts } of exports.values()) {
    const { readMarkdownBooks } = await import('../formats/markdown/read.ts');
    const folder = openFolder(root);
    const inputAt = (path: string): Input => ({ ...namedInput(path), path, named: false });
    const files = folder.files.filter(
      (file) => !isExcluded(inputAt(posix.join(folder.path, file))),
    );
    const { books, diagnostics } = readMarkdownBooks({ ...folder, files, kept }, (book) =>
      parts.some((part) => part === '' || `${book}/`.startsWith(`${part}/`)),
    );
    for (const book of books) {
      const path = posix.relative(folder.path, book.source);
      const input = { ...inputAt(book.source), publicPath: path };
      const own = diagnostics.filter(({ file }) => file.startsWith(posix.join(book.source, '/')));
      const origin = { path, format: 'Markdown', files: [], losses: lossesOf(input, own) };
      result.books.push({ ...book, ...choicesIn(settingsOf(input)), origin });
    }
    result.diagnostics = result.diagnostics.concat(diagnostics);
  }
  return result;
}
