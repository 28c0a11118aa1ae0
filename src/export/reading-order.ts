import type { Edition, NavEntry, TopicPage } from '../link/types.ts';
import { alphabeticalIn } from '../model/text.ts';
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
  const compare = alphabeticalIn(edition.language);
  const rest = [...unplaced.values()].sort((a, b) => compare(a.title, b.title));
  const appendices = [{ label: strings.otherTopics, children: rest.map(sectionOf) }];
  return { chapters, appendices: appendices.filter(({ children }) => children.length > 0) };
}
