/** Checks the links that lead to a place inside a topic. */

import GithubSlugger from 'github-slugger';
import { anchorIdOf } from '../../model/anchors.ts';
import type { Topic } from '../../model/book.ts';
import { cached } from '../../model/collections.ts';
import type { Node, Root } from '../../model/nodes.ts';
import { textOf, tidy } from '../../model/text.ts';
import type { Page, Shelf } from './directory.ts';

/** The ids of a topic's anchors, and those that its headings get. */
function placesIn(root: Root): Set<string> {
  const places = new Set<string>();
  const slugger = new GithubSlugger();
  function visit(node: Node): void {
    if (node.type === 'anchor') places.add(node.id);
    if (node.type === 'heading') places.add(anchorIdOf(slugger.slug(tidy(textOf(node)))));
    if ('children' in node) node.children.forEach(visit);
  }
  visit(root);
  return places;
}

/** A link may come before its topic, so all are checked at the end. */
export class PlaceCheck {
  readonly #links: { page: Page; anchor: string; warn(): void }[] = [];
  readonly #topics = new Map<Shelf, Map<string | undefined, Topic>>();

  add(page: Page, anchor: string, warn: () => void): void {
    this.#links.push({ page, anchor, warn });
  }

  /** Links into a topic that it has not learnt are taken on trust. */
  learn(shelf: Shelf, topics: Topic[]): void {
    this.#topics.set(shelf, new Map(topics.map((topic) => [topic.id, topic])));
  }

  finish(): void {
    const places = new Map<Topic, Set<string>>();
    for (const { page, anchor, warn } of this.#links) {
      const topic = this.#topics.get(page.shelf)?.get(page.topic);
      if (topic && !cached(places, topic, () => placesIn(topic.content)).has(anchor)) warn();
    }
  }
}
