/** The plugin for a user's own Eleventy site, and for `.eleventy.js`. */

import { join } from 'node:path';
import { ingest } from '../../ingest/index.ts';
import { addPages, type EleventyConfig } from './pages.ts';
import { sizeOfFolder } from '../output/files.ts';
import { checkOptions, type PublishOptions, sourcesOf, UsageError } from '../options.ts';
import { prepareSite } from '../prepare.ts';
import type { PreparedSite } from '../prepared-site.ts';
import type { BuildReport } from '../report.ts';
import { describeProblems, describeTotals } from '../summary.ts';

export interface PluginOptions extends PublishOptions {
  /** The folder of the site that the help goes into. The site's root by default. */
  path?: string;
}

function folderWithinSite(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw new UsageError(`path: "${path}" leads out of the site`);
  return parts.join('/');
}

function tell(report: BuildReport): void {
  for (const line of describeProblems(report.diagnostics)) console.warn(`[rehelp] ${line}`);
  console.log(`[rehelp] ${describeTotals(report)}`);
  if (!report.ok) throw new Error('rehelp could not publish everything; see its lines above.');
}

export function rehelp(config: EleventyConfig, { path = '', ...given }: PluginOptions = {}): void {
  const folder = folderWithinSite(path);
  const options = checkOptions(given);
  if (options.siteUrl)
    options.siteUrl = new URL(`./${folder}/`, options.siteUrl).href.replace(/\/+$/, '/');
  for (const source of sourcesOf(options)) config.addWatchTarget(source);

  let site: PreparedSite | undefined;
  config.on('eleventy.before', async ({ directories }) => {
    const inputs = await ingest(options.input, { ...options, avoid: [directories.output] });
    site = await prepareSite(inputs, options);
  });
  addPages(config, folder, {
    paths: () => site?.pagePaths ?? [],
    render: (page) => site?.renderPage(page),
  });
  config.on('eleventy.after', async ({ directories, outputMode, results = [] }) => {
    if (!site) return;
    // A dry run has pages, but no results.
    const isDry = outputMode !== 'fs' || (site.pagePaths.length > 0 && !results.some(Boolean));
    if (isDry) return;
    await site.writeRest(join(directories.output, folder), folder === '');
    site.warnIfTooLarge(directories.output, sizeOfFolder(directories.output));
    tell(site.report);
  });
}
