/** Turns pages with their parents into entries, under the headings of the menus that list them. */

import { cached, groupBy } from '../../model/collections.ts';
import { MOST_HEADING_LEVELS, MOST_PAGE_LEVELS } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import { type DraftEntry, withOwnPage } from './draft-entry.ts';
import type { Claim, Evidence, Heading } from './evidence.ts';
import type { Forest } from './parents.ts';

/** Outermost first. */
function headingsOver({ listing }: Claim): Heading[] {
  const headings: Heading[] = [];
  for (let heading = listing?.heading; heading; heading = heading.above) headings.unshift(heading);
  return headings.slice(-MOST_HEADING_LEVELS);
}

/** A heading over all the entries says nothing. One over a single entry does only as a chapter. */
function withoutIdleHeadings(entries: DraftEntry[], areChapters = false): DraftEntry[] {
  const [only] = entries;
  if (only && !only.page && entries.length === 1)
    return withoutIdleHeadings(only.children, areChapters);
  return entries.map((entry) => {
    if (entry.page) return entry;
    const children = withoutIdleHeadings(entry.children);
    const [first] = children;
    const isIdle = children.length === 1 && (!areChapters || first?.label === entry.label);
    return first && isIdle ? first : withOwnPage({ ...entry, children });
  });
}

export class Branches {
  readonly #evidence: Evidence;
  readonly #claims: Map<TopicPage, Claim[]>;
  readonly #forest: Forest;

  constructor(evidence: Evidence, forest: Forest) {
    this.#evidence = evidence;
    this.#forest = forest;
    const claims = this.#inReadingOrder().flatMap((page) => forest.claimOn(page) ?? []);
    this.#claims = groupBy(claims, ({ parent }) => parent);
  }

  /** The entries of the pages that have no parent, in reading order. */
  loose(): DraftEntry[] {
    const pages = this.#inReadingOrder().filter((page) => this.#forest.isLoose(page));
    return pages.flatMap((page) => this.#entryOf(page, 0));
  }

  #inReadingOrder(): TopicPage[] {
    const evidence = this.#evidence;
    return [...evidence.pages, ...evidence.dividers].sort(
      (a, b) => evidence.readingOrderOf(a) - evidence.readingOrderOf(b),
    );
  }

  /** Nothing for a divider that holds nothing. */
  #entryOf(page: TopicPage, depth: number): DraftEntry[] {
    const children = this.below(page, depth);
    const label = page.title;
    if (!this.#evidence.dividers.has(page)) return [{ label, page, children }];
    return children.length > 0 ? [withOwnPage({ label, madeBy: 'divider', children })] : [];
  }

  below(page: TopicPage, depth = 0): DraftEntry[] {
    if (depth >= MOST_PAGE_LEVELS) return [];
    if (depth === MOST_PAGE_LEVELS - 1) {
      return this.#descendantsOf(page).flatMap((each) => this.#entryOf(each, MOST_PAGE_LEVELS));
    }
    const entries: DraftEntry[] = [];
    const groups = new Map<Heading, DraftEntry>();
    for (const claim of this.#claimsOf(page)) {
      let siblings = entries;
      for (const heading of headingsOver(claim)) {
        const above = siblings;
        siblings = cached(groups, heading, () => {
          const group: DraftEntry = { label: heading.label, madeBy: 'heading', children: [] };
          above.push(group);
          return group;
        }).children;
      }
      siblings.push(...this.#entryOf(claim.child, depth + 1));
    }
    const [only] = entries;
    // Steps that each lead only to the next are a row, and no staircase.
    if (only?.page && entries.length === 1 && this.#claims.get(only.page)?.length === 1) {
      return [{ ...only, children: [] }, ...only.children];
    }
    return groups.size > 0 ? withoutIdleHeadings(entries, page === this.#evidence.start) : entries;
  }

  /** In the menu's order. A page that it omits follows its neighbour, or else all the headings. */
  #claimsOf(parent: TopicPage): Claim[] {
    const claims = this.#claims.get(parent) ?? [];
    const hasHeadings = claims.some(({ listing }) => listing?.heading);
    let last = -1;
    return claims
      .map((claim) => {
        last = claim.listing?.order ?? (hasHeadings ? Number.MAX_SAFE_INTEGER : last);
        return { claim, order: last };
      })
      .sort((a, b) => a.order - b.order)
      .map(({ claim }) => claim);
  }

  #descendantsOf(page: TopicPage): TopicPage[] {
    const found: TopicPage[] = [];
    const waiting = [page];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      if (next !== page) found.push(next);
      for (const { child } of this.#claimsOf(next).reverse()) waiting.push(child);
    }
    return found;
  }
}
