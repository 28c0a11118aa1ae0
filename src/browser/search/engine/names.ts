/** Finds the topics whose title or keyword is the whole query, or begins with it. */

import { fold } from '../../../shared/fold.ts';
import type { NameKind } from '../../../shared/search/tables.ts';
import { keyOf } from '../../../shared/search/tokens.ts';
import type { Shelf } from './shelf.ts';

type Tiers = Record<NameKind, { same: number; folded: number; sameWords: number }>;

/** Lower is better, and any of them comes before a topic that only holds the words. */
const TIERS: Tiers = {
  title: { same: 0, folded: 1, sameWords: 5 },
  keyword: { same: 3, folded: 3, sameWords: 6 },
  firstWords: { same: 4, folded: 4, sameWords: 7 },
};
/** A popup gives way to a topic that has the same name in the same way. */
const POPUP_TIERS: Tiers = {
  title: { same: 2, folded: 2, sameWords: 7 },
  keyword: { same: 4, folded: 4, sameWords: 7 },
  firstWords: TIERS.firstWords,
};
/** From here on, a name may have other signs than the query. */
export const SAME_WORDS = 5;
export const NOT_WHOLE = 8;

export interface NameMatch {
  tier: number;
  /** Set where the name is not the topic's title. */
  keyword?: string;
}

/** By topic. A name that only begins with the query has the tier `NOT_WHOLE`. */
export async function matchNames(shelf: Shelf, query: string): Promise<Map<number, NameMatch>> {
  const { index } = shelf;
  const [wanted, folded] = [keyOf(query), fold(query)];
  const matches = new Map<number, NameMatch>();
  for (const [key, text, kind, ...topics] of await index.names.from(wanted)) {
    if (key !== wanted && kind !== 'title') continue;
    const likeness = text === query ? 'same' : fold(text) === folded ? 'folded' : 'sameWords';
    const keyword = kind === 'keyword' ? text : undefined;
    for (const topic of topics) {
      if (!shelf.has(topic)) continue;
      const tiers = index.kindOf(topic) === 'popup' ? POPUP_TIERS : TIERS;
      const tier = key === wanted ? tiers[kind][likeness] : NOT_WHOLE;
      if (tier < (matches.get(topic)?.tier ?? Infinity)) matches.set(topic, { tier, keyword });
    }
  }
  return matches;
}
