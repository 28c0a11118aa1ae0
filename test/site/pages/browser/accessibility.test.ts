import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { samplesOf, violationsIn, violationsOn } from '../../../support/axe.ts';
import { describeInBrowser } from '../../../support/browser.ts';
import { projectRoot } from '../../../support/corpus.ts';
import { renderSite } from '../../../support/site.ts';
import { guide, translatedGuide } from '../books.ts';
import { PHONE } from './steps.ts';

describeInBrowser('axe finds no violation of WCAG 2.1 AA', (newPage) => {
  it('on the home page of the samples, and a topic of each format', async () => {
    const site = await renderSite({ input: join(projectRoot, 'content'), search: false });
    const samples = samplesOf(site);
    expect(samples.length).toBeGreaterThanOrEqual(5);
    expect(await violationsIn(await newPage(), site, ['index.html', ...samples])).toEqual([]);
  });

  describe('in the frame', () => {
    let site;
    beforeAll(async () => {
      const buttons = [{ id: 'up', label: 'Up' }];
      site = await renderSite({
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
      expect(await violationsIn(await newPage(), site, paths)).toEqual([]);
    });

    it('of a phone, with the drawer and the language menu open', async () => {
      const page = await newPage(PHONE);
      await page.goto(`${site.fileUrl}en/guide/ponds.html`);
      await page.getByRole('button', { name: 'Menu' }).tap();
      await page.locator('.language-switch summary').tap();
      expect(await violationsOn(page)).toEqual([]);
    });
  });
});
