import { alphabeticalIn } from '../model/text.ts';
import { menuShareOf, type Survey } from './survey.ts';
import { MOSTLY_LINKS } from './thresholds.ts';
import type { TopicPage } from './types.ts';

/** Terms in alphabetical order, then the unnamed in the file's, which keeps a dialog's together. */
export function glossaryOf(survey: Survey): TopicPage[] {
  const { edition } = survey;
  const declaredStart = edition.pages.get(edition.book.start ?? '');
  const popups = survey.pages.filter((page) => {
    if (page.kind !== 'popup' || page.topic.content.layout === 'designed') return false;
    const shape = survey.of(page);
    // "See also" lists explain nothing.
    if (shape.length === 0 || menuShareOf(shape) > MOSTLY_LINKS) return false;
    // Nor does the line that an author put where the viewer needed a topic to start with.
    return page !== declaredStart || page === survey.pages[0] || shape.lines.length > 1;
  });
  const compare = alphabeticalIn(edition.language);
  return [
    ...popups.filter(({ isNamed }) => isNamed).sort((a, b) => compare(a.title, b.title)),
    ...popups.filter(({ isNamed }) => !isNamed),
  ];
}
