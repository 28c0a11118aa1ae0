/** The pages that list what a keyword link finds. */

import { cached } from '../model/collections.ts';
import { firstRoutesIn, keyOfHit, listPath } from '../released/link/lists.ts';
import { settledListPath } from './settled.ts';
import type { Edition, IndexHit, ListPage, PageDestination } from './types.ts';

export function destinationOfList({ path }: ListPage, keywords: string[]): PageDestination {
  return { kind: 'page', path, title: keywords.join(', '), popup: true };
}

export class Lists {
  readonly #firstRouteOf: ReturnType<typeof firstRoutesIn>;

  constructor(editions: Edition[]) {
    this.#firstRouteOf = firstRoutesIn(editions);
  }

  /** Adds the list to `from`. Its URL comes from its hits, and a better name does not change it. */
  add(keywords: string[], hits: IndexHit[], from: Edition, isShared = false): ListPage {
    const keys = hits.map(({ destination: to }) =>
      keyOfHit(to, to.kind === 'page' ? this.#firstRouteOf(to.path) : undefined),
    );
    const path = settledListPath(from, keywords) || listPath(from, keys);
    const list = cached(from.lists, path, (): ListPage => ({ path, keywords, hits }));
    if (isShared) list.shared ??= { keys, by: new Set() };
    return list;
  }
}
