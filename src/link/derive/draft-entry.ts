import type { ContentsEntry } from '../../model/book.ts';
import type { TopicPage } from '../types.ts';

/** An entry of the tree before its link is resolved. */
export interface DraftEntry extends Omit<ContentsEntry, 'children'> {
  /** The page of the same book that it leads to. Only the author's entries have a `target`. */
  page?: TopicPage;
  leftovers?: boolean;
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
