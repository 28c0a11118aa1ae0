/** From the paths that a user gives to books. */

import type { Book, ContentsEntry } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import type { Diagnostic } from '../model/diagnostics.ts';
import { withoutCopies } from './copies.ts';
import { type FileSettings, Patterns } from './file-settings.ts';
import { findInputs } from './find.ts';
import { galleriesOf } from './gallery.ts';
import { type Input, namedInput } from './input.ts';
import { looksLikeArchive } from './load.ts';
import { InputReader } from './read.ts';
import { readExports } from './source-folder.ts';
import type { Outcome, ReadOptions, ReadResult } from './types.ts';
import { reportUnused } from './unused-files.ts';

export { canonicalEncoding } from '../text/code-pages.ts';
export { type FileSettings, pathMatcher } from './file-settings.ts';
export { SITE_MARKER } from './input.ts';
export type { ReadOptions, ReadResult } from './types.ts';

/** What a user can set about the reading of inputs. */
export interface InputOptions extends ReadOptions {
  /** Patterns for files to leave out. */
  exclude?: string[];
  /** Settings for the files that match each pattern. */
  files?: Record<string, FileSettings>;
}

export interface IngestOptions extends InputOptions {
  /** Files and folders that are read only when they are given by name. */
  avoid?: string[];
  /** The same at each reading, where work may be kept from one to the next. */
  kept?: Map<string, unknown>;
  /** Called before each file is read. The files in an archive have the archive's `index`. */
  onFile?(path: string, index: number, count: number): void | Promise<void>;
}

/** Reads one file, with its side files, to the model. A bad file gives diagnostics, not an error. */
export async function readDocument(path: string, options: ReadOptions = {}): Promise<ReadResult> {
  const outcomes = await new InputReader(options).read(namedInput(path));
  const [{ format, role }, ...members] = outcomes;
  const files = members.map(({ input, format }) => ({ path: input.path, format }));
  return {
    format,
    books: outcomes.flatMap(({ books }) => books),
    diagnostics: outcomes.flatMap(({ diagnostics }) => diagnostics),
    ...(role === 'archive' && { files }),
  };
}

/** The text of a .cnt file that gives `book` these entries. `fileName` is the help file's. */
export async function contentsFileOf(
  book: Book,
  entries: ContentsEntry[],
  fileName: string,
): Promise<string> {
  const { writeContentsFile } = await import('../formats/winhelp/contents/write.ts');
  return writeContentsFile(book, entries, fileName);
}

/** Archives come last, so that a file that also lies loose is published from there. */
function inReadingOrder(inputs: Input[]): Input[] {
  const groups = groupBy(inputs, looksLikeArchive);
  return [false, true].flatMap((isArchive) => groups.get(isArchive) ?? []);
}

export async function ingest(
  paths: string[],
  { exclude, files = {}, avoid, kept, onFile, ...options }: IngestOptions = {},
): Promise<{ books: Book[]; diagnostics: Diagnostic[] }> {
  const exclusions = new Patterns(exclude);
  const isExcluded = (input: Input): boolean => exclusions.matching(input).length > 0;
  const settings = new Patterns(Object.keys(files));
  // Where several patterns match, the later one wins.
  const settingsOf = (input: Input): FileSettings =>
    Object.assign({}, ...settings.matching(input).map((key) => files[key]));
  const markdown = await readExports(paths, { isExcluded, settingsOf }, kept);
  const found = findInputs(markdown.others, { isExcluded, avoid });

  const read: Outcome[][] = [];
  const reader = new InputReader(options, {
    inputs: found.inputs,
    isExcluded,
    settingsOf,
    onFile: ({ path }) => onFile?.(path, read.length, found.inputs.length),
  });
  for (const input of inReadingOrder(found.inputs)) read.push(await reader.read(input));

  const outcomes = read.flat();
  const distinct = withoutCopies([
    ...outcomes.map(({ books }) => books.filter(({ loose }) => !loose)).filter(([book]) => book),
    ...galleriesOf(outcomes).map((gallery) => [gallery]),
  ]);
  return {
    books: [...distinct.books, ...markdown.books],
    diagnostics: [
      ...markdown.diagnostics,
      ...found.diagnostics,
      // A file that is no help is published all the same where a document links to it.
      ...outcomes.flatMap(({ input, role, diagnostics }) =>
        role === 'foreign' && reader.sideFiles.wasUsed(input) ? [] : diagnostics,
      ),
      ...distinct.diagnostics,
      ...reportUnused(outcomes, ({ input }) => reader.sideFiles.wasUsed(input)),
      ...exclusions.reportUnused('exclude'),
      ...settings.reportUnused('files'),
    ],
  };
}
