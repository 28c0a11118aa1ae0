/** The pages on which a book's popups are read one after another. */

import type { Edition, NavEntry, TopicPage } from '../../link/types.ts';
import { shorten } from '../../model/text.ts';
import type { Strings } from '../strings.ts';

const ENTRIES_PER_PAGE = 100;
/** Fewer popups of one sort than this get no list of their own. */
const SHORT_LIST = 5;
const GUIDE_WORD = 20;

export interface GlossaryPage {
  path: string;
  heading: string;
  popups: TopicPage[];
  /** Down to its entry in the contents. */
  trail: NavEntry[];
}

function rangeOf(popups: TopicPage[], before: number): string {
  const ends = [popups[0], popups.at(-1)];
  return ends.every((page) => page?.isNamed)
    ? ends.map((page) => shorten(page?.title ?? '', GUIDE_WORD)).join(' – ')
    : `${before + 1}–${before + popups.length}`;
}

function paged(stem: string, heading: string, all: TopicPage[]): GlossaryPage[] {
  const entryOf = (label: string, path: string): NavEntry => ({
    label,
    destination: { kind: 'page', path, title: label },
    children: [],
  });
  const count = Math.ceil(all.length / ENTRIES_PER_PAGE);
  if (count === 1) {
    const path = `${stem}.html`;
    return [{ path, heading, popups: all, trail: [entryOf(heading, path)] }];
  }
  const group: NavEntry = { label: heading, children: [] };
  const size = Math.ceil(all.length / count);
  return Array.from({ length: count }, (_, at) => {
    const popups = all.slice(at * size, (at + 1) * size);
    const path = at === 0 ? `${stem}.html` : `${stem}-${at + 1}.html`;
    const entry = entryOf(rangeOf(popups, at * size), path);
    group.children.push(entry);
    return { path, heading: `${heading}: ${entry.label}`, popups, trail: [group, entry] };
  });
}

/** Terms make the glossary. Popups with no name, which describe controls, make a reference list. */
export function glossaryPagesOf(edition: Edition, strings: Strings): GlossaryPage[] {
  const { glossary, folder, contents } = edition;
  let terms = glossary.filter(({ isNamed }) => isNamed);
  let remarks = glossary.filter(({ isNamed }) => !isNamed);
  // A stray remark or two, such as "Nothing was found", is not worth a page.
  if (remarks.length < SHORT_LIST && contents.length > 0) remarks = [];
  else if (terms.length < SHORT_LIST || contents.length === 0) {
    [terms, remarks] = terms.length > remarks.length ? [glossary, []] : [[], glossary];
  }
  return [
    ...paged(`${folder}/index.glossary`, strings.glossary, terms),
    ...paged(`${folder}/index.reference`, strings.reference, remarks),
  ];
}
