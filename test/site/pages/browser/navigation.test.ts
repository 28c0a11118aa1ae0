import { beforeAll, describe, expect, it } from 'vitest';
import { describeInBrowser } from '../../../support/browser.ts';
import { buildSite } from '../../../support/site.ts';
import { catalogue, guide } from '../books.ts';
import { follow, PHONE, until } from './steps.ts';

const action = (place) => ({ id: place, label: place, target: { kind: 'place', place } });

describeInBrowser('navigation', (newPage) => {
  let site;
  let served;
  beforeAll(async () => {
    const books = [guide({ buttons: [action('back'), action('print')] }), catalogue(3, 60)];
    site = await buildSite({ books, search: false });
    served = await site.serve();
  });

  async function open(path, options = {}, root = served) {
    const page = await newPage(options);
    await page.goto(`${root}en/${path}.html`);
    return page;
  }
  const labels = (page) => page.locator('.tree li > :first-child').allTextContents();
  const toggle = (page, name) => page.locator('.tree').getByRole('button', { name, exact: true });
  const row = (page, name) => page.locator('.tree').getByRole('link', { name, exact: true });
  const current = (page) => page.locator('.tree [aria-current=page]');
  const focused = (page) => page.locator(':focus');

  describe('the contents tree', () => {
    it.each(['a server', 'disk'])('folds and unfolds from %s', async (source) => {
      const page = await open('guide/ponds', {}, source === 'disk' ? site.fileUrl : served);
      expect(await labels(page)).toEqual(['Welcome', 'Birds', 'Ponds']);
      await toggle(page, 'Birds').click();
      await toggle(page, 'Owls').click();
      await until(() => labels(page)).toEqual([
        'Welcome',
        'Birds',
        'Owls',
        'Barn owl',
        'Wrens',
        'Ponds',
      ]);
      await toggle(page, 'Birds').click();
      await until(() => labels(page)).toEqual(['Welcome', 'Birds', 'Ponds']);
      expect(await current(page).textContent()).toBe('Ponds');
    });

    it('works by keyboard, and keeps focus while the whole tree arrives', async () => {
      const page = await open('guide/ponds');
      await toggle(page, 'Birds').press('Enter');
      await until(() => focused(page).getAttribute('aria-expanded')).toBe('true');
      await page.keyboard.press('Tab');
      expect(await focused(page).textContent()).toBe('Owls');
    });

    it('keeps open branches open on the next page', async () => {
      const page = await open('guide/ponds');
      await toggle(page, 'Birds').click();
      await row(page, 'Wrens').waitFor();
      await follow(page, row(page, 'Welcome'));
      await until(() => labels(page)).toEqual(['Welcome', 'Birds', 'Owls', 'Wrens', 'Ponds']);
      expect(await current(page).textContent()).toBe('Welcome');
    });

    it('shows the rows that a page left out, and keeps a chosen row where it was', async () => {
      const page = await open('catalogue/item-2-5');
      await page.locator('.more a').click();
      const chosen = row(page, 'Item 2 50');
      await chosen.scrollIntoViewIfNeeded();
      const { y } = await chosen.boundingBox();
      await follow(page, chosen);
      await row(page, 'Item 2 1').waitFor();
      expect(Math.abs((await current(page).boundingBox()).y - y)).toBeLessThan(1);
    });

    it('scrolls the current topic into sight', async () => {
      const page = await open('catalogue/item-3-60', { viewport: { width: 1000, height: 400 } });
      const { y, height } = await current(page).boundingBox();
      expect(y).toBeGreaterThan(0);
      expect(y + height).toBeLessThanOrEqual(400);
    });

    it('falls back on the contents page when it cannot be loaded', async () => {
      const page = await open('guide/ponds');
      await page.route('**/contents.js', (route) => route.abort());
      await follow(page, toggle(page, 'Birds'));
      expect(page.url()).toBe(`${served}en/guide/index.contents.html#c1`);
    });
  });

  describe('the drawer', () => {
    it('opens on the current topic, covers the page, and closes with Escape', async () => {
      const page = await open('guide/wrens', PHONE);
      const menu = page.getByRole('button', { name: 'Menu' });
      expect(await current(page).isVisible()).toBe(false);
      await menu.tap();
      await until(() => focused(page).textContent()).toBe('Wrens');
      expect(await page.locator('main').evaluate(({ inert }) => inert)).toBe(true);
      await page.keyboard.press('Escape');
      expect(await current(page).isVisible()).toBe(false);
      expect(await focused(page).getAttribute('aria-label')).toBe('Menu');
    });

    it('closes with a tap beside it, and leads to topics', async () => {
      const page = await open('guide/wrens', PHONE);
      const menu = page.getByRole('button', { name: 'Menu' });
      await menu.tap();
      await page.touchscreen.tap(350, 400);
      await until(() => menu.getAttribute('aria-expanded')).toBe('false');
      await menu.tap();
      await follow(page, row(page, 'Ponds'));
      expect(await page.title()).toBe('Ponds – The guide');
    });
  });

  describe('the filter', () => {
    const shown = (page) =>
      page.locator('[data-filter] li > :first-child:visible').allTextContents();

    it('narrows the index across both levels, whatever the case or accents', async () => {
      const page = await open('guide/index.keywords');
      const filter = page.getByRole('searchbox', { name: 'Filter' });
      await filter.fill('NOCT bird');
      expect(await shown(page)).toEqual(['birds', 'nocturnal', 'Owls', 'Barn owl']);
      await filter.fill('etang');
      expect(await shown(page)).toEqual(['étang']);
      await filter.fill('zebra');
      expect(await page.locator('.filter [role=status]').textContent()).toBe(
        'Nothing matches the filter.',
      );
      await filter.fill('');
      expect(await shown(page)).toHaveLength(7);
    });

    it('narrows the contents, and Enter opens the match', async () => {
      const page = await open('guide/index.contents');
      await page.getByRole('searchbox', { name: 'Filter' }).fill('barn');
      expect(await shown(page)).toEqual(['Birds', 'Owls', 'Barn owl']);
      await page.keyboard.press('Enter');
      await until(() => page.url()).toMatch(/barn-owl\.html$/);
    });
  });

  it('has a skip link as the first stop, which leads past the navigation', async () => {
    const page = await open('guide/owls');
    await page.keyboard.press('Tab');
    expect(await focused(page).textContent()).toBe('Skip to content');
    expect((await focused(page).boundingBox()).y).toBeGreaterThanOrEqual(0);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    expect(await page.locator('main :focus').count()).toBe(1);
  });

  it('turns pages with the arrow keys, but not while a control has focus', async () => {
    const page = await open('guide/owls');
    await page.locator('.theme-switch').press('ArrowLeft');
    await page.locator('h1').click();
    await page.keyboard.press('ArrowRight');
    await page.waitForURL('**/barn-owl.html');
    await page.keyboard.press('ArrowLeft');
    await until(() => page.url()).toMatch(/\/owls\.html$/);
  });

  it("runs a book's own Back and Print buttons", async () => {
    const page = await open('guide/owls');
    await follow(page, page.locator('[rel=next]'));
    await page.evaluate(() => void (window.print = () => (document.title = 'Printed')));
    await page.getByRole('link', { name: 'print' }).click();
    expect(await page.title()).toBe('Printed');
    await page.getByRole('link', { name: 'back' }).click();
    await until(() => page.url()).toMatch(/\/owls\.html$/);
  });

  it('can be read from disk on a phone with no script', async () => {
    const page = await open('guide/index', { ...PHONE, javaScriptEnabled: false }, site.fileUrl);
    const link = (name) => page.getByRole('link', { name, exact: true }).first();
    await follow(page, link('Menu'));
    await follow(page, link('Barn owl'));
    expect(await page.title()).toBe('Barn owl – The guide');
    await follow(page, link('Index'));
    await follow(page, link('water'));
    expect(await page.title()).toBe('Ponds – The guide');
  });
});
