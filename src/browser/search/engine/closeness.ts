/** Looks at the text of the first topics again, since the index does not know where words stand. */

import { runFrom, textsOf, type TopicReader, wordCount } from './occurrences.ts';
import type { Query } from './query.ts';
import { byRank, type Ranked } from './rank.ts';

/** As many as are shown at first, so that no more text is loaded for this. */
export const FIRST_RESULTS = 8;
/** In characters. */
const REACH = 60;
/** What a topic gains where all the words stand together. */
const MOST_GAIN = 0.5;

export async function preferCloseWords(
  ranked: Ranked[],
  query: Query,
  reader: TopicReader,
): Promise<void> {
  const count = query.words.filter(({ isMinor, terms }) => !isMinor && terms.length > 0).length;
  // An owner's page names its members beside itself, and would win over theirs.
  if (count < 2 || query.words.some(({ isOwner }) => isOwner)) return;
  const first = await Promise.all(
    ranked.slice(0, FIRST_RESULTS).map(async (hit) => {
      const topic = await reader.read(hit.topic);
      let together = 1;
      for (const { found } of topic ? textsOf(topic) : []) {
        for (const at of found.keys()) {
          together = Math.max(together, wordCount(runFrom(found, at, REACH)));
        }
      }
      const share = Math.min(1, (together - 1) / (count - 1));
      return { ...hit, score: hit.score * (1 + MOST_GAIN * share) };
    }),
  );
  ranked.splice(0, first.length, ...first.sort(byRank));
}
