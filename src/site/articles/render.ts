/** Makes every topic's article, and lets go of the tree that it came from. */

import { setImmediate } from 'node:timers/promises';
import type { Root } from 'hast';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { required } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import { StyleSheet } from '../../transform/index.ts';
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
  onEnd?(styles: string): void;
}

/** The start page, the home page and the glossary show these again. */
function isShownAgain(page: TopicPage): boolean {
  return page === page.edition.start || page.kind === 'popup';
}

export class ArticleRenderer {
  /** Its articles and stylesheets are whole once `articles` has ended. */
  readonly site: RenderedSite;
  readonly diagnostics: Diagnostic[] = [];
  readonly #options: ConversionOptions;
  readonly #kept = new Map<TopicPage, Article>();
  readonly #styles: Map<Edition, StyleSheet>;

  constructor(site: LinkedSite, options: ConversionOptions) {
    this.#options = options;
    this.#styles = new Map(site.editions.map((edition) => [edition, new StyleSheet()]));
    this.site = {
      ...site,
      articleOf: (page) => required(this.#kept, page),
      classOfLook: (edition, look) => required(this.#styles, edition).classOfLook(look),
      stylesheetOf: (edition) => required(this.#styles, edition).toString(),
    };
  }

  async *articles(
    watch: (edition: Edition) => EditionWatcher,
  ): AsyncIterable<[TopicPage, Article]> {
    let count = 0;
    for (const [edition, styles] of this.#styles) {
      const converter = new TopicConverter(this.site, edition, this.#options, styles);
      const watcher = watch(edition);
      const strings = stringsFor(edition.language, this.#options.templates);
      for (const page of edition.pages.values()) {
        const tree = await converter.convert(page);
        watcher.onTopic(page, tree);
        page.topic.content = { ...page.topic.content, children: [] };
        const article = articleOf(tree, page, strings);
        if (isShownAgain(page)) this.#kept.set(page, article);
        yield [page, article];
        if ((count += 1) % TOPICS_PER_TURN === 0) await setImmediate();
      }
      watcher.onEnd?.(styles.toString());
      for (const found of converter.diagnostics) this.diagnostics.push(found);
    }
  }
}
