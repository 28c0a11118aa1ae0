/** The user's logo and links, on every page. */

import { extname, posix } from 'node:path';
import { unescape } from 'node:querystring';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import type { HeaderLink, SiteOptions } from '../options.ts';
import { ASSETS_FOLDER } from '../types.ts';

export function logoName(source: string): string {
  return `logo${extname(source).toLowerCase()}`;
}

/** `logo@2x.png` has the same shape. */
const MAIL_ADDRESS =
  /^[^\s/@:]+@[^\s/@?]+\.(?!(png|jpe?g|gif|svg|webp|avif|html?|pdf)$)\p{L}{2,}(\?.*)?$/iu;

/** Whether an address is a path, as against one on the web, of mail, or within the page. */
export function isInSite(url: string): boolean {
  return !/^([a-z][\w+.-]*:|\/\/|#)/i.test(url) && !MAIL_ADDRESS.test(url);
}

/** The path that such an address names. */
export function pathIn(url: string): string {
  return unescape(url.replace(/[?#].*/s, '')).replace(/^\.?\//, '');
}

/** An address that the user wrote from the site's root, as a page below `root` must name it. */
export function fromRoot(root: string, url: string): string {
  if (isInSite(url)) return root + url.replace(/^\.?\//, '').replace(/^$/, 'index.html');
  return MAIL_ADDRESS.test(url) ? `mailto:${url}` : url;
}

/** `has` tells whether the site has a file. One above the site's root is not ours to know. */
export function deadLinks(
  { links = [] }: SiteOptions,
  has: (path: string) => boolean,
): Diagnostic[] {
  return links.flatMap(({ label, url }) => {
    const path = posix.normalize(pathIn(url));
    if (!isInSite(url) || path.startsWith('..')) return [];
    if ([path, `${path}.html`, posix.join(path, 'index.html')].some(has)) return [];
    const message = `"${label}" leads to ${url}, which the site does not have`;
    const hint = 'Start a web address with https://, or put the page into the `static` folder.';
    return diagnostic('warning', 'broken-link', 'links', message, { hint });
  });
}

/** A generous guess, in rem, with the link's padding. East Asian signs are twice as wide. */
function widthOf(label: string): number {
  return 1.5 + label.replace(/[\u2e80-\uffff]/g, '..').length / 2;
}

export function brandingOf(
  { logo, links = [] }: SiteOptions,
  root: string,
): { logo?: string; links: HeaderLink[]; linksWidth: number } {
  return {
    logo: logo && `${root}${ASSETS_FOLDER}/${logoName(logo)}`,
    links: links.map(({ label, url }) => ({ label, url: fromRoot(root, url) })),
    linksWidth: Math.ceil(links.reduce((sum, { label }) => sum + widthOf(label), 0)),
  };
}
