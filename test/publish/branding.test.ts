import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { fingerprint } from '../../src/model/assets.ts';
import { book, topic } from '../builders/model.ts';
import { scratchFolder, snapshotOf } from '../support/scratch.ts';
import { buildSite } from '../support/site.ts';

const own = scratchFolder({
  'Logo.SVG': '<svg/>',
  'en.md': '# Kettle manuals\n\nSee the [terms](terms.html), {{ 1 + 1 }}.\n\n# More\n',
  'de/intro.md': 'Siehe die [Regeln](terms.html) und ![Bild](bild%201.png).',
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
      books: [edition('en'), edition('de')],
      search: false,
      downloads: true,
      logo: join(own, 'Logo.SVG'),
      intro: { en: join(own, 'en.md'), de: join(own, 'de/intro.md') },
      links: [
        { label: 'A <b> & Co', url: 'https://example.org/' },
        { label: 'Terms', url: '/terms.html' },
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
