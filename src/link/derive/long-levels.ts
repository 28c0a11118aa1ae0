/** Parts a level that is too long to look through. */

import { alphabeticalIn } from '../../model/text.ts';
import { LONGEST_LEVEL, LONGEST_PART } from '../thresholds.ts';
import type { DraftEntry } from './draft-entry.ts';
import { isNumbered, rangeNames, sharedLength, sortKeyOf } from './range-names.ts';

export const labelsOf = (entries: DraftEntry[]): string[] => entries.map(({ label }) => label);

export function alphabetically(entries: DraftEntry[], language: string): DraftEntry[] {
  const compare = alphabeticalIn(language);
  return entries
    .map((entry) => ({ entry, key: sortKeyOf(entry.label) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ entry }) => entry);
}

/** Numbers or a browse sequence say that the entries are meant to be read in this order. */
export function hasOwnOrder(entries: DraftEntry[]): boolean {
  const followed = entries.filter(
    ({ page }, at) => page?.topic.next && page.topic.next === entries[at + 1]?.page?.topic.id,
  );
  return followed.length > entries.length / 2 || isNumbered(labelsOf(entries));
}

/** Cuts in the last third of each part, where the labels on either side differ soonest. */
function partsOf<Item>(items: Item[], labelOf: (item?: Item) => string | undefined): Item[][] {
  const parts: Item[][] = [];
  const sharedAt = (cut: number): number =>
    sharedLength(labelOf(items[cut - 1]), labelOf(items[cut]));
  let start = 0;
  while (items.length - start > LONGEST_PART) {
    const left = items.length - start;
    const even = Math.ceil(left / Math.ceil(left / LONGEST_PART));
    let cut = start + even;
    for (let other = start + Math.ceil((2 * even) / 3); other <= start + LONGEST_PART; other += 1) {
      if (sharedAt(other) < sharedAt(cut) && items.length - other > even / 3) cut = other;
    }
    parts.push(items.slice(start, cut));
    start = cut;
  }
  return [...parts, items.slice(start)];
}

/** Keeps the entries' order. A range of ranges is named by the entries in it, as they are. */
export function inRanges(entries: DraftEntry[], language: string): DraftEntry[] {
  let level = entries.map((entry) => ({ entry, labels: [entry.label] }));
  while (level.length > LONGEST_LEVEL) {
    const parts = partsOf(level, (item) => item?.labels[0]);
    const labels = parts.map((part) => part.flatMap((item) => item.labels));
    level = rangeNames(labels, language).map((label, at) => ({
      entry: { label, madeBy: 'range', children: (parts[at] ?? []).map(({ entry }) => entry) },
      labels: labels[at] ?? [],
    }));
  }
  return level.map(({ entry }) => entry);
}
