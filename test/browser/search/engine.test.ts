import fc from 'fast-check';
import MiniSearch from 'minisearch';
import { beforeAll, describe, expect, it } from 'vitest';
import { IndexReader } from '../../../src/browser/search/engine/index-reader.ts';
import { SCORING, Shelf } from '../../../src/browser/search/engine/shelf.ts';
import { typedWords } from '../../../src/browser/search/engine/typed.ts';
import { book, link, paragraph, text, topic, toTopic } from '../../builders/model.ts';
import { searcher, withKeywords } from './engine.ts';

const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const heading = (words) => ({ type: 'heading', depth: 2, children: [text(words)] });
const markedIn = ({ text, spans }) => spans.map((span) => text.slice(...span));
const titled = (titles) => titles.map((title, n) => topic(`t${n}`, title, ['Nothing more.']));

describe('what people type', () => {
  let search;
  beforeAll(async () => {
    const topics = [
      topic('descale', 'Descaling the boiler', ['Use vinegar in a hard water area.']),
      topic('filter', 'Replacing a filter', ['Pull it out. The water is hard to keep clean.']),
      topic('colour', 'Colours of the lamp', ['The centre is grey once you customise it.']),
      topic('warm', 'Keep warm mode', ['It holds the heat.']),
      topic('timer', 'The countdown', ['It beeps at zero. Set it in kettle.ini.']),
      topic('api', 'StartBoiling method', ['Belongs to the Heater object. See MAX_WATER_LEVEL.']),
      topic('heater', 'Heater object', ['A coil with a thermostat. Its level is the max.']),
      topic('lid', 'Opening it', ['Press the catch and lift the cover plate.']),
      topic('long', 'Safety', [
        'Read this first.',
        heading('Children'),
        'Keep the cord short.',
        heading('Scalds'),
        `${'Stay calm. '.repeat(8000)}Cool the skin under a tap.`,
      ]),
    ];
    const keywords = withKeywords([
      ['limescale, removing', 'descale'],
      ['flex', { topic: 'long', anchor: 'cord' }],
    ]);
    search = await searcher([book('kettle', topics, keywords)]);
  });

  it.each([
    ['a question', 'how do I replace the filter?', 'Replacing a filter'],
    ['a word that no topic has', 'descale quickly', 'Descaling the boiler'],
    ['the start of a word', 'thermo', 'Heater object'],
    ['a start that is longer than the stem', 'descalin', 'Descaling the boiler'],
    ['the end of a word', 'mostat', 'Heater object'],
    ['a synonym from the keywords', 'remove limescale', 'Descaling the boiler'],
    ['one word for two in a title', 'keepwarm', 'Keep warm mode'],
    ['one word for two in the text', 'coverplate', 'Opening it'],
    ['two words for one', 'count down', 'The countdown'],
    ['a member after a dot', 'Heater.StartBoiling', 'StartBoiling method'],
    ['a member after colons', 'Heater::StartBoiling()', 'StartBoiling method'],
    ['the parts of a name', 'start boil', 'StartBoiling method'],
    ['a constant', 'max_water_level', 'StartBoiling method'],
    ['the name of a file', 'KETTLE.INI', 'The countdown'],
    ...['color', 'center', 'gray', 'customizing'].map((word) => [
      `the spelling ${word}`,
      word,
      'Colours of the lamp',
    ]),
  ])('finds a topic by %s, and corrects nothing', async (_, query, title) => {
    expect((await search.titles(query))[0]).toBe(title);
    expect((await search.engine.search(query)).corrected).toBeUndefined();
  });

  it.each([
    ['vinger', undefined],
    ['use vinegr', 'use vinegar'],
    ['Vinegra?', 'vinegar?'],
    ['binegar', 'vinegar'],
    ['termostatt', 'thermostat'],
    ['"vinegr"', undefined],
    ['tip', undefined],
    ['coyl', undefined],
    ['ciol', 'coil'],
  ])('takes %s for %s', async (query, corrected) => {
    const answer = await search.engine.search(query);
    expect(answer.corrected).toBe(corrected);
    expect(answer.count.least > 0).toBe(corrected !== undefined);
  });

  it('completes a single letter only where it stands alone', async () => {
    expect(await search.titles('v')).toEqual(['Descaling the boiler']);
    const [{ forms }] = await search.results('descale v');
    expect(forms).toEqual(['descaling']);
    expect((await search.results('descale vi'))[0].forms).toEqual(['descaling', 'vinegar']);
  });

  it('wants a phrase in quotes as it stands, whatever else is typed', async () => {
    expect(await search.titles('hard water')).toContain('Replacing a filter');
    expect(await search.titles('"hard water"')).toEqual(['Descaling the boiler']);
    expect(await search.titles('boiler “water is hard”')).toEqual(['Replacing a filter']);
    expect(await search.titles('"to the"')).toEqual(['StartBoiling method']);
    expect(await search.titles('"water hard"')).toEqual([]);
  });

  it('counts the topics with a phrase only as far as it has read them', async () => {
    const answer = await search.engine.search('"hard water"');
    expect(answer.count).toEqual({ least: 0, isExact: false });
    await answer.take();
    expect(answer.count).toEqual({ least: 1, isExact: true });
  });

  it('leads to the section with the words, however far down, and cuts an excerpt there', async () => {
    const [{ path, anchor, place, excerpt, forms }] = await search.results('cooling skins');
    expect([path, anchor, place.text]).toEqual(['en/kettle/safety.html', 'scalds', 'Scalds']);
    expect(excerpt.text).toMatch(/^….{20,40} Cool the skin under a tap\.$/);
    expect(markedIn(excerpt)).toEqual(['Cool', 'skin']);
    expect(forms).toEqual(['cool', 'skin']);
  });

  it('leads to a heading, to a keyword’s place, and for a title to the top', async () => {
    expect((await search.results('children'))[0].anchor).toBe('children');
    expect((await search.results('flex'))[0]).toMatchObject({
      anchor: 'cord',
      place: { text: 'flex' },
    });
    expect((await search.results('safety'))[0].anchor).toBeUndefined();
  });

  it('answers anything, with marks inside their text', async () => {
    const pieces = [
      ...'"“ _.:-/\\([*#$\u0301\ud800語ß😀',
      'water',
      'the',
      '__proto__',
      'constructor',
    ];
    const query = fc.array(fc.constantFrom(...pieces), { maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(query, async (parts) => {
        for (const { excerpt } of await search.results(parts.join(''))) {
          const edges = [0, ...excerpt.spans.flat(), excerpt.text.length];
          expect(edges).toEqual(edges.toSorted((a, b) => a - b));
        }
      }),
      { seed: 1 },
    );
  });
});

describe('the order', () => {
  it('tells apart names that differ in punctuation or case', async () => {
    const titles = [
      'C',
      'C++',
      '##',
      '#',
      'ox3',
      '/ox3',
      'pw',
      '-pw',
      'io_end',
      '_io_end',
      'If',
      'if',
    ];
    const search = await searcher([book('a', titled(titles))]);
    for (const title of titles) expect((await search.titles(title))[0]).toBe(title);
    expect((await search.titles('_IO_END')).slice(0, 2)).toEqual(['_io_end', 'io_end']);
  });

  it('is a whole title, a whole keyword, a title with the word, and then text', async () => {
    const topics = [
      topic('a', 'Paper', ['Some ink is on it.']),
      topic('b', 'Spilt ink'),
      topic('c', 'Cartridges'),
      topic('d', 'Ink'),
    ];
    const keywords = withKeywords([
      ['ink', 'c'],
      ['ink, changing', 'c'],
    ]);
    const { titles } = await searcher([book('a', topics, keywords)]);
    expect(await titles('ink')).toEqual(['Ink', 'Cartridges', 'Spilt ink', 'Paper']);
  });

  it('puts a topic above a popup and a list, and leaves out what has nothing to read', async () => {
    const words = ['The ribbon is wound on a spool.'];
    const links = numbered(9, () => paragraph(link('ribbon', toTopic('topic'))));
    const topics = [
      ...['popup', 'menu', 'launcher'].map((kind) => topic(kind, kind, words)),
      topic('list', 'list', links),
      topic('topic', 'topic', words),
    ];
    const { titles } = await searcher([book('a', topics)], ({ editions: [{ pages }] }) => {
      for (const [id, page] of pages) page.kind = id === 'list' ? 'topic' : id;
    });
    const [first, ...others] = await titles('ribbon');
    expect([first, others.sort()]).toEqual(['topic', ['list', 'menu', 'popup']]);
  });

  it('puts a popup with the whole title after a topic with it, and before others', async () => {
    const topics = [
      topic('popup', 'wash cycle', ['One run of the machine.']),
      topic('title', 'Wash Cycle'),
      topic('keyword', 'Programmes'),
      topic('other', 'Stopping a wash cycle', ['The wash cycle ends.']),
    ];
    const books = [book('a', topics, withKeywords([['wash cycle', 'keyword']]))];
    const { titles } = await searcher(books, ({ editions: [{ pages }] }) => {
      pages.get('popup').kind = 'popup';
    });
    expect(await titles('wash cycle')).toEqual([
      'Wash Cycle',
      'wash cycle',
      'Programmes',
      'Stopping a wash cycle',
    ]);
  });

  it('prefers a member to its owner, but not an extension to its file', async () => {
    const topics = [
      topic('a', 'Drum object', ['A Drum can Rinse. Each Drum is round.']),
      topic('b', 'Rinse method', ['It belongs to a Drum, and takes a number of turns.']),
    ];
    const { titles } = await searcher([book('a', topics)]);
    for (const query of ['Drum.Rinse', 'drum::rinse', 'Drumm.Rinse()']) {
      expect((await titles(query))[0], query).toBe('Rinse method');
    }
    const words = typedWords('drum.can Drum.Can', new Set());
    expect(words.map(({ isOwner }) => isOwner)).toEqual([false, false, true, false]);
  });

  it.each([
    ['en', 'why does it hum', 'Why does it leak?', 'Noises', 'It may hum.'],
    ['fr', 'comment rincer', 'Comment sécher', 'Cycles', 'Il faut rincer.'],
    ['ja', '脱水の方法', '乾燥の方法', '手順', '脱水します。'],
  ])('does not look for the words that ask, in %s', async (language, query, ...texts) => {
    const [otherQuestion, title, answer] = texts;
    const topics = [topic('a', otherQuestion, ['...']), topic('b', title, [answer])];
    const { titles } = await searcher([book('a', topics, { language })]);
    expect(await titles(query)).toEqual([title]);
  });

  it('prefers words that stand together', async () => {
    const filler = 'one two three four five six seven eight nine ten eleven twelve thirteen';
    const topics = [
      topic('a', 'Apart', [`red ${filler} lamp`]),
      topic('b', 'Together', [`${filler} red lamp`]),
    ];
    const { titles } = await searcher([book('a', topics)]);
    expect(await titles('red lamp')).toEqual(['Together', 'Apart']);
  });

  it('prefers words that stand side by side, and in the opening', async () => {
    const filler = 'one two three four five six seven eight nine ten. '.repeat(8);
    const topics = [
      topic('a', 'Near', [`${filler} red one two three lamp`]),
      topic('b', 'Late', [`${filler} one two three red lamp`]),
      topic('c', 'Early', [`red lamp one two three ${filler}`]),
    ];
    const { titles } = await searcher([book('a', topics)]);
    expect(await titles('red lamp')).toEqual(['Early', 'Late', 'Near']);
  });

  it('prefers the book being read, or keeps to one book', async () => {
    const { results } = await searcher(['a', 'b'].map((name) => book(name, titled(['Fuse box']))));
    const books = async (...search) => (await results(...search)).map(({ book }) => book.folder);
    for (const query of ['fuse box', 'box']) {
      expect(await books(query, { currentBook: 'en/b' })).toEqual(['en/b', 'en/a']);
      expect(await books(query, { onlyBook: 'en/a' })).toEqual(['en/a']);
    }
  });

  it('does not correct a word of one language into another’s', async () => {
    const { titles } = await searcher([
      book('a', titled(['The printer'])),
      book('b', titled(['De printen']), { language: 'nl' }),
    ]);
    expect(await titles('printen')).toEqual(['De printen']);
  });

  it('scores a word as a MiniSearch that holds every topic does', async () => {
    const documents = numbered(120, (id) => ({
      id,
      title: `${id % 50 ? 'hen' : 'fox'} ${100 + id}`,
      text: id % 11 ? ['fox fox owl', 'cow pig owl fox', 'fox den'][id % 3] : 'pig',
    }));
    const whole = new MiniSearch({ fields: ['title', 'text'] });
    whole.addAll(documents);
    const { load } = await searcher([
      book(
        'a',
        documents.map(({ id, title, text }) => topic(`t${id}`, title, [text])),
      ),
    ]);
    const index = await IndexReader.open('en', load);
    const { all: scores } = await new Shelf(index, index.manifest.books).scores(['fox']);
    const expected = documents.map(() => 0);
    for (const { id, score } of whole.search('fox', SCORING)) expected[id] = score;
    expect([...scores]).toEqual(expected.map((score) => expect.closeTo(score, 4)));
  });
});

it.each([
  ['de', 'Die Druckluftleitung der Geräte', ['leitung', 'geraet', 'Gerat']],
  ['es', 'La configuración de las impresoras', ['configuracion', 'configurar', 'impresora']],
  ['fr', 'Fermer les fenêtres de l’éditeur', ['fenetre', 'editeurs', 'fermez']],
  ['pl', 'Ustawienia drukarki źródłowej', ['drukarka', 'ustawieniami', 'zrodlowy']],
  ['ru', 'Приём новых файлов', ['прием', 'новый', 'файлы']],
  ['el', 'Εκτύπωση αρχείων', ['αρχείο', 'εκτυπωση']],
  ['ar', 'إلى مستوى أعلى في ٱلقائمة', ['مستوي', 'اعلي', 'مستوی', 'القائمة']],
  ['he', 'פתיחת הקובץ במדפסת', ['קובץ', 'מדפסת']],
  ['ja', 'ファイルを印刷するには', ['印刷の方法', 'ﾌｧｲﾙ', '刷', '"を印刷"']],
  ['zh-CN', '更改打印机的设置', ['怎么设置打印机', '印']],
  ['ko', '파일을 인쇄하려면', ['파일이', '인쇄']],
  ['th', 'การพิมพ์เอกสาร', ['พิมพ์']],
])('finds %s “%s” by %j', async (language, sentence, queries) => {
  const topics = [topic('a', 'A', [sentence]), topic('b', 'B', ['...'])];
  const { engine } = await searcher([book('a', topics, { language })]);
  for (const query of queries) {
    const answer = await engine.search(query);
    const results = await answer.take();
    expect(
      results.map(({ title }) => title.text),
      query,
    ).toEqual(['A']);
    expect(results[0].excerpt.spans, query).not.toEqual([]);
    expect(answer.corrected, query).toBeUndefined();
  }
});

it('loads a few of a large index’s files, and finds words in any of them', async () => {
  const word = (n) =>
    `${'uvwx'[n % 4]}${n.toString(20).replace(/\d/g, (digit) => 'klmnopqrst'[digit])}z`;
  const wordsOf = (n) => numbered(20, (m) => word(160_000 + 20 * n + m));
  const topics = numbered(1000, (n) => topic(`t${n}`, `Part ${n}`, [wordsOf(n).join(' ')]));
  const { files, loaded, titles } = await searcher([book('big', topics)]);
  expect((await titles(wordsOf(500)[4]))[0]).toBe('Part 500');
  const count = (paths, table) => [...paths].filter((path) => path.includes(`/${table}-`)).length;
  for (const table of ['terms', 'words', 'topics']) {
    expect([count(loaded, table), count(files.keys(), table) > 1], table).toEqual([1, true]);
  }
  for (let n = 0; n < 1000; n += 37) expect((await titles(wordsOf(n)[19]))[0]).toBe(`Part ${n}`);
});
