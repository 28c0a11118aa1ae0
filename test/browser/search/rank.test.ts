import { describe, expect, it } from 'vitest';
import { ingest } from '../../../src/ingest/index.ts';
import { linkBooks } from '../../../src/link/index.ts';
import { titleTable } from '../../../src/site/search/data.ts';
import { namesOf, rankTitles } from '../../../src/browser/search/rank.ts';
import { corpusPath, hasCorpus } from '../../support/corpus.ts';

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

describe.skipIf(!hasCorpus)('a title of a real book, typed whole', () => {
  const SAMPLE = 500;
  const sets = ['watcom-win32', 'putty', 'win31-ja', 'totalcmd-en'];

  // Topics that share a title cannot be told apart by it, so any of them counts.
  it.each(sets)('is the first hit 19 times in 20 in %s', async (set) => {
    const { books } = await ingest([corpusPath('winhelp', set)]);
    const names = namesOf(titleTable(linkBooks(books).site.editions));
    const all = names.filter(({ kind }) => kind === 'title').map(({ text }) => text);
    const titles = all.filter((_, position) => position % Math.ceil(all.length / SAMPLE) === 0);
    const misses = titles.filter((title) => {
      const typed = title.toLowerCase();
      return rankTitles(names, typed)[0]?.topic.title.toLowerCase() !== typed;
    });
    expect(titles.length).toBeGreaterThan(20);
    expect(misses.length / titles.length, misses.join('\n')).toBeLessThanOrEqual(0.05);
    if (set === 'watcom-win32') {
      const first = (query) => rankTitles(names, query)[0].topic.title;
      expect([first('_dos_open'), first('/fp3')]).toEqual(['_dos_open', 'fp3']);
    }
  });
});
