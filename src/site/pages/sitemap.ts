import type { OutputFile } from '../types.ts';
import { absoluteUrl } from './frame.ts';
import { escape } from './markup.ts';

/** The sitemap protocol's limit for one file. */
const URLS_PER_FILE = 50_000;

function listOf(root: string, item: string, siteUrl: string, paths: string[]): string {
  const items = paths.map(
    (path) => `<${item}><loc>${escape(absoluteUrl(siteUrl, path))}</loc></${item}>\n`,
  );
  return (
    '<?xml version="1.0" encoding="UTF-8"?>\n' +
    `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items.join('')}</${root}>\n`
  );
}

/** sitemap.xml, which for a very large site is an index of several parts. */
export function sitemapFiles(siteUrl: string, paths: string[]): OutputFile[] {
  const path = 'sitemap.xml';
  if (paths.length <= URLS_PER_FILE) {
    return [{ path, content: listOf('urlset', 'url', siteUrl, paths) }];
  }
  const parts = Array.from({ length: Math.ceil(paths.length / URLS_PER_FILE) }, (_, part) => {
    const share = paths.slice(part * URLS_PER_FILE, (part + 1) * URLS_PER_FILE);
    return { path: `sitemap-${part + 1}.xml`, content: listOf('urlset', 'url', siteUrl, share) };
  });
  const names = parts.map((part) => part.path);
  return [{ path, content: listOf('sitemapindex', 'sitemap', siteUrl, names) }, ...parts];
}
