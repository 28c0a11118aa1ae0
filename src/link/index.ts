/** From books to a site: routes, navigation, translations, and a way to resolve every link. */

import type { Book } from '../model/book.ts';
import { cached } from '../model/collections.ts';
import type { Diagnostic } from '../model/diagnostics.ts';
import { setContents } from './contents.ts';
import { DeadEnds } from './dead-ends.ts';
import type { DraftEntry } from './derive/draft-entry.ts';
import { draftContents } from './derive/index.ts';
import { setDistinctions } from './distinctions.ts';
import { editionsOf } from './editions.ts';
import { setForwards } from './forwards.ts';
import { glossaryOf } from './glossary.ts';
import { classifyPages } from './kinds.ts';
import { startOf } from './start.ts';
import { Survey } from './survey.ts';
import { namePages } from './titles.ts';
import { indexesOf } from './keyword-index.ts';
import type { Ledger } from './ledger.ts';
import { Library } from './library.ts';
import { Lists } from './lists.ts';
import { Resolver } from './resolver.ts';
import { arrangeSettled, pairSettledTopics, settledTranslations } from './settled.ts';
import { pairTranslations } from './translations.ts';
import type { Edition, LinkedSite } from './types.ts';

export interface Linking {
  site: LinkedSite;
  /** About the links that have been resolved so far. */
  diagnostics(): Diagnostic[];
}

/** Settles what each page is and what it is called, which links from any book then repeat. */
function arrange(edition: Edition, library: Library, ledger?: Ledger): DraftEntry[] {
  if (edition.book.settled) return arrangeSettled(edition, edition.book.settled);
  const survey = new Survey(edition, library, ledger);
  const dividers = classifyPages(survey);
  edition.start = startOf(survey);
  namePages(survey);
  edition.glossary = glossaryOf(survey);
  return draftContents(survey, dividers);
}

/** `translations` are groups of books that the user declared to be one work. */
export function linkBooks(books: Book[], translations: Book[][] = [], ledger?: Ledger): Linking {
  const editions = editionsOf(books);
  setDistinctions(editions);
  const library = new Library(editions);
  const resolver = new Resolver(library, new Lists(editions));
  const deadEnds = new DeadEnds();
  const byEdition = new Map<Edition, DeadEnds>();
  const ownOf = (edition: Edition): DeadEnds => cached(byEdition, edition, () => new DeadEnds());

  const resolve: LinkedSite['resolve'] = (target, from, page) => {
    const destination = resolver.resolve(target, from, page);
    if (destination.kind === 'none') {
      for (const tally of [deadEnds, ownOf(from)]) tally.add(destination, target, from, page);
    }
    from.linkCounts[destination.kind === 'none' ? 'unresolved' : 'resolved'] += 1;
    return destination;
  };

  const trees = new Map(editions.map((edition) => [edition, arrange(edition, library, ledger)]));
  setForwards(editions, resolver);
  for (const [edition, tree] of trees) {
    setContents(edition, tree, (target) => resolve(target, edition));
    edition.indexes = indexesOf(edition, resolver);
  }
  const declared = translations.map((group) => editions.filter(({ book }) => group.includes(book)));
  const works = pairTranslations(editions, [...declared, ...settledTranslations(editions)]);
  pairSettledTopics(editions);
  const deadEndsOf = (edition: Edition): Diagnostic[] => ownOf(edition).diagnostics;
  return {
    site: { editions, works, resolve, deadEndsOf },
    diagnostics: () => deadEnds.diagnostics,
  };
}
