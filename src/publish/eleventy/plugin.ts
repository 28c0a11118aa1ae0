/** The plugin for a user's own Eleventy site, and for `.eleventy.js`. */

import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { relativeUrl } from '../../link/urls.ts';
import type { OutputFile, Page, PageSource } from '../../site/types.ts';
import { checkOptions } from '../options/index.ts';
import { sourcesOf } from '../options/paths.ts';
import type { PublishOptions } from '../options/types.ts';
import { NO_JEKYLL } from '../output/swap.ts';
import type { BuildReport } from '../report.ts';
import { contentOf, indexHere } from '../site-content.ts';
import { publishedBooks, Stages } from '../stages.ts';
import { describeProblems, describeTotals } from '../summary.ts';
import { UsageError } from '../usage-error.ts';
import { GuestFolder } from './guest-folder.ts';
import { addPages } from './pages.ts';
import type { BuildEvent, EleventyConfig, PageAddress } from './types.ts';

export interface PluginOptions extends PublishOptions {
  /** The folder of the site that the help goes into. The site's root by default. */
  path?: string;
}

/** What a host's templates get as `rehelp.books`. */
interface HostedBook {
  title: string;
  language: string;
  /** From the root of the host's site. */
  url: string;
}

/** One run of Eleventy. */
interface Run {
  books: HostedBook[];
  /** By the path that Eleventy writes each to. It corrects `address` to where the page will be. */
  pages: Map<string, (address: PageAddress) => PageSource>;
  /** Writes all else, once Eleventy has written the pages. */
  finish(results: PageAddress[]): Promise<BuildReport>;
}

/** A host may add the plugin several times, each with books of its own. */
const booksOfHosts = new WeakMap<EleventyConfig, (() => HostedBook[])[]>();

function offerBooks(config: EleventyConfig, booksNow: () => HostedBook[]): void {
  const all = [...(booksOfHosts.get(config) ?? []), booksNow];
  booksOfHosts.set(config, all);
  config.addGlobalData('rehelp.books', () => all.flatMap((books) => books()));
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

const urlOf = (folder: string, path: string): string =>
  posix.join('/', folder, path).replace(/(?<=\/)index\.html$/, '');

function readdress(address: PageAddress, folder: string, interim: string, path: string): void {
  if (!address.outputPath?.endsWith(interim)) return;
  address.outputPath = address.outputPath.slice(0, -interim.length) + path;
  address.url = urlOf(folder, path);
}

/** Other plugins read the results, so these must name the places where the pages now are. */
function correctResults(results: PageAddress[], folder: string, guest: GuestFolder): void {
  for (const [interim, path] of guest.pagePaths) {
    if (guest.placeOf(path) === interim) continue;
    const result = results.find(({ url }) => url === urlOf(folder, interim));
    if (result) readdress(result, folder, interim, path);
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

  let hostsUrls: Record<string, unknown> = {};
  config.on('eleventy.contentMap', ({ urlToInputPath }) => void (hostsUrls = urlToInputPath));

  async function start({ directories, outputMode }: BuildEvent): Promise<Run> {
    const stages = new Stages(checked);
    const books = await stages.read(directories.output);
    if (books.length === 0) {
      return { books: [], pages: new Map(), finish: async () => stages.report() };
    }
    const site = stages.link(books);
    const index = options.search ? indexHere() : undefined;
    const pages: Page[] = [];
    const files = await contentOf(site, options, stages, index)((page) => void pages.push(page));

    const guest = new GuestFolder(
      join(directories.output, folder),
      pages.map(({ path }) => path),
    );
    const interims = new Map(
      outputMode === 'fs' ? [...guest.pagePaths].map(([at, path]) => [path, at]) : [],
    );
    return {
      books: site.editions.map(({ book, language, startPath }) => ({
        title: book.title,
        language,
        url: `/${relativeUrl('', posix.join(folder, startPath))}`,
      })),
      pages: new Map(
        pages.map(({ path, source }) => {
          const interim = interims.get(path) ?? path;
          const sourceAt = (address: PageAddress): PageSource => {
            const willMove =
              interim !== path && !(urlOf(folder, path) in hostsUrls) && !guest.isHosts(path);
            if (willMove) readdress(address, folder, interim, path);
            return source();
          };
          return [posix.join(folder, interim), sourceAt];
        }),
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
    sourceOf: (path, address) => run?.pages.get(path)?.(address),
    templates: options.templates,
    isGuest: true,
  });
  offerBooks(config, () => run?.books ?? []);
  // Listeners of `eleventy.after` run all at once. Those of its older name end before they start.
  config.on('afterBuild', async ({ outputMode, incremental, results = [] }) => {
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
