import { expect, it } from 'vitest';
import { namesOf, rankTitles } from '../../../src/browser/search/rank.ts';

const books = [
  { folder: 'en/a', title: 'A' },
  { folder: 'en/b', title: 'B' },
];

function ranked(titles, query, keywords = []) {
  const topics = titles.map((title, n) => [0, `${n}.html`, title]);
  return rankTitles(namesOf({ books, topics, keywords }), query).map(({ topic }) => topic.title);
}

it('puts a whole title before a start, a start before words, and words before parts', () => {
  expect(ranked(['Reprint', 'How to print', 'Printers', 'print', 'Print', 'Ink'], 'Print')).toEqual(
    ['Print', 'print', 'Printers', 'How to print', 'Reprint'],
  );
});

it.each(['_dos_open', 'dos_open', '/fp3', 'fp3', '#', '##', 'C++', 'C'])(
  'tells %s from names that differ in punctuation',
  (name) => {
    const titles = ['C', 'C++', '##', '#', 'fp3', '/fp3', 'dos_open', '_dos_open'];
    expect(ranked(titles, name)[0]).toBe(name);
  },
);

it('puts a whole keyword before the start of a title, and lists a topic once', () => {
  const keywords = [
    ['ink', 1],
    ['ink, changing', 1],
  ];
  expect(ranked(['Inkjets', 'Cartridges'], 'ink', keywords)).toEqual(['Cartridges', 'Inkjets']);
});

it('prefers the book being read between equal matches', () => {
  const topics = books.map((_, book) => [book, 'x.html', 'Overview']);
  const hits = rankTitles(namesOf({ books, topics, keywords: [] }), 'overview', 'en/b');
  expect(hits.map(({ topic }) => topic.path)).toEqual(['en/b/x.html', 'en/a/x.html']);
});
