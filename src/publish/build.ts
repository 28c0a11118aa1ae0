import { ingest } from '../ingest/index.ts';
import { EleventyThread } from './eleventy/thread.ts';
import { type CheckedOptions, checkOptions, type PublishOptions, sourcesOf } from './options.ts';
import { sizeOfFolder } from './output/files.ts';
import { checkOutputFolder } from './output/guard.ts';
import { replaceSite } from './output/workspace.ts';
import { type Inputs, prepareSite, type Progress } from './prepare.ts';
import type { PreparedSite } from './prepared-site.ts';
import type { BuildReport } from './report.ts';

export interface BuildOptions extends PublishOptions {
  /** `dist` by default. */
  out?: string;
  onProgress?(progress: Progress): void;
}

/** It goes by the message, since an error that crosses from a thread loses its code. */
function isSystemError(error: unknown): error is Error {
  return error instanceof Error && /^E[A-Z]+: /.test(error.message);
}

function unwritable(out: string, cause: Error): Error {
  return new Error(`${out}: the site cannot be written (${cause.message})`, { cause });
}

async function writeSite(site: PreparedSite, eleventy: EleventyThread, out: string): Promise<void> {
  await replaceSite(out, async (folder, scratch) => {
    const results = await Promise.allSettled([
      site.writeRest(folder, true),
      eleventy.write(site, folder, scratch).catch(async (error: unknown) => {
        // Nothing may be writing to the folder when it is removed.
        await eleventy.stop();
        throw error;
      }),
    ]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
    site.warnIfTooLarge(out, sizeOfFolder(folder));
  });
}

/** Publishes whatever books `read` gives. */
export async function publish(
  read: (options: CheckedOptions) => Inputs | Promise<Inputs>,
  { out = 'dist', onProgress, ...given }: BuildOptions,
): Promise<BuildReport> {
  const options = checkOptions(given);
  checkOutputFolder(out, sourcesOf(options));
  const eleventy = new EleventyThread();
  try {
    const site = await prepareSite(await read(options), options, onProgress);
    if (!site.isEmpty) {
      onProgress?.({ stage: 'write' });
      await writeSite(site, eleventy, out).catch((error: unknown) => {
        throw isSystemError(error) ? unwritable(out, error) : error;
      });
    }
    return site.report;
  } finally {
    await eleventy.stop();
  }
}

/**
 * Publishes files and folders as a site. Bad input is told in the report. It rejects only for
 * wrong options or a site that cannot be written, and then leaves the previous site as it was.
 */
export function build(options: BuildOptions = {}): Promise<BuildReport> {
  const onFile = (file: string, done: number, total: number): void =>
    options.onProgress?.({ stage: 'read', file, done, total });
  return publish((checked) => ingest(checked.input, { ...checked, onFile }), options);
}
