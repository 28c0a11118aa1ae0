/** Reads the URLs of a site's pages back into what they name. */

import { posix } from 'node:path';
import type { Edition, LinkedSite } from '../link/types.ts';
import { cached } from '../model/collections.ts';
import { MEDIA_FOLDER } from '../site/types.ts';

export type Referent =
  | { kind: 'page'; edition: Edition; path: string; anchor?: string }
  | { kind: 'asset'; name: string }
  | { kind: 'elsewhere' };

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i;

const foldersOfSites = new WeakMap<LinkedSite, Map<string, Edition>>();

function editionIn(site: LinkedSite, folder: string): Edition | undefined {
  let editions = foldersOfSites.get(site);
  if (!editions) {
    editions = new Map(site.editions.map((edition) => [edition.folder, edition]));
    foldersOfSites.set(site, editions);
  }
  return editions.get(folder);
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    // A user's plugin may write any URL.
    return url;
  }
}

/** Returns a function that tells what a URL on a page of `from` leads to. */
export function urlReader(site: LinkedSite, from: Edition): (url: string) => Referent {
  const known = new Map<string, Referent>();

  function read(url: string): Referent {
    if (ABSOLUTE.test(url)) return { kind: 'elsewhere' };
    const [file = '', anchor] = url.split('#');
    const path = posix.join(from.folder, decoded(file));
    const folder = posix.dirname(path);
    if (folder === MEDIA_FOLDER) return { kind: 'asset', name: posix.basename(path) };
    const edition = path.endsWith('.html') ? editionIn(site, folder) : undefined;
    return edition ? { kind: 'page', edition, path, anchor } : { kind: 'elsewhere' };
  }

  return (url) => cached(known, url, () => read(url));
}

/** `en/guide/setup.html` is `setup`. */
export function nameOf(path: string): string {
  return posix.basename(path, '.html');
}
