/** The pages that list what a keyword link finds. */

import { fingerprint } from '../model/assets.ts';
import { cached } from '../model/collections.ts';
import type { Edition, IndexHit, PageDestination } from './types.ts';

type Route = Pick<PageDestination, 'path' | 'title'>;

/** By each topic page's path: where, and under which stored title, it was first published. */
function firstRoutesOf({ pages, redirects }: Edition): [string, Route][] {
  const formerPaths = new Map([...redirects].map(([from, to]) => [to, from]));
  return [...pages.values()].map(({ storedTitle, path }) => [
    path,
    { path: formerPaths.get(path) ?? path, title: storedTitle },
  ]);
}

export class Lists {
  readonly #editions: Map<string, Edition>;
  readonly #routes = new Map<Edition, Map<string, Route>>();

  constructor(editions: Edition[]) {
    this.#editions = new Map(editions.map((edition) => [edition.folder, edition]));
  }

  /** Adds the list to `from`. */
  destinationOf(keywords: string[], hits: IndexHit[], from: Edition): PageDestination {
    const path = this.pathOf(hits, from);
    cached(from.lists, path, () => ({ path, keywords, hits }));
    return { kind: 'page', path, title: keywords.join(', '), popup: true };
  }

  /** A hash of the hits, which a better name must not change. */
  pathOf(hits: IndexHit[], from: Edition): string {
    const lasting = hits.map(({ destination }) =>
      destination.kind === 'page'
        ? { ...destination, ...this.#firstRouteOf(destination.path) }
        : destination,
    );
    return `${from.folder}/index.related-${fingerprint(JSON.stringify(lasting), 12)}.html`;
  }

  #firstRouteOf(path: string): Route | undefined {
    const edition = this.#editions.get(path.slice(0, path.lastIndexOf('/')));
    return (
      edition && cached(this.#routes, edition, () => new Map(firstRoutesOf(edition))).get(path)
    );
  }
}
