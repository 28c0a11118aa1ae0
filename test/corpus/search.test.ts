import { describe, expect, it } from 'vitest';
import { namesOf, rankTitles } from '../../src/browser/search/rank.ts';
import { ingest } from '../../src/ingest/index.ts';
import { linkBooks } from '../../src/link/index.ts';
import { titleTable } from '../../src/site/search/data.ts';
import { corpusPath } from '../support/corpus.ts';

describe('a title of a real book, typed whole', () => {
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
