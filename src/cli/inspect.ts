import { statSync } from 'node:fs';
import { readDocument, type ReadResult } from '../ingest/index.ts';
import type { Book, ContentsEntry } from '../model/book.ts';
import type { Diagnostic } from '../model/diagnostics.ts';
import { counted, tidy } from '../model/text.ts';
import { expandHome } from '../publish/options/paths.ts';
import { printable } from '../publish/summary.ts';
import { type Flags, localeFrom } from './config/index.ts';
import { printProblems } from './terminal.ts';

export interface InspectFlags extends Flags {
  json?: boolean;
  contents?: boolean;
  map?: boolean;
  explain?: string;
}

const TITLES_SHOWN = 5;

function countEntries(entries: ContentsEntry[]): number {
  return entries.reduce((sum, { children }) => sum + 1 + countEntries(children), 0);
}

function describeBook(book: Book): string[] {
  const titles = book.topics.map(({ title = '' }) => tidy(title)).filter(Boolean);
  const keywords = (book.indexes ?? []).reduce((sum, index) => sum + index.keywords.length, 0);
  const bytes = book.assets.reduce((sum, asset) => sum + asset.bytes.length, 0);
  const facts: Record<string, string | number | undefined> = {
    Title: book.title,
    Language: book.language,
    'Code page': book.encoding,
    Copyright: book.copyright,
    Topics: `${book.topics.length} (${titles.length} with a title)`,
    'First titles': titles.slice(0, TITLES_SHOWN).join(' | '),
    'Contents entries': book.contents && countEntries(book.contents),
    Keywords: keywords,
    'Context ids': Object.keys(book.contexts ?? {}).length,
    'Map numbers': Object.keys(book.mapNumbers ?? {}).length,
    'Pictures and media':
      bytes && `${counted(book.assets.length, 'file')}, ${counted(bytes, 'byte')}`,
  };
  return Object.entries(facts)
    .filter(([, value]) => value)
    .map(([name, value]) => `  ${name.padEnd(20)}${tidy(String(value))}`);
}

/** An archive lists its files, and says of each book where it lies. */
function describeContents({ books, files }: ReadResult): string[] {
  if (!files) return books.flatMap((book) => ['', ...describeBook(book)]);
  return [
    ...files.map(({ path, format = 'not read' }) => `  ${path}: ${format}`),
    ...books.flatMap((book) => ['', book.source, ...describeBook(book)]),
  ];
}

function describeTrace({ message, offset, trace = [] }: Diagnostic): string[] {
  const line = (at: number | string, size: number | string, rest: string): string =>
    `${String(at).padStart(10)}${String(size).padStart(10)}  ${rest}`.trimEnd();
  return [
    '',
    line('Offset', 'Bytes', `${'Field'.padEnd(30)}Value`),
    ...trace.map((field) =>
      line(field.offset, field.size, field.name.padEnd(30) + (field.value ?? '')),
    ),
    line(offset ?? '', '', `stopped: ${message}`),
  ];
}

/** Titles and the other diagnostics may quote the document, so a user could not share them. */
function printTraces(heading: string, traced: Diagnostic[]): void {
  const closing = "This list holds none of the document's text, so it can go into a bug report.";
  console.log([heading, ...traced.flatMap(describeTrace), '', closing].map(printable).join('\n'));
  printProblems(traced, Infinity);
}

function withoutBytes(book: Book): object {
  return { ...book, assets: book.assets.map(({ name, bytes }) => ({ name, size: bytes.length })) };
}

export async function inspectCommand(file: string, flags: InspectFlags): Promise<boolean> {
  const path = expandHome(file);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(
      `${file}: is a folder. Name one file in it, or publish them all with rehelp build.`,
    );
  }
  const result = await readDocument(path, {
    ...localeFrom(flags),
    // Nothing is published, so the model is shown whole. A page is explained as a build makes it.
    annotations: flags.explain === undefined,
    trace: true,
  });
  const { format, files, books, diagnostics } = result;
  const traced = diagnostics.filter(({ trace }) => trace);
  if (flags.json) {
    const model = { format, files, books: books.map(withoutBytes), diagnostics };
    console.log(JSON.stringify(model, undefined, 2));
  } else if (flags.map) {
    printProblems(diagnostics, Infinity);
    const map = (await import('./inspect-map.ts')).mapOf(books);
    if (map === '' && books.length > 0) console.error(printable(`${file}: has no context numbers`));
    process.stdout.write(map);
  } else if (flags.contents) {
    printProblems(diagnostics, Infinity);
    if (books.length === 0 && !files) return false;
    const { contentsToEdit } = await import('./inspect-contents.ts');
    process.stdout.write(await contentsToEdit(file, result));
  } else if (flags.explain !== undefined) {
    printProblems(diagnostics, Infinity);
    if (books.length === 0 && !files) return false;
    const { explainPage } = await import('./inspect-explain.ts');
    console.log(explainPage(file, books, flags.explain).map(printable).join('\n'));
  } else if (traced.length > 0) {
    printTraces(`${file}: ${format}`, traced);
  } else {
    const lines = describeContents(result);
    if (format) console.log([`${file}: ${format}`, ...lines].map(printable).join('\n'));
    printProblems(diagnostics, Infinity);
  }
  return diagnostics.every(({ severity }) => severity !== 'error');
}
