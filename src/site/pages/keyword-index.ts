import type { IndexEntry, IndexHit, IndexPage } from '../../link/types.ts';
import { groupBy } from '../../model/collections.ts';
import { initialsIn } from './initials.ts';
import { escape, labelHtml, linkAttributes } from './markup.ts';
import type { Strings } from './strings.ts';

interface IndexSection {
  id: string;
  initial: string;
  entries: string;
}

function hitHtml(from: string, hit: IndexHit, label: string, strings: Strings): string {
  const link = labelHtml(label, linkAttributes(from, hit.destination, strings));
  return hit.bookTitle ? `${link} <small>${escape(hit.bookTitle)}</small>` : link;
}

/** The topics that a keyword finds, as a list on the page at `from`. */
export function hitsHtml(from: string, hits: IndexHit[], strings: Strings): string {
  const items = hits.map((hit) => `<li>${hitHtml(from, hit, hit.title, strings)}</li>`);
  return `<ul class="hits">${items.join('')}</ul>`;
}

function entriesHtml(from: string, entries: IndexEntry[], strings: Strings): string {
  const items = entries.map(({ label, hits, children }) => {
    const only = hits.length === 1 ? hits[0] : undefined;
    const own = only ? hitHtml(from, only, label || only.title, strings) : labelHtml(label, {});
    const several = hits.length > 1 ? hitsHtml(from, hits, strings) : '';
    return `<li>${own}${several}${entriesHtml(from, children, strings)}</li>`;
  });
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

/** An index in one section for each initial letter. */
export function indexSections(
  index: IndexPage,
  language: string,
  strings: Strings,
): IndexSection[] {
  const initialOf = initialsIn(language);
  const groups = groupBy(index.entries, ({ label }) => initialOf(label));
  return [...groups].map(([initial, entries]) => ({
    id: `u${initial.codePointAt(0)?.toString(16)}`,
    initial,
    entries: entriesHtml(index.path, entries, strings),
  }));
}
