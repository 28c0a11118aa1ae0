/** Gathers the loose pictures of one folder into a book. */

import { posix } from 'node:path';
import type { Book, Topic } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import type { Figure } from '../model/nodes.ts';
import { alphabeticalIn } from '../model/text.ts';

/** No file has this name, so no picture's topic has this id. */
const OVERVIEW = '/';

function commonestLanguage(pictures: Book[]): string {
  const groups = [...groupBy(pictures, (picture) => picture.language)];
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? 'en';
}

export function galleryOf(name: string, source: string, pictures: Book[]): Book {
  const language = commonestLanguage(pictures);
  const compare = alphabeticalIn(language);
  const items = pictures
    .toSorted((a, b) => compare(a.name, b.name))
    .flatMap(({ source, name, preview, topics }) =>
      topics.map((topic) => {
        const file = posix.basename(source);
        return { topic: { ...topic, id: file, file }, caption: topic.title ?? name, preview };
      }),
    );
  const figures = items.map(({ topic, caption, preview }): Figure => ({
    type: 'figure',
    caption,
    target: { kind: 'topic', address: { topic: topic.id } },
    children: preview ? [preview] : [],
  }));
  const overview: Topic = {
    id: OVERVIEW,
    title: name,
    content: {
      type: 'root',
      layout: 'designed',
      children: [{ type: 'gallery', children: figures }],
    },
  };
  const topics = [overview, ...items.map(({ topic }) => topic)];
  return {
    source,
    name,
    title: name,
    language,
    topics,
    start: OVERVIEW,
    contents: topics.map(({ id, title }) => ({
      label: title ?? id,
      target: { kind: 'topic', address: { topic: id } },
      children: [],
    })),
    assets: pictures.flatMap((picture) => picture.assets),
    preview: items[0]?.preview,
  };
}
