import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromHtml } from 'hast-util-from-html';
import { decode } from 'fast-png';
import { beforeAll, describe, expect, it } from 'vitest';
import { BookFile } from '../../src/export/html/index.ts';
import { linkBooks } from '../../src/link/index.ts';
import { AssetStore } from '../../src/model/assets.ts';
import { TopicConverter } from '../../src/site/articles/topic-converter.ts';
import { book, paragraph, topic } from '../builders/model.ts';
import { violationsOn } from '../support/axe.ts';
import { describeInBrowser } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { library, RED_SQUARE } from './books.ts';
import { asBooks, elementsOf, tagged, wordsOf } from './support.ts';

const HEAVY = 400_000;

/** Each of its topics shows the same large picture, and offers it for download. */
function album(count) {
  const store = new AssetStore();
  const asset = store.add(Buffer.from(RED_SQUARE.padEnd(HEAVY)), 'svg');
  const blocks = () => [
    paragraph({ type: 'picture', asset, width: 80, height: 80 }),
    paragraph({ type: 'download', asset, name: 'square.svg', byteLength: HEAVY }),
  ];
  const topics = Array.from({ length: count }, (_, n) => topic(`t${n}`, `Page ${n}`, blocks()));
  return book('album', topics, { assets: store.list() });
}

describe('a book in one file', () => {
  let files, tree;
  beforeAll(async () => {
    files = await asBooks(library());
    tree = fromHtml(files.get('en/guide.html'));
  });
  const parts = () => tagged(tree, 'main')[0].children.filter(({ type }) => type === 'element');

  it('is written for each edition', () => {
    expect([...files.keys()]).toEqual(['de/wald.html', 'en/guide.html']);
  });

  it('follows the contents, and has its popups and index last', () => {
    const titles = parts().map((part) => wordsOf(tagged(part, 'h1')[0]));
    expect(titles.slice(0, 5)).toEqual(['Welcome', 'Birds', 'Owls', 'Wrens', 'Ponds']);
    expect(titles.slice(-3)).toEqual(['dusk', 'Index', 'Related topics']);
  });

  it('starts a new sheet for a chapter and after it', () => {
    const starting = parts().filter(({ properties }) => 'dataNewSheet' in properties);
    expect(starting.slice(0, 2).map((part) => wordsOf(tagged(part, 'h1')[0]))).toEqual([
      'Birds',
      'Ponds',
    ]);
  });

  it('has each id once, and a place for each link', () => {
    const ids = elementsOf(tree).flatMap(({ properties }) => properties.id ?? []);
    expect(new Set(ids).size).toBe(ids.length);
    const outside = tagged(tree, 'a')
      .map(({ properties }) => properties.href)
      .filter((href) => !ids.includes(href.slice(1)));
    expect(outside).toEqual(['../de/wald.html#bäume', 'https://example.org/a_(b)?c&d']);
  });

  it('keeps a title as text', async () => {
    const title = '"}</style></title><script>alert(1)</script>\\';
    const [html] = (await asBooks([book('b', [topic('a', title)], { title })])).values();
    const page = fromHtml(html);
    expect(tagged(page, 'script')).toHaveLength(2);
    expect(wordsOf(tagged(page, 'title')[0])).toBe(title);
  });

  it("has the user's logo on its title page and in the tab", async () => {
    const logo = join(scratchFolder({ 'Logo.SVG': RED_SQUARE }), 'Logo.SVG');
    const page = fromHtml((await asBooks(library(), { logo })).get('en/guide.html'));
    const url = `data:image/svg+xml;base64,${btoa(RED_SQUARE)}`;
    expect(tagged(tagged(page, 'header')[0], 'img')[0].properties.src).toBe(url);
    expect(tagged(page, 'link')[0].properties.href).toBe(url);
  });

  it('does not grow with the uses of a large file', async () => {
    const sizeFor = async (count) => (await asBooks([album(count)])).get('en/album.html').length;
    expect((await sizeFor(50)) - (await sizeFor(10))).toBeLessThan(HEAVY);
  });

  it("leaves the site's tree as it was", async () => {
    const { site } = linkBooks(library());
    const edition = site.editions[1];
    const given = await new TopicConverter(site, edition, {}).convert(edition.start);
    const before = structuredClone(given);
    new BookFile(site, edition, {}).add(edition.start, given);
    expect(given).toEqual(before);
  });
});

describeInBrowser('a book in one file, from disk', (newPage) => {
  let folder;
  beforeAll(async () => {
    folder = scratchFolder(Object.fromEntries(await asBooks([...library(), album(6)])));
  });

  async function open(path, options, query = '') {
    const page = await newPage(options);
    const faults = [];
    const url = pathToFileURL(join(folder, path)).href + query;
    page.on('request', (request) => request.url() !== url && faults.push(request.url()));
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    await page.goto(url);
    return { page, faults };
  }

  it('shows popups in place, and needs no other file', async () => {
    const { page, faults } = await open('en/guide.html');
    await page.getByRole('link', { name: 'dusk' }).click();
    expect(await page.getByRole('dialog').innerText()).toContain('The end of the day.');
    expect(page.url()).not.toContain('#');
    await page.keyboard.press('Escape');
    await page.getByRole('navigation').getByRole('link', { name: 'Ponds' }).click();
    await page.locator('[aria-current][href="#ponds"]').waitFor();
    expect(faults).toEqual([]);
    expect(await violationsOn(page)).toEqual([]);
  });

  it('leads to popups and other books without a script', async () => {
    const { page } = await open('en/guide.html', { javaScriptEnabled: false });
    await page.getByRole('link', { name: 'dusk' }).click();
    expect(await page.locator(':target').innerText()).toContain('The end of the day.');
    await page.getByRole('link', { name: 'trees' }).click();
    expect(await page.locator(':target h1').innerText()).toBe('Bäume');
  });

  it('opens the topic that a program asks for', async () => {
    const { page } = await open('en/guide.html', {}, '?context=1001');
    expect(await page.locator(':target h1').innerText()).toBe('Owls');
  });

  it.each([
    ['?keyword=birds', ['Topics for “birds”', 'Owls', 'Wrens']],
    ['?id=gone', ['This book has no topic for “gone”.']],
  ])('answers %s on its title page', async (query, lines) => {
    const { page } = await open('en/guide.html', {}, query);
    expect((await page.locator('.deep-link').innerText()).split(/\n+/)).toEqual(lines);
  });

  it('shows a shared picture without a script', async () => {
    const { page } = await open('en/album.html', { javaScriptEnabled: false });
    const shot = await page.locator('img[class*=picture-]').last().screenshot();
    const { data, width, channels } = decode(shot);
    const middle = (40 * width + 40) * channels;
    expect([...data.slice(middle, middle + 3)]).toEqual([255, 0, 0]);
  });

  it('saves a shared file under its name', async () => {
    const { page } = await open('en/album.html');
    const saving = page.waitForEvent('download');
    await page.locator('[data-shared-href]').last().click();
    expect((await saving).suggestedFilename()).toBe('square.svg');
  });

  it('prints a title page, the contents, each chapter and the index on sheets of their own', async () => {
    const { page } = await open('en/guide.html');
    const pdf = (await page.pdf({ format: 'A4' })).toString('latin1');
    // Title, contents, Welcome, Birds, Ponds, the popups, the index.
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(7);
  });
});
