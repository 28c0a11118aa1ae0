/** What a home page says of its books. */

import { ownTitleOf } from '../../link/editions.ts';
import type { Edition, NavEntry } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import { fill } from '../../model/text.ts';
import { baseLanguage } from '../../shared/language-tag.ts';
import type { Articles } from '../types.ts';
import { bookDetails } from './book-details.ts';
import type { PageContext } from './frame.ts';
import { byLanguage, languageName } from './languages.ts';
import { FEW_BOOKS, shelvesOf, weightOf } from './shelves.ts';

/** How many entries a card names where the book has no description. */
const HIGHLIGHTS = 6;
/** A screen that is drawn in characters makes no sense as running text. */
const DRAWN_BOX = /[\u2500-\u259f]{3}/;

/** An untitled start topic is a stray popup or a "Click Help Topics", and says nothing of the book. */
export function summaryOf(articles: Articles, { start, book }: Edition): string | undefined {
  if (book.shelf?.description) return book.shelf.description;
  const words = start && ownTitleOf(start.topic) && articles.of(start).description;
  return words && !DRAWN_BOX.test(words) ? words : undefined;
}

function isDivider({ label, destination }: NavEntry): boolean {
  return label.length <= 1 || (!destination && label.includes(' – '));
}

/** The first labels of the contents, looking past the start topic and past initials and their ranges. */
function highlightsOf({ contents, start }: Edition): string[] {
  const labelsOf = (entry: NavEntry): string[] =>
    !isDivider(entry) && entry !== start?.trail[0]
      ? [entry.label]
      : entry.children.flatMap(labelsOf);
  return contents.flatMap(labelsOf).slice(0, HIGHLIGHTS);
}

/** The names of a work's files and their folders, for the filter. */
function pathsOf(editions: Edition[]): string {
  const paths = editions.flatMap(({ book: { origin, copies = [], name, shelf } }) => [
    origin?.path ?? name,
    shelf?.group ?? '',
    ...copies.map(({ path }) => path),
  ]);
  return [...new Set(paths.filter(Boolean))].join(' ');
}

export function cardOf(
  { stringsFor }: PageContext,
  articles: Articles,
  edition: Edition,
  from: string,
  language: string,
): object {
  const editions = [edition, ...edition.translations].sort(byLanguage);
  const {
    distinction,
    book: { compiled },
  } = edition;
  const labelled = editions.length > 1 || edition.language !== language;
  return {
    ...bookDetails(edition, from),
    initial: /[\p{L}\p{N}]/u.exec(edition.book.title)?.[0],
    name: distinction,
    year: compiled && !distinction?.includes(compiled) && compiled.slice(0, 4),
    paths: pathsOf(editions),
    description: summaryOf(articles, edition),
    highlights: highlightsOf(edition),
    size: fill(stringsFor(language).topicCount, edition.pages.size),
    editions: (labelled ? editions : []).map((each) => ({
      language: each.language,
      name: languageName(each.language),
      href: relativeUrl(from, each.startPath),
    })),
  };
}

/** The variables for a home page of several books, which come in their order. */
export function libraryOf(
  context: PageContext,
  articles: Articles,
  editions: Edition[],
  language: string,
): object {
  const path = context.homeOf(language);
  const isMany = editions.length > FEW_BOOKS;
  const cards = new Map(
    editions.map((edition) => {
      const weight = isMany && weightOf(edition);
      const card = cardOf(context, articles, edition, path, language);
      return [edition, { ...card, weight, isStub: weight === 'stub' }];
    }),
  );
  const cardsOf = (some: Edition[]): unknown[] => some.map((edition) => cards.get(edition));
  const isNative = (edition: Edition): boolean =>
    baseLanguage(edition.language) === baseLanguage(language);
  return {
    books: cardsOf(editions.filter(isNative)),
    otherBooks: cardsOf(editions.filter((edition) => !isNative(edition))),
    shelves: shelvesOf(editions, language).map(({ heading, editions }, at) => ({
      id: `shelf-${at + 1}`,
      heading: heading ?? context.stringsFor(language).otherBooks,
      books: cardsOf(editions),
    })),
  };
}
