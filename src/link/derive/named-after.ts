/** What a title says that holds another page's whole title. */

import { groupBy } from '../../model/collections.ts';
import { FEW_SOURCES, WEIGHTS } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Claim, Evidence } from './evidence.ts';

/** "Wick, Oil lamp", "Wick (Oil lamp)" and "Oil lamp: Wick" are all parts of "Oil lamp". */
const OWNERS = [/, ([^,]+)$/u, /\(([^()]+)\)$/u, /^(.+?)(?::+| [-–—]+ )./u];
/** "Oil lamp Example" may be one too, or a different thing: it takes a link to tell. */
const EXTENDED = /^(.+) \S+$/u;

export function namedAfterClaims(evidence: Evidence): Claim[] {
  const { pages, start } = evidence;
  const byTitle = groupBy(pages, ({ title }) => title.toLowerCase());
  function ownerIn({ title }: TopicPage, pattern: RegExp): TopicPage | undefined {
    const [owner, namesake] = byTitle.get(pattern.exec(title)?.[1]?.toLowerCase() ?? '') ?? [];
    // Any title may name the product, as the start topic's does.
    return namesake || owner === start ? undefined : owner;
  }
  return pages.flatMap((child) => {
    const owner = OWNERS.map((pattern) => ownerIn(child, pattern)).find(Boolean);
    if (owner) return { child, parent: owner, weight: WEIGHTS.namedAfter };
    const parent = ownerIn(child, EXTENDED);
    const sources = evidence.sourcesOf(child);
    return parent && sources.has(parent) && sources.size <= FEW_SOURCES
      ? { child, parent, weight: WEIGHTS.namedAfter }
      : [];
  });
}
