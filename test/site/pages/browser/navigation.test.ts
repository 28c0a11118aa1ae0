import { beforeAll, expect, it } from 'vitest';
import { book, topic, toTopic } from '../../../builders/model.ts';
import { describeInBrowser } from '../../../support/browser.ts';
import { renderSite } from '../../../support/site.ts';

const text = 'Pour the oil in slowly, and wipe the font dry. '.repeat(60);
const sections = ['Filling', 'Lighting', 'Cleaning'].flatMap((value) => [
  { type: 'heading', depth: 2, children: [{ type: 'text', value }] },
  text,
]);
const lamp = book(
  'lamp',
  [topic('care', 'Care', sections), topic('door', 'Door', [], { onOpen: toTopic('care') })],
  { mapNumbers: { 7: { topic: 'door' } } },
);

const entry = (label, id, children = []) => ({ label, target: toTopic(id), children });
const twice = book(
  'twice',
  ['a', 'b', 'c'].map((id) => topic(id, id)),
  { contents: [entry('a', 'a', [entry('First', 'c')]), entry('b', 'b', [entry('Again', 'c')])] },
);

describeInBrowser('finding the way', (newPage) => {
  let site;
  beforeAll(async () => {
    site = await renderSite({ books: [lamp, twice], search: false });
  });

  async function open(path, width = 1400) {
    const page = await newPage({ viewport: { width, height: 700 } });
    await page.goto(`${site.fileUrl}en/lamp/${path}`, { waitUntil: 'commit' });
    return page;
  }

  it('has the outline beside a long page, and marks the section that is read', async () => {
    const page = await open('care.html');
    await page.click('.page-outline >> text=Lighting');
    await page.waitForSelector('.page-outline [aria-current]:text("Lighting")');
    const outline = await page.locator('.page-outline details').boundingBox();
    const article = await page.locator('article').boundingBox();
    expect(outline.x).toBeGreaterThan(article.x + article.width);
    expect(outline.y).toBeGreaterThan(0);
  });

  it('folds the outline in a narrow window', async () => {
    const page = await open('care.html', 400);
    await page.waitForLoadState();
    expect(await page.locator('.page-outline a').first().isVisible()).toBe(false);
  });

  it('marks a topic that is listed twice in the branch of its trail', async () => {
    const page = await open('../twice/b.html');
    await page.waitForLoadState();
    await page.click('.tree >> text=Again');
    await page.waitForURL(/c\.html$/);
    await page.waitForSelector('.tree >> text=Again');
    expect(await page.locator('.tree [aria-current]').allTextContents()).toEqual(['First']);
  });

  it('follows a deep link from a front page through a forwarder', async () => {
    const page = await open('index.html?context=7');
    await page.waitForURL(/care\.html$/);
    expect(await page.textContent('h1')).toBe('Care');
  });
});
