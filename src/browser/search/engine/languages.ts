/** Makes one list of what several languages have found. Their scores cannot be compared as they are. */

import { byPlace, type Candidate, type Findings } from './findings.ts';
import type { GuessKind } from './query.ts';

/** What a language's best topic is worth, against one that is named by the words as typed. */
const WEIGHTS = { onlyInText: 0.5, completion: 0.6, notTheReaders: 0.7 };

const isGuessed = ({ query }: Findings, ...kinds: GuessKind[]): boolean =>
  query.words.some(({ guess, isMinor }) => !isMinor && guess && kinds.includes(guess.kind));

/** The languages are in the order of the reader's liking. */
export function mergeLanguages(all: Findings[]): Candidate[] {
  const coverageOf = ({ ranked }: Findings): number => ranked[0]?.coverage ?? 0;
  const isFull = ({ ranked }: Findings): boolean => ranked.some(({ coverage }) => coverage === 1);
  const isExact = (found: Findings): boolean =>
    isFull(found) && !isGuessed(found, 'slip', 'repair');
  // A word that one language has is not corrected into another's.
  const kept = all.some(isExact) ? all.filter((found) => !isGuessed(found, 'slip', 'repair')) : all;

  const candidates = kept.flatMap((from) => {
    const top = from.ranked.reduce((most, { score }) => Math.max(most, score), 0);
    const worth =
      coverageOf(from) *
      (from.ranked[0]?.isNamed ? 1 : WEIGHTS.onlyInText) *
      (isGuessed(from, 'completion') ? WEIGHTS.completion : 1) *
      (from === all[0] ? 1 : WEIGHTS.notTheReaders);
    const group = isFull(from) ? 0 : 1;
    return from.ranked.map((hit) => {
      hit.score *= worth / top;
      return { from, hit, group };
    });
  });
  return candidates.sort(byPlace);
}
