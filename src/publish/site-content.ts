/** All that a site holds, made from the linked books. */

import type { Edition, LinkedSite } from '../link/types.ts';
import { ArticleRenderer, type EditionWatcher } from '../site/articles/render.ts';
import { deepLinkFile } from '../site/deep-links.ts';
import { listPages } from '../site/pages/index.ts';
import { loadIntros } from '../site/pages/intro.ts';
import { entryMaker } from '../site/search/entries.ts';
import type { SearchEntry } from '../site/search/site-index.ts';
import { MEDIA_FOLDER, type OutputFile, type Page } from '../site/types.ts';
import type { Checked } from './options/types.ts';
import type { OutputFiles } from './output/draft.ts';
import type { Stages } from './stages.ts';
import { staticFiles } from './static-files.ts';

export interface SiteContent {
  /** For Eleventy to write. A topic is converted when its page is asked for. */
  pages: AsyncIterable<Page>;
  /** All else, to be asked for after the last page. */
  files: AsyncIterable<OutputFile>;
}

/** A search index, in this thread or another. */
export interface Indexer {
  add(entry: SearchEntry): void;
  files(): OutputFiles;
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

export async function contentOf(
  site: LinkedSite,
  options: Checked,
  { onTopic, onConverted, onDiagnostic }: Stages,
  index?: Indexer,
): Promise<SiteContent> {
  const entryOf = index && entryMaker(site);
  const BookFile = options.downloads
    ? (await import('../export/html/index.ts')).BookFile
    : undefined;
  const renderer = new ArticleRenderer(site, options);
  const listing = listPages(renderer.site, options, await loadIntros(options.intro, onDiagnostic));
  const fileGroups: OutputFiles[] = [[noJekyll], mediaFiles(site), deepLinkFiles(site)];
  const taken: string[] = [];

  function watch(edition: Edition): EditionWatcher {
    const download = BookFile && new BookFile(site, edition, options);
    return {
      onTopic(page, tree) {
        if (entryOf) index.add(entryOf(page, tree));
        download?.add(page, tree);
        onTopic();
      },
      onEnd: (styles) => download && fileGroups.push([download.finish(styles)]),
    };
  }

  function take<Item extends Page | OutputFile>(item: Item): Item {
    taken.push(item.path);
    return item;
  }

  async function* allPages(): AsyncIterable<Page> {
    for await (const [page, article] of renderer.articles(watch)) {
      yield take(listing.ofTopic(page, article));
    }
    renderer.diagnostics.forEach(onDiagnostic);
    onConverted();
    const searchFiles = index?.files() ?? [];
    const { pages, files } = listing.rest();
    fileGroups.push(files, searchFiles);
    yield* pages.map(take);
  }

  async function* allFiles(): AsyncIterable<OutputFile> {
    for (const group of fileGroups) for await (const file of group) yield take(file);
    if (options.static !== undefined) yield* staticFiles(options.static, taken, onDiagnostic);
  }
  return { pages: allPages(), files: allFiles() };
}
