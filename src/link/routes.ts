/** Where a book's topics are published, and where a release published them. */

import type { Book, Topic } from '../model/book.ts';
import { firstWordsOf } from '../model/first-words.ts';
import { tidy } from '../model/text.ts';
import { formerPageNames, pageNames } from '../released/link/page-names.ts';

export interface Routes {
  /** `title` is the one that the path is made from: the topic's own, or else its first words. */
  topics: { topic: Topic; title: string; path: string }[];
  /** From each path that is no longer a page to the one that took its place. */
  redirects: Map<string, string>;
}

export function routesOf(book: Book, folder: string): Routes {
  const topics = book.topics.map((topic) => ({
    topic,
    id: topic.id,
    title: tidy(topic.title ?? '') || firstWordsOf(topic.content),
    formerTitle: topic.formerTitle,
  }));
  const withdrawn = book.withdrawnTopics ?? [];
  const all = [...topics, ...withdrawn];
  const names = pageNames(all);
  const pathOf = (name = ''): string => `${folder}/${name}.html`;
  return {
    topics: topics.map((entry) => ({ ...entry, path: pathOf(names.get(entry)) })),
    redirects: new Map([
      ...[...formerPageNames(all)].map(
        ([entry, name]) => [pathOf(name), pathOf(names.get(entry))] as const,
      ),
      ...withdrawn.map((entry) => [pathOf(names.get(entry)), pathOf('index')] as const),
    ]),
  };
}
