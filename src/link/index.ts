/** From books to a site: routes, navigation, translations, and a way to resolve every link. */

import type { Book } from '../model/book.ts';
import type { Diagnostic } from '../model/diagnostics.ts';
import { resolveContents, setContents } from './contents.ts';
import { DeadEnds } from './dead-ends.ts';
import { deriveContents } from './derived-contents.ts';
import { editionsOf } from './editions.ts';
import { indexesOf } from './keyword-index.ts';
import { Library } from './library.ts';
import { Resolver } from './resolver.ts';
import { pairTranslations } from './translations.ts';
import type { LinkedSite } from './types.ts';

export interface Linking {
  site: LinkedSite;
  /** About the links that have been resolved so far. */
  diagnostics(): Diagnostic[];
}

/** `translations` are groups of books that the user declared to be one work. */
export function linkBooks(books: Book[], translations: Book[][] = []): Linking {
  const editions = editionsOf(books);
  const library = new Library(editions);
  const resolver = new Resolver(library);
  const deadEnds = new DeadEnds();

  const resolve: LinkedSite['resolve'] = (target, from, page) => {
    const destination = resolver.resolve(target, from, page);
    if (destination.kind === 'none') deadEnds.add(destination, from, page);
    from.linkCounts[destination.kind === 'none' ? 'unresolved' : 'resolved'] += 1;
    return destination;
  };

  for (const edition of editions) {
    const { contents } = edition.book;
    const tree = contents?.length
      ? resolveContents(contents, (target) => resolve(target, edition))
      : deriveContents(edition, library);
    setContents(edition, tree);
    edition.indexes = indexesOf(edition, resolver);
  }
  const declared = translations.map((group) => editions.filter(({ book }) => group.includes(book)));
  const works = pairTranslations(editions, declared);
  return { site: { editions, works, resolve }, diagnostics: () => deadEnds.diagnostics };
}
