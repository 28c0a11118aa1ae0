/** The contents, the keyword index and a keyword's topics as hast, linked as a topic is. */

import type { Element, ElementContent, Properties } from 'hast';
import type { Destination, Edition, IndexEntry, IndexHit, NavEntry } from '../link/types.ts';
import { linkFrom } from '../link/urls.ts';
import { groupBy } from '../model/collections.ts';
import { initialsIn } from '../site/pages/initials.ts';
import { indexTitle, type Strings } from '../site/strings.ts';
import { element, text } from '../transform/hast/element.ts';
import { labelOf } from './reading-order.ts';

/** A page of an edition that is no topic. */
export interface ListedPage {
  path: string;
  title: string;
  content: ElementContent[];
}

function linkTo(edition: Edition, label: string, to: Destination | undefined): Element {
  const link = to && linkFrom(edition.startPath, to);
  if (link?.kind !== 'link') return element('span', {}, [text(label)]);
  return element('a', { href: link.href }, [text(label || link.title)]);
}

function listOf(items: ElementContent[][], properties: Properties = {}): Element[] {
  const rows = items.map((item) => element('li', {}, item));
  return rows.length > 0 ? [element('ul', properties, rows)] : [];
}

export function entryFor({ title, path }: Pick<ListedPage, 'title' | 'path'>): NavEntry {
  return { label: title, destination: { kind: 'page', path, title }, children: [] };
}

export function contentsList(edition: Edition, entries: NavEntry[], strings: Strings): Element[] {
  return listOf(
    entries.map((entry) => [
      linkTo(edition, labelOf(entry, strings), entry.destination),
      ...contentsList(edition, entry.children, strings),
    ]),
  );
}

function hitLine(edition: Edition, hit: IndexHit, label = hit.title): ElementContent[] {
  const link = linkTo(edition, label, hit.destination);
  return hit.bookTitle ? [link, element('small', {}, [text(` (${hit.bookTitle})`)])] : [link];
}

function keywordList(edition: Edition, entries: IndexEntry[]): Element[] {
  return listOf(
    entries.map(({ label, hits, children }) => {
      const only = hits.length === 1 ? hits[0] : undefined;
      const below = only ? [] : hits.map((hit) => hitLine(edition, hit));
      return [
        ...(only ? hitLine(edition, only, label) : [linkTo(edition, label, undefined)]),
        ...listOf(below, { className: ['hits'] }),
        ...keywordList(edition, children),
      ];
    }),
  );
}

export function indexPages(edition: Edition, strings: Strings): ListedPage[] {
  const initialOf = initialsIn(edition.language);
  return edition.indexes.map(({ path, entries }, position) => ({
    path,
    title: indexTitle(edition, position, strings),
    content: [...groupBy(entries, ({ label }) => initialOf(label))].flatMap(([initial, group]) => [
      element('h2', {}, [text(initial)]),
      ...keywordList(edition, group),
    ]),
  }));
}

/** They are all known only once every topic of the edition is converted. */
export function keywordPages(edition: Edition, strings: Strings): ListedPage[] {
  return [...edition.lists.values()].map(({ path, hits }) => ({
    path,
    title: strings.relatedTopics,
    content: listOf(hits.map((hit) => hitLine(edition, hit))),
  }));
}
