/** The options of the list of results. */

import { text } from '../layout/strings.ts';
import { element, type Child } from '../page/elements.ts';
import { siteUrl } from '../page/site.ts';
import { markingUrl, withMarks } from './marks.ts';
import type { TitleHit, Topic } from './rank.ts';
import type { Titles } from './sources.ts';
import { findTerms, termsIn, wordsOf } from './words.ts';

let count = 0;
const option = (): Record<string, string> => ({
  role: 'option',
  id: `search-option-${(count += 1)}`,
  tabindex: '-1',
});

/** Text of a book. It is isolated, since its direction need not be the page's. */
const part = (name: string, ...children: Child[]): HTMLElement =>
  element('span', { class: `search-${name}` }, element('bdi', {}, ...children));

const marked = (plain: string, query: string): Child[] =>
  withMarks(plain, findTerms(plain, termsIn(plain, query)));

const languageOf = ({ book }: Topic): string => book.folder.replace(/\/.*/, '');

function bookLabel(topic: Topic, titles: Titles): string {
  if (titles.languageCount === 1) return topic.book.title;
  return `${topic.book.title} (${languageOf(topic)})`;
}

function row(
  topic: Topic,
  href: string,
  query: string,
  titles: Titles,
  detail: Child,
): HTMLElement {
  return element(
    'a',
    { ...option(), href, lang: languageOf(topic) },
    part('title', ...marked(topic.title, query)),
    titles.bookCount > 1 && part('book', bookLabel(topic, titles)),
    detail,
  );
}

export function titleRow(hit: TitleHit, query: string, titles: Titles): HTMLElement {
  const { topic, anchor, keyword } = hit;
  const url = siteUrl(topic.path);
  url.hash = anchor ?? '';
  const detail = keyword && part('keyword', ...marked(keyword, query));
  return row(topic, markingUrl(url, query), query, titles, detail);
}

export function textRow(
  topic: Topic,
  excerpt: DocumentFragment,
  query: string,
  titles: Titles,
): HTMLElement {
  // Pagefind finds "printing" for "printed", so the page is told the forms that it holds.
  const forms = [...excerpt.children].flatMap(({ textContent }) => {
    const [word = '', ...others] = wordsOf(textContent);
    return word.length > 1 && others.length === 0 ? word : [];
  });
  const href = markingUrl(siteUrl(topic.path), [...new Set([query, ...forms])].join(' '));
  return row(topic, href, query, titles, part('excerpt', excerpt));
}

export function moreRow(): HTMLElement {
  return element('div', { ...option(), class: 'search-more' }, text('searchMore'));
}

export function group(label: string): HTMLElement {
  return element(
    'div',
    { role: 'group', 'aria-label': label, hidden: '' },
    element('div', { class: 'search-heading', 'aria-hidden': 'true' }, label),
  );
}
