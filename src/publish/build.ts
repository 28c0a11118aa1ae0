import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Book } from '../model/book.ts';
import { deadLinks } from '../site/pages/branding.ts';
import { EleventyThread } from './eleventy/thread.ts';
import { checkOptions } from './options/index.ts';
import { sourcesOf } from './options/paths.ts';
import type { PublishOptions } from './options/types.ts';
import { OutputFolder } from './output/folder.ts';
import type { Progress } from './progress.ts';
import type { BuildReport } from './report.ts';
import { SearchThread } from './search/thread.ts';
import { publishedBooks, Stages } from './stages.ts';

export interface BuildOptions extends PublishOptions {
  /** `dist` by default. */
  out?: string;
  onProgress?(progress: Progress): void;
}

/** The outline of a build. `given` takes the place of the books in the input. */
export async function publish(buildOptions: BuildOptions, given?: Book[]): Promise<BuildReport> {
  const checked = checkOptions('build', buildOptions);
  const { out = 'dist', onProgress, ...options } = checked.options;
  const output = new OutputFolder(out, 'site', sourcesOf(options));
  const stages = new Stages(checked, onProgress);
  const eleventy = new EleventyThread(options.templates);
  const search = options.search ? new SearchThread() : undefined;
  try {
    const books = given ?? (await stages.read(out));
    if (books.length === 0) return stages.report();
    const site = stages.link(books);
    // The threads would start later if this were loaded first.
    const { contentOf } = await import('./site-content.ts');
    const content = contentOf(site, options, stages, search);
    const findings = await output.replace(publishedBooks(site), (draft) =>
      eleventy.write(content, draft),
    );
    findings.forEach(stages.onDiagnostic);
    deadLinks(options, (path) => existsSync(join(out, path))).forEach(stages.onDiagnostic);
    return stages.report();
  } finally {
    await Promise.all([eleventy.stop(), search?.stop()]);
  }
}

/**
 * Publishes files and folders as a site. Bad input is told in the report. It rejects only for
 * wrong options or a site that cannot be written, and then leaves the previous site as it was.
 */
export function build(options: BuildOptions = {}): Promise<BuildReport> {
  return publish(options);
}
