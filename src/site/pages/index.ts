import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { cached, required } from '../../model/collections.ts';
import type { EditionStyles } from '../articles/styles.ts';
import type { SiteOptions } from '../options.ts';
import type { Article, Articles, OutputFile, Page } from '../types.ts';
import { assetFiles } from './asset-files.ts';
import { ContentsTree } from './contents-tree.ts';
import { copyPages } from './copy-pages.ts';
import { DiskCopies } from './disk-copies.ts';
import { EditionPages } from './edition-pages.ts';
import type { PageContext } from './frame.ts';
import { homeLanguage, homePages, homePathOf, notFoundPage } from './home-pages.ts';
import type { Intro } from './intro.ts';
import { sitemapFiles } from './sitemap.ts';
import { originalFiles } from './source-page.ts';
import { type Strings, stringsFor } from '../strings.ts';

export interface SitePages {
  /** It needs no other topic's article, so it can be written at once. */
  ofTopic(page: TopicPage, article: Article): Page;
  /** The other pages, and what all load apart from media and the search index. */
  rest(articles: Articles): { pages: Page[]; files: OutputFile[] };
}

export function listPages(
  site: LinkedSite,
  styles: EditionStyles,
  options: SiteOptions,
  intros: Intro[] = [],
): SitePages {
  const main = homeLanguage(site, options);
  const strings = new Map<string, Strings>();
  const trees = new Map<Edition, ContentsTree>();
  const context: PageContext = {
    site,
    styles,
    options,
    intros,
    mainLanguage: main.language,
    stringsFor: (language) =>
      cached(strings, language, () => stringsFor(language, options.templates)),
    treeOf: (edition) =>
      cached(
        trees,
        edition,
        () => new ContentsTree(edition, styles.of(edition), context.stringsFor(edition.language)),
      ),
    homeOf: (language) => homePathOf({ site, intros }, main, language),
  };
  const editions = new Map(site.editions.map((each) => [each, new EditionPages(context, each)]));
  const diskCopies = new DiskCopies();
  const canonicalPaths = new Set<string>();
  function listed(page: Page): Page {
    canonicalPaths.add(page.canonicalPath ?? page.path);
    return page;
  }

  function rest(articles: Articles): ReturnType<SitePages['rest']> {
    const others = new Map(
      [...editions].map(([edition, own]) => [edition, own.otherPages(articles)]),
    );
    const pages = [...homePages(context, articles, main), ...[...others.values()].flat()].map(
      listed,
    );
    const languages = [main, ...site.editions].map(({ language }) => language);
    return {
      pages: [...pages, ...copyPages(site, others, options), notFoundPage(context, main)],
      files: [
        ...assetFiles(context, languages),
        ...originalFiles(site),
        ...diskCopies.files(site),
        ...intros.flatMap(({ pictures }) => pictures),
        ...[...editions.values()].flatMap((edition) => edition.files()),
        ...(options.siteUrl ? sitemapFiles(options.siteUrl, [...canonicalPaths].sort()) : []),
      ],
    };
  }
  return {
    ofTopic(page, article) {
      diskCopies.note(article);
      return listed(required(editions, page.edition).topicPage(page, article));
    },
    rest,
  };
}
