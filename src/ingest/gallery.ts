/** Gathers the loose pictures of one folder into a book. */

import { basename, dirname, extname, posix } from 'node:path';
import type { Book, Topic } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import type { Figure } from '../model/nodes.ts';
import type { Origin } from '../model/origin.ts';
import { alphabeticalIn } from '../model/text.ts';
import type { Outcome } from './types.ts';

/** No file has this name, so no picture's topic has this id. */
const OVERVIEW = '/';

function commonestLanguage(pictures: Book[]): string {
  const groups = [...groupBy(pictures, (picture) => picture.language)];
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? 'en';
}

/** A gallery's files are all of its pictures. */
function originOf(pictures: Book[]): Origin {
  const origins = pictures.flatMap(({ origin }) => origin ?? []);
  return {
    path: (origins[0]?.path ?? '').replace(/[^/]*$/, ''),
    format: [...new Set(origins.map(({ format }) => format))].join(', '),
    files: origins.flatMap(({ files }) => files),
    losses: origins.flatMap(({ path, losses }) =>
      losses.map((loss) => `${posix.basename(path)}: ${loss}`),
    ),
  };
}

function galleryOf(name: string, source: string, pictures: Book[]): Book {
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
    ...(pictures.every(({ archived }) => archived) && { archived: true }),
    ...(pictures.every(({ newcomer }) => newcomer) && { newcomer: true }),
    origin: originOf(pictures),
    shelf: pictures.find(({ shelf }) => shelf)?.shelf,
  };
}

/** A gallery is named after its folder, or after its archive without the extension. */
export function galleriesOf(outcomes: Outcome[]): Book[] {
  const archives = new Set(
    outcomes.filter(({ role }) => role === 'archive').map(({ input }) => input.location),
  );
  const pictures = outcomes.flatMap(({ input, books }) =>
    books.filter(({ loose }) => loose).map((book) => ({ input, book })),
  );
  return [...groupBy(pictures, ({ input }) => dirname(input.location))].map(([folder, group]) =>
    galleryOf(
      basename(folder, archives.has(folder) ? extname(folder) : ''),
      `${posix.dirname(group[0]?.input.path ?? '')}/`,
      group.map(({ book }) => book),
    ),
  );
}
