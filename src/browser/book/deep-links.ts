/** `<book>.html?id=`, `?context=` and `?keyword=`, as a site's start page answers them. */

import type { DeepLinkTable } from '../../shared/tables.ts';
import { lookUp, REQUESTS } from '../deep-links/lookup.ts';
import { text } from '../layout/strings.ts';
import { element } from '../page/elements.ts';

function showNotice(message: string, places: DeepLinkTable['places']): void {
  const items = places.map(([href, title]) => element('li', {}, element('a', { href }, title)));
  const notice = element('div', { class: 'deep-link' }, element('p', { role: 'alert' }, message));
  if (items.length > 0) notice.append(element('ul', {}, ...items));
  document.querySelector('.book-cover')?.append(notice);
}

export function followDeepLink(): void {
  const parameters = new URLSearchParams(location.search);
  const request = REQUESTS.find((name) => parameters.get(name)?.trim());
  // The question stays in the address, so a reader who has gone on and reloads stays there.
  if (!request || location.hash) return;
  const query = parameters.get(request)?.trim() ?? '';
  const table: DeepLinkTable = JSON.parse(
    document.getElementById('index.deep-links')?.textContent ?? '',
  );
  const places = lookUp(table, request, query);
  const [first, second] = places;
  if (first?.[0].startsWith('#') && !second) location.replace(first[0]);
  else showNotice(text(first ? 'keywordTopics' : 'topicNotFound', { query }), places);
}
