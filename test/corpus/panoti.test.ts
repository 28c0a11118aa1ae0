import { describe, expect, it } from 'vitest';
import { readDocument } from '../../src/ingest/index.ts';
import { corpusPath } from '../support/corpus.ts';

it.each([
  'tdhw-version-1/version1.tdhw',
  'tdhw-empty-font/emptyfont.tdhw',
  'tdhw-no-expand-icons/noexpand.tdhw',
  'tdhw-title-index/oidx40.tdhw',
])('%s is read whole, and without a warning', async (path) => {
  const { books, diagnostics } = await readDocument(corpusPath('reported', path));
  expect([books[0].topics.length, diagnostics]).toEqual([2, []]);
});

it('finds all sprites of a file that lacks bytes in its third', async () => {
  const { books } = await readDocument(corpusPath('reported', 'sprites/Create256,ff9'));
  const figures = books[0].topics[0].content.children[0].children;
  expect(figures.map(({ children }) => children[0].type)).toEqual(Array(12).fill('picture'));
});

describe('files written by another reading of the descriptions', () => {
  it.each([
    ['tdhw-manual/pump.tdhw', ['en', 'de', 'fr'], 4, []],
    ['tdhw-scripts/scripts.tdhw', ['ja', 'ar', 'en'], 1, []],
    ['tdhw-neutral/notes.tdhw', ['en'], 1, []],
    ['tdhw-split/long.tdhw', ['en'], 1, []],
    ['tdct-byte-count/log.tdct', ['en'], 1, []],
    ['tdct-int32-count/log.tdct', ['en'], 1, []],
    ['ppp-gallery/garden.ppp', ['en'], 2, ['download-only']],
  ])('%s is read to its last byte', async (path, languages, topics, codes) => {
    const { books, diagnostics } = await readDocument(corpusPath('panoti', path));
    expect(books.map((book) => [book.language, book.topics.length])).toEqual(
      languages.map((language) => [language, topics]),
    );
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });
});
