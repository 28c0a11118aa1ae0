import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../../src/link/index.ts';
import { summaryOf } from '../../../src/site/pages/cards.ts';
import { inShelfOrder, shelvesOf } from '../../../src/site/pages/shelves.ts';
import { book, topic } from '../../builders/model.ts';
import { siteOf } from './site.ts';

function at(path, { count = 1, ...rest } = {}) {
  const topics = Array.from({ length: count }, (_, id) => topic(`${id}`, `Topic ${id}`));
  const origin = { path, format: 'WinHelp', files: [], losses: [] };
  return book(/(\w+)\.hlp$/.exec(path)[1], topics, { source: `/in/${path}`, origin, ...rest });
}
const several = (folder, count, rest) =>
  Array.from({ length: count }, (_, number) => at(`${folder}/b${number}.hlp`, rest));
const arranged = (books) => shelvesOf(inShelfOrder(linkBooks(books).site.editions, 'en'), 'en');
const headingsOf = (books) =>
  arranged(books).map(({ heading, editions }) => [heading, editions.length]);

describe('headings', () => {
  it('come from folders, a large one divided, and single books last', () => {
    const books = [
      ...several('cd.iso/tools/help', 3),
      ...several('cd.iso/apps/paint', 20),
      ...several('cd.iso/apps/write', 4),
      ...several('cd.iso/apps/clock', 1),
      ...several('cd.iso/games', 1),
    ];
    expect(headingsOf(books)).toEqual([
      ['apps', 1],
      ['apps / paint', 20],
      ['apps / write', 4],
      ['tools / help', 3],
      [undefined, 1],
    ]);
  });

  it('are left out for few books, and for one folder', () => {
    expect(headingsOf([...several('a', 6), ...several('b', 6)])).toEqual([]);
    expect(headingsOf(several('a', 30))).toEqual([]);
  });

  it('follow the user’s groups and order', () => {
    const books = [
      at('a.hlp'),
      at('b.hlp', { shelf: { group: 'Apps' } }),
      at('c.hlp', { shelf: { group: 'Zoo' } }),
      at('d.hlp', { shelf: { group: 'Zoo', order: 2 } }),
    ];
    expect(
      arranged(books).map(({ heading, editions }) => [
        heading,
        ...editions.map(({ folder }) => folder),
      ]),
    ).toEqual([
      ['Zoo', 'en/d', 'en/c'],
      ['Apps', 'en/b'],
      [undefined, 'en/a'],
    ]);
  });
});

it('puts a manual first and stubs last, and gives the filter their paths', () => {
  const html = siteOf([
    ...several('a', 11),
    at('a/y.hlp', { shelf: { description: 'Mine <b>' } }),
    at('b/z.hlp', { count: 100 }),
  ]).page('index.html');
  expect(html.match(/<li class="\w+" data-also="[^"]*"/g).slice(0, 3)).toEqual([
    '<li class="book" data-also="a/y.hlp"',
    '<li class="stub" data-also="a/b0.hlp"',
    '<li class="stub" data-also="a/b1.hlp"',
  ]);
  expect(html).toMatch(/Mine &lt;b&gt;.*Other books.*<li class="manual" data-also="b\/z.hlp"/s);
});

it('tells books of one title apart by what differs', () => {
  const books = [
    at('a/help/calc.hlp'),
    at('b/help/calc.hlp'),
    at('b/help/write.hlp'),
    at('sol.hlp', { source: '/x/sol.hlp', compiled: '1992-03-10' }),
    at('sol.hlp', { source: '/y/sol.hlp', compiled: '1995-07-11' }),
  ].map((each) => ({ ...each, title: 'Windows' }));
  const { editions } = linkBooks([...books, at('zoo.hlp')]).site;
  expect(editions.map(({ distinction }) => distinction)).toEqual([
    'calc.hlp, a',
    'calc.hlp, b',
    'sol.hlp, 1992-03-10',
    'sol.hlp, 1995-07-11',
    'write.hlp',
    undefined,
  ]);
});

it('describes no book by a box that is drawn in characters', () => {
  const [edition] = linkBooks([at('a.hlp', { start: '0' })]).site.editions;
  const summaries = ['┌───Menu───┐', 'Words.'].map((description) =>
    summaryOf({ of: () => ({ description }) }, edition),
  );
  expect(summaries).toEqual([undefined, 'Words.']);
});

it('grows no faster than the number of books', () => {
  const sizeOf = (count) => {
    const books = Array.from({ length: count }, (_, n) =>
      at(`d${n >> 2}/b${n}.hlp`, { title: 'Help' }),
    );
    return siteOf(books).page('index.html').length;
  };
  expect(sizeOf(500) / sizeOf(50)).toBeLessThan(10);
});
