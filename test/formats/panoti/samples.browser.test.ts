import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { describeInBrowser } from '../../support/browser.ts';
import { projectRoot } from '../../support/corpus.ts';
import { renderSite } from '../../support/site.ts';

describeInBrowser('the lighthouse samples', (newPage) => {
  let site: Awaited<ReturnType<typeof renderSite>>;
  let base: string;
  beforeAll(async () => {
    site = await renderSite({ input: [join(projectRoot, 'content/lighthouse')] });
    base = await site.serve();
  });

  async function open(path: string, options?: object) {
    const page = await newPage(options);
    await page.goto(base + path);
    return page;
  }

  it('are published without a diagnostic', () => {
    expect(site.report.diagnostics).toEqual([]);
  });

  it('link from field to field, and from document to document', async () => {
    const page = await open('de/handbook/index.html');
    const hrefs = await page
      .locator('article a')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href')));
    expect(hrefs.map(decodeURI)).toEqual([
      'kennungen.html#rhythms',
      'der-tag-des-wärters.html#day',
      'flaggen-und-nebel.html#flagsAndFog',
      '../../en/logbook/index.html',
      '../../en/album/index.html',
    ]);
  });

  it('find a word that has soft hyphens', async () => {
    const page = await open('de/handbook/index.html');
    await page.keyboard.press('/');
    await page.keyboard.type('Prismenkranz');
    await page.getByRole('option', { name: /Kennungen/ }).waitFor();
    await page.keyboard.press('Enter');
    await page.waitForURL(/kennungen/);
    expect(await page.locator('article').textContent()).toContain('Prismen\u00adkranz');
  });

  it.each([
    ['no-preference', [4000, 2000, 3000]],
    ['reduce', []],
  ])('animate field images when motion is %s', async (reducedMotion, durations) => {
    const page = await open('en/handbook/light-rhythms.html', { reducedMotion });
    const running = await page
      .locator('article')
      .evaluate((article) =>
        article.getAnimations({ subtree: true }).map(({ effect }) => effect.getTiming().duration),
      );
    expect(running).toEqual(durations);
  });

  it('show a tooltip on touch and from the keyboard', async () => {
    const page = await open('en/handbook/flags-and-fog.html', { hasTouch: true });
    await page.locator('article img').first().tap();
    expect(await page.getByRole('tooltip').allTextContents()).toEqual([
      'U: danger lies ahead of you',
    ]);
    await page.keyboard.press('Tab');
    expect(await page.getByRole('tooltip').allTextContents()).toContain(
      'K: I want to speak with you',
    );
  });

  it('enlarge an image field to its original', async () => {
    const page = await open('en/handbook/a-keepers-day.html');
    await page.getByAltText('Dusk').click();
    const width = await page
      .locator('dialog img')
      .evaluate((image) => image.decode().then(() => image.naturalWidth));
    expect(width).toBe(960);
  });

  it.each([
    [1280, 1],
    [360, 3],
  ])('at %d px set a line of three fields in %d rows', async (width, rows) => {
    const page = await open('en/handbook/index.html', { viewport: { width, height: 700 } });
    const tops = await page
      .locator('article a[href*="#"]')
      .evaluateAll((links) => links.map((link) => link.getBoundingClientRect().top));
    expect(new Set(tops).size).toBe(rows);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
});
