/** The user's logo and links, on every page. */

import { extname } from 'node:path';
import type { HeaderLink, SiteOptions } from '../options.ts';
import { ASSETS_FOLDER } from '../types.ts';

export function logoName(source: string): string {
  return `logo${extname(source).toLowerCase()}`;
}

/** An address that the user wrote from the site's root, as a page below `root` must name it. */
export function fromRoot(root: string, url: string): string {
  if (/^([a-z][\w+.-]*:|\/\/|#)/i.test(url)) return url;
  return root + url.replace(/^\.?\//, '').replace(/^$/, 'index.html');
}

export function brandingOf(
  { logo, links = [] }: SiteOptions,
  root: string,
): { logo?: string; links: HeaderLink[] } {
  return {
    logo: logo && `${root}${ASSETS_FOLDER}/${logoName(logo)}`,
    links: links.map(({ label, url }) => ({ label, url: fromRoot(root, url) })),
  };
}
