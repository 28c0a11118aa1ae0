/** What stands round a book's content: the head, with the styles, and the script. */

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Edition } from '../../link/types.ts';
import { tidy } from '../../model/text.ts';
import type { DeepLinkTable } from '../../shared/tables.ts';
import { packagePath } from '../../site/package-files.ts';
import { escape } from '../../site/pages/markup.ts';
import type { Strings } from '../../site/strings.ts';

interface Surroundings {
  strings: Strings;
  /** They follow rehelp's own. */
  styles: string[];
  deepLinks: DeepLinkTable;
  iconUrl?: string;
  /** Search engines are then to list the site's pages, and not this copy of them. */
  repeatsSite?: boolean;
}

function bundle(name: string): string {
  return readFileSync(packagePath('lib/browser/book', name), 'utf8');
}

function cssString(words: string): string {
  const escaped = tidy(words).replace(/["\\<]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `);
  return `"${escaped}"`;
}

const scriptJson = (value: object): string => JSON.stringify(value).replaceAll('<', '\\u003c');

function policyFor(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    'media-src data: http: https:',
    "base-uri 'none'",
  ].join(';');
}

/** The markup before the body's content, and after it. */
export function surround(
  { book, language, direction }: Edition,
  { strings, styles, deepLinks, iconUrl = 'data:,', repeatsSite }: Surroundings,
): [string, string] {
  const script = `window.rehelpStrings=${scriptJson(strings)};${bundle('book.js')}`;
  const runningHead = `@page{@top-center{content:${cssString(book.title)}}}`;
  const sheets = [runningHead + bundle('book.css'), ...styles]
    .filter(Boolean)
    .map((sheet) => `<style>${sheet.replace(/<\/(?=style)/gi, '<\\/')}</style>`);
  const head = [
    '<!doctype html>',
    `<html lang="${escape(language)}" dir="${direction}">`,
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">`,
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    ...(repeatsSite ? ['<meta name="robots" content="noindex">'] : []),
    `<title>${escape(book.title)}</title>`,
    `<link rel="icon" href="${iconUrl}">`,
    ...sheets,
    '</head>',
    '<body>',
  ];
  const table = `<script type="application/json" id="index.deep-links">${scriptJson(deepLinks)}</script>`;
  return [head.join('\n'), `${table}\n<script>${script}</script>\n</body>\n</html>`];
}
