/** Makes every topic's article. The model is left as it is. */

import { setImmediate } from 'node:timers/promises';
import type { Root } from 'hast';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { required } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import { stringsFor } from '../strings.ts';
import { articleOf } from './article.ts';
import { type ConversionOptions, TopicConverter } from './topic-converter.ts';
import type { EditionStyles } from './styles.ts';
import type { Article, Articles } from '../types.ts';

/** Ctrl+C is noticed only between turns of the event loop. */
const TOPICS_PER_TURN = 32;

/** Is told of one edition's topics, each in this order. */
export interface EditionWatcher {
  /** The hast, before it becomes text. */
  onTree?(page: TopicPage, tree: Root): void;
  /** The next topic waits for it. */
  onArticle?(page: TopicPage, article: Article): void | Promise<void>;
  onEnd?(): void;
}

/** The start page, the home page and the glossary show these again. */
function isShownAgain(page: TopicPage): boolean {
  return page === page.edition.start || page.kind === 'popup';
}

export async function renderArticles(
  site: LinkedSite,
  styles: EditionStyles,
  options: ConversionOptions,
  watch: (edition: Edition) => EditionWatcher,
): Promise<Articles & { diagnostics: Diagnostic[] }> {
  const kept = new Map<TopicPage, Article>();
  const diagnostics: Diagnostic[] = [];
  let count = 0;
  for (const edition of site.editions) {
    const converter = new TopicConverter(site, edition, options, styles.of(edition));
    const watcher = watch(edition);
    const strings = stringsFor(edition.language, options.templates);
    for (const page of edition.pages.values()) {
      const tree = await converter.convert(page);
      watcher.onTree?.(page, tree);
      const article = articleOf(tree, page, strings);
      if (isShownAgain(page)) kept.set(page, article);
      await watcher.onArticle?.(page, article);
      if ((count += 1) % TOPICS_PER_TURN === 0) await setImmediate();
    }
    watcher.onEnd?.();
    for (const found of converter.diagnostics) diagnostics.push(found);
  }
  return { of: (page) => required(kept, page), diagnostics };
}
