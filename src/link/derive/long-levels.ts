/** Parts a level that is too long to look through. */

import { alphabeticalIn, shorten } from '../../model/text.ts';
import type { DraftEntry } from './draft-entry.ts';

/** A part has no more entries than this, and a level is parted only when it has a tenth more. */
const PART = 60;
export const LONGEST_LEVEL = 66;
const LABEL_PART = 24;

export function alphabetically(entries: DraftEntry[], language: string): DraftEntry[] {
  const compare = alphabeticalIn(language);
  return entries.toSorted((a, b) => compare(a.label, b.label));
}

/** Authors sorted by rules of their own, so a few entries may be out of place. */
export function isAlphabetical(entries: DraftEntry[], language: string): boolean {
  const compare = alphabeticalIn(language);
  // Neighbours alone would not tell one sorted list from many short ones.
  return [1, entries.length >> 2].every((step) => {
    const later = entries.slice(step);
    const inOrder = later.filter(({ label }, at) => compare(entries[at]?.label ?? '', label) <= 0);
    return inOrder.length > 0.8 * later.length;
  });
}

function sharedLength(one = '', other = ''): number {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  let length = 0;
  while (length < a.length && a[length] === b[length]) length += 1;
  return length;
}

/** Cuts in the last third of each part, where the labels on either side differ soonest. */
function partsOf(entries: DraftEntry[]): DraftEntry[][] {
  const parts: DraftEntry[][] = [];
  const sharedAt = (cut: number): number =>
    sharedLength(entries[cut - 1]?.label, entries[cut]?.label);
  let start = 0;
  while (entries.length - start > PART) {
    const left = entries.length - start;
    const even = Math.ceil(left / Math.ceil(left / PART));
    let cut = start + even;
    for (let other = start + Math.ceil((2 * even) / 3); other <= start + PART; other += 1) {
      if (sharedAt(other) < sharedAt(cut) && entries.length - other > even / 3) cut = other;
    }
    parts.push(entries.slice(start, cut));
    start = cut;
  }
  return [...parts, entries.slice(start)];
}

/** As on the spine of an encyclopedia's volume: as much of a label as tells it from the next. */
export function guideWord(label: string, neighbour: string | undefined): string {
  const length = sharedLength(label, neighbour) + 1;
  if (length === 1) return ([...label][0] ?? '').toUpperCase();
  const [rest = ''] = /^\S*/u.exec(label.slice(length)) ?? [];
  return shorten(label.slice(0, length) + rest, 2 * LABEL_PART);
}

type Ends = [first: string, last: string];

/** The ends of each part by the labels' last numbers, where those rise, as messages' do. */
function numberedEnds(parts: DraftEntry[][]): Ends[] | undefined {
  const numbers = parts.map((part) =>
    part.flatMap(({ label }) => /(?<![\d.,])\d+(?=\W*$)/.exec(label)?.[0] ?? []),
  );
  const all = numbers.flat().map(Number);
  const rising = all.filter((number, at) => number > (all[at - 1] ?? -1));
  if (rising.length < 0.9 * parts.flat().length) return undefined;
  const ends = numbers.map((part): Ends => [part[0] ?? '', part.at(-1) ?? '']);
  return ends.every(([first, last]) => Number(first) < Number(last)) ? ends : undefined;
}

function endsOf(parts: DraftEntry[][], language: string): Ends[] {
  const ends = parts.map((part): Ends => [part[0]?.label ?? '', part.at(-1)?.label ?? '']);
  const compare = alphabeticalIn(language);
  const runForwards = ends.every(([first, last]) => compare(first, last) <= 0);
  if (runForwards && isAlphabetical(parts.flat(), language)) {
    return ends.map(([first, last], at) => [
      guideWord(first, ends[at - 1]?.[1]),
      guideWord(last, ends[at + 1]?.[0]),
    ]);
  }
  return (
    numberedEnds(parts) ??
    ends.map(([first, last]) => [shorten(first, LABEL_PART), shorten(last, LABEL_PART)])
  );
}

/** Keeps the entries' order. Parts of an alphabetical list are named by letters, as "A – F". */
export function inRanges(entries: DraftEntry[], language: string): DraftEntry[] {
  if (entries.length <= LONGEST_LEVEL) return entries;
  const parts = partsOf(entries);
  const ends = endsOf(parts, language);
  const ranges = parts.map((children, at) => ({
    label: [...new Set(ends[at])].join(' – '),
    children,
  }));
  return inRanges(ranges, language);
}
