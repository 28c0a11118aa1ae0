import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SearchEngine } from '../../src/browser/search/engine/index.ts';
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

it.each(['queries.tsv', 'queries-library.tsv'])(
  'mostly has a right page first, and nearly always in three, for %s',
  async (file) => {
    const [, ...lines] = readFileSync(corpusPath(file), 'utf8').trim().split('\n');
    const queries = lines.map((line) => line.split('\t'));
    const ranks = [];
    for (const set of new Set(queries.map(([set]) => set))) {
      const { books } = await ingest(set.split('+').map((part) => corpusPath(part)));
      const { load } = await searcher(books);
      const languages = await load('assets/search/languages.js');
      for (const [, start, query, right] of queries.filter(([each]) => each === set)) {
        const currentBook = start.includes('/') ? dirname(start) : undefined;
        const searched = currentBook ? [dirname(currentBook)] : new Set(['en', ...languages]);
        const engine = await SearchEngine.open([...searched], load);
        const results = await (await engine.search(query, { currentBook })).take();
        // A right page that ends in a slash stands for any page of that book.
        const isRight = ({ path }) => right.split(' ').some((page) => path.startsWith(page));
        ranks.push(results.findIndex(isRight) + 1);
      }
    }
    const share = (most) => ranks.filter((rank) => rank > 0 && rank <= most).length / ranks.length;
    expect(share(1)).toBeGreaterThanOrEqual(0.8);
    expect(share(3)).toBeGreaterThanOrEqual(0.92);
  },
  300_000,
);
