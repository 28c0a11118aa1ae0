/** Groups entries that no page claims. An author writes about one thing, and then about the next. */

import { cached } from '../../model/collections.ts';
import {
  COST_OF_A_CUT,
  LONGEST_RUN,
  NEARLY_ALL,
  PRIOR_TRAITS,
  SMALLEST_GROUP,
} from '../thresholds.ts';
import type { DraftEntry } from './draft-entry.ts';
import type { Trait, Traits } from './traits.ts';

/**
 * Cuts a row of entries where their traits change. Each run draws its traits from an urn of its
 * own (a Dirichlet-multinomial model), and the likeliest cuts are found by dynamic programming.
 */
function runsOf(entries: DraftEntry[], traits: Traits): DraftEntry[][] {
  const counts = traits.count(entries.map(({ page }) => page));
  const shared = [...counts].filter(([, count]) => count > 1);
  const numbers = new Map(shared.map(([trait], number) => [trait, number]));
  const total = shared.reduce((sum, [, count]) => sum + count, 0);
  const priors = shared.map(([, count]) => (PRIOR_TRAITS * count) / total);
  const rows = entries.map(({ page }) =>
    traits.of(page).flatMap((trait) => numbers.get(trait) ?? []),
  );

  const costs = new Float64Array(entries.length + 1).fill(Infinity, 1);
  const starts = new Int32Array(entries.length + 1);
  const seen = new Int32Array(shared.length);
  for (let start = 0; start < rows.length; start += 1) {
    const last = Math.min(rows.length, start + LONGEST_RUN);
    let cost = (costs[start] ?? 0) + COST_OF_A_CUT;
    let drawn = PRIOR_TRAITS;
    for (let end = start + 1; end <= last; end += 1) {
      const row = rows[end - 1] ?? [];
      for (const trait of row) {
        const times = seen[trait] ?? 0;
        cost -= Math.log((times + (priors[trait] ?? 0)) / drawn);
        seen[trait] = times + 1;
      }
      drawn += row.length;
      if (cost < (costs[end] ?? 0)) [costs[end], starts[end]] = [cost, start];
    }
    for (const row of rows.slice(start, last)) for (const trait of row) seen[trait] = 0;
  }

  const runs: DraftEntry[][] = [];
  for (let end = entries.length; end > 0; end = starts[end] ?? 0) {
    runs.push(entries.slice(starts[end], end));
  }
  return runs.reverse();
}

export interface Themes {
  groups: DraftEntry[];
  /** The entries that fit no group, and those whose run has nothing that could name it. */
  rest: DraftEntry[];
}

const pagesOf = (entries: DraftEntry[]): DraftEntry['page'][] => entries.map(({ page }) => page);

/**
 * A cut is seldom exact, so a group begins and ends with a page that has its name, or something
 * else that half of those have.
 */
function coreOf(
  run: DraftEntry[],
  naming: Trait[],
  traits: Traits,
  isTelling: (trait: Trait) => boolean,
): [from: number, to: number] {
  const named = pagesOf(run).filter((page) =>
    traits.of(page).some((each) => naming.includes(each)),
  );
  const counts = traits.count(named);
  const isTypical = (trait: Trait): boolean =>
    naming.includes(trait) || (isTelling(trait) && (counts.get(trait) ?? 0) >= named.length / 2);
  const fits = ({ page }: DraftEntry): boolean => traits.of(page).some(isTypical);
  return [run.findIndex(fits), run.findLastIndex(fits) + 1];
}

/** `entries` are in reading order. */
export function groupByTheme(entries: DraftEntry[], traits: Traits): Themes {
  const counts = traits.count(pagesOf(entries));
  const groups = new Map<string, DraftEntry>();
  // "Drive" and "Drives" are one name.
  const keyOf = (name = ''): string => name.toLowerCase().replace(/s$/, '');
  const isFree = ({ name }: Trait): boolean => !groups.has(keyOf(name));
  // What nearly all have says nothing about any.
  const isTelling = (trait: Trait): boolean =>
    (counts.get(trait) ?? 0) < NEARLY_ALL * entries.length;
  const strays: DraftEntry[] = [];
  let previous: Trait | undefined;
  for (const run of runsOf(entries, traits)) {
    const pages = pagesOf(run);
    let trait = traits.nameOf(pages, counts, isTelling);
    // A run joins a distant one of the same name only if no other name fits it.
    if (trait && trait !== previous && !isFree(trait)) {
      trait = traits.nameOf(pages, counts, (other) => isTelling(other) && isFree(other)) ?? trait;
    }
    previous = trait;
    const isGroup = run.length >= SMALLEST_GROUP && run.length < entries.length;
    const naming = isGroup ? (trait ? [trait] : traits.pairOf(pages, counts)) : [];
    const label = naming.map(({ name }) => name).join(', ');
    if (!label) strays.push(...run);
    else {
      const [from, to] = coreOf(run, naming, traits, isTelling);
      strays.push(...run.slice(0, from), ...run.slice(to));
      cached(groups, keyOf(label), (): DraftEntry => ({
        label,
        madeBy: 'theme',
        children: [],
      })).children.push(...run.slice(from, to));
    }
  }
  const rest = strays.filter((entry) => {
    const [trait] = traits
      .of(entry.page)
      .filter((each) => !isFree(each))
      .sort((a, b) => a.count - b.count);
    if (trait) groups.get(keyOf(trait.name))?.children.push(entry);
    return !trait;
  });
  return { groups: [...groups.values()], rest };
}
