/** What browse sequences say about which pages stand side by side. */

import { groupBy } from '../../model/collections.ts';
import { NEAR_IN_FILE, SHORT_ROW } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Claim, Evidence } from './evidence.ts';
import type { Forest } from './parents.ts';

/**
 * A loose page between two siblings is their sibling, and so are a few that follow a page closely.
 * One whose heading is set otherwise is a part of the page before it.
 */
function rowClaims(
  row: TopicPage[],
  before: TopicPage,
  after: TopicPage | undefined,
  evidence: Evidence,
  forest: Forest,
): Claim[] {
  const [first] = row;
  const own = forest.claimOn(before);
  if (!first || !own) return [];
  const next = after && forest.claimOn(after);
  const model = next?.parent === before ? next : own;
  const isEnclosed =
    next?.parent === model.parent && next.listing?.heading === model.listing?.heading;
  const isNear = Math.abs(evidence.positionOf(first) - evidence.positionOf(before)) <= NEAR_IN_FILE;
  if (!isEnclosed && !(isNear && row.length <= SHORT_ROW)) return [];
  const size = evidence.headingWeightOf(before);
  return row.flatMap((child) => {
    const difference =
      size && evidence.headingWeightOf(child) && evidence.headingWeightOf(child) - size;
    if (!isEnclosed && difference > 0) return [];
    return Math.abs(difference) > 1
      ? { child, parent: before, weight: own.weight }
      : { child, parent: model.parent, weight: model.weight, listing: model.listing };
  });
}

export function sequenceClaims(evidence: Evidence, forest: Forest): Claim[] {
  const all = evidence.sequences.flatMap((sequence) => {
    const claims: Claim[][] = [];
    let before: TopicPage | undefined;
    let row: TopicPage[] = [];
    for (const page of [...sequence, undefined]) {
      // A chapter ends the row, though nothing lists it.
      if (page && forest.isLoose(page) && forest.childCountOf(page) < 2) row.push(page);
      else {
        if (before) claims.push(rowClaims(row, before, page, evidence, forest));
        [before, row] = [page, []];
      }
    }
    return claims.flat();
  });
  // Where a menu would gain more pages than it lists, the sequence does not follow that menu.
  const gains = groupBy(
    all.filter(({ listing }) => listing),
    ({ parent }) => parent,
  );
  return all.filter(
    ({ parent, listing }) =>
      !listing || (gains.get(parent)?.length ?? 0) <= forest.childCountOf(parent),
  );
}
