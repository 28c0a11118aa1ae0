/** Where the files of a Markdown export lie. */

import type { Edition, LinkedSite } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import type { AssetName } from '../../model/assets.ts';
import type { LinkManner } from '../../model/markdown-form.ts';
import type { Size } from '../../model/nodes.ts';
import { shownSizeOf } from '../../pictures/shown-size.ts';
import { MEDIA_FOLDER } from '../../site/types.ts';
import { urlReader } from '../site-urls.ts';

export function markdownPath(pagePath: string): string {
  return pagePath.replace(/\.html$/, '.md');
}

export function assetPath(edition: Edition, name: AssetName): string {
  return `${edition.folder}/${MEDIA_FOLDER}/${name}`;
}

/** Our names hold nothing that a URL must encode, and are easier to read as they are. */
export function readableUrl(from: string, to: string): string {
  return decodeURIComponent(relativeUrl(from, to));
}

/** A book's `index.md` is its contents, so its start topic has only its own file. */
function pageFor({ start, startPath, contentsPath }: Edition, path: string): string {
  if (path === startPath) return start?.path ?? path;
  return path === contentsPath ? startPath : path;
}

/** What a link does besides leading to the file that stands for its page. */
export function mannerOf(href: string, isPopup?: boolean, action?: unknown): string | undefined {
  if (typeof action === 'string') return action;
  if (isPopup && !href.includes('index.related-')) return 'popup' satisfies LinkManner;
  return /^(?:[./][^:]*\/)?index\.html$/.test(href) ? ('start' satisfies LinkManner) : undefined;
}

/** What the URLs on the pages of one edition stand for. */
export interface Addresses {
  /** The same URL in a Markdown file. */
  url(url: string): string;
  sizeOf(url: string): Size | undefined;
}

export function addressesIn(site: LinkedSite, from: Edition): Addresses {
  const read = urlReader(site, from);
  const assets = new Map(from.book.assets.map(({ name, bytes }) => [name, bytes]));
  const sizeOf = (url: string): Size | undefined => {
    const to = read(url);
    const bytes = to.kind === 'asset' ? assets.get(to.name) : undefined;
    return bytes && shownSizeOf(bytes);
  };
  const url = (url: string): string => {
    const to = read(url);
    if (to.kind === 'elsewhere') return url.replaceAll('(', '%28').replaceAll(')', '%29');
    if (to.kind === 'asset') return readableUrl(from.startPath, assetPath(from, to.name));
    const file = readableUrl(from.startPath, markdownPath(pageFor(to.edition, to.path)));
    return to.anchor ? `${file}#${to.anchor}` : file;
  };
  return { url, sizeOf };
}
