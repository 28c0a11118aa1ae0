/** Looks at the text of the first topics again, since the index does not know where words stand. */

import { byPlace, type Candidate } from './findings.ts';
import { runFrom, textsOf, wordCount } from './occurrences.ts';

/** As many as are shown at first, so that no more text is loaded for this. */
export const FIRST_RESULTS = 8;
/** In characters. */
const REACH = 60;
/** What a topic gains where all the words stand together. */
const MOST_GAIN = 0.5;

/** From 0, where each word stands alone, to 1. */
async function closenessOf({ from: { query, reader }, hit }: Candidate): Promise<number> {
  const count = query.words.filter(({ isMinor, terms }) => !isMinor && terms.length > 0).length;
  // An owner's page names its members beside itself, and would win over theirs.
  if (count < 2 || query.words.some(({ isOwner }) => isOwner)) return 0;
  const topic = await reader.read(hit.topic);
  let together = 1;
  for (const { found } of topic ? textsOf(topic) : []) {
    for (const at of found.keys()) {
      together = Math.max(together, wordCount(runFrom(found, at, REACH)));
    }
  }
  return Math.min(1, (together - 1) / (count - 1));
}

export async function preferCloseWords(candidates: Candidate[]): Promise<void> {
  const first = candidates.slice(0, FIRST_RESULTS);
  const shares = await Promise.all(first.map(closenessOf));
  first.forEach(({ hit }, at) => (hit.score *= 1 + MOST_GAIN * (shares[at] ?? 0)));
  candidates.splice(0, first.length, ...first.sort(byPlace));
}
