/** The URLs of the pages that list what a keyword link finds. */

import { createHash, type Hash } from 'node:crypto';
import type { Destination, Edition, PageDestination } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';

/** Past this, 0.1.0's copies of a list came to over a gigabyte, and their URLs cost too much to find. */
const LONGEST_COPIED_LIST = 4000;

export type FirstRoute = Pick<PageDestination, 'path' | 'title'>;

/** Returns a function that tells where, and under which title, a page was first published. */
export function firstRoutesIn(editions: Edition[]): (path: string) => FirstRoute | undefined {
  const byFolder = new Map(editions.map((edition) => [edition.folder, edition]));
  const known = new Map<Edition, Map<string, FirstRoute>>();

  function routesOf({ pages, redirects }: Edition): Map<string, FirstRoute> {
    const formerPaths = new Map([...redirects].map(([from, to]) => [to, from]));
    return new Map(
      [...pages.values()].map(({ storedTitle, path }) => [
        path,
        { path: formerPaths.get(path) ?? path, title: storedTitle },
      ]),
    );
  }
  return (path) => {
    const edition = byFolder.get(path.slice(0, path.lastIndexOf('/')));
    return edition && cached(known, edition, () => routesOf(edition)).get(path);
  };
}

/** What one hit adds to its list's URL. It is published: not a letter of it may change. */
export function keyOfHit(to: Destination, first?: FirstRoute): string {
  const quoted = (text: string): string => JSON.stringify(text);
  if (to.kind === 'web') return `{"kind":"web","url":${quoted(to.url)}}`;
  // A list has no dead ends.
  if (to.kind === 'none') return '';
  const { path, title } = first ?? to;
  const anchor = to.anchor === undefined ? '' : `,"anchor":${quoted(to.anchor)}`;
  const popup = to.popup ? ',"popup":true' : '';
  const action = to.action ? `,"action":"${to.action}"` : '';
  return `{"kind":"page","path":${quoted(path)},"title":${quoted(title)}${anchor}${popup}${action}}`;
}

const pathOf = ({ folder }: Edition, hash: Hash): string =>
  `${folder}/index.related-${hash.digest('hex').slice(0, 12)}.html`;

export function listPath(edition: Edition, keys: string[]): string {
  return pathOf(edition, createHash('sha256').update(`[${keys.join()}]`));
}

/**
 * The path of the list without each of the hits at `omitted`. The hash of the keys
 * before a hit is carried along; those after it have to be hashed for each.
 */
function pathsWithout(edition: Edition, keys: string[], omitted: Set<number>): string[] {
  const bytes = Buffer.from(`${keys.join()}]`);
  const before = createHash('sha256').update('[');
  let end = 0;
  return keys.flatMap((key, at) => {
    end += Buffer.byteLength(key) + 1;
    const rest =
      at === keys.length - 1 ? bytes.subarray(-1) : bytes.subarray(at === 0 ? end : end - 1);
    const path = omitted.has(at) ? pathOf(edition, before.copy().update(rest)) : [];
    before.update(at === 0 ? key : `,${key}`);
    return path;
  });
}

/** 0.1.0 gave each topic a copy of a huge list, without itself. Each leads to the shared list. */
export function copiesOfLists(edition: Edition): [from: string, to: string][] {
  return [...edition.lists.values()].flatMap(({ path, hits, shared }) => {
    if (!shared || hits.length > LONGEST_COPIED_LIST) return [];
    const linking = new Set([...shared.by].map((page) => page.path));
    const own = hits.flatMap(({ destination }, at) =>
      destination.kind === 'page' && linking.has(destination.path) ? at : [],
    );
    return pathsWithout(edition, shared.keys, new Set(own)).map((copy): [string, string] => [
      copy,
      path,
    ]);
  });
}
