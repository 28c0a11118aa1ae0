import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { fingerprint } from '../../src/model/assets.ts';
import { book, topic } from '../builders/model.ts';
import { describeInBrowser } from '../support/browser.ts';
import { scratchFolder, snapshotOf } from '../support/scratch.ts';
import { buildSite } from '../support/site.ts';

const own = scratchFolder({
  'Logo.SVG': '<svg/>',
  'en.md': '# Kettle manuals\n\nSee the [terms](terms.html), {{ 1 + 1 }}.\n\n# More\n',
  'de/intro.md': 'Siehe die [Regeln](terms.html) und ![Bild](bild%201.png).',
  'fr.md': `<picture><source srcset="de/bild%201.png 2x"><img src="de/bild%201.png?v=2"></picture>

<a href="terms.html">a</a> [b](help@example.org) <a id="own" href="#own">c</a> ![](gone.png)

| ${'wide | '.repeat(30)}
| ${'- | '.repeat(30)}`,
  'de/bild 1.png': 'picture',
  'public/terms.html': 'terms',
  'public/.well-known/security.txt': 'contact',
  'public/.git/HEAD': 'private',
  'public/Index.html': 'clash',
  'public/en': 'clash',
});
const edition = (language) => ({
  ...book('guide', [topic('a', 'First')]),
  language,
  source: `${language}/guide.hlp`,
});

describe('the user’s own site', () => {
  let site;
  beforeAll(async () => {
    site = await buildSite({
      books: [edition('en'), edition('de'), edition('fr')],
      search: false,
      downloads: true,
      logo: join(own, 'Logo.SVG'),
      intro: {
        en: join(own, 'en.md'),
        de: join(own, 'de/intro.md'),
        fr: join(own, 'fr.md'),
        nl: join(own, 'en.md'),
      },
      links: [
        { label: 'A <b> & Co', url: 'https://example.org/' },
        { label: 'Terms', url: '/terms.html' },
        { label: 'Write to us', url: 'help@example.org' },
        { label: 'Old manuals', url: 'gone.html' },
        { label: 'Deutsche Ausgabe', url: 'de/' },
        { label: 'Getting started', url: 'en/guide/first.html#top' },
      ],
      static: join(own, 'public'),
    });
  });

  it('has the logo in the header and the tab', () => {
    expect(site.read('assets/logo.svg')).toBe('<svg/>');
    expect(site.read('en/guide/first.html')).toContain(
      '<link rel="icon" href="../../assets/logo.svg">',
    );
    expect(site.read('en/guide/first.html')).toContain('class="logo" src="../../assets/logo.svg"');
    expect(site.read('index.html')).toContain('class="logo" src="assets/logo.svg"');
  });

  it('has the links in the header, from any depth', () => {
    const [header] = /<header.*?<\/header>/s.exec(site.read('de/guide/first.html'));
    expect(header).toContain('<a href="https://example.org/" dir="auto">A &lt;b&gt; &amp; Co</a>');
    expect(header).toContain('<a href="../../terms.html"');
  });

  it('has each language’s intro on its home page, under one h1', () => {
    const home = site.read('index.html');
    expect(home.match(/<h1.*?<\/h1>/g)).toEqual([expect.stringContaining('Kettle manuals')]);
    expect(home).toContain('<a href="terms.html">terms</a>, {{ 1 + 1 }}.');
    expect(home).toContain('<h2 id="intro-more">More</h2>');
    const picture = `media/${fingerprint('picture')}.png`;
    expect(site.read('de/index.html')).toContain(
      `<a href="../terms.html">Regeln</a> und <img src="../${picture}"`,
    );
    expect(site.read(picture)).toBe('picture');
    expect(site.read('de/guide/first.html')).toContain('class="to-home" href="../index.html"');
  });

  it('treats the intro’s HTML as its Markdown, and a bare mail address as one', () => {
    const picture = `../media/${fingerprint('picture')}.png`;
    const home = site.read('fr/index.html');
    expect(home).toContain(`<source srcset="${picture} 2x"><img src="${picture}">`);
    expect(home).toContain(
      '<a href="../terms.html">a</a> <a href="mailto:help@example.org">b</a> <a id="own" href="#own">',
    );
    expect(home).toContain('<a href="mailto:help@example.org" dir="auto">Write to us');
  });

  it('warns of a missing picture, an intro for no book and a link to no page', () => {
    const others = site.report.diagnostics.filter(({ code }) => code !== 'file-clash');
    expect(others.map(({ message }) => message)).toEqual([
      'shows gone.png, which is not there',
      'is the intro for nl, but no book is in that language',
      '"Old manuals" leads to gone.html, which the site does not have',
    ]);
  });

  it('has styles with the prefixes that Safari needs', () => {
    expect(site.read('assets/site.css')).toContain('-webkit-user-select:none');
  });

  describeInBrowser('in a browser', (newPage) => {
    it('has room for six links, the logo and a wide table, and leads home from any depth', async () => {
      const [page, url] = await Promise.all([newPage({ colorScheme: 'dark' }), site.serve()]);
      await page.goto(`${url}fr/guide/no/such/page.html`);
      await page.locator(`a[href="${url}index.html"]`).click();
      const last = page.locator('header').getByRole('link', { name: 'Getting started' });
      const isOnTop = (link) => {
        const { right, top } = link.getBoundingClientRect();
        return document.elementFromPoint(right - 5, top + 10) === link;
      };
      expect(await last.evaluate(isOnTop)).toBe(true);
      await page.setViewportSize({ width: 800, height: 600 });
      await page.getByRole('button', { name: 'Links' }).click();
      expect(await last.evaluate(isOnTop)).toBe(true);

      await page.setViewportSize({ width: 360, height: 600 });
      await page.goto(`${url}fr/index.html`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await page.goto(`${url}en/guide/first.html`);
      const look = (logo) => [logo.checkVisibility(), getComputedStyle(logo).backgroundColor];
      expect(await page.locator('.logo').evaluate(look)).toEqual([true, 'rgb(255, 255, 255)']);
    });
  });

  it('copies the static folder, and reports each clash', () => {
    expect(site.read('terms.html')).toBe('terms');
    expect(site.read('.well-known/security.txt')).toBe('contact');
    expect(
      Object.keys(snapshotOf(site.folder)).filter((path) => /^(\.git|Index)/.test(path)),
    ).toEqual([]);
    const clashes = site.report.diagnostics.filter(({ code }) => code === 'file-clash');
    expect(clashes.map(({ file }) => file.split('/').at(-1))).toEqual(['Index.html', 'en']);
  });

  it('offers each book as one file', () => {
    expect(site.read('en/guide/first.html')).toMatch(/href="\.\.\/guide\.html"[^>]*>Whole book</);
    expect(site.read('en/guide.html')).toContain('About First.');
  });
});
