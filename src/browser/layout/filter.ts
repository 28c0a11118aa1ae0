import { fold } from '../../shared/fold.ts';
import { element } from '../page/elements.ts';
import { text } from './strings.ts';

interface Item {
  row: HTMLElement;
  /** Its label after those of the items above it, folded. */
  words: string;
  parent?: Item;
}

/** The topics listed under a keyword come and go with it. */
function itemsIn(box: HTMLElement): Item[] {
  const items = new Map<Element | null | undefined, Item>();
  for (const row of box.querySelectorAll<HTMLElement>('ul:not(.hits) > li')) {
    const parent = items.get(row.parentElement?.parentElement);
    const label = (row.querySelector(':scope > .card-title') ?? row.firstElementChild)?.textContent;
    items.set(row, { row, parent, words: `${parent?.words ?? ''} ${fold(label ?? '')}` });
  }
  return [...items.values()];
}

/** Shows the items that hold every word of the query, with those above them. */
function narrow(box: HTMLElement, items: Item[], query: string): Item[] {
  const wanted = fold(query).split(/\s+/);
  const matches = items.filter(({ words }) => wanted.every((word) => words.includes(word)));
  const shown = new Set<Item>();
  for (const match of matches) {
    for (let item: Item | undefined = match; item; item = item.parent) shown.add(item);
  }
  for (const item of items) item.row.hidden = !shown.has(item);
  for (const section of box.querySelectorAll('section')) {
    section.hidden = !section.querySelector('li:not([hidden], .hits > li)');
  }
  box.classList.toggle('filtered', query !== '');
  return matches;
}

/** Puts a filter above a long list: the keyword index, the contents, or many books. */
export function initFilter(): void {
  const box = document.querySelector<HTMLElement>('[data-filter]');
  if (!box) return;
  const label = text('filter');
  const input = element('input', {
    type: 'search',
    name: 'filter',
    placeholder: label,
    'aria-label': label,
    autocomplete: 'off',
    spellcheck: 'false',
  });
  const status = element('p', { role: 'status' });
  box.before(element('div', { class: 'filter' }, input, status));
  let items: Item[] | undefined;
  let matches: Item[] = [];

  input.addEventListener('input', () => {
    const query = input.value.trim();
    matches = narrow(box, (items ??= itemsIn(box)), query);
    const count = matches.length;
    const outcome = count > 0 ? text('searchResultCount', { count }) : text('filterNoMatch');
    status.textContent = query && outcome;
  });
  input.addEventListener('keydown', ({ key, isComposing }) => {
    const query = fold(input.value.trim());
    if (key !== 'Enter' || isComposing || !query) return;
    const best = matches.find(({ words }) => words.trim().startsWith(query)) ?? matches[0];
    best?.row.querySelector('a')?.click();
  });
}
