import { describe, expect, it } from 'vitest';
import { encode } from '../../../src/text/code-pages.ts';
import { link, paragraph as block } from '../../builders/model.ts';
import { artFiles } from '../../builders/winhelp/art.ts';
import { bytes, container } from '../../builders/winhelp/container.ts';
import { characterTable, fontFile } from '../../builders/winhelp/fonts.ts';
import { blackBitmap, systemRecord } from '../../builders/winhelp/help-file.ts';
import { embeddedWindow, paragraph } from '../../builders/winhelp/text.ts';
import { messages, outline, read, readBody, toContext } from './support.ts';

const readTitle = (topics, files, options) => read({ version: 'mvb', topics, files }, options);
const withTable = {
  '|FONT': fontFile([{ face: 'Arial,0' }], 'mvb', ['|MVCHARTAB,0']),
  '|MVCHARTAB': characterTable({ '§': ' ' }),
};

describe('a character table', () => {
  it('keeps capitals, accents, and signs that the clipboard lacks', async () => {
    const { book } = await readTitle([{ title: 'A', body: ['Élan of the Wick §'] }], withTable);
    expect(outline(book)).toEqual([['A', 'Élan of the Wick §']]);
  });

  it('leaves the folded first words as the former title', async () => {
    const { book } = await readTitle([{ body: ['Élan'] }], withTable);
    expect(book.topics[0].formerTitle).toBe('elan');
  });
});

it('does not take the number of topics for a charset', async () => {
  const { book } = await read(
    {
      version: 'mvb',
      system: [systemRecord(11, bytes().u32(204))],
      files: { '|FONT': fontFile([{ face: 'Arial' }], 'mvb') },
      topics: [{ title: 'A', body: [paragraph(encode('Voir à', 'windows-1252'))] }],
    },
    { encoding: undefined },
  );
  expect(outline(book)).toEqual([['A', 'Voir à']]);
});

describe('the window of a DLL', () => {
  const inlinesOf = async (statement, files) => {
    const { blocks, diagnostics } = await readBody([paragraph(embeddedWindow(statement))], {
      files,
    });
    return [blocks[0].children, messages(diagnostics)];
  };
  const warning = 'has windows that only the program "CLOCK.DLL" can draw';

  it('shows nothing and is reported once, where it names nothing', async () => {
    const body = ['/c"Lantern Press"', '12'].map((data) =>
      paragraph('a', embeddedWindow(`CLOCK.DLL,Face,${data}`)),
    );
    const { blocks, diagnostics } = await readBody(body);
    expect(blocks).toEqual([block('a'), block('a')]);
    expect(messages(diagnostics)).toEqual([warning]);
  });

  it.each(['/T"Wind up"', '[caption="Wind up"]', '"Wind up"'])(
    'shows the label in %s',
    async (data) => {
      expect(await inlinesOf(`CLOCK.DLL,Key,${data}`)).toEqual([
        block('Wind up').children,
        [warning],
      ]);
    },
  );

  it.each([
    ["JumpId(`',`wick')", toContext('wick')],
    ['http://example.org/', { kind: 'web', url: 'http://example.org/' }],
  ])('leads to %s', async (data, target) => {
    expect(await inlinesOf(`CLOCK.DLL,Key,"Wind up",${data}`)).toEqual([
      [{ ...link('Wind up', target), look: 'button' }],
      [],
    ]);
  });

  it('makes a link of its picture', async () => {
    const statement = 'MVBMP2,ViewerBmp2,[caption="Key" macro="JI(`\',`wick\')"] !key.shg';
    const [inlines] = await inlinesOf(statement, { 'key.shg': blackBitmap(2) });
    expect(inlines).toMatchObject([
      { target: toContext('wick'), children: [{ width: 2, alt: 'Key' }] },
    ]);
  });
});

describe('side files', () => {
  const showing = (index) => [
    { body: [paragraph(embeddedWindow(`msdncd, EWGraphic, lan1a ${index} /a "ART\\KEY.BMP"`))] },
  ];
  const art = artFiles('lan1a', [blackBitmap(2), blackBitmap(70)], 100);
  const sideFiles = { 'lantern.cac': container(art) };
  const firstInline = (book) => book.topics[0].content.children[0].children[0];

  it('give the packed pictures, whose files get no page but keep its URL', async () => {
    const { book, diagnostics } = await readTitle(showing(1), {}, { sideFiles });
    expect(firstInline(book)).toMatchObject({ type: 'picture', width: 70 });
    expect(book.topics).toHaveLength(1);
    expect(book.withdrawnTopics).toEqual([{ id: 'baggage', title: 'lan1a, msdnart.dat' }]);
    expect(diagnostics).toEqual([]);
  });

  it('leave the other baggage its page', async () => {
    const { book } = await readTitle(showing(0), { 'oil.txt': 'x' }, { sideFiles });
    expect(book.topics[1]).toMatchObject({
      title: 'oil.txt',
      formerTitle: 'lan1a, msdnart.dat, oil.txt',
    });
  });

  it.each([
    [5, art, 'lan1a: its table has no picture 5'],
    [
      0,
      { ...art, 'msdnart.dat': bytes().latin1('art ').u16(9, 4).latin1('CK\xff\xff') },
      'lan1a: a block cannot be unpacked',
    ],
  ])('cost one picture where they are damaged', async (index, files, message) => {
    const { book, diagnostics } = await readTitle(showing(index), files);
    expect(firstInline(book)).toEqual({ type: 'placeholder', name: 'KEY.BMP' });
    expect(messages(diagnostics)).toContain(message);
  });

  it.each(['', 'Untitled'])('name a title that is called "%s"', async (title) => {
    const aux = container({ 'msin.ini': '[Settings]\r\nTitleName=Lantern Library\r\n' });
    const { book } = await read(
      { version: 'mvb', title, topics: [{ body: ['a'] }] },
      { sideFiles: { 'lantern.aux': aux } },
    );
    expect(book.title).toBe('Lantern Library');
  });
});

it('makes buttons of "see also" macros', async () => {
  const macros = ['sa("Wicks","wick");sa("Oils","oil@FUELS")'];
  const { book } = await readTitle([{ title: 'A', body: ['a'], macros }]);
  expect(book.topics[0].buttons).toMatchObject([
    { label: 'Wicks', target: toContext('wick') },
    { label: 'Oils', target: toContext('oil', { file: 'FUELS' }) },
  ]);
  expect(book.topics[0].onOpen).toBeUndefined();
});
