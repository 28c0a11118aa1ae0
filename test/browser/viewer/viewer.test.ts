import { decode, encode } from 'fast-png';
import { beforeAll, expect, it } from 'vitest';
import { AssetStore } from '../../../src/model/assets.ts';
import { book, topic } from '../../builders/model.ts';
import { violationsOn } from '../../support/axe.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { renderSite } from '../../support/site.ts';
import { hasFocus, PHONE, samplePicture } from '../support.ts';

const { picture: vector, assets } = samplePicture();
const store = new AssetStore();
const of = { width: 640, height: 480 };
const data = Uint8Array.from({ length: 640 * 480 }, (_, at) => at % 640);
const asset = store.add(encode({ ...of, channels: 1, data }), 'png');
const sprite = { type: 'picture', asset, enlarged: asset, ...of };
const part = { width: 40, height: 20 };
const table = { type: 'download', asset: store.add(Buffer.from('a;b'), 'bin'), byteLength: 3 };
const figure = (caption, child) => ({ type: 'figure', caption, children: [child] });
const figures = [
  figure('Pump.bmp', sprite),
  figure('Valve', { ...sprite, ...part, crop: { x: 100, y: 50, ...part, of } }),
  figure('Tides', { ...table, name: 'Tides.csv' }),
];
const drawing = (name) => topic(name, name, [{ ...vector, type: 'drawing', name, lines: [] }]);
const topics = [
  topic('album', 'Album', [{ type: 'gallery', children: figures }]),
  drawing('plan'),
  drawing('section'),
];
const contents = topics.map(({ id }) => ({
  label: id,
  target: { kind: 'topic', address: { topic: id } },
  children: [],
}));

describeInBrowser('the viewer', (newPage) => {
  let site, page;
  beforeAll(async () => {
    const books = [book('b', topics, { contents, assets: [...assets, ...store.list()] })];
    site = await renderSite({ books, search: false, downloads: true });
  });

  async function open(name, options) {
    page = await newPage(options);
    await page.goto(`${site.fileUrl}en/b/${name}.html`);
  }
  const shown = () => page.locator('.viewer-picture').boundingBox();
  const isClosed = () => page.locator('dialog').waitFor({ state: 'detached' });
  async function saved(link) {
    const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
    const stream = await download.createReadStream();
    return [download.suggestedFilename(), Buffer.concat(await stream.toArray())];
  }

  it('fills the window, steps through a topic’s pictures, and closes by Back or Escape', async () => {
    await open('album');
    const links = page.locator('a[data-enlarge]');
    await links.first().press('Enter');
    await page.getByRole('dialog', { name: 'Pump.bmp' }).waitFor();
    expect((await shown()).height).toBeCloseTo(720 - 88, 0);
    expect(await violationsOn(page)).toEqual([]);
    await page.keyboard.press('ArrowRight');
    await page.reload();
    await page.getByRole('dialog', { name: 'Valve' }).waitFor();
    expect(await shown()).toMatchObject({ width: 40 * 31, height: 20 * 31 });
    await page.goBack();
    await isClosed();
    expect(await hasFocus(links.last())).toBe(true);

    await page.goForward();
    await page.locator('dialog').press('Escape');
    await page.waitForFunction(() => history.state === null);
    expect(page.url()).toMatch(/album\.html$/);
  });

  it('zooms a drawing without its margins, pans by keys and dragging, and goes on to the next', async () => {
    await open('plan');
    await page.getByRole('button', { name: 'Zoom in' }).click();
    await page.mouse.dblclick(600, 300);
    const fitted = await shown();
    expect(fitted.width / fitted.height).toBeCloseTo(4 / 3);
    await page.mouse.dblclick(600, 300);
    const zoomed = await shown();
    expect((600 - zoomed.x) / zoomed.width).toBeCloseTo((600 - fitted.x) / fitted.width);
    await page.keyboard.press('ArrowRight');
    await page.mouse.down();
    await page.mouse.move(560, 270);
    await page.mouse.up();
    expect(await shown()).toMatchObject({ x: zoomed.x - 100, y: zoomed.y - 30 });

    await page.keyboard.down('Control');
    await page.mouse.wheel(0, 100);
    await page.keyboard.up('Control');
    await page.getByText('150%').waitFor();
    await page.locator('dialog').getByRole('button', { name: 'Next' }).click();
    await page.getByRole('dialog', { name: 'section' }).press('Escape');
    await isClosed();
    expect(page.url()).toMatch(/section\.html$/);
  });

  it('zooms by a pinch, without widening the page', async () => {
    await open('plan', { ...PHONE, isOwn: true });
    await page.locator('a[data-enlarge]').tap();
    const session = await page.context().newCDPSession(page);
    for (const [type, reach] of [
      ['touchStart', 40],
      ['touchMove', 80],
    ]) {
      const touchPoints = [-reach, reach].map((by) => ({ x: 180 + by, y: 320 }));
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await page.getByText('200%').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it('saves a file, a crop, a drawing and the whole book under their names, from disk', async () => {
    await open('album');
    expect(await saved(page.locator('a.download'))).toEqual(['Tides.csv', Buffer.from('a;b')]);
    await page.locator('a:has(.crop)').click();
    const [name, png] = await saved(page.locator('dialog a[download]'));
    const crop = decode(png);
    expect([name, crop.width, crop.height, crop.data[0]]).toEqual(['Valve.png', 40, 20, 100]);

    await page.goto(`${site.fileUrl}en/b/plan.html`);
    expect(await saved(page.getByText('Download (SVG)'))).toEqual(['plan.svg', assets[0].bytes]);
    await page.getByRole('link', { name: 'Whole book' }).click();
    const [bookName, html] = await saved(page.locator('.save-book'));
    const scriptOf = (text) => /<script>.*<\/script>/s.exec(text)[0];
    expect([bookName, scriptOf(html.toString())]).toEqual([
      'b.html',
      scriptOf(site.read('en/b.html')),
    ]);
  });
});
