import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeInBrowser } from '../../../support/browser.ts';
import { corpusPath, hasCorpus, projectRoot } from '../../../support/corpus.ts';
import { buildSite } from '../../../support/site.ts';
import { guide, translatedGuide } from '../books.ts';
import { PHONE } from './steps.ts';

const WCAG_21_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

/** What axe finds on the open page, in both themes. */
async function violationsOn(page) {
  await page.evaluate(axe.source);
  const found = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(
      (runOnly) => window.axe.run({ runOnly, resultTypes: ['violations'], preload: false }),
      WCAG_21_AA,
    );
    for (const { id, nodes } of violations) {
      found.push(...nodes.map(({ html }) => `${page.url()} (${colorScheme}) ${id}: ${html}`));
    }
  }
  return found;
}

/** The largest topic page of each English book, which has the most kinds of content. */
function samplesOf(site) {
  return readdirSync(join(site.folder, 'en'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: book }) =>
      readdirSync(join(site.folder, 'en', book))
        .filter((name) => /^[^.]+\.html$/.test(name))
        .map((name) => `en/${book}/${name}`)
        .reduce((one, other) => (site.read(other).length > site.read(one).length ? other : one)),
    );
}

describeInBrowser('axe finds no violation of WCAG 2.1 AA', (newPage) => {
  async function violationsIn(site, paths) {
    const page = await newPage();
    const found = [];
    for (const path of paths) {
      await page.goto(site.fileUrl + path);
      found.push(...(await violationsOn(page)));
    }
    return found;
  }

  it('on the home page of the samples, and a topic of each format', async () => {
    const site = await buildSite({ input: join(projectRoot, 'content'), search: false });
    const samples = samplesOf(site);
    expect(samples.length).toBeGreaterThanOrEqual(5);
    expect(await violationsIn(site, ['index.html', ...samples])).toEqual([]);
  });

  describe('in the frame', () => {
    let site;
    beforeAll(async () => {
      const buttons = [{ id: 'up', label: 'Up' }];
      site = await buildSite({
        books: [guide({ buttons, copyright: '©' }), translatedGuide('ar')],
      });
    });

    it('of a cover, the contents, the index, a notice and the 404 page', async () => {
      const paths = [
        'index.html',
        'en/guide/index.contents.html',
        'en/guide/index.keywords.html',
        'ar/guide/index.html#no-translation',
        '404.html',
      ];
      expect(await violationsIn(site, paths)).toEqual([]);
    });

    it('of a phone, with the drawer and the language menu open', async () => {
      const page = await newPage(PHONE);
      await page.goto(`${site.fileUrl}en/guide/ponds.html`);
      await page.getByRole('button', { name: 'Menu' }).tap();
      await page.locator('.language-switch summary').tap();
      expect(await violationsOn(page)).toEqual([]);
    });
  });

  it.skipIf(!hasCorpus)('on real files', async () => {
    const input = ['winhelp/win95/calc.hlp', 'panoti/tdhw-manual'].map((path) => corpusPath(path));
    const site = await buildSite({ input, search: false });
    expect(await violationsIn(site, samplesOf(site))).toEqual([]);
  });
});
