import type { Edition } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import type { OutputFile, Page, RenderedSite, SiteSettings } from '../types.ts';
import { assetFiles } from './asset-files.ts';
import { ContentsTree } from './contents-tree.ts';
import { EditionPages } from './edition-pages.ts';
import type { Plan } from './frame.ts';
import { homeLanguage, homePages, homePathOf, notFoundPage } from './home-pages.ts';
import { loadLayouts } from './layouts.ts';
import { sitemapFiles } from './sitemap.ts';
import { type Strings, stringsFor } from '../strings.ts';

/** Every page of the site, and the files that they load apart from media and the search index. */
export function planPages(
  site: RenderedSite,
  settings: SiteSettings,
): { pages: Page[]; files: OutputFile[] } {
  const main = homeLanguage(site, settings);
  const strings = new Map<string, Strings>();
  const trees = new Map<Edition, ContentsTree>();
  const plan: Plan = {
    site,
    settings,
    render: loadLayouts(settings.templates),
    stringsFor: (language) =>
      cached(strings, language, () => stringsFor(language, settings.templates)),
    treeOf: (edition) =>
      cached(
        trees,
        edition,
        () => new ContentsTree(site, edition, plan.stringsFor(edition.language)),
      ),
    homeOf: (language) => homePathOf(site, main, language),
  };
  // Every edition's links are resolved before any edition's pages are listed.
  const editions = site.editions.map((edition) => new EditionPages(plan, edition));
  const pages = [...homePages(plan, main), ...editions.flatMap((edition) => edition.pages())];
  const paths = pages.map(({ path }) => path).sort();
  const languages = [main, ...site.editions].map(({ language }) => language);
  return {
    pages: [...pages, notFoundPage(plan, main)],
    files: [
      ...assetFiles(plan, languages),
      ...editions.flatMap((edition) => edition.files()),
      ...(settings.siteUrl ? sitemapFiles(settings.siteUrl, paths) : []),
    ],
  };
}
