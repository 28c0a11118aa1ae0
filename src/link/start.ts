/** Which topic a book opens with. One that was never meant to be read first gives way to a front page. */

import { arrivalFrom, isReadable } from './kinds.ts';
import { menuShareOf, type Survey } from './survey.ts';
import { ITEMS_OF_A_MENU, MOSTLY_LINKS, NEXT_TO_NOTHING, SHORT_BOOK } from './thresholds.ts';
import type { TopicPage } from './types.ts';

/** It is a way into the book: a menu, a title page that leads to one, or a list of terms. */
function leadsIn(page: TopicPage, survey: Survey, isShortBook: boolean): boolean {
  const shape = survey.of(page);
  const { lines } = shape;
  const links = lines.flatMap((line) => (line.inBanner && lines.length > 1 ? [] : line.links));
  const jumps = links.filter(({ popup }) => !popup);
  if (links.length > SHORT_BOOK || (isShortBook && jumps.length > 0)) return true;
  // A link that finds several pages is "Related topics", which any topic may have.
  const targets = new Set(jumps.flatMap(({ to }) => (to.length === 1 ? to : [])));
  const fewest = menuShareOf(shape) >= MOSTLY_LINKS ? 2 : ITEMS_OF_A_MENU;
  return targets.size >= fewest || [...targets].some(({ kind }) => kind === 'menu');
}

export function startOf(survey: Survey): TopicPage | undefined {
  const { edition, pages } = survey;
  const { book } = edition;
  const declared = edition.pages.get(book.start ?? '');
  const first = declared ?? pages[0];
  if (!first) return undefined;
  const start = arrivalFrom(first, survey);
  if (start.topic.content.layout === 'designed') return declared && start;
  if (declared && pages.length === 1) return start;
  if (!isReadable(start)) return undefined;

  const { length: readable } = pages.filter(isReadable);
  const isShortBook = readable <= SHORT_BOOK;
  const opensContents = survey.pagesAt(book.contents?.[0]?.target)[0] === start;
  if ((declared || opensContents) && leadsIn(start, survey, isShortBook)) return start;
  if (!declared) return opensContents && readable === 1 ? start : undefined;
  const { length, hasObjects } = survey.of(start);
  if (length <= NEXT_TO_NOTHING && hasObjects) return start;
  if (length <= NEXT_TO_NOTHING && !opensContents) return undefined;
  // Compilers take the first topic where the author names none.
  return start === pages[0] && !isShortBook ? undefined : start;
}
