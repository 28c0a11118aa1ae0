import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { AssetStore } from '../../src/model/assets.ts';
import type { Field } from '../../src/model/nodes.ts';
import { book, topic } from '../builders/model.ts';
import { describeInBrowser } from '../support/browser.ts';
import { renderSite } from '../support/site.ts';
import {
  designed,
  fixed,
  hanging,
  indented,
  large,
  link,
  p,
  picture,
  table,
  to,
} from './support.ts';

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };

const assets = new AssetStore();
const asset = assets.add(
  Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 2"/>'),
  'svg',
);
const hotspots = [{ x: 400, y: 0, width: 400, height: 100, target: to('fields') }];
const field = (label: string, more: Partial<Field> = {}): Field => ({
  type: 'field',
  width: 250,
  children: [p(label)],
  ...more,
});

const PASSAGE = 'Warm the pot with some hot water before the leaves go into it, and wait.';

const topics = [
  topic('wide', 'Wide', [
    p(fixed('code '.repeat(19))),
    table(...[1, 2].map(() => Array.from({ length: 12 }, () => p('column')))),
    p(picture(800, 200, { asset, hotspots })),
  ]),
  topic('phone', 'Phone', [
    p({ ...picture(250, 100, { asset }), float: 'left' }, PASSAGE),
    ...Array.from({ length: 8 }, (_, more) => [
      p(large(`Brewing ${'tea '.repeat(5)}${'I'.repeat(3 * more)}`)),
      p(PASSAGE),
    ]).flat(),
    hanging('1.\tFill'),
    indented(PASSAGE),
    hanging('2.\tWait'),
    table([p(PASSAGE), p(PASSAGE)]),
    p('See ', link(to('wide', true), 'the code')),
  ]),
  topic('fields', 'Fields', [], {
    content: designed({
      type: 'row',
      children: [
        field('Left', { tooltip: 'About the left' }),
        field('Right', {
          tooltip: 'About the right',
          target: to('wide'),
          decoration: {
            asset,
            width: 20,
            height: 20,
            position: { x: 0, y: 0 },
            layer: 'behind',
            frames: { count: 4, duration: 800 },
          },
        }),
      ],
    }),
  }),
];

describeInBrowser('an article', (newPage) => {
  let site;
  beforeAll(async () => {
    site = await renderSite({
      books: [book('guide', topics, { assets: assets.list() })],
      search: false,
    });
  });

  async function open(name: string, options = {}): Promise<Page> {
    const page = await newPage(options);
    await page.goto(`${site.fileUrl}en/guide/${name}.html`);
    return page;
  }

  it('lets wide code and tables scroll by keyboard, and never the page', async () => {
    const page = await open('wide', PHONE);
    for (const selector of ['article pre', 'article .scroller']) {
      await page.press(selector, 'ArrowRight');
      await page.waitForFunction((each) => document.querySelector(each).scrollLeft > 0, selector);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it('fits a phone: no sliver beside a float, stacked columns, steps that hold together', async () => {
    const page = await open('phone', PHONE);
    const seen = await page.$eval('article', (article) => {
      const boxes = (selector) =>
        [...article.querySelectorAll(selector)].map((each) => each.getBoundingClientRect());
      const words = new Range();
      words.selectNode(article.querySelector('img').nextSibling);
      const [[step, more], [, next], [left, right]] = [boxes('li p'), boxes('li'), boxes('td')];
      return {
        isBelowFloat: words.getBoundingClientRect().top >= boxes('img')[0].bottom,
        isCloser: 2 * (more.top - step.bottom) < next.top - more.bottom,
        isStacked: right.top >= left.bottom,
        width: document.documentElement.scrollWidth,
      };
    });
    expect(seen).toEqual({ isBelowFloat: true, isCloser: true, isStacked: true, width: 360 });
  });

  it('shows that a popup is loading, and lets its code be scrolled and copied', async () => {
    const page = await newPage({ ...PHONE, permissions: ['clipboard-read', 'clipboard-write'] });
    await page.goto(`${await site.serve()}en/guide/phone.html`);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/wide.html', (route) => held.then(() => route.continue()));
    await page.click('article a[aria-haspopup]');
    expect(await page.locator('[aria-busy=true]').count()).toBe(1);
    release();
    await page.click('.popup pre.more-right:not(.more-left) button[aria-label=Copy]');
    await page.waitForSelector('button[aria-label=Copied]');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('code '.repeat(19));
    expect(await page.locator('[aria-busy]').count()).toBe(0);
  });

  it('scales a hotspot with its picture, and follows it by keyboard', async () => {
    const page = await open('wide', PHONE);
    const hotspot = page.locator('article').getByRole('link', { name: 'Fields' });
    const [whole, part] = [
      await page.locator('article img').boundingBox(),
      await hotspot.boundingBox(),
    ];
    expect(whole.width).toBeLessThan(360);
    expect(part.x).toBeCloseTo(whole.x + whole.width / 2, 0);
    expect(part.height).toBeCloseTo(whole.height / 2, 0);
    await hotspot.press('Enter');
    await page.waitForURL('**/fields.html');
  });

  it('puts paper behind a picture on a dark page', async () => {
    const page = await open('wide', { colorScheme: 'dark' });
    expect(await page.$eval('article img', (img) => getComputedStyle(img).backgroundColor)).toBe(
      'rgb(241, 241, 238)',
    );
  });

  it('sets fields side by side, and wraps them on a phone', async () => {
    const rowCount = (page: Page) =>
      page.$$eval(
        '.field',
        (fields) => new Set(fields.map((each) => each.getBoundingClientRect().top)).size,
      );
    expect([
      await rowCount(await open('fields')),
      await rowCount(await open('fields', PHONE)),
    ]).toEqual([1, 2]);
  });

  it('shows a tooltip on focus and on a tap', async () => {
    const page = await open('fields', PHONE);
    const shown = () => page.getByRole('tooltip').allTextContents();
    expect(await shown()).toEqual([]);
    await page.getByRole('button', { name: 'More information' }).tap();
    expect(await shown()).toEqual(['About the right']);
    await page.focus('div.face');
    expect(await shown()).toContain('About the left');
  });

  it('holds an animation still under reduced motion', async () => {
    const running = async (reducedMotion: string) =>
      (await open('fields', { reducedMotion })).$eval(
        '.decoration img',
        (img) => img.getAnimations().length,
      );
    expect([await running('no-preference'), await running('reduce')]).toEqual([1, 0]);
  });
});
