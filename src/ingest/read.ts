/** Takes one input from bytes to books. Whatever goes wrong costs that file and no more. */

import type { Book } from '../model/book.ts';
import { type Diagnostic, FormatError, Reporter, type Severity } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import type { ReadContext, SourceFile } from '../model/reader.ts';
import type { Input } from './find.ts';
import { whyUnreadable } from './foreign.ts';
import { type Format, formatOf } from './formats.ts';
import { loadFile, toSourceFile } from './load.ts';
import { sideFileKind, type SideFiles } from './side-files.ts';

export interface ReadOptions {
  /** The code page to read text in, in place of the declared or guessed one. */
  encoding?: string;
  /** The language to publish under, in place of the declared or guessed one. */
  language?: string;
  /** For a document whose language cannot be told. English by default. */
  defaultLanguage?: string;
  /** Publish the notes that a reader keeps in an `.ann` file. They are private by default. */
  annotations?: boolean;
  /** Give each fault that stops a PanotiSoft reader the fields that were read before it. */
  trace?: boolean;
}

export interface ReadResult {
  /** What the file is. Absent where it is nothing that rehelp knows. */
  format?: string;
  /** One for each language in the file, and for each document stored inside it. */
  books: Book[];
  diagnostics: Diagnostic[];
}

export const SIDE_FILE_FORMATS = {
  part: 'part of another document',
  leftover: 'side file of a WinHelp file',
} as const;

function reportFailure(error: unknown, severity: Severity, report: Reporter): void {
  if (!(error instanceof FormatError)) {
    return report.add(severity, 'internal-error', `could not be read (${String(error)})`);
  }
  // The usual hint for damage says that the rest is published.
  const hint = error.code === 'damaged' ? 'Another copy of the file may be whole.' : undefined;
  report.add(severity, error.code, error.message, {
    ...error.details,
    hint: error.details.hint ?? hint,
  });
}

async function runReader(
  format: Format,
  file: SourceFile,
  outer: Omit<ReadContext, 'readNested'>,
  depth: number,
): Promise<Book[]> {
  const readNested = async (name: string, bytes: Uint8Array): Promise<Book[]> => {
    const ownName = name.replace(/^.*[\\/]/s, '') || 'untitled';
    const report = new Reporter(`${file.path}/${ownName}`);
    try {
      checkLimit('nesting', depth + 1);
      const nested = toSourceFile(report.file, ownName, bytes, report);
      const nestedFormat = formatOf(nested.bytes);
      const context = { ...outer, report, sideFile: () => undefined };
      return nestedFormat ? await runReader(nestedFormat, nested, context, depth + 1) : [];
    } catch (error) {
      reportFailure(error, 'warning', report);
      return [];
    } finally {
      for (const diagnostic of report.diagnostics) outer.report.diagnostics.push(diagnostic);
    }
  };
  const read = await format.loadReader();
  const books = await read(file, { ...outer, readNested });
  return books.filter((book) => book.topics.length > 0);
}

export async function readInput(
  input: Input,
  { defaultLanguage = 'en', ...overrides }: ReadOptions,
  sideFiles: SideFiles,
): Promise<ReadResult> {
  const report = new Reporter(input.path);
  const { diagnostics } = report;
  let format: Format | undefined;
  try {
    const file = loadFile(input, report, true);
    const kind = sideFileKind(file);
    if (kind) return { format: SIDE_FILE_FORMATS[kind], books: [], diagnostics };
    format = formatOf(file.bytes);
    if (!format) throw whyUnreadable(file);

    const sideFile = (name: string): SourceFile | undefined => sideFiles.find(input, name, report);
    const context = { ...overrides, defaultLanguage, report, sideFile };
    const books = await runReader(format, file, context, 0);
    if (books.length === 0 && !diagnostics.some(({ code }) => code === 'empty-document')) {
      throw new FormatError('holds nothing that could be read');
    }
    return { format: format.name, books, diagnostics };
  } catch (error) {
    reportFailure(error, format || input.named ? 'error' : 'warning', report);
    return { format: format?.name, books: [], diagnostics };
  }
}
