/** Gives every book its folder and every topic its page. */

import type { Book, Topic } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import { byCodeUnit, shorten, textOf, tidy } from '../model/text.ts';
import { bookNames, pageNames } from './names.ts';
import type { Edition } from './types.ts';

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;
const FIRST_WORDS_LENGTH = 50;

export function directionOf(language: string): Edition['direction'] {
  return RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';
}

export function ownTitleOf(topic: Topic): string | undefined {
  return tidy(topic.title ?? '') || undefined;
}

function firstWordsOf(topic: Topic): string | undefined {
  let words = '';
  for (const block of topic.content.children) {
    words = tidy(`${words} ${textOf(block)}`);
    // A first line of one letter or a sign says too little.
    if (words.length > 2) break;
  }
  return shorten(words, FIRST_WORDS_LENGTH) || undefined;
}

function editionOf(book: Book, name: string): Edition {
  const folder = `${book.language}/${name}`;
  const edition: Edition = {
    book,
    language: book.language,
    direction: directionOf(book.language),
    folder,
    startPath: `${folder}/index.html`,
    contentsPath: `${folder}/index.contents.html`,
    pages: new Map(),
    contents: [],
    indexes: [],
    lists: new Map(),
    translations: [],
    linkCounts: { resolved: 0, unresolved: 0 },
  };
  const topics = book.topics.map((topic) => ({
    topic,
    id: topic.id,
    title: ownTitleOf(topic) ?? firstWordsOf(topic) ?? '',
  }));
  const names = pageNames(topics);
  for (const entry of topics) {
    edition.pages.set(entry.id, {
      edition,
      topic: entry.topic,
      path: `${folder}/${names.get(entry)}.html`,
      title: entry.title || book.title,
      isNamed: ownTitleOf(entry.topic) !== undefined,
      kind: ownTitleOf(entry.topic) ? 'topic' : 'popup',
      trail: [],
      counterparts: new Map(),
    });
  }
  if (book.start !== undefined) edition.start = edition.pages.get(book.start);
  return edition;
}

export function editionsOf(books: Book[]): Edition[] {
  return [...groupBy(books, (book) => book.language).values()]
    .flatMap((group) => [...bookNames(group)].map(([book, name]) => editionOf(book, name)))
    .sort((a, b) => byCodeUnit(a.folder, b.folder));
}
