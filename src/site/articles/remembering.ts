/** For the preview: a topic is rendered again only where something that went into it has changed. */

import type { Root as HastRoot } from 'hast';
import type { Destination, LinkedSite, TopicPage } from '../../link/types.ts';
import { fingerprint } from '../../model/assets.ts';
import type { Topic } from '../../model/book.ts';
import { cached } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import type { Root } from '../../model/nodes.ts';
import type { Target } from '../../model/targets.ts';
import { StyleSheet } from '../../transform/index.ts';
import { stringsFor } from '../strings.ts';
import { articleOf } from './article.ts';
import type { RenderedTopic, Renderer } from './render.ts';
import { habitsOf, TopicConverter } from './topic-converter.ts';

type Declarations = Parameters<StyleSheet['classOf']>[0];

interface Remembered extends RenderedTopic {
  /** All that it was told of its page and of the options. */
  facts: string;
  /** Each target that it asked for, and the answer. */
  links: [Target, string][];
  classes: Declarations[];
  diagnostics: Diagnostic[];
}

/** It holds as long as a book's habits do. */
interface BookMemory {
  habits: ReturnType<typeof habitsOf>;
  topics: WeakMap<Root, Remembered>;
}

class NotingStyleSheet extends StyleSheet {
  readonly asked: Declarations[] = [];

  override classOf(declarations: Declarations): string {
    this.asked.push(declarations);
    return super.classOf(declarations);
  }
}

const factsOf = (page: TopicPage): unknown[] => [
  page.topic.language,
  ...Object.entries(page).filter(([, value]) => value && typeof value !== 'object'),
];

/** As text, a tree takes a fraction of the memory. */
function packed(tree: HastRoot): () => HastRoot {
  const text = JSON.stringify(tree);
  return () => JSON.parse(text) as HastRoot;
}

export function rememberingRenderer(): Renderer {
  const books = new WeakMap<Topic[], BookMemory>();
  // What an author stated owes nothing to the book's habits.
  const stated: BookMemory['topics'] = new WeakMap();

  return (site, edition, options, styles) => {
    const { book, language } = edition;
    const memory = cached(books, book.uneditedTopics ?? book.topics, () => ({
      habits: habitsOf(book),
      topics: new WeakMap(),
    }));
    const strings = stringsFor(language, options.templates);
    const settings = fingerprint(JSON.stringify([options.look, strings]));
    const diagnostics: Diagnostic[] = [];

    /** `known` have been resolved for this page already, and each link is to count once. */
    async function afresh(
      page: TopicPage,
      facts: string,
      known: Map<Target, Destination>,
    ): Promise<Remembered> {
      const links: Remembered['links'] = [];
      const resolve: LinkedSite['resolve'] = (target, ...from) => {
        const destination = known.get(target) ?? site.resolve(target, ...from);
        links.push([target, JSON.stringify(destination)]);
        return destination;
      };
      const own = new NotingStyleSheet();
      const converter = new TopicConverter(
        { ...site, resolve },
        edition,
        options,
        own,
        memory.habits,
      );
      const tree = await converter.convert(page);
      const article = articleOf(tree, page, strings);
      return {
        article,
        tree: packed(tree),
        facts,
        links,
        classes: own.asked,
        diagnostics: converter.diagnostics,
      };
    }

    async function render(page: TopicPage): Promise<RenderedTopic> {
      const facts = JSON.stringify([settings, ...factsOf(page)]);
      const known = new Map<Target, Destination>();
      const leadsAsBefore = ([target, before]: Remembered['links'][number]): boolean => {
        const destination = site.resolve(target, edition, page);
        known.set(target, destination);
        return JSON.stringify(destination) === before;
      };
      const { content } = page.topic;
      const topics = content.layout === 'stated' ? stated : memory.topics;
      let topic = topics.get(content);
      if (topic?.facts !== facts || !topic.links.every(leadsAsBefore)) {
        topics.set(content, (topic = await afresh(page, facts, known)));
      }
      for (const declarations of topic.classes) styles.classOf(declarations);
      diagnostics.push(...topic.diagnostics);
      return topic;
    }
    return { render, diagnostics };
  };
}
