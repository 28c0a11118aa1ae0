import type { Edition } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import type { SiteOptions } from '../options.ts';
import type { OutputFile, Page, RenderedSite } from '../types.ts';
import { assetFiles } from './asset-files.ts';
import { ContentsTree } from './contents-tree.ts';
import { EditionPages } from './edition-pages.ts';
import type { PageContext } from './frame.ts';
import { homeLanguage, homePages, homePathOf, notFoundPage } from './home-pages.ts';
import type { Intro } from './intro.ts';
import { loadLayouts } from './layouts.ts';
import { sitemapFiles } from './sitemap.ts';
import { type Strings, stringsFor } from '../strings.ts';

/** Every page of the site, and the files that they load apart from media and the search index. */
export function listPages(
  site: RenderedSite,
  options: SiteOptions,
  intros: Intro[] = [],
): { pages: Page[]; files: OutputFile[] } {
  const main = homeLanguage(site, options);
  const strings = new Map<string, Strings>();
  const trees = new Map<Edition, ContentsTree>();
  const context: PageContext = {
    site,
    options,
    intros,
    render: loadLayouts(options.templates),
    mainLanguage: main.language,
    stringsFor: (language) =>
      cached(strings, language, () => stringsFor(language, options.templates)),
    treeOf: (edition) =>
      cached(
        trees,
        edition,
        () => new ContentsTree(site, edition, context.stringsFor(edition.language)),
      ),
    homeOf: (language) => homePathOf({ site, intros }, main, language),
  };
  // Every edition's links are resolved before any edition's pages are listed.
  const editions = site.editions.map((edition) => new EditionPages(context, edition));
  const pages = [...homePages(context, main), ...editions.flatMap((edition) => edition.pages())];
  const paths = [...new Set(pages.map(({ path, canonicalPath }) => canonicalPath ?? path))].sort();
  const languages = [main, ...site.editions].map(({ language }) => language);
  return {
    pages: [...pages, notFoundPage(context, main)],
    files: [
      ...assetFiles(context, languages),
      ...intros.flatMap(({ pictures }) => pictures),
      ...editions.flatMap((edition) => edition.files()),
      ...(options.siteUrl ? sitemapFiles(options.siteUrl, paths) : []),
    ],
  };
}
