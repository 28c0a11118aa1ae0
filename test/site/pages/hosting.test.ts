import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { sitemapFiles } from '../../../src/site/pages/sitemap.ts';
import { guide, translatedGuide } from './books.ts';
import { linksIn, siteOf, tagsOf } from './site.ts';

const SITE = 'https://example.org/help/';
const books = () => [guide(), translatedGuide('de')];
const locationsIn = (xml) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);

describe('any site', () => {
  const site = siteOf(books(), { search: true });

  it.each(site.paths.filter((path) => path !== 'de/index.html'))(
    '%s has a description, relative links and no inline script',
    (path) => {
      const html = site.page(path);
      expect(html).toMatch(/<meta name="description" content="[^"]+">/);
      expect(html).not.toMatch(/(href|src)="(\/|\w+:)/);
      // It can load no script, so its policy names the hash of its own.
      if (path === '404.html') return expect(html).toMatch(/script-src 'sha256-[^']+';/);
      expect(/script-src ([^;]*)/.exec(html)[1]).toMatch(/^('none'|'self')$/);
      expect(tagsOf(html, 'script').filter((tag) => !tag.includes(' src='))).toEqual([]);
    },
  );

  it('has no sitemap or canonical link without its address', () => {
    expect(site.filePaths).not.toContain('sitemap.xml');
    expect(site.page('index.html')).not.toContain('canonical');
  });

  it('has a 404 page that loads nothing, as it is shown at any depth', () => {
    expect(tagsOf(site.page('404.html'), '(link|script|img)')).toEqual([
      expect.not.stringContaining('src'),
    ]);
  });
});

describe('a site with an address', () => {
  const site = siteOf(books(), { siteUrl: SITE });

  it('has canonical links and absolute alternates', () => {
    expect(tagsOf(site.page('en/guide/owls.html'), 'link rel="(canonical|alternate)"')).toEqual([
      `<link rel="canonical" href="${SITE}en/guide/owls.html">`,
      `<link rel="alternate" hreflang="de" href="${SITE}de/guide/eulen.html">`,
      `<link rel="alternate" hreflang="en" href="${SITE}en/guide/owls.html">`,
      `<link rel="alternate" hreflang="x-default" href="${SITE}en/guide/owls.html">`,
    ]);
  });

  it('has a sitemap of every page but the 404 page and the start topics’ second addresses', () => {
    const paths = site.paths
      .filter((path) => !/404|^de\/index|welcome|willkommen/.test(path))
      .sort();
    expect(locationsIn(site.file('sitemap.xml'))).toEqual(paths.map((path) => SITE + path));
  });

  it('leads home from its 404 page', () => {
    expect(linksIn(site.page('404.html'))).toEqual([['Go to the start page', `${SITE}index.html`]]);
  });
});

describe('a sitemap', () => {
  it('encodes its URLs', () => {
    const [{ content }] = sitemapFiles('https://example.org/a&b/', ['de/größe.html']);
    expect(locationsIn(content)).toEqual(['https://example.org/a&amp;b/de/gr%C3%B6%C3%9Fe.html']);
  });

  it('is cut into parts past 50,000 pages', () => {
    const paths = Array.from({ length: 50_001 }, (_, at) => `${at}.html`);
    const [index, ...parts] = sitemapFiles(SITE, paths);
    expect(locationsIn(index.content)).toEqual(parts.map(({ path }) => SITE + path));
    expect(parts.map(({ content }) => locationsIn(content).length)).toEqual([50_000, 1]);
  });
});

describe('the Pages workflow', () => {
  it('uploads hidden files, such as .well-known', () => {
    const { steps } = parse(readFileSync('templates/init/pages.yml', 'utf8')).jobs.publish;
    const upload = steps.find(({ uses }) => uses?.startsWith('actions/upload-pages-artifact'));
    expect(upload.with).toEqual({ path: 'dist', 'include-hidden-files': true });
  });
});
