/** Weighs the claims on each page, and gives it to the parent with the best. */

import { cached } from '../../model/collections.ts';
import type { Rule } from '../ledger.ts';
import type { TopicPage } from '../types.ts';
import type { Claim } from './evidence.ts';

export interface NamedClaim extends Claim {
  rule: Rule;
}

/** All the claims of one parent on one child. */
export interface Sum extends Claim {
  reasons: NamedClaim[];
}

/** One sum for each pair of pages, the heaviest first. Of several listings only the best counts. */
export function addUp(claims: NamedClaim[]): Sum[] {
  const sums = new Map<TopicPage, Map<TopicPage, Sum>>();
  for (const claim of claims.toSorted((a, b) => b.weight - a.weight)) {
    const { child, parent, weight, listing } = claim;
    const byParent = cached(sums, child, () => new Map<TopicPage, Sum>());
    const sum = byParent.get(parent);
    if (!sum) byParent.set(parent, { child, parent, weight, listing, reasons: [claim] });
    else if (!sum.listing || !listing) {
      sum.weight += weight;
      sum.listing ??= listing;
      sum.reasons.push(claim);
    }
  }
  return [...sums.values()]
    .flatMap((byParent) => [...byParent.values()])
    .sort((a, b) => b.weight - a.weight);
}

/** Pages with their parents. It never holds a ring. */
export class Forest {
  readonly #claims = new Map<TopicPage, Sum>();
  /** A page further up in the same tree: a short cut to its root. */
  readonly #above = new Map<TopicPage, TopicPage>();
  readonly #childCounts = new Map<TopicPage, number>();
  readonly #fixed: Set<TopicPage>;

  /** The `fixed` pages have their place already, and take no parent. */
  constructor(fixed: Set<TopicPage>) {
    this.#fixed = fixed;
  }

  claimOn(page: TopicPage): Sum | undefined {
    return this.#claims.get(page);
  }

  isLoose(page: TopicPage): boolean {
    return !this.#claims.has(page) && !this.#fixed.has(page);
  }

  childCountOf(page: TopicPage): number {
    return this.#childCounts.get(page) ?? 0;
  }

  #rootOf(page: TopicPage): TopicPage {
    const passed: TopicPage[] = [];
    for (let above = this.#above.get(page); above; above = this.#above.get(page)) {
      passed.push(page);
      page = above;
    }
    for (const each of passed) this.#above.set(each, page);
    return page;
  }

  /** Grants each claim whose child is still loose, in the order given. */
  grant(claims: Sum[]): void {
    for (const claim of claims) {
      const { child, parent } = claim;
      if (!this.isLoose(child) || this.#rootOf(parent) === child) continue;
      this.#claims.set(child, claim);
      this.#above.set(child, parent);
      this.#childCounts.set(parent, this.childCountOf(parent) + 1);
    }
  }
}
