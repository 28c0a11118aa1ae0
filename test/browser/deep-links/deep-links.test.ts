import { beforeAll, beforeEach, expect, it } from 'vitest';
import { contextHash } from '../../../src/shared/context-hash.ts';
import { book, topic, toTopic } from '../../builders/model.ts';
import { violationsOn } from '../../support/axe.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { renderSite } from '../../support/site.ts';

const keyword = (text, ...ids) => ({ text, hits: ids.map((id) => ({ target: toTopic(id) })) });
const manual = book('manual', [topic('a', 'Printing'), topic('b', 'Saving')], {
  encoding: 'windows-1252',
  contexts: { [contextHash(Buffer.from('Drücken', 'latin1'))]: { topic: 'a' } },
  mapNumbers: { 1001: { topic: 'b', anchor: 'as' } },
  indexes: [
    {
      id: 'K',
      visible: true,
      separators: ',',
      keywords: [keyword('disk', 'b'), keyword('files', 'a', 'b')],
    },
    { id: 'A', visible: false, separators: '', keywords: [keyword('TPrinter_Object', 'a')] },
  ],
});

describeInBrowser('deep links', (newPage) => {
  let site, folder, page;
  beforeAll(async () => {
    site = await renderSite({ books: [manual] });
    folder = `${await site.serve()}en/manual/`;
  });
  beforeEach(async () => void (page = await newPage()));

  async function landing(base, query) {
    await page.goto(`${base}index.html?${query}`, { waitUntil: 'commit' });
    await page.waitForURL((url) => !url.search);
    return page.url().slice(base.length);
  }

  it('lead to a topic by name, number or keyword', async () => {
    expect(await landing(folder, 'id=Drücken')).toBe('printing.html');
    expect(await landing(folder, 'context=1001')).toBe('saving.html#as');
    expect(await landing(folder, 'keyword=Disk')).toBe('saving.html');
  });

  it('lead from the root of a site of one book, also by a hidden keyword', async () => {
    expect(await landing(site.fileUrl, 'keyword=tprinter_object')).toBe('en/manual/printing.html');
  });

  it('say so where their table cannot be loaded', async () => {
    await page.route('**/deep-links.js', (route) => route.abort());
    await page.goto(`${folder}index.html?context=1001`);
    expect(await page.getByRole('alert').textContent()).toContain('could not be loaded');
  });

  it('work from disk', async () => {
    expect(await landing(`${site.fileUrl}en/manual/`, 'context=1001')).toBe('saving.html#as');
  });

  it('list the topics of a keyword that has several', async () => {
    await page.goto(`${folder}index.html?keyword=files`);
    const list = page.getByRole('region', { name: 'Topics for “files”' });
    await list.waitFor();
    expect(await list.getByRole('link').allTextContents()).toEqual(['Printing', 'Saving']);
  });

  it('say what was not found, as text, and offer to search for it', async () => {
    await page.goto(`${folder}index.html?id=<print>`);
    const notice = page.getByRole('region', { name: 'Not found' });
    expect(await notice.textContent()).toContain('This book has no topic for “<print>”.');
    expect(await violationsOn(page)).toEqual([]);
    await notice.getByRole('button', { name: 'Search' }).click();
    expect(await page.getByRole('option').first().getAttribute('href')).toContain('printing.html');
  });
});
