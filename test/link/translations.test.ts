import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { book, topic } from '../builders/model.ts';

const edition = (name, language, rest = {}) =>
  book(name, [topic('t', 'T')], { source: `${language}/${name}.hlp`, language, ...rest });

const worksOf = (books, declared) =>
  linkBooks(books, declared).site.works.map((work) => work.map(({ folder }) => folder));

describe('editions pair', () => {
  it('by the same name', () => {
    expect(worksOf([edition('calc', 'en'), edition('CALC', 'de'), edition('write', 'fr')])).toEqual(
      [['de/calc', 'en/calc'], ['fr/write']],
    );
  });

  it('by names that differ in a marker of their own language', () => {
    const books = [
      edition('gramus', 'en'),
      edition('gramde', 'de'),
      edition('gram_fra', 'fr'),
      edition('gramit', 'es'),
    ];
    expect(worksOf(books)).toEqual([['de/gramde', 'en/gramus', 'fr/gram_fra'], ['es/gramit']]);
  });

  it('as the user declares', () => {
    const books = [edition('handbuch', 'de'), edition('manual', 'en')];
    expect(worksOf(books, [books])).toEqual([['de/handbuch', 'en/manual']]);
  });

  it('never within one language', () => {
    const books = [edition('a', 'en'), edition('b', 'en')];
    expect(worksOf(books, [books])).toEqual([['en/a'], ['en/b']]);
  });
});

describe('topics pair', () => {
  it('by context id or map number, never by position', () => {
    const topics = (...titles) => titles.map((title, id) => topic(String(id), title));
    const { site } = linkBooks([
      edition('a', 'de', {
        topics: topics('Allein', 'Drucken', 'Öffnen'),
        contexts: { 1: { topic: '2' } },
        mapNumbers: { 9: { topic: '1' } },
      }),
      edition('a', 'en', {
        topics: topics('Open', 'Alone', 'Print'),
        contexts: { 1: { topic: '0' } },
        mapNumbers: { 9: { topic: '2' } },
      }),
    ]);
    const [german, english] = site.editions;
    const pairs = [...german.pages.values()].map((page) => page.counterparts.get(english)?.title);
    expect(pairs).toEqual([undefined, 'Print', 'Open']);
  });
});
