/** Gives every book its folder and every topic its page. */

import type { Book, Topic } from '../model/book.ts';
import { groupBy, required } from '../model/collections.ts';
import type { Copy, Placed } from '../model/origin.ts';
import { byCodeUnit, tidy } from '../model/text.ts';
import { bookNames } from './names.ts';
import { routesOf } from './routes.ts';
import { settledRoutes } from './settled.ts';
import type { Edition } from './types.ts';

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;

export function directionOf(language: string): Edition['direction'] {
  return RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';
}

export function ownTitleOf(topic: Topic): string | undefined {
  return tidy(topic.title ?? '') || undefined;
}

function copiesWithUrls({ copies = [] }: Book): Copy[] {
  return copies.filter(({ hasUrl }) => hasUrl);
}

function editionOf(book: Book, names: Map<Placed, string>): Edition {
  const folderOf = (placed: Placed): string => `${book.language}/${required(names, placed)}`;
  const folder = folderOf(book);
  const { topics, redirects } = book.settled
    ? settledRoutes(book, book.settled, folder)
    : routesOf(book, folder);
  const edition: Edition = {
    book,
    language: book.language,
    direction: directionOf(book.language),
    folder,
    copyFolders: new Map(copiesWithUrls(book).map((copy) => [copy, folderOf(copy)])),
    startPath: `${folder}/index.html`,
    contentsPath: `${folder}/index.contents.html`,
    pages: new Map(),
    redirects,
    contents: [],
    glossary: [],
    indexes: [],
    lists: new Map(),
    translations: [],
    linkCounts: { resolved: 0, unresolved: 0 },
  };
  for (const entry of topics) {
    edition.pages.set(entry.topic.id, {
      edition,
      topic: entry.topic,
      path: entry.path,
      title: entry.title || book.title,
      storedTitle: (entry.topic.formerTitle ?? entry.title) || book.title,
      isNamed: ownTitleOf(entry.topic) !== undefined,
      kind: 'topic',
      trail: [],
      counterparts: new Map(),
    });
  }
  return edition;
}

export function editionsOf(books: Book[]): Edition[] {
  return [...groupBy(books, (book) => book.language).values()]
    .flatMap((group) => {
      const names = bookNames(group.flatMap((book) => [book, ...copiesWithUrls(book)]));
      return group.map((book) => editionOf(book, names));
    })
    .sort((a, b) => byCodeUnit(a.folder, b.folder));
}
