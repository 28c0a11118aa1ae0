/** The weakest evidence: a page that no menu lists belongs to a page that refers to it. */

import { resembles } from '../../model/likeness.ts';
import { FEW_FOUND, WEIGHTS } from '../thresholds.ts';
import type { Claim, Evidence } from './evidence.ts';

/** A reference counts for more where it is the only one, and where its page makes few. */
export function referenceClaims(evidence: Evidence): Claim[] {
  return evidence.pages.flatMap((child) => {
    const all = [...evidence.sourcesOf(child)];
    // Of a few pages that refer to "Print dialog box", it belongs to "Print command".
    const akin =
      all.length > FEW_FOUND ? [] : all.filter(({ title }) => resembles(title, child.title));
    const sources = akin.length > 0 ? akin : all;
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
