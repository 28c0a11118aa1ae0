/** Looks at the text of the first topics again, since the index does not know where words stand. */

import { byPlace, type Candidate } from './findings.ts';
import { type Occurrence, type ReadText, runFrom, wordCount } from './occurrences.ts';

/** As many as are shown at first, so that no more text is loaded for this. */
export const FIRST_RESULTS = 8;
/** In characters: how near words must be to stand together, and where a topic says what it is about. */
const REACH = 60;
const OPENING = 300;
/** What a topic gains where all the words stand together, side by side, and so in its opening. */
const GAINS = { together: 0.5, sideBySide: 0.4, opening: 0.4 };
/** In characters: room for "the" or "of a" between neighbours. */
const WIDEST_GAP = 6;

/** The occurrences at the start of a run that follow each other with hardly a gap. */
function unbroken(run: Occurrence[]): Occurrence[] {
  const gap = run.findIndex(({ start }, at) => start - (run[at - 1]?.end ?? start) > WIDEST_GAP);
  return gap < 0 ? run : run.slice(0, gap);
}

async function gainOf({ from: { query, reader }, hit }: Candidate): Promise<number> {
  const count = query.words.filter(({ isMinor, terms }) => !isMinor && terms.length > 0).length;
  // An owner's page names its members beside itself, and would win over theirs.
  if (count < 2 || query.words.some(({ isOwner }) => isOwner)) return 0;
  const topic = await reader.read(hit.topic);
  if (!topic) return 0;
  const shareOf = (run: Occurrence[]): number => Math.min(1, (wordCount(run) - 1) / (count - 1));
  let most = 0;
  const weigh = ({ found }: ReadText, before: number): void => {
    found.forEach(({ start }, at) => {
      const run = runFrom(found, at, REACH);
      const together = GAINS.together + (before + start < OPENING ? GAINS.opening : 0);
      most = Math.max(most, together * shareOf(run) + GAINS.sideBySide * shareOf(unbroken(run)));
    });
  };
  for (const name of [topic.title, ...topic.keywords]) weigh(name, 0);
  let before = 0;
  for (const { heading, body } of topic.sections) {
    weigh(heading, before);
    weigh(body, before);
    before += body.text.length;
  }
  return most;
}

export async function preferCloseWords(candidates: Candidate[]): Promise<void> {
  const first = candidates.slice(0, FIRST_RESULTS);
  const gains = await Promise.all(first.map(gainOf));
  first.forEach(({ hit }, at) => (hit.score *= 1 + (gains[at] ?? 0)));
  candidates.splice(0, first.length, ...first.sort(byPlace));
}
