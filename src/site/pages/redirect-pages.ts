/** Pages that keep a published URL working after its topic has moved. */

import { createHash } from 'node:crypto';
import type { Edition } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import type { Page } from '../types.ts';
import { absoluteUrl } from './frame.ts';
import { escape } from './markup.ts';

/** The refresh, which serves without scripts, drops the query and the anchor. */
const SCRIPT = 'location.replace(document.links[0].href+location.search+location.hash)';

export function redirectPages(
  edition: Edition,
  redirects: [from: string, to: string][],
  siteUrl: string | undefined,
): Page[] {
  const { pages, book, language, direction } = edition;
  if (redirects.length === 0) return [];
  const titles = new Map([...pages.values()].map(({ path, title }) => [path, title]));
  const scriptHash = createHash('sha256').update(SCRIPT).digest('base64');
  const render = (from: string, to: string): string => {
    const href = escape(relativeUrl(from, to));
    const title = escape(titles.get(to) ?? book.title);
    return [
      `<!doctype html><html lang="${language}" dir="${direction}"><head><meta charset="utf-8">`,
      `<meta http-equiv="Content-Security-Policy" content="default-src 'none';script-src 'sha256-${scriptHash}'">`,
      '<meta name="viewport" content="width=device-width,initial-scale=1">',
      `<title>${title} – ${escape(book.title)}</title>`,
      `<link rel="canonical" href="${siteUrl ? escape(absoluteUrl(siteUrl, to)) : href}">`,
      `<meta http-equiv="refresh" content="0;url=${href}">`,
      `</head><body><main><p><a href="${href}">${title}</a></p></main>`,
      `<script>${SCRIPT}</script></body></html>\n`,
    ].join('');
  };
  return redirects.map(([path, to]) => ({
    path,
    canonicalPath: to,
    source: () => render(path, to),
  }));
}
