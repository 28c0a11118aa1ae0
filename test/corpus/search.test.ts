import { describe, expect, it } from 'vitest';
import { ingest } from '../../src/ingest/index.ts';
import { searcher } from '../browser/search/engine.ts';
import { corpusPath } from '../support/corpus.ts';

describe('a title of a real book, typed whole', () => {
  const SAMPLE = 300;
  const sets = ['watcom-win32', 'putty', 'win31-ja', 'totalcmd-en'];
  const plain = (text) => text.normalize('NFKC').toLowerCase();

  // Topics that share a title cannot be told apart by it, so any of them counts.
  it.each(sets)('comes first in %s', async (set) => {
    const { books } = await ingest([corpusPath('winhelp', set)]);
    let all;
    const { engine } = await searcher(books, ({ editions }) => {
      all = editions
        .flatMap(({ pages }) => [...pages.values()])
        .filter(({ isNamed, kind }) => isNamed && ['topic', 'popup', 'menu'].includes(kind));
    });
    const first = async (query) => (await (await engine.search(query)).take(1))[0]?.title.text;
    const titles = all
      .filter((_, position) => position % Math.ceil(all.length / SAMPLE) === 0)
      .map(({ title }) => plain(title));
    expect(titles.length).toBeGreaterThan(20);
    for (const title of titles) expect(plain((await first(title)) ?? '')).toBe(title);
    if (set === 'watcom-win32') {
      expect([await first('_dos_open'), await first('/fp3')]).toEqual(['_dos_open', 'fp3']);
    }
  });
});
