/** The URLs that the copies of a book had while each was a book of its own. */

import { posix } from 'node:path';
import type { Destination, Edition } from '../../link/types.ts';
import { firstRoutesIn, keyOfHit, listPath } from './lists.ts';

type Redirect = [from: string, to: string];

/** `paths` are those of the edition's own pages. */
export function pagesOfCopies({ folder, copyFolders }: Edition, paths: Redirect[]): Redirect[] {
  return [...copyFolders.values()].flatMap((copy) =>
    paths.map(([from, to]): Redirect => [copy + from.slice(folder.length), to]),
  );
}

/**
 * A list's URL is made from the URLs of its hits. So it was another in each copy, and in a book
 * whose hits lay in the copy beside it.
 */
export function listsAmongCopies(editions: Edition[]): (edition: Edition) => Redirect[] {
  const copied = new Map(
    editions.filter(({ copyFolders }) => copyFolders.size > 0).map((each) => [each.folder, each]),
  );
  const firstRouteOf = firstRoutesIn(editions);
  const nearby = new Map(
    [...copied.values()].flatMap(({ folder, book, copyFolders }) =>
      [...copyFolders, [book, folder] as const].map(
        ([{ source }, own]) => [`${folder} ${posix.dirname(source)}`, own] as const,
      ),
    ),
  );

  return (edition) => {
    if (copied.size === 0) return [];
    const places = [[edition.book, edition.folder] as const, ...edition.copyFolders];
    const redirects = places.flatMap(([{ source }, folder]) => {
      const keyOf = (to: Destination): string => {
        if (to.kind !== 'page') return keyOfHit(to);
        const { path, title } = firstRouteOf(to.path) ?? to;
        const kept = posix.dirname(path);
        const former =
          kept === edition.folder ? folder : nearby.get(`${kept} ${posix.dirname(source)}`);
        return keyOfHit(to, { path: (former ?? kept) + path.slice(kept.length), title });
      };
      return [...edition.lists.values()].map(({ path, hits }): Redirect => {
        const keys = hits.map(({ destination }) => keyOf(destination));
        return [listPath({ ...edition, folder }, keys), path];
      });
    });
    return redirects.filter(([from]) => !edition.lists.has(from));
  };
}
