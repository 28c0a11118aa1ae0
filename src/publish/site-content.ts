/** All that a site holds, made from the linked books. */

import type { ExportEvents } from '../export/events.ts';
import type { LinkedSite } from '../link/types.ts';
import { type EditionWatcher, renderSite } from '../site/articles/render.ts';
import { deepLinkFile } from '../site/deep-links.ts';
import { listPages } from '../site/pages/index.ts';
import { loadIntros } from '../site/pages/intro.ts';
import { entryMaker } from '../site/search/entries.ts';
import type { SearchEntry } from '../site/search/site-index.ts';
import { MEDIA_FOLDER, type OutputFile, type Page } from '../site/types.ts';
import type { Checked } from './options/types.ts';
import type { OutputFiles } from './output/draft.ts';
import { staticFiles } from './static-files.ts';

export interface SiteContent {
  /** For Eleventy to write. */
  pages: Page[];
  /** All else. Each is made when it is asked for. */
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

export async function contentOf(
  site: LinkedSite,
  options: Checked,
  { onTopic, onDiagnostic }: ExportEvents,
  index?: Indexer,
): Promise<SiteContent> {
  const entryOf = index && entryMaker(site);
  const BookFile = options.downloads
    ? (await import('../export/html/index.ts')).BookFile
    : undefined;
  const downloads: OutputFile[] = [];
  const rendering = await renderSite(site, options, (edition): EditionWatcher => {
    const download = BookFile && new BookFile(site, edition, options);
    return {
      onTopic(page, tree) {
        if (entryOf) index.add(entryOf(page, tree));
        download?.add(page, tree);
        onTopic();
      },
      onEnd: (styles) => download && downloads.push(download.finish(styles)),
    };
  });
  rendering.diagnostics.forEach(onDiagnostic);
  const searchFiles = index?.files() ?? [];

  const intros = await loadIntros(options.intro, onDiagnostic);
  const { pages, files } = listPages(rendering.site, options, intros);
  async function* allFiles(): AsyncIterable<OutputFile> {
    const taken = pages.map(({ path }) => path);
    const groups = [
      [noJekyll],
      files,
      site.editions.map(deepLinkFile),
      mediaFiles(site),
      downloads,
      searchFiles,
    ];
    for (const group of groups) {
      for await (const file of group) {
        taken.push(file.path);
        yield file;
      }
    }
    if (options.static !== undefined) yield* staticFiles(options.static, taken, onDiagnostic);
  }
  return { pages, files: allFiles() };
}
