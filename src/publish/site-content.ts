/** All that a site holds, made from the linked books. */

import type { Edition, LinkedSite } from '../link/types.ts';
import { type EditionWatcher, renderArticles, type Renderer } from '../site/articles/render.ts';
import { EditionStyles } from '../site/articles/styles.ts';
import { deepLinkFile } from '../site/deep-links.ts';
import { listPages } from '../site/pages/index.ts';
import { loadIntros } from '../site/pages/intro.ts';
import { entryMaker } from '../site/search/entries.ts';
import { type SearchEntry, SiteIndex } from '../site/search/site-index.ts';
import { MEDIA_FOLDER, type OutputFile, type Page } from '../site/types.ts';
import type { Checked } from './options/types.ts';
import type { OutputFiles } from './output/draft.ts';
import type { Stages } from './stages.ts';
import { staticFiles } from './static-files.ts';

/** Converts the topics, and hands each page to `onPage`. Only then are the other files known. */
export type SiteContent = (
  onPage: (page: Page) => void | Promise<void>,
) => Promise<AsyncIterable<OutputFile>>;

/** A search index, in this thread or another. */
export interface Indexer {
  /** It may put off making the entries, but keeps their order. */
  add(entry: () => SearchEntry): void;
  files(): OutputFiles;
}

export function indexHere(): Indexer {
  const index = new SiteIndex();
  return { add: (entry) => index.add(entry()), files: () => index.files() };
}

/** Without it, GitHub Pages drops every page whose name starts with an underscore. */
const noJekyll: OutputFile = { path: '.nojekyll', content: '' };

function mediaFiles({ editions }: LinkedSite): OutputFile[] {
  const assets = new Map(editions.flatMap(({ book }) => book.assets.map((a) => [a.name, a.bytes])));
  return [...assets].map(([name, content]) => ({ path: `${MEDIA_FOLDER}/${name}`, content }));
}

function* deepLinkFiles({ editions }: LinkedSite): Iterable<OutputFile> {
  for (const edition of editions) yield deepLinkFile(edition);
}

/** `pagePaths` and the paths of `groups` are taken, so the user's static files come last. */
async function* allFiles(
  groups: OutputFiles[],
  pagePaths: string[],
  options: Checked,
  { onDiagnostic }: Stages,
): AsyncIterable<OutputFile> {
  const taken = [...pagePaths];
  for (const group of groups) {
    for await (const file of group) {
      taken.push(file.path);
      yield file;
    }
  }
  if (options.static !== undefined) yield* staticFiles(options.static, taken, onDiagnostic);
}

export function contentOf(
  site: LinkedSite,
  options: Checked,
  stages: Stages,
  index?: Indexer,
  renderer?: Renderer,
): SiteContent {
  return async (onPage) => {
    let entryOf: ReturnType<typeof entryMaker> | undefined;
    const BookFile = options.downloads && (await import('../export/html/index.ts')).BookFile;
    const styles = new EditionStyles();
    const intros = await loadIntros(site, options, stages.onDiagnostic);
    const listing = listPages(site, styles, options, intros);
    const downloads: OutputFile[] = [];
    const pagePaths: string[] = [];
    function handOver(page: Page): void | Promise<void> {
      pagePaths.push(page.path);
      return onPage(page);
    }

    function watch(edition: Edition): EditionWatcher {
      const download = BookFile ? new BookFile(site, edition, options) : undefined;
      return {
        onTopic(page, { article, tree }) {
          index?.add(() => (entryOf ??= entryMaker(site))(page, tree()));
          download?.add(page, tree());
          stages.onTopic(page);
          return handOver(listing.ofTopic(page, article));
        },
        onEnd: () => download && downloads.push(download.finish(styles.of(edition).toString())),
      };
    }

    const articles = await renderArticles(site, styles, options, watch, renderer);
    articles.diagnostics.forEach(stages.onDiagnostic);
    stages.onConverted();

    const searchFiles = index?.files() ?? [];
    const { pages, files } = listing.rest(articles);
    for (const page of pages) await handOver(page);
    const groups = [
      [noJekyll],
      mediaFiles(site),
      deepLinkFiles(site),
      downloads,
      files,
      searchFiles,
    ];
    return allFiles(groups, pagePaths, options, stages);
  };
}
