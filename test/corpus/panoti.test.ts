import { describe, expect, it } from 'vitest';
import { readDocument } from '../../src/ingest/index.ts';
import { corpusPath } from '../support/corpus.ts';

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
