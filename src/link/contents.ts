/** Completes an edition's contents tree, and gives each page its place in it. */

import type { ContentsEntry } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import type { Target } from '../model/targets.ts';
import { alphabeticalIn, tidy } from '../model/text.ts';
import { ownTitleOf } from './editions.ts';
import { destinationOf } from './library.ts';
import type { Destination, Edition, NavEntry, TopicPage } from './types.ts';

/** More topics than this in one alphabetical list are grouped by their first letter. */
const LONG_LIST = 150;

/** A heading could not be a link in WinHelp, so authors repeated it as its own first entry. */
function withOwnPage(heading: ContentsEntry): ContentsEntry {
  const [first, ...children] = heading.children;
  const isRepeated = !heading.target && first?.label === heading.label && !first.children.length;
  return isRepeated ? { ...heading, target: first.target, children } : heading;
}

export function resolveContents(
  entries: ContentsEntry[],
  resolve: (target: Target) => Destination,
): NavEntry[] {
  return entries.map(withOwnPage).map(({ label, target, look, children }) => {
    const destination = target && resolve(target);
    return {
      label: tidy(label),
      // A tree leads to pages; it does not open popups over them.
      ...(destination && {
        destination:
          destination.kind === 'page' ? { ...destination, popup: undefined } : destination,
      }),
      ...(look && { look }),
      children: resolveContents(children, resolve),
    };
  });
}

/** Sets each page's trail to its first entry, and gives those pages in the tree's order. */
function placePages(
  entries: NavEntry[],
  byPath: Map<string, TopicPage>,
  above: NavEntry[] = [],
): TopicPage[] {
  return entries.flatMap((entry) => {
    const trail = [...above, entry];
    const page =
      entry.destination?.kind === 'page' ? byPath.get(entry.destination.path) : undefined;
    const isFirst = page?.trail.length === 0;
    if (isFirst) page.trail = trail;
    return [...(isFirst ? [page] : []), ...placePages(entry.children, byPath, trail)];
  });
}

function initialOf({ label }: NavEntry): string {
  const [letter = '#'] = /^\p{L}/u.exec(label.normalize('NFKD')) ?? [];
  return letter.toUpperCase();
}

function alphabetically(pages: TopicPage[], language: string): NavEntry[] {
  const compare = alphabeticalIn(language);
  const entries = pages
    .toSorted((a, b) => compare(a.title, b.title))
    .map((page) => ({ label: page.title, destination: destinationOf(page), children: [] }));
  const groups = groupBy(entries, initialOf);
  // Ideographs would make a group of nearly every title.
  if (entries.length <= LONG_LIST || groups.size === 1 || groups.size > 60) return entries;
  return [...groups].map(([label, children]) => ({ label, children }));
}

function chain(pages: TopicPage[]): void {
  pages.forEach((page, position) => {
    page.previous ??= pages[position - 1];
    page.next ??= pages[position + 1];
  });
}

/** Adds the titled topics that `tree` leaves out, then sets trails and neighbours. */
export function setContents(edition: Edition, tree: NavEntry[]): void {
  const pages = [...edition.pages.values()];
  const byPath = new Map(pages.map((page) => [page.path, page]));
  for (const page of pages) {
    page.previous = edition.pages.get(page.topic.previous ?? '');
    page.next = edition.pages.get(page.topic.next ?? '');
  }
  chain(placePages(tree, byPath));

  const unplaced = pages.filter((page) => page.trail.length === 0);
  // A book of nothing but popups has no titles, and its first words are all there is to list.
  const hasTitles = pages.filter((page) => ownTitleOf(page.topic)).length > pages.length / 10;
  const listed = hasTitles ? unplaced.filter((page) => ownTitleOf(page.topic)) : unplaced;
  const others = alphabetically(listed, edition.language);
  const needsHeading = others.length > 0 && pages.length - unplaced.length > 1;
  const rest = needsHeading ? [{ label: '', leftovers: true, children: others }] : others;
  chain(placePages(rest, byPath));
  edition.contents = [...tree, ...rest];
}
