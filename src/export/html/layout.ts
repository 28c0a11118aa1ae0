/** Where each page stands in a book's file, and what starts a new sheet of paper. */

import type { Edition, NavEntry, TopicPage } from '../../link/types.ts';
import type { Strings } from '../../site/strings.ts';
import { readingOrder, type Section } from '../reading-order.ts';
import { idOf } from './inliner.ts';

/** A page, or a heading over some. */
export interface Place {
  id: string;
  label: string;
  page?: TopicPage;
  depth: number;
  startsSheet: boolean;
  /** Paper has no links, so the contents and the index refer to a page by this. */
  number?: number;
}

export interface Layout {
  /** In reading order. */
  places: Place[];
  /** The book's own tree, with its headings leading to their places, and the appendices. */
  contents: NavEntry[];
}

/** A book that hangs from a single entry has its chapters one level down. */
function chapterDepthOf(sections: Section[]): number {
  const [only, second] = sections.filter(({ children }) => children.length > 0);
  const hasChapters = only?.children.some(({ children }) => children.length > 0);
  return only && !second && hasChapters && sections.length <= 2 ? 1 : 0;
}

export function layOut(edition: Edition, strings: Strings): Layout {
  const { chapters, appendices } = readingOrder(edition, strings);
  const chapterDepth = chapterDepthOf(chapters);
  const places: Place[] = [];
  const headingPaths = new Map<NavEntry | Section, string>();
  let pageCount = 0;

  function place(sections: Section[], depth: number): void {
    sections.forEach((section, position) => {
      const { label, page, entry, children } = section;
      const path = page?.path ?? `${edition.folder}/index.part-${headingPaths.size + 1}.html`;
      if (!page) headingPaths.set(entry ?? section, path);
      const followsChapter = !!sections[position - 1]?.children.length;
      const above = places.at(-1);
      // A heading is never left alone on its sheet.
      const followsHeading = above !== undefined && !above.page;
      places.push({
        id: idOf(path),
        label,
        page,
        depth: Math.max(depth - chapterDepth, 0),
        startsSheet:
          depth <= chapterDepth && !followsHeading && (children.length > 0 || followsChapter),
        number: page && (pageCount += 1),
      });
      place(children, depth + 1);
    });
  }
  place([...chapters, ...appendices], 0);

  const leadingTo = (title: string, path: string | undefined): NavEntry['destination'] =>
    path === undefined ? undefined : { kind: 'page', path, title };
  const linked = (entry: NavEntry): NavEntry => ({
    ...entry,
    destination: leadingTo(entry.label, headingPaths.get(entry)) ?? entry.destination,
    children: entry.children.map(linked),
  });
  const entryFor = (section: Section): NavEntry => ({
    label: section.label,
    destination: leadingTo(section.label, section.page?.path ?? headingPaths.get(section)),
    children: [],
  });
  const contents = [
    ...chapters.filter(({ entry }) => !entry).map(entryFor),
    ...edition.contents.map(linked),
    ...appendices.map(entryFor),
  ];
  return { places, contents };
}
