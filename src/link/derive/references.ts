/** The weakest evidence: a page that no menu lists belongs to a page that refers to it. */

import { FEW_FOUND, WEIGHTS } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Claim, Evidence } from './evidence.ts';

const wordsIn = ({ title }: TopicPage): Set<string> =>
  new Set(title.toLowerCase().match(/[\p{L}\p{N}]{2,}/gu));

/** Of a few pages that refer to "Print dialog box", it belongs to "Print command". */
function likestTo(child: TopicPage, sources: TopicPage[]): TopicPage[] {
  if (sources.length < 2 || sources.length > FEW_FOUND) return sources;
  const words = [...wordsIn(child)];
  const shared = sources.map(wordsIn).map((own) => words.filter((word) => own.has(word)).length);
  return sources.filter((_, at) => shared[at] === Math.max(...shared));
}

/** A reference counts for more where it is the only one, and where its page makes few. */
export function referenceClaims(evidence: Evidence): Claim[] {
  return evidence.pages.flatMap((child) => {
    const sources = likestTo(child, [...evidence.sourcesOf(child)]);
    // A page in a browse sequence has neighbours that say more.
    const share =
      (child.topic.previous ?? child.topic.next) === undefined ? 1 : WEIGHTS.reference.inSequence;
    return sources.map((parent) => {
      const focus = 1 / Math.sqrt(evidence.targetsOf(parent).size);
      const weight =
        (share * (WEIGHTS.reference.only + WEIGHTS.reference.focus * focus)) / sources.length;
      return { child, parent, weight, isPassing: true };
    });
  });
}

/** What the "Related topics" links of the author's entries find. */
export function keywordLinkClaims(evidence: Evidence): Claim[] {
  return [...evidence.listed].flatMap((parent) =>
    evidence.survey
      .of(parent)
      .jumps.filter(({ to }) => to.length > 1 && to.length <= FEW_FOUND)
      .flatMap(({ to }) =>
        evidence.readable(to).map((child) => ({ child, parent, weight: 1 / to.length })),
      ),
  );
}
