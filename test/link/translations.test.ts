import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { book, topic } from '../builders/model.ts';
import { part, siteOf } from '../site/pages/site.ts';

const edition = (name, language, rest = {}) =>
  book(name, [topic('t', 'T')], { source: `${language}/${name}.hlp`, language, ...rest });

const knownAs = (context) => ({ contexts: { [context]: { topic: 't' } } });

const worksOf = (books, declared) =>
  linkBooks(books, declared).site.works.map((work) => work.map(({ folder }) => folder));

describe('editions pair', () => {
  it('not by a name alone, unless the user declares it', () => {
    const books = [edition('help', 'de', knownAs(1)), edition('help', 'en', knownAs(2))];
    expect([worksOf(books).length, worksOf(books, [books]).length]).toEqual([2, 1]);
  });

  it.each(['contexts', 'mapNumbers'])('not by one of many %s', (kind) => {
    const books = [[1], [1, 2, 3, 4, 5, 6]].map((keys, at) =>
      edition('help', ['de', 'en'][at], {
        ...knownAs(100 + at),
        [kind]: Object.fromEntries(keys.map((key) => [key, { topic: 't' }])),
      }),
    );
    expect(worksOf(books)).toHaveLength(2);
  });

  it('not by markers alone where they lie apart', () => {
    const books = [
      edition('help_de', 'de', { source: 'mouse/help_de.hlp' }),
      edition('help_en', 'en', { source: 'modem/help_en.hlp' }),
    ];
    expect(worksOf(books)).toHaveLength(2);
  });

  it('by the same name and a shared topic', () => {
    expect(
      worksOf([
        edition('calc', 'en', knownAs(1)),
        edition('CALC', 'de', knownAs(1)),
        edition('write', 'fr', knownAs(1)),
      ]),
    ).toEqual([['de/calc', 'en/calc'], ['fr/write']]);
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

  it.each([
    [
      'Windows’ three letters',
      {
        en: 'LAMPENU',
        th: 'LAMPTHA',
        nb: 'LAMPNOR',
        sk: 'LAMPSKY',
        es: 'LAMPESM',
        'zh-TW': 'LAMPCHT',
      },
    ],
    [
      'hexadecimal locale numbers',
      { en: 'LMP0409', fi: 'LMP040B', es: 'LMP0C0A', he: 'lmp_40d', 'zh-CN': 'LMP0804' },
    ],
    ['ZHC and ZHT', { en: 'LAMPENU', 'zh-CN': 'LAMPZHC', 'zh-TW': 'LAMPZHT' }],
    ['markers before padding', { en: 'lampen_', de: 'lampde_', 'zh-CN': 'lampzhs' }],
    ['decimal locale numbers', { en: 'lamp1033', de: 'lamp1031', fr: 'lamp' }],
    ['the names of languages', { lv: 'lamp-latvian', fr: 'lamp-francais', fi: 'suomi_lamp' }],
    ['a short marker that a longer one overlaps', { de: 'desetup', fr: 'frsetup' }],
  ])('by %s', (_, names) => {
    const books = Object.entries(names).map(([language, name]) => edition(name, language));
    expect(worksOf(books)).toHaveLength(1);
  });

  it('not by the locale number of another language', () => {
    expect(worksOf([edition('lmp0409', 'en'), edition('lmp0410', 'de')])).toHaveLength(2);
  });

  it('so that both regions of one language lead to the others', () => {
    const books = [
      ['lmp0409', 'en'],
      ['lmp0416', 'pt'],
      ['lmp0816', 'pt'],
    ].map(([name, language]) => edition(name, language));
    const { editions } = linkBooks(books).site;
    expect(
      editions.map(({ translations }) => translations.map(({ language }) => language)),
    ).toEqual([['pt'], ['en'], ['en']]);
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

it.each([
  [knownAs(1), 'This topic is not in this edition'],
  [knownAs(2), 'No match for that topic was found'],
])('a topic is said to be missing only where the others pair, case %#', (contexts, notice) => {
  const site = siteOf([edition('lampde', 'de', knownAs(1)), edition('lampen', 'en', contexts)]);
  expect(part(site.page('en/lampen/index.html'), 'p', 'translation-notice')).toContain(notice);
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
