/** Where the files of a Markdown export lie. */

import type { Edition, LinkedSite } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import type { AssetName } from '../../model/assets.ts';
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

/** Returns a function that turns a URL on a page of `from` into its Markdown file's. */
export function urlRewriter(site: LinkedSite, from: Edition): (url: string) => string {
  const read = urlReader(site, from);
  return (url) => {
    const to = read(url);
    if (to.kind === 'elsewhere') return url.replaceAll('(', '%28').replaceAll(')', '%29');
    if (to.kind === 'asset') return readableUrl(from.startPath, assetPath(from, to.name));
    const file = readableUrl(from.startPath, markdownPath(pageFor(to.edition, to.path)));
    return to.anchor ? `${file}#${to.anchor}` : file;
  };
}
