/** The options of the list of results. */

import { text } from '../layout/strings.ts';
import { element, type Child } from '../page/elements.ts';
import { siteUrl } from '../page/site.ts';
import type { Marked } from './engine/passage.ts';
import type { Result } from './engine/answer.ts';
import type { SearchEngine } from './engine/index.ts';
import { markingUrl, withMarks } from './marks.ts';

let count = 0;
const option = (): Record<string, string> => ({
  role: 'option',
  id: `search-option-${(count += 1)}`,
  tabindex: '-1',
});

/** Text of a book. It is isolated, since its direction need not be the page's. */
function part(name: string, { text: words, spans }: Marked): Child {
  if (!words) return undefined;
  const isolated = element('bdi', {}, ...withMarks(words, spans));
  return element('span', { class: `search-${name}` }, isolated);
}

export function resultRow(result: Result, { bookCount, languageCount }: SearchEngine): HTMLElement {
  const { path, anchor, language, book, title, place, excerpt, forms, quote } = result;
  const url = siteUrl(path);
  url.hash = anchor ?? '';
  const bookLabel = languageCount > 1 ? `${book.title} (${language})` : book.title;
  return element(
    'a',
    { ...option(), href: markingUrl(url, forms, quote), lang: language },
    part('title', title),
    bookCount > 1 && part('book', { text: bookLabel, spans: [] }),
    place && part('place', place),
    part('excerpt', excerpt),
  );
}

export function moreRow(showMore: (row: HTMLElement) => unknown): HTMLElement {
  const row = element('div', { ...option(), class: 'search-more' }, text('searchMore'));
  row.addEventListener('click', () => showMore(row), { once: true });
  return row;
}
