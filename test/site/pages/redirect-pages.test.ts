import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { book, topic } from '../../builders/model.ts';
import { renderSite } from '../../support/site.ts';

let site;
beforeAll(async () => {
  const topics = [topic('a', 'Wick <b>', undefined, { formerTitle: 'Obsolete' })];
  const withdrawnTopics = [{ id: 'baggage', title: 'Art' }];
  site = await renderSite({
    books: [book('lamp', topics, { withdrawnTopics })],
    siteUrl: 'https://example.org/',
  });
});

it('leads from a released URL to the new one, without a script too', () => {
  const page = site.read('en/lamp/obsolete.html');
  expect(page).toContain('<meta http-equiv="refresh" content="0;url=wick-b.html">');
  expect(page).toContain('<a href="wick-b.html">Wick &lt;b&gt;</a>');
  expect(page).toContain('<link rel="canonical" href="https://example.org/en/lamp/wick-b.html">');
});

it('leads from a withdrawn topic to the start of its book', () => {
  expect(site.read('en/lamp/art.html')).toContain('content="0;url=index.html"');
});

it('is named by nothing else: not the sitemap, the contents or the search', () => {
  const files = readdirSync(site.folder, { recursive: true }).filter((name) =>
    /\.(html|js|xml)$/.test(name),
  );
  expect(files).toContain(join('en', 'lamp', 'obsolete.html'));
  expect(files.filter((name) => /obsolete/i.test(site.read(name)))).toEqual([]);
});
