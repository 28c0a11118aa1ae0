import { beforeAll, describe, expect, it } from 'vitest';
import { SearchEngine } from '../../../src/browser/search/engine/index.ts';
import { withoutOwnCode } from '../../../src/browser/search/engine/typed.ts';
import { signsIn } from '../../../src/shared/search/signs.ts';
import { book, topic } from '../../builders/model.ts';
import { searcher, withKeywords } from './engine.ts';

/** Each page is a title and its text. */
const bookOf = (name, pages, fields) =>
  book(
    name,
    pages.map(([title, words = 'Nothing more.']) => topic(title, title, [words])),
    fields,
  );

describe('from a book among others', () => {
  const garden = bookOf('garden', [
    ['The pump house', 'It feeds the sprinkler.'],
    ['Reaching the roof', 'Reach each gutter with a ladder.'],
    ['Beds', 'Rake the gravel. A dibber helps.'],
    ['Model gardens', 'See the thermals.'],
  ]);
  const others = ['a', 'b', 'c'].map((name) =>
    bookOf(name, [['Pump', 'Pump it.'], ['Rake'], ['Modem'], ['Grovel', 'Grovel, grovel.']]),
  );
  const tools = bookOf('tools', [['Dibber'], ['Notes', 'A laddr, a trowl and a thermostat.']]);
  const scope = { currentBook: 'en/garden' };
  let search;
  beforeAll(async () => (search = await searcher([others[0], garden, ...others.slice(1), tools])));

  it.each([
    ['a word of its title before the whole titles of others', 'pump', ['The pump house', 'Pump']],
    ['its text before a name that many books have', 'rake', ['Beds', 'Rake']],
    ['the one page about a name before its own mention', 'dibber', ['Dibber', 'Beds']],
    ['another book’s word, though it has one like it', 'modem', ['Modem', 'Modem']],
    ['its own word before another book’s slip', 'laddr', ['Reaching the roof', 'Notes']],
    ['what other books begin so, where it has nothing', 'thermos', ['Notes']],
  ])('lists %s', async (_, query, titles) => {
    expect((await search.titles(query, scope)).slice(0, 2)).toEqual(titles);
  });

  it.each([
    ['grevel', 'gravel', 'gravel'],
    ['seach', 'reach', 'reach'],
    ['trowel', undefined, undefined],
    ['modemm', 'modem', undefined],
  ])('corrects %s to %s, and in this book only to %s', async (query, amongAll, alone) => {
    expect((await search.engine.search(query, scope)).corrected).toBe(amongAll);
    expect((await search.engine.search(query, { onlyBook: 'en/garden' })).corrected).toBe(alone);
  });

  it('orders its pages as it does alone', async () => {
    const alone = await (await searcher([garden])).titles('the gardens gutter');
    expect(await search.titles('the gardens gutter', { onlyBook: 'en/garden' })).toEqual(alone);
    expect(alone).toHaveLength(2);
  });

  it('does not load the words of all books where it has an answer', async () => {
    const { titles, loaded } = await searcher([garden, tools]);
    await titles('sprinklr', scope);
    expect([...loaded].join().match(/words-[\w-]+/g)).toEqual(['words-of-0-0']);
  });
});

describe('from the home page', () => {
  let search;
  beforeAll(async () => {
    search = await searcher([
      bookOf('a', [
        ['Day light', 'Tag and licht.'],
        ['Zorbo at work', 'More about it.'],
        ['Notes', 'Ask Zorbo, or see the rules of others.'],
        ['Rules'],
      ]),
      bookOf('b', [['Anfang'], ['Rules of play']], { title: 'Quibble Help' }),
      bookOf('c', [['Lampen', 'Bei Taglicht.'], ['Der Zorbo']], { language: 'de' }),
    ]);
  });

  it('puts another language’s word before a split one', async () => {
    expect(await search.titles('taglicht')).toEqual(['Lampen']);
  });

  it('mixes the languages by how well they answer', async () => {
    const engine = await SearchEngine.open(['en', 'de'], search.load);
    const results = await (await engine.search('zorbo')).take();
    expect(results.map(({ title }) => title.text)).toEqual(['Zorbo at work', 'Der Zorbo', 'Notes']);
  });

  it('takes a word of a book’s title as a word of its pages', async () => {
    expect((await search.titles('quibble rules'))[0]).toBe('Rules of play');
    expect(await search.titles('quibble')).toEqual(['Anfang']);
  });
});

describe('signs and code', () => {
  let search;
  beforeAll(async () => {
    const pages = [
      ['Either'],
      ['Bits', 'The | and ^ operators.'],
      ['Operator', 'An operator has operands.'],
      ['The when statement', 'Say when.'],
      ['The #when directive'],
      ['Unit'],
      ['Built-in names', 'One is __UNIT__.'],
      ['emit', 'Writes a line.'],
      ['Labels', 'Give each label a name, and emit it. Label1 is the first.'],
      ['Tint property'],
      ['quiet', 'Prints less.'],
      ['Usage', 'Add --quiet.'],
    ];
    search = await searcher([bookOf('a', pages, withKeywords([['operator, ||', 'Either']]))]);
  });

  it.each([
    ['||', 'Either'],
    ['|', 'Bits'],
    ['operator ^', 'Bits'],
    ['#when', 'The #when directive'],
    ['#whe', 'The #when directive'],
    ['__unit__', 'Built-in names'],
    ['unit', 'Unit'],
    ['--quiet', 'quiet'],
    ['n = emit("label %s", name);', 'emit'],
    ['Label1.Tint', 'Tint property'],
  ])('answers %s with %s', async (query, title) => {
    expect((await search.titles(query))[0]).toBe(title);
  });

  it('marks a sign', async () => {
    expect((await search.results('^'))[0].forms).toEqual(['^']);
  });

  it('takes no punctuation of prose, names or addresses for a sign', () => {
    const text = 'Why? See: x-ray, a_b, A::b, http://c and ----. C++ a && b --all x[]';
    expect(signsIn(text)).toEqual(['++', '&&', '--all', '[]']);
  });

  it.each([
    ['emit (a, b);', 'emit'],
    ['Set r = db.OpenTable("a", 1)', 'OpenTable'],
    ['list->clear(', 'clear'],
    ['s.startsWith("a")', 'startsWith'],
    ['Box1.Tint = 3', 'Tint'],
    ...['Copy (Edit menu)', 'file(s) to copy', 'page1.html', 'setup.ini', 'Drum.Rinse'].map(
      (text) => [text, text],
    ),
  ])('reads %s as %s', (typed, meant) => {
    expect(withoutOwnCode(typed)).toBe(meant);
  });

  it.each([
    ['writes a poem', 'writes'],
    ['operator @@', 'operator'],
    ['emitPoem', 'emit'],
    ['how to write a line', undefined],
  ])('tells that of %s only %s matched', async (query, fragment) => {
    expect((await search.engine.search(query)).fragment).toBe(fragment);
  });
});

it('tells a fragment of Chinese, but not the lack of a pair between two words', async () => {
  const { engine } = await searcher([bookOf('a', [['打印', '更改设置。']], { language: 'zh' })]);
  expect((await engine.search('打印速度')).fragment).toBe('打印');
  expect((await engine.search('打印设置')).fragment).toBeUndefined();
});
