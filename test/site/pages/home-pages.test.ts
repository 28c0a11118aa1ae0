import { describe, expect, it } from 'vitest';
import { book, topic } from '../../builders/model.ts';
import { artwork, catalogue, guide, translatedGuide } from './books.ts';
import { linksIn, part, siteOf, tagsOf } from './site.ts';

const other = (name, rest = {}) => book(name, [topic('a', 'Alpha'), topic('b', 'Beta')], rest);
const mainOf = (html) => /<main.*<\/main>/s.exec(html)[0];

describe('the home page of one book', () => {
  it('is its cover', () => {
    const html = siteOf([guide()]).page('index.html');
    expect(html).toContain('<title>The guide</title>');
    expect(linksIn(mainOf(html))).toEqual([
      ['Start reading', 'en/guide/index.html'],
      ['Contents', 'en/guide/index.contents.html'],
      ['Index', 'en/guide/index.keywords.html'],
      ['Birds', 'en/guide/index.contents.html#c1'],
      ['Ponds', 'en/guide/ponds.html'],
    ]);
  });

  it('looks below a single chapter, and counts the entries that it has no room for', () => {
    const links = linksIn(part(siteOf([catalogue(1, 40)]).page('index.html'), 'nav', 'chapters'));
    expect([links[0], links.at(-1)]).toEqual([
      ['Item 1 1', 'en/catalogue/item-1-1.html'],
      ['10 more', 'en/catalogue/index.contents.html#c31'],
    ]);
  });

  it('lists its editions', () => {
    const site = siteOf([guide(), translatedGuide('de')]);
    expect(linksIn(part(site.page('index.html'), 'p', 'editions'))).toEqual([
      ['Deutsch', 'de/guide/index.html'],
      ['English', 'en/guide/index.html'],
    ]);
  });

  it("leads from another language's folder to that edition", () => {
    const html = siteOf([guide(), translatedGuide('de')]).page('de/index.html');
    expect(tagsOf(html, 'meta http-equiv="refresh"')).toEqual([
      '<meta http-equiv="refresh" content="0;url=guide/index.html">',
    ]);
  });
});

describe('the home page of several books', () => {
  it('has a card for each, in the order of their titles', () => {
    const html = siteOf([other('b', { title: 'Zoo' }), guide(), other('c', { title: 'Ants' })], {
      title: 'Shelf',
    }).page('index.html');
    expect(html).toContain('<h1>Shelf</h1>');
    expect(linksIn(mainOf(html))).toEqual([
      ['Ants', 'en/c/index.html'],
      ['The guide', 'en/guide/index.html'],
      ['Zoo', 'en/b/index.html'],
    ]);
  });

  it("shows a book's preview, icon, first words, producer and size", () => {
    const art = artwork();
    const html = siteOf([guide({ ...art, producer: { name: 'Ponds Ltd' } }), other('zoo')]).page(
      'index.html',
    );
    expect(tagsOf(mainOf(html), 'img')).toEqual([
      `<img class="card-preview" src="media/${art.preview.asset}" alt="" loading="lazy">`,
      `<img src="media/${art.icon}" alt="" loading="lazy">`,
    ]);
    expect(part(html, 'p', 'card-description')).toContain('The first words.');
    expect(part(html, 'p', 'card-facts')).toContain('<bdi>Ponds Ltd</bdi> · Topics: 5');
  });

  it('describes a book with no titled start by its contents', () => {
    expect(
      part(siteOf([other('a'), other('b')]).page('index.html'), 'p', 'card-description'),
    ).toContain('>Alpha · Beta<');
  });

  it('exists in each language, with the books that lack it set apart', () => {
    const site = siteOf([guide(), translatedGuide('de'), other('zoo')]);
    const [native, foreign] = mainOf(site.page('de/index.html')).split('In anderen Sprachen');
    expect(linksIn(native)[0]).toEqual(['The guide', 'guide/index.html']);
    expect(linksIn(foreign)[0]).toEqual(['The zoo', '../en/zoo/index.html']);
    expect(linksIn(part(site.page('de/guide/eulen.html'), 'div', 'places'))[0]).toEqual([
      'Alle Bücher',
      '../index.html',
    ]);
  });
});

it.each([
  ['that of most books', ['de', 'de', 'en'], undefined, 'lang="de" dir="ltr"'],
  ['English in a tie', ['de', 'en'], undefined, 'lang="en" dir="ltr"'],
  ["the user's choice", ['en', 'en'], 'he', 'lang="he" dir="rtl"'],
])("the home page's language is %s", (_, languages, defaultLanguage, expected) => {
  const books = languages.map((language, at) => other(`book${at}`, { language }));
  expect(siteOf(books, { defaultLanguage }).page('index.html')).toContain(`<html ${expected}`);
});
