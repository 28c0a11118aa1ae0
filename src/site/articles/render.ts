/** Makes every topic's article, and lets go of the tree that it came from. */

import { setImmediate } from 'node:timers/promises';
import type { Root } from 'hast';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { required } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import { stringsFor } from '../strings.ts';
import { articleOf } from './article.ts';
import { type ConversionOptions, TopicConverter } from './topic-converter.ts';
import type { Article, RenderedSite } from '../types.ts';

/** Ctrl+C is noticed only between turns of the event loop. */
const TOPICS_PER_TURN = 32;

/** Sees an edition's hast before it becomes text. */
export interface EditionWatcher {
  onTopic(page: TopicPage, tree: Root): void;
  /** `styles` are the rules for the classes that the trees use. */
  onEnd(styles: string): void;
}

export async function renderSite(
  site: LinkedSite,
  options: ConversionOptions,
  watch: (edition: Edition) => EditionWatcher,
): Promise<{ site: RenderedSite; diagnostics: Diagnostic[] }> {
  const articles = new Map<TopicPage, Article>();
  const converters = new Map<Edition, TopicConverter>();
  for (const edition of site.editions) {
    const converter = new TopicConverter(site, edition, options);
    converters.set(edition, converter);
    const watcher = watch(edition);
    const strings = stringsFor(edition.language, options.templates);
    for (const page of edition.pages.values()) {
      const tree = await converter.convert(page);
      watcher.onTopic(page, tree);
      page.topic.content = { ...page.topic.content, children: [] };
      articles.set(page, articleOf(tree, page, strings));
      if (articles.size % TOPICS_PER_TURN === 0) await setImmediate();
    }
    watcher.onEnd(converter.styles.toString());
  }
  return {
    site: {
      ...site,
      articleOf: (page) => required(articles, page),
      classOfLook: (edition, look) => required(converters, edition).styles.classOfLook(look),
      stylesheetOf: (edition) => required(converters, edition).styles.toString(),
    },
    diagnostics: [...converters.values()].flatMap((converter) => converter.diagnostics),
  };
}
