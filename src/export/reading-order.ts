import type { Edition, NavEntry, TopicPage } from '../link/types.ts';
import { groupBy } from '../model/collections.ts';
import { alphabeticalIn } from '../model/text.ts';
import { glossaryPagesOf } from '../site/pages/glossary.ts';
import type { Strings } from '../site/strings.ts';

/** A page with the pages under it, or a heading over some. */
export interface Section {
  label: string;
  page?: TopicPage;
  /** The entry of the contents that it stands for. */
  entry?: NavEntry;
  children: Section[];
}

export interface ReadingOrder {
  /** The pages of the contents, each at its first entry, after the start topic. */
  chapters: Section[];
  /** The pages that the contents leave out, such as popups. */
  appendices: Section[];
}

export function labelOf(entry: NavEntry, strings: Strings): string {
  return entry.leftovers ? strings.otherTopics : entry.label;
}

const sectionOf = (page: TopicPage): Section => ({ label: page.title, page, children: [] });

/** The site's glossary and reference list, each in one piece. */
function popupListsOf(edition: Edition, strings: Strings): [string, TopicPage[]][] {
  const lists = groupBy(glossaryPagesOf(edition, strings), ({ trail }) => trail[0]?.label ?? '');
  return [...lists].map(([label, pages]) => [label, pages.flatMap(({ popups }) => popups)]);
}

/** Every page of an edition, once. */
export function readingOrder(edition: Edition, strings: Strings): ReadingOrder {
  const unplaced = new Map([...edition.pages.values()].map((page) => [page.path, page]));

  function sectionsOf(entries: NavEntry[]): Section[] {
    return entries.flatMap((entry) => {
      const { destination } = entry;
      const page = destination?.kind === 'page' ? unplaced.get(destination.path) : undefined;
      if (page) unplaced.delete(page.path);
      const children = sectionsOf(entry.children);
      const label = labelOf(entry, strings) || (page?.title ?? '');
      return page || children.length > 0 ? [{ label, page, entry, children }] : [];
    });
  }

  const chapters = sectionsOf(edition.contents);
  if (edition.start && unplaced.delete(edition.start.path)) {
    chapters.unshift(sectionOf(edition.start));
  }
  const take = (label: string, pages: TopicPage[]): Section => ({
    label,
    children: pages.filter(({ path }) => unplaced.delete(path)).map(sectionOf),
  });
  const lists = popupListsOf(edition, strings).map(([label, pages]) => take(label, pages));
  const compare = alphabeticalIn(edition.language);
  const rest = take(
    strings.otherTopics,
    [...unplaced.values()].sort((a, b) => compare(a.title, b.title)),
  );
  // A book has one heading of that name.
  const leftovers = chapters.find(({ entry }) => entry?.leftovers);
  if (leftovers) leftovers.children = leftovers.children.concat(rest.children);
  const appendices = leftovers ? lists : [...lists, rest];
  return { chapters, appendices: appendices.filter(({ children }) => children.length > 0) };
}
