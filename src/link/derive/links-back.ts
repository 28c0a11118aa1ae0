/** What a page's links to the pages above it say: Up buttons, trails of links, and links back. */

import { cached, groupBy } from '../../model/collections.ts';
import { FEW_LINKS, MOST_FOUND, WEIGHTS } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Claim, Evidence } from './evidence.ts';

/** The id of the viewer's own Up button. */
const UP_BUTTON = 'btn_up';

type Edge = Omit<Claim, 'weight'>;

/** Many pages go up to each of a few. With Next each has its own, and with Glossary all have one. */
export function buttonClaims(evidence: Evidence): Claim[] {
  const uses = new Map<string, Edge[]>();
  for (const child of evidence.pages) {
    for (const { id, target } of child.topic.buttons ?? []) {
      if (target?.kind !== 'topic' || target.popup) continue;
      const [parent] = evidence.readable(evidence.survey.pagesAt(target));
      if (parent && parent !== child) cached(uses, id, () => []).push({ child, parent });
    }
  }
  const [up] = [...uses]
    .map(([id, edges]) => ({ id, edges, parents: new Set(edges.map(({ parent }) => parent)).size }))
    .filter(
      ({ id, edges, parents }) => id === UP_BUTTON || (parents > 1 && edges.length >= 2 * parents),
    )
    .sort(
      (a, b) => Number(b.id === UP_BUTTON) - Number(a.id === UP_BUTTON) || b.parents - a.parents,
    );
  return (up?.edges ?? []).map((edge) => ({
    ...edge,
    weight: edge.parent === evidence.start ? WEIGHTS.unsure : WEIGHTS.stated,
  }));
}

/** The jumps in a page's banner or above its text. */
function linksAtTop(page: TopicPage, evidence: Evidence): TopicPage[] {
  const { lines } = evidence.survey.of(page);
  const top = lines.filter(
    (line, at) =>
      at < lines.length - 1 && (line.inBanner || (at === 0 && line.linked > line.length / 2)),
  );
  const links = top
    .flatMap((line) => line.links)
    .filter(({ to, popup }) => !popup && to.length === 1);
  return links.flatMap(({ to }) => evidence.readable(to));
}

/** Overview and Group links, and trails such as "Book > Chapter > Section". */
export function topLinkClaims(evidence: Evidence): Claim[] {
  const tops = new Map(evidence.pages.map((page) => [page, linksAtTop(page, evidence)]));
  const edges = [...tops].flatMap(([child, parents]) =>
    parents.map((parent) => ({ child, parent })),
  );
  const below = groupBy(edges, ({ parent }) => parent);
  const countBelow = (page: TopicPage): number => below.get(page)?.length ?? 0;
  return [...tops].flatMap(([child, links]) => {
    const last = links.at(-1);
    const above = (last && tops.get(last)) ?? [];
    const isTrail =
      above.length === links.length - 1 && above.every((page, at) => page === links[at]);
    if (last && isTrail && above.length > 0)
      return [{ child, parent: last, weight: WEIGHTS.stated }];
    // A page's neighbours in a row of Previous and Next links point back at it.
    const [parent] = links
      .filter((page) => !tops.get(page)?.includes(child))
      .filter(
        (page) => countBelow(page) > 1 || evidence.positionOf(page) < evidence.positionOf(child),
      )
      .sort((a, b) => countBelow(a) - countBelow(b));
    if (!parent) return [];
    // Every page may have a link to the start, but a trail through this one begins there.
    const isSure = countBelow(parent === evidence.start ? child : parent) > 1;
    return [{ child, parent, weight: isSure ? WEIGHTS.topLink : WEIGHTS.unsure }];
  });
}

/** Several pages have little but a link to one that is more linked to, which may lead to them. */
export function hubClaims(evidence: Evidence): Claim[] {
  const isAbove = (parent: TopicPage, child: TopicPage): boolean =>
    (evidence.sourcesOf(parent).size - evidence.sourcesOf(child).size ||
      evidence.positionOf(child) - evidence.positionOf(parent)) > 0;
  return evidence.pages.flatMap((parent) => {
    const children = [...evidence.sourcesOf(parent)].filter((child) => isAbove(parent, child));
    if (parent === evidence.start || children.length === 0) return [];
    const links = evidence.survey.of(parent).jumps.filter(({ to }) => to.length <= MOST_FOUND);
    const reached = new Set(links.flatMap(({ to }) => to));
    // Two pages that only refer to each other are siblings.
    const strength = children.length > 1 ? 1 : WEIGHTS.hub.pair;
    return children.flatMap((child) => {
      const { size } = evidence.targetsOf(child);
      const isMutual = reached.has(child);
      // A page that lists the other among many is not below it.
      const isWider = size > evidence.targetsOf(parent).size;
      if (size > FEW_LINKS)
        return isMutual && !isWider
          ? { child, parent, weight: WEIGHTS.hub.amongMany, isPassing: true }
          : [];
      const weight =
        (strength * (isMutual ? WEIGHTS.hub.mutual : WEIGHTS.hub.oneWay)) / Math.sqrt(size);
      return { child, parent, weight, isPassing: true };
    });
  });
}
