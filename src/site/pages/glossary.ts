/** The pages on which a book's popups are read one after another. */

import { rangeNames } from '../../link/derive/range-names.ts';
import type { Edition, NavEntry, TopicPage } from '../../link/types.ts';
import { fill } from '../../model/text.ts';
import type { Strings } from '../strings.ts';

const ENTRIES_PER_PAGE = 100;
/** Fewer popups of one sort than this get no list of their own. */
const FEWEST_IN_A_LIST = 5;

export interface GlossaryPage {
  path: string;
  heading: string;
  popups: TopicPage[];
  /** Down to its entry in the contents. */
  trail: NavEntry[];
}

/** By their letters. Remarks with no name are in the file's order, so their parts are counted. */
function namesOf(parts: TopicPage[][], language: string, strings: Strings): string[] {
  return parts.every(([first]) => first?.isNamed)
    ? rangeNames(
        parts.map((part) => part.filter(({ isNamed }) => isNamed).map(({ title }) => title)),
        language,
      )
    : parts.map((_, at) => fill(strings.part, at + 1));
}

function paged(
  stem: string,
  heading: string,
  all: TopicPage[],
  nameParts: (parts: TopicPage[][]) => string[],
): GlossaryPage[] {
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
  const parts = Array.from({ length: count }, (_, at) => all.slice(at * size, (at + 1) * size));
  const names = nameParts(parts);
  return parts.map((popups, at) => {
    const path = at === 0 ? `${stem}.html` : `${stem}-${at + 1}.html`;
    const entry = entryOf(names[at] ?? '', path);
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
  if (remarks.length < FEWEST_IN_A_LIST && contents.length > 0) remarks = [];
  else if (terms.length < FEWEST_IN_A_LIST || contents.length === 0) {
    [terms, remarks] = terms.length > remarks.length ? [glossary, []] : [[], glossary];
  }
  const nameParts = (parts: TopicPage[][]): string[] => namesOf(parts, edition.language, strings);
  return [
    ...paged(`${folder}/index.glossary`, strings.glossary, terms, nameParts),
    ...paged(`${folder}/index.reference`, strings.reference, remarks, nameParts),
  ];
}
