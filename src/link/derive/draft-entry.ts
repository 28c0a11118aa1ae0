import type { ContentsEntry } from '../../model/book.ts';
import type { TopicPage } from '../types.ts';

/** What puts an entry into the tree, other than a claim. */
export const MAKERS = {
  author: "an entry of the author's contents",
  start: 'the topic that the book opens with',
  heading: 'a heading on the menu that lists these pages',
  divider: 'a page that holds only this name',
  theme: 'neighbours in the file that share this keyword or word of their titles',
  range: 'a part of a long level',
  leftovers: 'the pages that nothing claims',
};

/** An entry of the tree before its link is resolved. */
export interface DraftEntry extends Omit<ContentsEntry, 'children'> {
  /** The page of the same book that it leads to. Only the author's entries have a `target`. */
  page?: TopicPage;
  leftovers?: boolean;
  /** Absent for the entry of a page that we placed. */
  madeBy?: keyof typeof MAKERS;
  children: DraftEntry[];
}

/** A heading could not be a link in WinHelp, so authors repeated it as its own first entry. */
export function withOwnPage(heading: DraftEntry): DraftEntry {
  const [first, ...children] = heading.children;
  if (heading.target || heading.page || first?.label !== heading.label) return heading;
  return first.children.length > 0
    ? heading
    : { ...heading, target: first.target, page: first.page, children };
}
