import { mkdirSync } from 'node:fs';
import { ingest } from '../ingest/index.ts';
import { checkOptions, type SiteOptions, sourcesOf } from './options.ts';
import { sizeOfFolder } from './output/files.ts';
import { checkOutputFolder } from './output/guard.ts';
import { replaceSite } from './output/workspace.ts';
import { addSite } from './plugin.ts';
import { type Inputs, prepareSite, type Progress } from './prepare.ts';
import type { PreparedSite } from './prepared-site.ts';
import type { BuildReport } from './report.ts';

export interface BuildOptions extends SiteOptions {
  /** `dist` by default. */
  out?: string;
  onProgress?(progress: Progress): void;
}

/** Eleventy wraps what goes wrong in errors of its own, which say less. */
function rootCause(error: unknown): unknown {
  const inner = (error as { originalError?: unknown } | undefined)?.originalError;
  return inner ? rootCause(inner) : error;
}

async function runEleventy(site: PreparedSite, emptyFolder: string, folder: string): Promise<void> {
  // Loaded this late, Eleventy starts up while Pagefind is at work.
  const { Eleventy } = await import('@11ty/eleventy');
  mkdirSync(emptyFolder);
  const eleventy = new Eleventy(emptyFolder, folder, {
    configPath: false,
    quietMode: true,
    config: (config) => addSite(config, '', async () => site),
  });
  eleventy.disableLogger();
  try {
    await eleventy.write();
  } catch (error) {
    throw rootCause(error);
  }
}

/** Publishes books that have been read already. */
export async function publish(
  inputs: Inputs,
  { out = 'dist', onProgress, ...options }: BuildOptions,
): Promise<BuildReport> {
  const site = await prepareSite(inputs, checkOptions(options), onProgress);
  if (site.report.books.length === 0) return site.report;
  try {
    await replaceSite(out, async (folder, scratch) => {
      onProgress?.({ stage: 'write' });
      const results = await Promise.allSettled([
        site.writeRest(folder),
        runEleventy(site, scratch, folder),
      ]);
      for (const result of results) if (result.status === 'rejected') throw result.reason;
      site.warnIfTooLarge(out, sizeOfFolder(folder));
    });
  } finally {
    await site.abandon();
  }
  return site.report;
}

/**
 * Publishes files and folders as a site. Bad input is told in the report. It rejects only for
 * wrong options or a site that cannot be written, and then leaves the previous site as it was.
 */
export async function build(options: BuildOptions = {}): Promise<BuildReport> {
  const { out = 'dist', onProgress } = options;
  const checked = checkOptions(options);
  checkOutputFolder(out, sourcesOf(checked));
  const inputs = await ingest(checked.input, {
    ...checked,
    avoid: [out],
    onFile: (file, done, total) => onProgress?.({ stage: 'read', file, done, total }),
  });
  return publish(inputs, options);
}
