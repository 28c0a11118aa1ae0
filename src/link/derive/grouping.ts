/** Groups the entries that no page claims, and the levels that are too long to look through. */

import { LONGEST_LEVEL, NEARLY_ALL, SHORT_LIST, SMALL_BRANCH } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import { type DraftEntry, withOwnPage } from './draft-entry.ts';
import type { Evidence } from './evidence.ts';
import { alphabetically, hasOwnOrder, inRanges, labelsOf } from './long-levels.ts';
import { isAlphabetical } from './range-names.ts';
import { groupByTheme, type Themes } from './themes.ts';
import { Traits } from './traits.ts';

function sizeOf({ children }: DraftEntry): number {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

export class Grouping {
  readonly #evidence: Evidence;
  readonly #language: string;
  #traits?: Traits;

  constructor(evidence: Evidence) {
    this.#evidence = evidence;
    this.#language = evidence.survey.edition.language;
  }

  /** Sorts entries with no parent into those that make good chapters, and the rest. */
  chaptersAmong(roots: DraftEntry[]): { chapters: DraftEntry[]; rest: DraftEntry[] } {
    const isChapter = (entry: DraftEntry): boolean => !entry.page || sizeOf(entry) > SMALL_BRANCH;
    const small = roots.filter((entry) => !isChapter(entry));
    const { groups, rest } =
      small.length > SHORT_LIST ? this.#themes(small) : { groups: [], rest: small };
    const isBranch = (entry: DraftEntry): boolean => sizeOf(entry) > 2 && !!entry.page?.topic.title;
    const chapters = [...roots.filter(isChapter), ...groups, ...rest.filter(isBranch)];
    return {
      chapters: this.#parted(this.#inReadingOrder(chapters)),
      rest: this.#parted(rest.filter((entry) => !isBranch(entry))),
    };
  }

  /** Parts a level and all below it: by theme where most have one, and else into ranges. */
  level(entries: DraftEntry[]): DraftEntry[] {
    const level = this.#parted(entries);
    if (level.length <= LONGEST_LEVEL) return level;
    if (level.some(({ page }) => !page)) return this.#inRanges(level);
    const { groups, rest } = this.#themes(this.#inReadingOrder(level));
    // A theme of nearly all the entries would leave the level as it is, one step further down.
    const isParted = groups.every(({ children }) => children.length < NEARLY_ALL * level.length);
    if (isParted && rest.length <= level.length / 2)
      return this.list([...this.#parted(groups), ...rest]);
    // Ranges are of use only in an order by which an entry can be looked up.
    return this.#inRanges(hasOwnOrder(level) ? level : alphabetically(level, this.#language));
  }

  /** The last resort: groups first, and then single pages by the alphabet. */
  list(entries: DraftEntry[]): DraftEntry[] {
    const pages = entries.filter(({ page }) => page);
    const sorted =
      pages.length > SHORT_LIST && !hasOwnOrder(pages)
        ? alphabetically(pages, this.#language)
        : pages;
    const groups = entries.filter(({ page }) => !page);
    const isLong = entries.length > LONGEST_LEVEL && pages.length > LONGEST_LEVEL;
    return this.#inRanges([...groups, ...(isLong ? this.#inRanges(sorted) : sorted)]);
  }

  #parted(entries: DraftEntry[]): DraftEntry[] {
    return entries.map((entry) => ({ ...entry, children: this.level(entry.children) }));
  }

  #inRanges(entries: DraftEntry[]): DraftEntry[] {
    return inRanges(entries, this.#language);
  }

  #inReadingOrder(entries: DraftEntry[]): DraftEntry[] {
    const firstPageOf = ({ page, children: [first] }: DraftEntry): TopicPage | undefined =>
      page ?? (first && firstPageOf(first));
    const orderOf = (entry: DraftEntry): number =>
      this.#evidence.readingOrderOf(firstPageOf(entry));
    return entries.toSorted((a, b) => orderOf(a) - orderOf(b));
  }

  #themes(entries: DraftEntry[]): Themes {
    // In a book that is sorted by the alphabet, neighbours have nothing in common.
    if (isAlphabetical(labelsOf(entries), this.#language)) return { groups: [], rest: entries };
    this.#traits ??= new Traits(this.#evidence);
    const themes = groupByTheme(entries, this.#traits);
    return { ...themes, groups: themes.groups.map(withOwnPage) };
  }
}
