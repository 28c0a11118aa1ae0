/** Playwright drives only its own build of Firefox, so Puppeteer drives the system's, over BiDi. */

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { book, paragraph, topic } from '../builders/model.ts';
import { samplePicture } from '../browser/support.ts';
import { buildSite } from '../support/site.ts';

const executablePath =
  process.env.FIREFOX ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)))
    .find(existsSync);

const words = (value) => ({ type: 'text', value });
const to = (id, more) => ({ kind: 'topic', address: { topic: id }, ...more });
const link = (target, label) => ({ type: 'link', target, children: [words(label)] });
const { picture, assets } = samplePicture();
const topics = [
  topic('filling', 'Filling', [
    paragraph(words('Lift the '), link(to('lid', { popup: true }), 'lid'), words(' and pour.')),
    paragraph({ ...picture, alt: 'A kettle', enlarged: picture.asset }),
  ]),
  topic('descaling', 'Descaling', [paragraph(words('Vinegar removes the chalk.'))]),
  topic('lid', 'Lid', [paragraph(words('The part with the hinge.'))]),
];
const contents = topics
  .slice(0, 2)
  .map(({ id, title }) => ({ label: title, target: to(id), children: [] }));

let browser, site;
beforeAll(async () => {
  if (!executablePath)
    throw new Error('Firefox is missing: install it, or set FIREFOX to its path');
  [browser, site] = await Promise.all([
    launch({
      browser: 'firefox',
      executablePath,
      defaultViewport: { width: 1280, height: 720 },
      timeout: 120_000,
    }),
    buildSite({ books: [book('kettle', topics, { contents, assets })] }),
  ]);
});
afterAll(() => browser?.close());

describe.each(['a server', 'disk'])('in Firefox, from %s', (source) => {
  let page, root;
  beforeAll(async () => {
    page = await browser.newPage();
    root = source === 'disk' ? site.fileUrl : await site.serve();
  });
  const open = () => page.goto(`${root}en/kettle/filling.html`);
  const textOf = (selector) =>
    page
      .locator(selector)
      .map((node) => node.textContent)
      .wait();
  const arrive = (act) => Promise.all([page.waitForNavigation(), act()]);

  it('a reader has the contents beside the topic, and turns the page', async () => {
    await open();
    const box = async (selector) => (await page.$(selector)).boundingBox();
    const [sidebar, article] = [await box('.sidebar'), await box('article')];
    expect(article.x).toBeGreaterThanOrEqual(sidebar.x + sidebar.width);
    await arrive(() => page.click('a[rel=next]'));
    expect(await textOf('article')).toContain('Vinegar removes the chalk.');
  });

  it('search finds a word of the text, and Enter opens its topic', async () => {
    await open();
    await page.keyboard.press('/');
    await page.keyboard.type('vinegar');
    expect(await textOf('[role=option]')).toContain('Descaling');
    await arrive(() => page.keyboard.press('Enter'));
    expect(await textOf('h1')).toBe('Descaling');
  });

  it('a popup opens in place, and Escape closes it', async () => {
    await open();
    await page.click('article a[aria-haspopup]');
    expect(await textOf('.popup p')).toBe('The part with the hinge.');
    await page.keyboard.press('Escape');
    await page.waitForSelector('.popup', { hidden: true });
    expect(page.url()).toMatch(/filling\.html$/);
  });

  it('a picture fills the window, and Back closes it', async () => {
    await open();
    await page.click('a[data-enlarge]');
    const { height } = await (await page.waitForSelector('.viewer-picture')).boundingBox();
    expect(height).toBeCloseTo(720 - 88, 0);
    await page.evaluate(() => history.back());
    await page.waitForSelector('dialog', { hidden: true });
  });
});
