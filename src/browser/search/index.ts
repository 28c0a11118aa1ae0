import { closestTo } from '../layout/dom.ts';
import { clickedLink } from '../page/elements.ts';
import { SearchBox } from './box.ts';
import { markSearchedWords } from './marks.ts';

let box: SearchBox | undefined;

/** Undefined on a site that was built without search. */
export function searchBox(): SearchBox | undefined {
  const host = document.getElementById('search');
  if (host?.closest('header')) box ??= new SearchBox(host);
  return box;
}

function isShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey } = event;
  if (ctrlKey || metaKey) return key === 'k';
  const typing = 'input:not([type=checkbox]), textarea, select, [contenteditable]';
  return key === '/' && !closestTo(event, typing);
}

export function initSearch(): void {
  if (!searchBox()) return;
  markSearchedWords();
  const shared = new URLSearchParams(location.search).get('q')?.trim();
  if (shared) box?.focus(shared);
  addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    box?.focus();
  });
  addEventListener('click', (event) => {
    if (!clickedLink(event, 'a[data-action=search]')) return;
    event.preventDefault();
    box?.focus();
  });
}
