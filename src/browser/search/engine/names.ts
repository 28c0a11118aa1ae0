/** Finds the topics whose title or keyword is the whole query, or begins with it. */

import { fold } from '../../../shared/fold.ts';
import type { NameKind } from '../../../shared/search/tables.ts';
import { keyOf } from '../../../shared/search/tokens.ts';
import type { IndexReader } from './index-reader.ts';

/** Lower is better, and any of them comes before a topic that only holds the words. */
const TIERS: Record<NameKind, { same: number; folded: number; sameWords: number }> = {
  title: { same: 0, folded: 1, sameWords: 4 },
  keyword: { same: 2, folded: 2, sameWords: 5 },
  firstWords: { same: 3, folded: 3, sameWords: 6 },
};
export const NOT_WHOLE = 7;

export interface NameMatch {
  tier: number;
  /** Set where the name is not the topic's title. */
  keyword?: string;
}

/** By topic. A name that only begins with the query has the tier `NOT_WHOLE`. */
export async function matchNames(
  index: IndexReader,
  query: string,
): Promise<Map<number, NameMatch>> {
  const [wanted, folded] = [keyOf(query), fold(query)];
  const matches = new Map<number, NameMatch>();
  for (const [key, text, kind, ...topics] of await index.rowsFrom('names', wanted)) {
    if (key !== wanted && kind !== 'title') continue;
    const likeness = text === query ? 'same' : fold(text) === folded ? 'folded' : 'sameWords';
    const tier = key === wanted ? TIERS[kind][likeness] : NOT_WHOLE;
    const match = { tier, keyword: kind === 'keyword' ? text : undefined };
    for (const topic of topics) {
      if (tier < (matches.get(topic)?.tier ?? Infinity)) matches.set(topic, match);
    }
  }
  return matches;
}
