import { describe, expect, it } from 'vitest';
import { link, paragraph as block } from '../../builders/model.ts';
import { bytes, container, padded, raw, stringZ, tree } from '../../builders/winhelp/container.ts';
import { keywordFiles, systemRecord, windowRecord } from '../../builders/winhelp/help-file.ts';
import { hashOf, lineBreak, mark, paragraph } from '../../builders/winhelp/text.ts';
import { messages, outline, read, toContext } from './support.ts';

const wick = { title: 'Wick', mapNumber: 1, body: ['Trim it.'] };
const oil = { title: 'Oil', mapNumber: 2, body: ['Fill it.'] };
const topics = [wick, oil];
const root = (children, rest) => ({ type: 'root', layout: 'flow', children, ...rest });
const toTopic = (topic) => ({ target: { kind: 'topic', address: { topic } } });

it.each(['3.0', '3.1', '4.0', 'mvb'])('reads a whole book of version %s', async (version) => {
  const sequence = [
    { ...wick, next: 1 },
    { ...oil, previous: 0 },
  ];
  const { books, diagnostics } = await read({ version, topics: sequence, start: 1 });
  expect(books).toEqual([
    {
      source: 'lantern.hlp',
      name: 'lantern',
      title: 'Lantern',
      language: 'en',
      encoding: 'windows-1252',
      topics: [
        { id: 'm-1', title: 'Wick', next: 'm-2', content: root([block('Trim it.')]) },
        { id: 'm-2', title: 'Oil', previous: 'm-1', content: root([block('Fill it.')]) },
      ],
      start: 'm-2',
      contexts: {},
      mapNumbers: { 1: { topic: 'm-1' }, 2: { topic: 'm-2' } },
      assets: [],
    },
  ]);
  expect(diagnostics).toEqual([]);
});

describe('topics', () => {
  it('keeps their ids when they move', async () => {
    const list = [{ context: 'a', body: ['a'] }, wick, { body: ['b'] }, { body: ['c'] }];
    const ids = async (topics) => (await read({ topics })).book.topics.map(({ id }) => id);
    expect(await ids(list.toReversed())).toEqual((await ids(list)).toReversed());
  });

  it('gives different ids to equal topics', async () => {
    const { book } = await read({ topics: [{ body: ['a'] }, { body: ['a'] }] });
    expect(book.topics[1].id).toBe(`${book.topics[0].id}-2`);
  });

  it('leaves out an empty one that nothing leads to', async () => {
    const { book } = await read({ topics: [wick, { body: [''] }, { context: 'x', body: [''] }] });
    expect(outline(book)).toEqual([
      ['Wick', 'Trim it.'],
      [undefined, ''],
    ]);
  });

  it('puts an anchor on the line that a context names, unless it is the first', async () => {
    const first = paragraph('a', mark({ context: 'top' }), lineBreak, mark({ mapNumber: 9 }), 'b');
    const { book } = await read({ topics: [{ body: ['', first] }] });
    const [{ id, content }] = book.topics;
    expect(content.children).toEqual([
      block(),
      block('a', { type: 'break' }, { type: 'anchor', id: 'm-9' }, 'b'),
    ]);
    expect(book.contexts).toEqual({ [hashOf('top')]: { topic: id } });
    expect(book.mapNumbers).toEqual({ 9: { topic: id, anchor: 'm-9' } });
  });

  it("takes the colours of each topic's window, and keeps the banner apart", async () => {
    const system = [
      windowRecord({ name: 'side', background: [255, 255, 0] }),
      windowRecord({
        name: 'main',
        background: [255, 255, 255],
        bannerBackground: [192, 192, 192],
      }),
    ];
    const { book } = await read({
      system,
      topics: [
        { body: ['a', 'b'], banner: 1 },
        { body: ['c'], banner: 1, window: 0 },
      ],
    });
    expect(book.topics.map(({ content }) => content)).toEqual([
      root([{ type: 'banner', background: '#c0c0c0', children: [block('a')] }, block('b')]),
      root([{ type: 'banner', children: [block('c')] }], { box: { background: '#ffff00' } }),
    ]);
  });

  it('shows the jump of an entry macro as a link', async () => {
    const { book } = await read({
      topics: [
        { ...wick, macros: ['JI("","oil")'] },
        { ...oil, context: 'oil' },
      ],
    });
    expect(book.topics[0].content.children).toEqual([
      block('Trim it.'),
      block({ ...link('Oil', toContext('oil')), look: 'button' }),
    ]);
  });
});

