import { fold } from '../../shared/fold.ts';
import { parameter, setParameters } from '../page/address.ts';
import { element } from '../page/elements.ts';
import { isForInputMethod } from '../page/keys.ts';
import { text } from './strings.ts';

interface Item {
  row: HTMLElement;
  /** Its label after those of the items above it, folded. */
  name: string;
  /** All that it is found by, folded. */
  words: string;
  parent?: Item;
}

/** A card is found by all that it shows, and by its `data-also`. */
function itemOf(row: HTMLElement, parent?: Item): Item {
  const title = row.querySelector(':scope > .card-title');
  const label = fold((title ?? row.firstElementChild)?.textContent.trim() ?? '');
  const name = parent ? `${parent.name} ${label}` : label;
  const words = title ? fold(`${row.textContent} ${row.dataset.also ?? ''}`) : name;
  return { row, parent, name, words };
}

/** The topics listed under a keyword are no items: they show where the keyword matches. */
function itemsIn(box: HTMLElement): Item[] {
  const items = new Map<Element | null | undefined, Item>();
  for (const row of box.querySelectorAll<HTMLElement>('ul:not(.hits) > li')) {
    items.set(row, itemOf(row, items.get(row.parentElement?.parentElement)));
  }
  return [...items.values()];
}

const wordsOf = (query: string): string[] =>
  fold(query)
    .split(/[\s,]+/)
    .filter(Boolean);

/** Shows the matches, and the labels above them. */
function show(box: HTMLElement, items: Item[], matches: Item[]): void {
  const matched = new Set(matches);
  const shown = new Set<Item>();
  for (const match of matches) {
    for (let item: Item | undefined = match; item; item = item.parent) shown.add(item);
  }
  for (const item of items) {
    item.row.toggleAttribute('hidden', !shown.has(item));
    item.row.classList.toggle('above-match', shown.has(item) && !matched.has(item));
  }
  for (const section of box.querySelectorAll('section')) {
    section.hidden = !section.querySelector('li:not([hidden], .hits > li)');
  }
}

/** The item that is the query, or else the first that begins with it, or else the first. */
function bestOf(matches: Item[], query: string): Item | undefined {
  const wanted = wordsOf(query).join(' ');
  const names = matches.map(({ name }) => wordsOf(name).join(' '));
  const whole = names.indexOf(wanted);
  return (
    matches[whole >= 0 ? whole : names.findIndex((name) => name.startsWith(wanted))] ?? matches[0]
  );
}

/** Opens an item's one page. Of several, the reader is to choose, so focus goes to the first. */
function choose({ row }: Item): void {
  const own = row.querySelector<HTMLElement>(':scope > a, :scope > .card-title a');
  const below = row.querySelectorAll<HTMLElement>('a');
  const only = own ?? (below.length === 1 ? below[0] : undefined);
  if (only) return only.click();
  row.scrollIntoView({ block: 'nearest' });
  below[0]?.focus();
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

  const narrow = (): void => {
    const query = input.value.trim();
    const wanted = wordsOf(query);
    items ??= itemsIn(box);
    matches = items.filter(({ words }) => wanted.every((word) => words.includes(word)));
    show(box, items, matches);
    box.classList.toggle('filtered', query !== '');
    const count = matches.length;
    const outcome = count > 0 ? text('searchResultCount', { count }) : text('filterNoMatch');
    status.textContent = query && outcome;
    setParameters({ filter: query });
  };

  input.addEventListener('input', narrow);
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || isForInputMethod(event) || !input.value.trim()) return;
    // The key would go on to the link that gets focus.
    event.preventDefault();
    const best = bestOf(matches, input.value);
    if (best) choose(best);
  });
  input.value = parameter('filter');
  if (input.value) narrow();
}
