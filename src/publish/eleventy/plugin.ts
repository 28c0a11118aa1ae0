/** The plugin for a user's own Eleventy site, and for `.eleventy.js`. */

import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { loadLayouts } from '../../site/pages/layouts.ts';
import { SiteIndex } from '../../site/search/site-index.ts';
import type { OutputFile, Page } from '../../site/types.ts';
import { checkOptions } from '../options/index.ts';
import { sourcesOf } from '../options/paths.ts';
import type { PublishOptions } from '../options/types.ts';
import { NO_JEKYLL } from '../output/swap.ts';
import type { BuildReport } from '../report.ts';
import { contentOf } from '../site-content.ts';
import { publishedBooks, Stages } from '../stages.ts';
import { describeProblems, describeTotals } from '../summary.ts';
import { UsageError } from '../usage-error.ts';
import { GuestFolder } from './guest-folder.ts';
import { addPages, type BuildEvent, type EleventyConfig, type WrittenPage } from './pages.ts';

export interface PluginOptions extends PublishOptions {
  /** The folder of the site that the help goes into. The site's root by default. */
  path?: string;
}

/** One run of Eleventy. */
interface Run {
  /** By the path that Eleventy writes each to. */
  pages: Map<string, () => string>;
  /** Writes all else, once Eleventy has written the pages. */
  finish(results: WrittenPage[]): Promise<BuildReport>;
}

function folderWithinSite(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw new UsageError(`path: "${path}" leads out of the site`);
  return parts.join('/');
}

function printOrFail(report: BuildReport): void {
  for (const line of describeProblems(report.diagnostics)) console.warn(`[rehelp] ${line}`);
  console.log(`[rehelp] ${describeTotals(report)}`);
  if (!report.ok) throw new Error('rehelp could not publish everything; see its lines above.');
}

async function* without(path: string, files: AsyncIterable<OutputFile>): AsyncIterable<OutputFile> {
  for await (const file of files) if (file.path !== path) yield file;
}

/** Other plugins read the results, so these must name the places where the pages now are. */
function correctResults(results: WrittenPage[], folder: string, guest: GuestFolder): void {
  for (const [interim, path] of guest.pagePaths) {
    if (guest.placeOf(path) === interim) continue;
    const url = posix.join('/', folder, interim);
    const result = results.find(({ outputPath }) => outputPath?.endsWith(url));
    if (!result?.outputPath) continue;
    result.outputPath = result.outputPath.slice(0, -interim.length) + path;
    result.url = posix.join('/', folder, path).replace(/index\.html$/, '');
  }
}

export function rehelp(config: EleventyConfig, given: PluginOptions = {}): void {
  const checked = checkOptions('plugin', given);
  const { options } = checked;
  const folder = folderWithinSite(options.path ?? '');
  if (options.siteUrl) {
    options.siteUrl = new URL(`./${folder}/`, options.siteUrl).href.replace(/\/+$/, '/');
  }
  for (const source of sourcesOf(options)) config.addWatchTarget(source);

  async function start({ directories, outputMode }: BuildEvent): Promise<Run> {
    const stages = new Stages(checked);
    const books = await stages.read(directories.output);
    if (books.length === 0) return { pages: new Map(), finish: async () => stages.report() };
    const site = stages.link(books);
    const index = options.search ? new SiteIndex() : undefined;
    const { pages: made, files } = await contentOf(site, options, stages, index);
    const pages: Page[] = [];
    for await (const page of made) pages.push(page);

    const render = loadLayouts(options.templates);
    const guest = new GuestFolder(
      join(directories.output, folder),
      pages.map(({ path }) => path),
    );
    const interim = new Map(
      outputMode === 'fs' ? [...guest.pagePaths].map(([at, path]) => [path, at]) : [],
    );
    return {
      pages: new Map(
        pages.map((page) => [
          posix.join(folder, interim.get(page.path) ?? page.path),
          () => render(page.source()),
        ]),
      ),
      async finish(results) {
        // GitHub Pages looks for it only at the root.
        const isNeeded = folder === '' && !existsSync(join(directories.output, NO_JEKYLL));
        const rest = isNeeded ? files : without(NO_JEKYLL, files);
        (await guest.finish(rest, publishedBooks(site))).forEach(stages.onDiagnostic);
        correctResults(results, folder, guest);
        return stages.report();
      },
    };
  }

  let run: Run | undefined;
  let wasAsked = false;
  config.on('eleventy.before', async (event) => {
    wasAsked = false;
    run = await start(event);
  });
  const format = addPages(config, {
    paths() {
      wasAsked = true;
      return [...(run?.pages.keys() ?? [])];
    },
    render: (path) => run?.pages.get(path)?.(),
    isGuest: true,
  });
  config.on('eleventy.after', async ({ outputMode, incremental, results = [] }) => {
    if (!run) return;
    if (run.pages.size > 0 && !wasAsked && !incremental) {
      throw new Error(
        `rehelp wrote no page, since --formats leaves out its format. Add ${format} to the list.`,
      );
    }
    // A dry run has pages, but no results.
    const isDry = outputMode !== 'fs' || (run.pages.size > 0 && !results.some(Boolean));
    if (!isDry) printOrFail(await run.finish(results));
  });
}
