/** Runs the unified plugins over topics, and serialises what they give. */

import type { Root as HastRoot } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { linkFrom, relativeUrl } from '../../link/urls.ts';
import { ownTitleOf } from '../../link/editions.ts';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import type { Root } from '../../model/nodes.ts';
import { textOf } from '../../model/text.ts';
import {
  bodyTextOf,
  modelToHast,
  recoverStructure,
  StyleSheet,
  type TopicContext,
} from '../../transform/index.ts';
import { descriptionOf } from './description.ts';
import type { SiteOptions } from '../../publish/options.ts';
import { stringsFor } from '../strings.ts';
import { type Article, MEDIA_FOLDER } from '../types.ts';

export type ArticleOptions = Pick<SiteOptions, 'rehypePlugins' | 'templates'>;

const ownPlugins = unified().use(recoverStructure).use(modelToHast).freeze();

function wordsOnly(root: Root): Root {
  return {
    type: 'root',
    layout: root.layout,
    children: textOf(root)
      .split('\n')
      .map((value) => ({ type: 'paragraph', children: [{ type: 'text', value }] })),
  };
}

/** Makes the articles of one edition, which share a stylesheet. */
export class ArticleMaker {
  readonly styles = new StyleSheet();
  readonly diagnostics: Diagnostic[] = [];
  readonly #site: LinkedSite;
  readonly #shared: Omit<TopicContext, 'title' | 'titled' | 'resolve'>;
  readonly #userPlugins;

  constructor(
    site: LinkedSite,
    edition: Edition,
    { rehypePlugins = [], templates }: ArticleOptions,
  ) {
    const media = relativeUrl(edition.startPath, MEDIA_FOLDER);
    this.#site = site;
    this.#userPlugins = rehypePlugins.length > 0 ? unified().use(rehypePlugins) : undefined;
    this.#shared = {
      language: edition.language,
      direction: edition.direction,
      assetUrl: (name) => `${media}/${name}`,
      styles: this.styles,
      strings: stringsFor(edition.language, templates),
      body: bodyTextOf(edition.book.topics),
    };
  }

  async make(page: TopicPage): Promise<Article> {
    const rehelp: TopicContext = {
      ...this.#shared,
      title: page.title,
      titled: ownTitleOf(page.topic) !== undefined,
      resolve: (target) => linkFrom(page.path, this.#site.resolve(target, page.edition, page)),
    };
    const ours = this.#toHast(page, rehelp);
    const tree = this.#userPlugins
      ? ((await this.#userPlugins.run(ours, { path: page.path })) as HastRoot)
      : ours;
    return {
      html: toHtml(tree),
      className: ours.data?.className?.join(' ') ?? '',
      description: descriptionOf(tree),
    };
  }

  #toHast({ topic, title, edition }: TopicPage, rehelp: TopicContext): HastRoot {
    try {
      return ownPlugins.runSync(topic.content, { data: { rehelp } });
    } catch (error) {
      const message = `the topic is published as plain text (${String(error)})`;
      this.diagnostics.push(
        diagnostic('warning', 'internal-error', edition.book.source, message, { topic: title }),
      );
      return ownPlugins.runSync(wordsOnly(topic.content), { data: { rehelp } });
    }
  }
}