describe('the book', () => {
  const sideFiles = {
    'lantern.cnt': raw(':Title Lamps\n:Index Oil=oil.hlp\n:Link fuel.hlp\n1 Wick=wick'),
  };

  it('opens with its contents file, unless it names a start topic', async () => {
    const { book } = await read({ topics }, { sideFiles });
    expect(book).toMatchObject({
      contents: [{ label: 'Wick', target: toContext('wick'), children: [] }],
      sharesIndexWith: ['oil.hlp'],
      sharesLinksWith: ['fuel.hlp'],
    });
    expect(book.start).toBeUndefined();
    expect((await read({ topics, start: 1 }, { sideFiles })).book.start).toBe('m-2');
    expect((await read({ topics })).book.start).toBe('m-1');
  });

  it.each([
    ['its contents file', {}, { sideFiles }, 'Lamps'],
    ['its window', { system: [windowRecord({ name: 'main', caption: 'Glow' })] }, {}, 'Glow'],
    ['its start topic', { topics: [{ ...wick, title: 'Lamp Help Index' }] }, {}, 'Lamp Help Index'],
    ['its file', { topics: [{ ...wick, title: 'Table of Contents' }] }, {}, 'lantern'],
  ])('takes a missing title from %s', async (_, description, options, title) => {
    expect((await read({ title: '', topics, ...description }, options)).book.title).toBe(title);
  });

  it('has a copyright and an icon', async () => {
    const image = bytes().u32(40, 1, 2).u16(1, 24).zeros(24).u32(0xff, 0);
    const icon = bytes().u16(0, 1, 1).u8(1, 1, 0, 0).u16(1, 24).u32(image.length, 22).bytes(image);
    const system = [systemRecord(2, stringZ('\xa9 1995')), systemRecord(5, icon)];
    const { book, diagnostics } = await read({ topics, system });
    expect(book).toMatchObject({ copyright: '© 1995', icon: book.assets[0].name });
    expect(diagnostics).toEqual([]);
  });

  it('has the buttons of its macros, as each window and topic changes them', async () => {
    const { book } = await read({
      system: [
        systemRecord(4, stringZ('CB("up","&Up","JI(`\',`a\')")')),
        windowRecord({ name: 'side' }),
      ],
      files: { '|CF0': stringZ('CB("more","More","JI(`\',`c\')")') },
      topics: [wick, { ...oil, macros: ['CBB("up","JI(`\',`b\')")'] }, { body: ['c'], window: 0 }],
    });
    const up = (name) => ({ id: 'up', label: 'Up', target: toContext(name) });
    expect(book.buttons).toEqual([up('a')]);
    expect(book.topics.map(({ buttons }) => buttons)).toEqual([
      undefined,
      [up('b')],
      [up('a'), { id: 'more', label: 'More', target: toContext('c') }],
    ]);
  });
});

describe('keywords', () => {
  const index = (id, visible, keywords, rest) => ({
    id,
    visible,
    separators: ',:',
    keywords,
    ...rest,
  });

  it('shows the K table and hides the others', async () => {
    const { book } = await read({
      system: [systemRecord(14, stringZ(':'))],
      topics: [
        { ...wick, keywords: { KW: ['care'], AW: ['w'] } },
        { ...oil, keywords: { KW: ['care'] } },
      ],
    });
    expect(book.indexes).toEqual([
      index('K', true, [{ text: 'care', hits: [toTopic('m-1'), toTopic('m-2')] }], {
        separators: ':',
      }),
      index('A', false, [{ text: 'w', hits: [toTopic('m-1')] }], { separators: ':' }),
    ]);
  });

  it('runs the macro of a keyword in |Rose', async () => {
    const entry = bytes().u32(hashOf('soot')).bytes(stringZ('JI("","wick")'), stringZ('Cleaning'));
    const files = { ...keywordFiles('KW', [['soot', -1]]), '|Rose': tree('Lzz', [entry]) };
    const { book } = await read({ topics, files });
    expect(book.indexes).toEqual([
      index('K', true, [
        { text: 'soot', hits: [{ target: toContext('wick'), label: 'Cleaning' }] },
      ]),
    ]);
  });

  it("shows MediaView's declared indexes and its groups", async () => {
    const names = ['|1KWBTREE', '|1KWMAP', '|1KWDATA'].map((name) => padded(name, 10));
    const group = (type) => bytes().u32(0xa3333, 1, 1, 0, 1, 2, type).zeros(12).u8(0b10);
    const { book, diagnostics } = await read({
      version: 'mvb',
      system: [systemRecord(14, bytes().bytes(...names, padded('Parts', 80)))],
      topics: [{ ...wick, keywords: { '1KW': ['cotton'] } }, oil],
      files: { 'all.grp': group(1), 'fuel.GRP': group(2) },
    });
    const groups = [
      { text: 'all', hits: [toTopic('m-1'), toTopic('m-2')] },
      { text: 'fuel', hits: [toTopic('m-2')] },
    ];
    expect(book.indexes).toEqual([
      index('1', true, [{ text: 'cotton', hits: [toTopic('m-1')] }], { title: 'Parts' }),
      index('groups', true, groups, { title: 'Groups', separators: '' }),
    ]);
    expect(diagnostics).toEqual([]);
  });
});

describe('side files', () => {
  it('adds annotations as notes, and warns of one that has no topic', async () => {
    const annotations = container({
      '@VERSION': '\x08bmf\x01\0',
      '0!0': 'One\r\nTwo',
      '9999!0': 'x',
    });
    const { book, diagnostics } = await read(
      { topics },
      { sideFiles: { 'LANTERN.ANN': annotations } },
    );
    expect(book.topics[0].content.children).toEqual([
      block('Trim it.'),
      { type: 'note', children: [block('One'), block('Two')] },
    ]);
    expect(messages(diagnostics)).toEqual(['has 1 annotation for no topic of its help file']);
  });

  it('takes lost contents from a .gid file', async () => {
    const strings = (values) =>
      tree(
        'Lz',
        Object.entries(values).map(([key, value]) => bytes().u32(key).bytes(stringZ(value))),
      );
    const cache = container({
      '|CntText': strings({ 1: 'Care', 2: 'a=b', 70000: 'Lamps' }),
      '|CntJump': strings({ 2: 'wick' }),
      '|Flags': bytes().zeros(757).u8(0x10, 0x22),
    });
    const { book, diagnostics } = await read({ topics }, { sideFiles: { 'lantern.gid': cache } });
    expect(book.contents).toEqual([
      { label: 'Care', children: [{ label: 'a=b', target: toContext('wick'), children: [] }] },
    ]);
    expect(diagnostics).toEqual([]);
  });

  it('takes no notice of a damaged .gid file', async () => {
    const { book, diagnostics } = await read(
      { topics },
      { sideFiles: { 'lantern.gid': raw('?_') } },
    );
    expect([book.contents, diagnostics]).toEqual([undefined, []]);
  });
});
