/** `<book>/index.html?id=`, `?context=`, `?keyword=` and `?topic=`: what programs asked of the viewer. */

import { deepLinksPath } from '../../shared/tables.ts';
import type { DeepLinkTable } from '../../shared/tables.ts';
import { text } from '../layout/strings.ts';
import { searchBox } from '../search/index.ts';
import { element, icon } from '../page/elements.ts';
import { loadTable } from '../page/site.ts';
import { lookUp, REQUESTS } from './lookup.ts';
import type { Request } from './lookup.ts';

function showNotice(title: string, ...children: Node[]): void {
  const notice = element(
    'section',
    { class: 'deep-link', tabindex: '-1', 'aria-labelledby': 'deep-link-title' },
    element('p', { id: 'deep-link-title', role: 'alert' }, title),
    ...children,
  );
  document.querySelector('main')?.prepend(notice);
  notice.focus({ preventScroll: true });
}

function showNotFound(query: string): void {
  const message = element('p', {}, text('topicNotFound', { query }));
  const box = searchBox();
  if (!box) return showNotice(text('notFound'), message);
  const search = element('button', { type: 'button' }, icon('search'), text('search'));
  search.addEventListener('click', () => box.focus(query));
  showNotice(text('notFound'), message, search);
}

async function follow(book: string, request: Request, query: string): Promise<void> {
  const table = await loadTable<DeepLinkTable>(deepLinksPath(book)).catch(() => undefined);
  if (!table) return showNotice(text('linksUnavailable'));
  const places = lookUp(table, request, query);
  const [first] = places;
  if (!first) return showNotFound(query);

  // A keyword can stand for a web address. The reader decides whether to leave the site.
  const isInSite = !/^[a-z]+:/i.test(first[0]);
  if (places.length === 1 && isInSite) return location.replace(first[0]);
  const items = places.map(([href, title]) => element('li', {}, element('a', { href }, title)));
  showNotice(text('keywordTopics', { query }), element('ul', {}, ...items));
}

export function initDeepLinks(): void {
  const { dataset } = document.documentElement;
  const parameters = new URLSearchParams(location.search);
  if (dataset.onlyBook && REQUESTS.some((request) => parameters.get(request)?.trim())) {
    return location.replace(dataset.onlyBook + location.search + location.hash);
  }
  if (!dataset.book || dataset.start === undefined) return;
  for (const request of REQUESTS) {
    const query = parameters.get(request)?.trim();
    // A program that adds a path to the address leaves its anchor unescaped.
    const anchor = request === 'topic' ? location.hash : '';
    if (query) return void follow(dataset.book, request, query + anchor);
  }
}
