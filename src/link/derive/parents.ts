/** Weighs the claims on each page, and gives it to the parent with the best. */

import { cached } from '../../model/collections.ts';
import type { TopicPage } from '../types.ts';
import type { Claim } from './evidence.ts';

/** One claim for each pair of pages, the heaviest first. Of several listings only the best counts. */
export function addUp(claims: Claim[]): Claim[] {
  const sums = new Map<TopicPage, Map<TopicPage, Claim>>();
  for (const claim of claims.toSorted((a, b) => b.weight - a.weight)) {
    const byParent = cached(sums, claim.child, () => new Map<TopicPage, Claim>());
    const sum = byParent.get(claim.parent);
    if (!sum) byParent.set(claim.parent, { ...claim });
    else if (!sum.listing || !claim.listing) {
      sum.weight += claim.weight;
      sum.listing ??= claim.listing;
    }
  }
  return [...sums.values()]
    .flatMap((byParent) => [...byParent.values()])
    .sort((a, b) => b.weight - a.weight);
}

/** Pages with their parents. It never holds a ring. */
export class Forest {
  readonly #claims = new Map<TopicPage, Claim>();
  /** A page further up in the same tree: a short cut to its root. */
  readonly #above = new Map<TopicPage, TopicPage>();
  readonly #childCounts = new Map<TopicPage, number>();
  readonly #fixed: Set<TopicPage>;

  /** The `fixed` pages have their place already, and take no parent. */
  constructor(fixed: Set<TopicPage>) {
    this.#fixed = fixed;
  }

  claimOn(page: TopicPage): Claim | undefined {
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
  grant(claims: Claim[]): void {
    for (const claim of claims) {
      const { child, parent } = claim;
      if (!this.isLoose(child) || this.#rootOf(parent) === child) continue;
      this.#claims.set(child, claim);
      this.#above.set(child, parent);
      this.#childCounts.set(parent, this.childCountOf(parent) + 1);
    }
  }
}
