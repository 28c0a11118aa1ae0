/** Makes every topic's article, and lets go of the tree that it came from. */

import { setImmediate } from 'node:timers/promises';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { required } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import { ArticleMaker, type ArticleOptions } from './article-maker.ts';
import type { Article, RenderedSite } from '../types.ts';

/** The pipe to Pagefind is fed only between turns of the event loop. */
const TOPICS_PER_TURN = 32;

export async function renderSite(
  site: LinkedSite,
  options: ArticleOptions,
  onArticle: (page: TopicPage, article: Article) => void,
): Promise<{ site: RenderedSite; diagnostics: Diagnostic[] }> {
  const articles = new Map<TopicPage, Article>();
  const makers = new Map<Edition, ArticleMaker>();
  for (const edition of site.editions) {
    const maker = new ArticleMaker(site, edition, options);
    makers.set(edition, maker);
    for (const page of edition.pages.values()) {
      const article = await maker.make(page);
      page.topic.content = { ...page.topic.content, children: [] };
      articles.set(page, article);
      onArticle(page, article);
      if (articles.size % TOPICS_PER_TURN === 0) await setImmediate();
    }
  }
  return {
    site: {
      ...site,
      articleOf: (page) => required(articles, page),
      classOfLook: (edition, look) => required(makers, edition).styles.classOfLook(look),
      stylesheetOf: (edition) => required(makers, edition).styles.toString(),
    },
    diagnostics: [...makers.values()].flatMap((maker) => maker.diagnostics),
  };
}
