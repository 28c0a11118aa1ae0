/** From the paths that a user gives to books. */

import { posix, resolve } from 'node:path';
import type { Book } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import { type FileSettings, pathMatcher, SettingsByFile } from './file-settings.ts';
import { displayPath, findInputs, folderNameOf, type Input } from './find.ts';
import { galleryOf } from './gallery.ts';
import { readInput, type ReadOptions, type ReadResult, SIDE_FILE_FORMATS } from './read.ts';
import { SideFiles } from './side-files.ts';

export { canonicalEncoding } from '../text/code-pages.ts';
export { type FileSettings, pathMatcher } from './file-settings.ts';
export { SITE_MARKER } from './find.ts';
export type { ReadOptions, ReadResult } from './read.ts';

/** What a user can set about the reading of inputs. */
export interface InputOptions extends ReadOptions {
  /** Patterns for files to leave out. */
  exclude?: string[];
  /** Settings for the files that match each pattern. */
  files?: Record<string, FileSettings>;
}

export interface IngestOptions extends InputOptions {
  /** Folders that are never read. */
  avoid?: string[];
  /** Called before each file is read. */
  onFile?(path: string, index: number, count: number): void | Promise<void>;
}

/** Reads one file, with its side files, to the model. A bad file gives diagnostics, not an error. */
export function readDocument(path: string, options: ReadOptions = {}): Promise<ReadResult> {
  const input = { location: resolve(path), path: displayPath(path), named: true };
  return readInput(input, options, new SideFiles());
}

function withSettings(book: Book, { name, title }: FileSettings): Book {
  return { ...book, ...(name && { urlName: name }), ...(title && { title }) };
}

export async function ingest(
  paths: string[],
  { exclude = [], files, avoid, onFile, ...overrides }: IngestOptions = {},
): Promise<{ books: Book[]; diagnostics: Diagnostic[] }> {
  const exclusions = exclude.map(pathMatcher);
  const isExcluded = ({ path }: Input): boolean => exclusions.some((matches) => matches(path));
  const found = findInputs(paths, { isExcluded, avoid });
  const settingsByFile = new SettingsByFile(files);
  const sideFiles = new SideFiles();

  const results: (ReadResult & { input: Input; settings: FileSettings })[] = [];
  for (const [index, input] of found.inputs.entries()) {
    await onFile?.(input.path, index, found.inputs.length);
    const settings = settingsByFile.of(input);
    const { language = overrides.language, encoding = overrides.encoding } = settings;
    const result = await readInput(input, { ...overrides, language, encoding }, sideFiles);
    results.push({ ...result, input, settings });
  }

  const read = results.flatMap(({ books, input, settings }) =>
    books.map((book) => ({
      input,
      // Settings are for the file itself, not for the documents stored in it.
      book: book.source === input.path ? withSettings(book, settings) : book,
    })),
  );
  const pictures = groupBy(
    read.filter(({ book }) => book.loose),
    ({ input }) => resolve(input.location, '..'),
  );
  const galleries = [...pictures.values()].flatMap((group) => {
    const books = group.map(({ book }) => book);
    const first = group[0]?.input;
    return first ? [galleryOf(folderNameOf(first), `${posix.dirname(first.path)}/`, books)] : [];
  });

  const orphans = results.filter(
    ({ format, input }) => format === SIDE_FILE_FORMATS.part && !sideFiles.wasUsed(input),
  );
  return {
    books: [...read.map(({ book }) => book).filter((book) => !book.loose), ...galleries],
    diagnostics: [
      ...found.diagnostics,
      ...results.flatMap((result) => result.diagnostics),
      ...orphans.map(({ input }) =>
        diagnostic(
          'warning',
          'skipped-file',
          input.path,
          'belongs to a document that is not in the input',
        ),
      ),
      ...settingsByFile.unusedPatterns.map((pattern) =>
        diagnostic(
          'warning',
          'unused-setting',
          pattern,
          'is named under `files`, but matches no input',
        ),
      ),
    ],
  };
}
