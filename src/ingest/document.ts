/** Runs the reader of one document, and those of the documents stored in it. */

import type { Book } from '../model/book.ts';
import { FormatError, Reporter, type Severity } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import type { ReadContext, SourceFile } from '../model/reader.ts';
import { type Format, formatOf } from './formats.ts';
import { toSourceFile } from './load.ts';

export function reportFailure(error: unknown, severity: Severity, report: Reporter): void {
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

export async function runReader(
  format: Format,
  file: SourceFile,
  outer: Omit<ReadContext, 'readNested'>,
  depth = 0,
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
