import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { book, topic } from '../../../builders/model.ts';
import { describeInBrowser } from '../../../support/browser.ts';
import { renderSite } from '../../../support/site.ts';
import { entry, guide, keywordIndex, translatedGuide } from '../books.ts';
import { follow, PHONE, until } from './steps.ts';

const LIGHT = 'rgb(255, 255, 255)';
const DARK = 'rgb(23, 24, 28)';
const LONG = 'Unbreakable'.repeat(12);
const look = {
  box: { background: '#ffee00', borderColor: '#aa0000', gradient: ['#ffffff', '#ffee00'] },
};

const awkward = () =>
  book('awkward', [topic('a', LONG), topic('b', `${LONG}2`)], {
    title: LONG,
    copyright: LONG,
    contents: [{ ...entry(LONG, 'a', [entry('Plain', 'b')]), look }],
    indexes: [keywordIndex({ [LONG]: ['a', 'b'] })],
    buttons: [{ id: 'a', label: LONG }],
    start: 'b',
  });

describeInBrowser('the frame of a page', (newPage) => {
  let site;
  let served;
  beforeAll(async () => {
    const books = [
      guide({ copyright: '© 1995' }),
      translatedGuide('de'),
      translatedGuide('ar'),
      awkward(),
    ];
    site = await renderSite({ books });
    served = await site.serve();
  });

  async function open(path, options = {}) {
    const page = await newPage(options);
    await page.goto(served + path);
    return page;
  }
  const styleOf = (locator, name) =>
    locator.evaluate((node, key) => getComputedStyle(node)[key], name);
  const ground = (page) => styleOf(page.locator('html'), 'backgroundColor');

  describe('the theme', () => {
    it('follows the system, with no script too', async () => {
      const page = await open('en/guide/owls.html', {
        colorScheme: 'dark',
        javaScriptEnabled: false,
      });
      expect(await ground(page)).toBe(DARK);
      await page.emulateMedia({ colorScheme: 'light' });
      expect(await ground(page)).toBe(LIGHT);
    });

    it('is set from the choice before the next page has a body', async () => {
      const page = await open('en/guide/owls.html', { isOwn: true });
      await page.getByRole('button', { name: 'Dark theme' }).click();
      await page.addInitScript(() => {
        new MutationObserver(() => {
          if (document.body) window.firstTheme ??= document.documentElement.dataset.theme ?? 'none';
        }).observe(document, { childList: true, subtree: true });
      });
      await follow(page, page.locator('[rel=next]'));
      expect(await page.evaluate(() => window.firstTheme)).toBe('dark');
      expect(await ground(page)).toBe(DARK);
    });

    it("follows the system again once the reader switches back to the system's", async () => {
      const page = await open('en/guide/owls.html');
      await page.getByRole('button', { name: 'Dark theme' }).dblclick();
      await page.emulateMedia({ colorScheme: 'dark' });
      await until(() => page.locator('.theme-switch').getAttribute('aria-pressed')).toBe('true');
      expect(await ground(page)).toBe(DARK);
    });

    it('can be switched where storage is refused', async () => {
      const page = await newPage({ isOwn: true });
      await page.addInitScript(() => {
        for (const area of ['localStorage', 'sessionStorage']) {
          Object.defineProperty(window, area, {
            get() {
              throw new Error('Refused');
            },
          });
        }
      });
      await page.goto(`${served}en/guide/owls.html`);
      await page.getByRole('button', { name: 'Dark theme' }).click();
      expect(await ground(page)).toBe(DARK);
    });
  });

  describe('languages', () => {
    async function switchTo(page, language) {
      await page.locator('.language-switch summary').click();
      await follow(page, page.locator(`.language-switch [hreflang=${language}]`));
    }

    it('are switched with the topic kept', async () => {
      const page = await open('en/guide/owls.html');
      await switchTo(page, 'de');
      expect(await page.title()).toBe('Eulen – The guide');
    });

    it('say so where an edition lacks the topic, and only then', async () => {
      const page = await open('de/guide/index.html', { javaScriptEnabled: false });
      const notice = page.getByText('kein passendes Thema');
      expect(await notice.isVisible()).toBe(false);
      await page.goto(`${served}en/guide/ponds.html`);
      await switchTo(page, 'de');
      expect(await notice.isVisible()).toBe(true);
    });

    it('have a menu that closes with Escape or a click elsewhere', async () => {
      const page = await open('en/guide/owls.html');
      const isOpen = () => page.locator('.language-switch ul').isVisible();
      for (const close of [() => page.keyboard.press('Escape'), () => page.locator('h1').click()]) {
        await page.locator('.language-switch summary').click();
        expect(await isOpen()).toBe(true);
        await close();
        expect(await isOpen()).toBe(false);
      }
    });

    it.each([
      ['de-AT', ['In Ihrer Sprache lesen: Deutsch']],
      ['en-GB', []],
      ['fi', []],
    ])('are offered on the home page to a visitor who reads %s', async (locale, offers) => {
      const page = await open('index.html', { locale });
      expect(await page.locator('.language-offer:visible').allTextContents()).toEqual(offers);
    });

    it('mirror the layout and the arrow keys from right to left', async () => {
      const page = await open('ar/guide/index.html');
      const left = async (selector) => (await page.locator(selector).boundingBox()).x;
      expect(await left('.sidebar')).toBeGreaterThan(await left('article'));
      expect(await left('.brand')).toBeGreaterThan(await left('.theme-switch'));
      await page.keyboard.press('ArrowLeft');
      await until(() => decodeURI(page.url())).toContain('البوم');
    });
  });

  it("keeps the look of a book's contents entries, with a legible border and arrow in the dark", async () => {
    const page = await open('en/awkward/index.html', { colorScheme: 'dark' });
    const row = page.locator('.tree a.painted');
    expect(await styleOf(row, 'borderTop')).toBe('1px solid rgb(216, 36, 36)');
    expect(await styleOf(row, 'backgroundImage')).toBe(
      'linear-gradient(rgb(255, 255, 255), rgb(255, 238, 0))',
    );
    expect(await styleOf(page.locator('.tree .toggle'), 'color')).toBe(await styleOf(row, 'color'));
  });

  it('never scrolls sideways on a phone', async () => {
    const page = await newPage(PHONE);
    const pages = ['index', 'index.contents', 'index.keywords'].map((name) => `en/awkward/${name}`);
    for (const path of ['index', 'ar/index', 'ar/guide/index', '404', ...pages]) {
      await page.goto(`${served}${path}.html`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
    }
  });

  it('prints in light colours, with the breadcrumbs and copyright and no controls', async () => {
    const page = await open('en/guide/owls.html');
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await page.emulateMedia({ media: 'print' });
    const parts = page.locator(':is(header, nav, article, footer):visible');
    expect(await parts.evaluateAll((all) => all.map(({ classList }) => classList[0]))).toEqual([
      'breadcrumbs',
      'flow',
      'site-footer',
    ]);
    expect(await ground(page)).toBe(LIGHT);
  });

  it('runs no inline script', async () => {
    const page = await open('en/guide/owls.html');
    await page.evaluate(() => {
      document.body.appendChild(document.createElement('script')).append('document.title = "Ran"');
    });
    expect(await page.title()).toBe('Owls – The guide');
  });

  it.each(['a server', 'disk'])('loads from %s with no complaint', async (source) => {
    const page = await newPage();
    const complaints = [];
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', ({ message }) => complaints.push(message));
    for (const path of ['index', 'en/guide/owls', 'en/guide/index.keywords', 'ar/guide/index']) {
      await page.goto(`${source === 'disk' ? site.fileUrl : served}${path}.html`);
    }
    expect(complaints).toEqual([]);
  });

  it('loads at most 30 kB of styles and scripts, gzipped, all from its own site', async () => {
    const page = await newPage();
    const urls = [];
    page.on('request', (request) => urls.push(request.url()));
    await page.goto(`${served}ar/guide/index.html`, { waitUntil: 'networkidle' });
    const paths = urls
      .map((url) => url.replace(served, ''))
      .filter((path) => !/\.(html|svg)$/.test(path));
    expect(paths.sort()).toEqual([
      'ar/guide/book.css',
      'assets/site.css',
      'assets/site.js',
      'assets/strings/ar.js',
      'assets/theme.js',
    ]);
    const sizes = paths.map((path) => gzipSync(site.read(path)).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(30_000);
  });
});
