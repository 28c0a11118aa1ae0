/** Runs the unified plugins over topics. */

import type { Root as HastRoot } from 'hast';
import { unified } from 'unified';
import { directionOf } from '../../link/editions.ts';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { linkFrom, relativeUrl } from '../../link/urls.ts';
import type { Book } from '../../model/book.ts';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import type { Root } from '../../model/nodes.ts';
import { textOf } from '../../model/text.ts';
import {
  bodyTextOf,
  explainBlocks,
  headingIds,
  modelToHast,
  Profile,
  recoverStructure,
  StyleSheet,
  type ExplainedBlock,
  type TopicContext,
} from '../../transform/index.ts';
import type { SiteOptions } from '../options.ts';
import { stringsFor } from '../strings.ts';
import { MEDIA_FOLDER } from '../types.ts';

export type ConversionOptions = Pick<SiteOptions, 'rehypePlugins' | 'templates' | 'look'>;

const ownPlugins = unified().use(recoverStructure).use(modelToHast).use(headingIds).freeze();

function wordsOnly(root: Root): Root {
  return {
    type: 'root',
    layout: root.layout,
    children: textOf(root)
      .split('\n')
      .map((value) => ({ type: 'paragraph', children: [{ type: 'text', value }] })),
  };
}

/** The page round the content stays in its book's language. */
function markLanguage({ children }: HastRoot, { language, direction }: TopicContext): void {
  for (const child of children) {
    if (child.type !== 'element') continue;
    child.properties.lang = language;
    child.properties.dir ??= direction;
  }
}

/** How a book uses its styles. No edit counts, or mending one page could change another. */
export function habitsOf({
  topics,
  uneditedTopics = topics,
}: Book): Pick<TopicContext, 'body' | 'profile'> {
  return {
    body: bodyTextOf(uneditedTopics),
    profile: new Profile(uneditedTopics.map(({ content }) => content)),
  };
}

/** Turns the topics of one edition into linked hast. They share a stylesheet. */
export class TopicConverter {
  readonly styles: StyleSheet;
  readonly diagnostics: Diagnostic[] = [];
  readonly #site: LinkedSite;
  readonly #shared: Omit<TopicContext, 'title' | 'titled' | 'resolve' | 'language' | 'direction'>;
  readonly #userPlugins;

  constructor(
    site: LinkedSite,
    edition: Edition,
    { rehypePlugins = [], templates, look = 'site' }: ConversionOptions,
    styles = new StyleSheet(),
    habits = habitsOf(edition.book),
  ) {
    const media = relativeUrl(edition.startPath, MEDIA_FOLDER);
    this.styles = styles;
    this.#site = site;
    this.#userPlugins = rehypePlugins.length > 0 ? unified().use(rehypePlugins) : undefined;
    this.#shared = {
      assetUrl: (name) => `${media}/${name}`,
      styles: this.styles,
      look,
      strings: stringsFor(edition.language, templates),
      ...habits,
    };
  }

  /** Links and pictures are relative to the page's path. `data.className` is for its `<article>`. */
  async convert(page: TopicPage): Promise<HastRoot> {
    const { language = page.edition.language } = page.topic;
    // Node 20 is slow to add keys to a spread.
    const { assetUrl, styles, strings, look, body, profile } = this.#shared;
    const rehelp: TopicContext = {
      assetUrl,
      styles,
      strings,
      look,
      body,
      profile,
      language,
      direction: directionOf(language),
      title: page.title,
      titled: page.isNamed,
      resolve: (target) => linkFrom(page.path, this.#site.resolve(target, page.edition, page)),
    };
    const ours = this.#toHast(page, rehelp);
    if (language !== page.edition.language) markLanguage(ours, rehelp);
    if (!this.#userPlugins) return ours;
    const theirs = (await this.#userPlugins.run(ours, { path: page.path })) as HastRoot;
    return { ...theirs, data: ours.data };
  }

  /** The rules that make each block of the page. */
  explain({ topic, title, isNamed }: TopicPage): ExplainedBlock[] {
    return explainBlocks(topic.content, { ...this.#shared, title, titled: isNamed });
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
