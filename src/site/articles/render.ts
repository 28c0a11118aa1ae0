/** Makes every topic's article. The model is left as it is. */

import { setImmediate } from 'node:timers/promises';
import type { Root } from 'hast';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { required } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import type { StyleSheet } from '../../transform/index.ts';
import { stringsFor } from '../strings.ts';
import { articleOf } from './article.ts';
import { type ConversionOptions, TopicConverter } from './topic-converter.ts';
import type { EditionStyles } from './styles.ts';
import type { Article, Articles } from '../types.ts';

/** Ctrl+C is noticed only between turns of the event loop. */
const TOPICS_PER_TURN = 32;

export interface RenderedTopic {
  article: Article;
  /** The hast that it was made from. */
  tree(): Root;
}

/** Renders the topics of one edition, and adds their classes to its stylesheet. */
export type Renderer = (
  site: LinkedSite,
  edition: Edition,
  options: ConversionOptions,
  styles: StyleSheet,
) => { render(page: TopicPage): Promise<RenderedTopic>; diagnostics: Diagnostic[] };

/** Is told of one edition's topics. */
export interface EditionWatcher {
  /** The next topic waits for it. */
  onTopic(page: TopicPage, topic: RenderedTopic): void | Promise<void>;
  onEnd?(): void;
}

const renderAfresh: Renderer = (site, edition, options, styles) => {
  const converter = new TopicConverter(site, edition, options, styles);
  const strings = stringsFor(edition.language, options.templates);
  return {
    diagnostics: converter.diagnostics,
    async render(page) {
      const tree = await converter.convert(page);
      return { article: articleOf(tree, page, strings), tree: () => tree };
    },
  };
};

/** The start page, the home page and the glossary show these again. */
function isShownAgain(page: TopicPage): boolean {
  return page === page.edition.start || page.kind === 'popup';
}

export async function renderArticles(
  site: LinkedSite,
  styles: EditionStyles,
  options: ConversionOptions,
  watch: (edition: Edition) => EditionWatcher,
  rendererOf = renderAfresh,
): Promise<Articles & { diagnostics: Diagnostic[] }> {
  const kept = new Map<TopicPage, Article>();
  const diagnostics: Diagnostic[] = [];
  let count = 0;
  for (const edition of site.editions) {
    const renderer = rendererOf(site, edition, options, styles.of(edition));
    const watcher = watch(edition);
    for (const page of edition.pages.values()) {
      const topic = await renderer.render(page);
      if (isShownAgain(page)) kept.set(page, topic.article);
      await watcher.onTopic(page, topic);
      if ((count += 1) % TOPICS_PER_TURN === 0) await setImmediate();
    }
    watcher.onEnd?.();
    for (const found of renderer.diagnostics) diagnostics.push(found);
  }
  return { of: (page) => required(kept, page), diagnostics };
}
