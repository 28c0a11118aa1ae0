import type { Book } from '../model/book.ts';
import type { BuildOptions } from './build.ts';
import { checkOptions } from './options/index.ts';
import { sourcesOf } from './options/paths.ts';
import { OutputFolder } from './output/folder.ts';
import type { BuildReport } from './report.ts';
import { publishedBooks, Stages } from './stages.ts';
import { UsageError } from './usage-error.ts';

export interface ExportOptions extends BuildOptions {
  /** `markdown` gives a file for each topic, `html` one for each book. */
  format: 'markdown' | 'html';
  out: string;
}

const WRITERS = {
  async markdown() {
    const { markdownFiles } = await import('../export/markdown/index.ts');
    const { writtenInThread } = await import('./markdown/thread.ts');
    return (...given: Parameters<typeof markdownFiles>) => writtenInThread(markdownFiles(...given));
  },
  html: async () => (await import('../export/html/index.ts')).bookFiles,
};

/** The outline of an export. `given` takes the place of the books in the input. */
export async function writeExport(
  exportOptions: ExportOptions,
  given?: Book[],
): Promise<BuildReport> {
  const checked = checkOptions('export', exportOptions);
  const { format, out, onProgress, ...options } = checked.options;
  if (!format) throw new UsageError('format: must be markdown or html');
  if (!out) throw new UsageError('out: must name the folder for the export');
  const output = new OutputFolder(out, format, sourcesOf(options));
  const stages = new Stages(checked, onProgress);

  const books = given ?? (await stages.read(out));
  if (books.length === 0) return stages.report();
  const site = stages.link(books);
  const filesOf = await WRITERS[format]();
  const findings = await output.replace(publishedBooks(site), async (draft) => {
    await draft.write(filesOf(site, options, stages));
    stages.onConverted();
  });
  findings.forEach(stages.onDiagnostic);
  return stages.report();
}

/** As `build`, but it writes the help as Markdown, or each book as one HTML file. */
export function exportBooks(options: ExportOptions): Promise<BuildReport> {
  return writeExport(options);
}
