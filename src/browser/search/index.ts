import { closestTo } from '../layout/dom.ts';
import { clickedLink } from '../page/elements.ts';
import { isLetterKey } from '../page/keys.ts';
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
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (ctrlKey || metaKey) return !shiftKey && !altKey && isLetterKey(event, 'k');
  const typing = 'input:not([type=checkbox]), textarea, select, [contenteditable]';
  return key === '/' && !closestTo(event, typing);
}

export function initSearch(): void {
  if (!searchBox()) return;
  markSearchedWords();
  box?.restore();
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
