/** The pages on which a book's popups are read one after another. */

import { guideWord } from '../../link/derive/long-levels.ts';
import type { Edition, NavEntry, TopicPage } from '../../link/types.ts';
import type { Strings } from '../strings.ts';

const ENTRIES_PER_PAGE = 100;
/** Fewer popups of one sort than this get no list of their own. */
const SHORT_LIST = 5;

export interface GlossaryPage {
  path: string;
  heading: string;
  popups: TopicPage[];
  /** Down to its entry in the contents. */
  trail: NavEntry[];
}

/** Names the popups from `start` up to `end`: by their letters, or else by their numbers. */
function rangeOf(all: TopicPage[], start: number, end: number): string {
  const [first, last] = [all[start], all[end - 1]];
  return first?.isNamed && last?.isNamed
    ? `${guideWord(first.title, all[start - 1]?.title)} – ${guideWord(last.title, all[end]?.title)}`
    : `${start + 1}–${end}`;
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
    const entry = entryOf(rangeOf(all, at * size, at * size + popups.length), path);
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
