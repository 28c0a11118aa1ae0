import { afterEach, beforeAll, expect, it } from 'vitest';
import { book, paragraph, topic } from '../../builders/model.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { buildSite } from '../../support/site.ts';
import { hasFocus, PHONE, samplePicture, violations } from '../support.ts';

const { picture, assets } = samplePicture();
const topics = [
  topic('photo', 'Photo', [paragraph({ ...picture, alt: 'A pump', enlarged: picture.asset })]),
  topic('plan', 'Plan', [{ ...picture, type: 'drawing', name: 'plan', lines: [] }]),
];

describeInBrowser('the viewer', (newPage) => {
  let url, page;
  beforeAll(async () => {
    url = await (
      await buildSite({ books: [book('b', topics, { assets })], search: false })
    ).serve();
  });
  afterEach(() => page.context().close());

  async function open(name, options) {
    page = await newPage(options);
    await page.goto(`${url}en/b/${name}.html`);
  }
  const drawing = () => page.locator('.drawing-view img').boundingBox();

  it('enlarges a picture over the page, until Escape or a click beside it', async () => {
    await open('photo');
    const link = page.locator('a[data-enlarge]');
    const dialog = page.getByRole('dialog', { name: 'A pump' });
    await link.press('Enter');
    await page.locator('dialog img[style]').waitFor();
    expect(await dialog.locator('img').boundingBox()).toMatchObject({ width: 160, height: 120 });
    await page.keyboard.press('+');
    expect(await dialog.locator('img').boundingBox()).toMatchObject({ width: 240, height: 180 });
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await hasFocus(link)).toBe(true);

    await link.click();
    await page.mouse.click(20, 300);
    await page.locator('dialog').waitFor({ state: 'detached' });
  });

  it('zooms a drawing by its buttons and keys, inside a box that keeps its size', async () => {
    await open('plan');
    const view = page.locator('.drawing-view');
    const [fitted, frame] = [await drawing(), await view.boundingBox()];
    await page.getByRole('button', { name: 'Zoom in' }).click();
    await page.keyboard.press('+');
    expect((await drawing()).width / fitted.width).toBeCloseTo(2.25);
    expect(await view.boundingBox()).toEqual(frame);
    expect(await page.locator('.zoom-tools output').textContent()).toBe('225%');
    await page.getByRole('button', { name: 'Fit to window' }).click();
    expect(await drawing()).toEqual(fitted);
  });

  it('zooms around the pointer, and pans by dragging', async () => {
    await open('plan');
    const fitted = await drawing();
    const [x, y] = [Math.round(fitted.x) + 200, Math.round(fitted.y) + 200];
    await page.mouse.dblclick(x, y);
    const zoomed = await drawing();
    expect((x - zoomed.x) / zoomed.width).toBeCloseTo((x - fitted.x) / fitted.width);
    await page.mouse.down();
    await page.mouse.move(x - 40, y - 30);
    await page.mouse.up();
    expect(await drawing()).toMatchObject({ x: zoomed.x - 40, y: zoomed.y - 30 });

    await page.keyboard.down('Control');
    await page.mouse.wheel(0, 100);
    await page.getByText('150%').waitFor();
  });

  it('zooms by a pinch, without widening the page', async () => {
    await open('plan', PHONE);
    const { y, height } = await drawing();
    const session = await page.context().newCDPSession(page);
    for (const [type, reach] of [
      ['touchStart', 40],
      ['touchMove', 80],
    ]) {
      const touchPoints = [-reach, reach].map((by) => ({ x: 180 + by, y: y + height / 2 }));
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await page.getByText('200%').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
