/** The Eleventy plugin. The command line, the library and users' own sites all go through it. */

import { join, posix } from 'node:path';
import { ingest } from '../ingest/index.ts';
import { sizeOfFolder, writeFiles } from './output/files.ts';
import { checkOptions, type SiteOptions, sourcesOf, UsageError } from './options.ts';
import { prepareSite } from './prepare.ts';
import type { PreparedSite } from './prepared-site.ts';
import { describeProblems, describeTotals } from './summary.ts';

export interface PluginOptions extends SiteOptions {
  /** The folder of the site that the help goes into. The site's root by default. */
  path?: string;
}

interface BuildEvent {
  directories: { output: string };
  outputMode: string;
  results?: unknown[];
}

/** The part of Eleventy's configuration API that the plugin uses. */
export interface EleventyConfig {
  on(event: string, listener: (event: BuildEvent) => Promise<void>): unknown;
  addExtension(extension: string, options: object): unknown;
  addTemplateFormats(formats: string): unknown;
  addTemplate(path: string, content: string, data: object): unknown;
  addWatchTarget(path: string): unknown;
}

interface PageData {
  rehelpPage: string;
}

let instances = 0;

/**
 * One template paginates over the paths of all pages, which is far quicker than a template each.
 * It has a format of its own, so the host's engines and layouts never touch a page.
 */
export function addSite(
  config: EleventyConfig,
  path: string,
  prepare: (output: string) => Promise<PreparedSite>,
  onWritten?: (site: PreparedSite, folder: string) => void,
): void {
  const format = `rehelp${(instances += 1)}`;
  const permalink = (data: PageData): string => posix.join('/', path, data.rehelpPage);
  let site: PreparedSite | undefined;

  config.on('eleventy.before', async ({ directories }) => {
    await site?.abandon();
    site = await prepare(directories.output);
  });
  config.addTemplateFormats(format);
  config.addExtension(format, {
    useLayouts: false,
    compile: () => (data: PageData) => site?.renderPage(data.rehelpPage),
  });
  config.addTemplate(`pages.${format}`, '', {
    rehelpPages: [],
    pagination: {
      data: 'rehelpPages',
      size: 1,
      alias: 'rehelpPage',
      before: () => site?.pagePaths,
    },
    permalink,
    // A host's own computed permalink would win otherwise. It is slow, so only a guest pays for it.
    ...(path !== '' && { eleventyComputed: { permalink } }),
    eleventyExcludeFromCollections: true,
  });
  config.on('eleventy.after', async ({ directories, outputMode, results = [] }) => {
    if (!site) return;
    // A dry run has pages, but no results.
    const isWriting = outputMode === 'fs' && (results.some(Boolean) || !site.pagePaths.length);
    if (!isWriting) return site.abandon();
    const folder = join(directories.output, path);
    await site.writeRest(folder);
    // Without it, GitHub Pages drops every page whose name starts with an underscore.
    if (path === '') writeFiles(folder, [{ path: '.nojekyll', content: '' }]);
    onWritten?.(site, folder);
  });
}

function folderWithinSite(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw new UsageError(`path: "${path}" leads out of the site`);
  return parts.join('/');
}

export function rehelp(config: EleventyConfig, { path = '', ...given }: PluginOptions = {}): void {
  const folder = folderWithinSite(path);
  const options = checkOptions(given);
  if (options.siteUrl)
    options.siteUrl = new URL(`./${folder}/`, options.siteUrl).href.replace(/\/+$/, '/');
  for (const source of sourcesOf(options)) config.addWatchTarget(source);
  const prepare = async (output: string): Promise<PreparedSite> =>
    prepareSite(await ingest(options.input, { ...options, avoid: [output] }), options);

  addSite(config, folder, prepare, (site, written) => {
    if (site.report.books.length > 0) site.warnIfTooLarge(written, sizeOfFolder(written));
    for (const line of describeProblems(site.report.diagnostics)) console.warn(`[rehelp] ${line}`);
    console.log(`[rehelp] ${describeTotals(site.report)}`);
    if (!site.report.ok)
      throw new Error('rehelp could not publish everything; see its lines above.');
  });
}
