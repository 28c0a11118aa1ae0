/** Reads a folder in the form of the Markdown export. docs/markdown.md describes it. */

import { posix } from 'node:path';
import type { Book } from '../../model/book.ts';
import { groupBy } from '../../model/collections.ts';
import { type Diagnostic, Reporter } from '../../model/diagnostics.ts';
import { ORDER_FILE } from '../../model/markdown-form.ts';
import { LISTS_INDEX } from '../../model/settled.ts';
import type { SourceFolder } from '../../model/source-folder.ts';
import { readBook } from './book.ts';
import { Directory, isMarkdown, isOwnPage, partsOf, type Shelf } from './directory.ts';
import { PlaceCheck } from './places.ts';
import { type MarkdownFile, readMarkdownFile, textIn } from './source-file.ts';
import { exportedPaths, unmarkedPopups } from './unmarked-popups.ts';

type ReportOn = (path: string) => Reporter;

/** The files that the order leaves out come last. */
function inOrder(
  folder: SourceFolder,
  book: string,
  paths: string[],
  reportOn: ReportOn,
): string[] {
  const orderPath = `${book}/${ORDER_FILE}`;
  if (!folder.files.includes(orderPath)) return paths;
  const report = reportOn(orderPath);
  const text = report.attempt('the order', () => textIn(folder.read(orderPath), report)) ?? '';
  const own = new Set(paths);
  const listed = text.split('\n').map((line) => `${book}/${line.trim()}`);
  return [...new Set([...listed.filter((path) => own.has(path)), ...paths])];
}

function shelfOf(source: string, folder: string, files: MarkdownFile[]): Shelf {
  const nameOf = ({ path }: MarkdownFile): string => partsOf(path).name;
  const names = new Set(files.map(nameOf));
  return {
    folder,
    source,
    topics: new Map([...names].filter((name) => !isOwnPage(name)).map((name) => [name, name])),
    hidden: new Set(files.filter(({ fields }) => fields.flag('hidden')).map(nameOf)),
    listAt: (name) =>
      names.has(name) ? { kind: 'keywords', index: LISTS_INDEX, keywords: [name] } : undefined,
  };
}

/** The keyword indexes are written for other tools. Here they come from the topics' front matter. */
function filesOf(folder: SourceFolder, paths: string[], reportOn: ReportOn): MarkdownFile[] {
  const wanted = paths.filter((path) => !/^index\.(keywords|contents)/i.test(partsOf(path).name));
  return [...groupBy(wanted, (path) => partsOf(path).name).values()].flatMap(
    ([first = '', ...others]) => {
      for (const other of others) {
        const message = `is left out, since ${posix.basename(first)} has the same name`;
        reportOn(other).warn('bad-markdown', message, { hint: 'Rename one of them.' });
      }
      return readMarkdownFile(folder, first, reportOn(first)) ?? [];
    },
  );
}

/** `isWanted` is asked about each book's folder. Links to the others are as to a missing file. */
export function readMarkdownBooks(
  folder: SourceFolder,
  isWanted: (book: string) => boolean = () => true,
): { books: Book[]; diagnostics: Diagnostic[] } {
  const reports: Reporter[] = [];
  const reportOn: ReportOn = (path) => {
    const report = new Reporter(posix.join(folder.path, path));
    if (isWanted(partsOf(path).folder)) reports.push(report);
    return report;
  };
  const paths = groupBy(folder.files.filter(isMarkdown), (path) => partsOf(path).folder);
  const exported = exportedPaths(folder);
  const shelves = new Map(
    [...paths].map(([book, own]) => {
      const files = filesOf(folder, inOrder(folder, book, own, reportOn), reportOn);
      const shelf = shelfOf(posix.join(folder.path, book), book, files);
      shelf.popups = unmarkedPopups(folder, book, files, exported);
      return [shelf, files];
    }),
  );
  const directory = new Directory([...shelves.keys()]);
  const places = new PlaceCheck();
  const books = [...shelves]
    .filter(([shelf]) => isWanted(shelf.folder))
    .map(([shelf, files]) => {
      const book = readBook(files, { folder, directory, shelf, places });
      places.learn(shelf, book.topics);
      return book;
    });
  places.finish();
  return {
    books: books.filter((book) => book.topics.length > 0),
    diagnostics: reports.flatMap((report) => report.diagnostics),
  };
}
