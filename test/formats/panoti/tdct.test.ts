import { describe, expect, it } from 'vitest';
import { textOf } from '../../../src/model/text.ts';
import { plainBmp } from '../../builders/panoti/files.ts';
import { writeTdct, type TdctSpec } from '../../builders/panoti/tdct.ts';
import { ARIAL_STYLE, fromTdct } from './support.ts';

async function read(spec: TdctSpec) {
  const { book, faults } = await fromTdct(writeTdct(spec).bytes);
  expect(faults).toEqual([]);
  const { content } = book.topics[0];
  return { book, content, text: textOf(content).trim() };
}

describe('a TextWriter text', () => {
  it('is one page, titled by its first line, with its fonts, colours and width', async () => {
    const font = { name: 'Times New Roman', size: 24, style: 15 };
    const runs = [{ text: 'Log\n', font, color: 0xff102030 }, 'All is dry.'];
    const { book } = await read({ runs, align: 'center', width: 420 });
    const style = {
      face: 'Times New Roman',
      generic: 'serif',
      size: 24,
      color: '#102030',
      bold: true,
      italic: true,
      underline: 'single',
      strike: true,
    };
    const format = { align: 'center', direction: 'ltr' };
    const children = [
      { type: 'paragraph', format, children: [{ type: 'text', value: 'Log', style }] },
      {
        type: 'paragraph',
        format: { ...format, spaceAbove: 0 },
        children: [{ type: 'text', value: 'All is dry.', style: ARIAL_STYLE }],
      },
    ];
    const content = { type: 'root', layout: 'designed', width: 420, children };
    expect(book).toEqual({
      source: 'note.tdct',
      name: 'note',
      title: 'Log',
      language: 'en',
      start: 'text',
      topics: [{ id: 'text', title: 'Log', content }],
      assets: [],
    });
  });

  it('keeps soft hyphens in the text and out of the title', async () => {
    const { book, text } = await read({ runs: ['Light\u00adhouse'] });
    expect([book.title, text]).toEqual(['Lighthouse', 'Light\u00adhouse']);
  });

  it('keeps its own hyphen', async () => {
    const { content } = await read({ runs: ['Light\u00adhouse'], hyphen: '=' });
    expect(content.children[0].children[0].style).toEqual({ ...ARIAL_STYLE, hyphen: '=' });
  });

  it('does not break a line where the editor only wrapped it', async () => {
    expect((await read({ runs: ['one two'], wrappedAt: [4] })).text).toBe('one two');
  });

  it('turns empty lines into the space between paragraphs', async () => {
    const { content } = await read({ runs: ['a\n\n\nb'] });
    expect(content.children.map(({ format }) => format.spaceAbove)).toEqual([undefined, 38]);
  });

  it('gives each paragraph the direction of its first letter', async () => {
    const { content } = await read({ runs: ['1 منارة\n\nlamp'], align: 'right' });
    expect(content.children.map(({ format }) => format)).toEqual([
      { direction: 'rtl' },
      { direction: 'ltr', align: 'end', spaceAbove: 19 },
    ]);
  });

  it('turns a symbol font into Unicode', async () => {
    const runs = [{ text: 'a\uf062', font: { name: 'Symbol', size: 16 } }];
    expect((await read({ runs })).text).toBe('αβ');
  });

  it.each([
    ['one letter, which needs no index', 'zzzz'],
    ['surrogate pairs', 'a😀b'],
    [
      'more than 256 letters',
      String.fromCharCode(...[...Array(600).keys()].map((n) => n + 0x4e00)),
    ],
  ])('reads %s', async (_, text) => {
    expect((await read({ runs: [text] })).text).toBe(text);
  });

  it.each([
    ['u8', 'u32'],
    ['u8', 'u8'],
    ['u32', 'u8'],
  ] as const)('reads FontCount as %s with ColorCount as %s', async (fontCount, colorCount) => {
    expect((await read({ runs: ['Either way'], fontCount, colorCount })).text).toBe('Either way');
  });

  it('shows its thumbnail, as a PNG', async () => {
    const { book } = await read({ runs: ['a'], thumbnail: plainBmp().bytes });
    expect(book.preview.asset).toMatch(/\.png$/);
    expect(book.assets.map(({ name }) => name)).toEqual([book.preview.asset]);
  });

  it.each([[[]], [[' \n ']]])('is a warning when it holds %j', async (runs) => {
    expect(await fromTdct(writeTdct({ runs }).bytes)).toEqual({
      books: [],
      faults: ['empty-document: the text is empty'],
    });
  });
});

describe('a faulty text', () => {
  const spec = { runs: ['abcdefghijklmnop'] };

  it('is refused by name when it is not compressed', async () => {
    const { bytes, offsetOf } = writeTdct(spec, { Flags: 0 });
    await expect(fromTdct(bytes)).rejects.toMatchObject({
      code: 'unsupported-format',
      message: expect.stringMatching(/TDFormatText/),
      details: { offset: offsetOf('Flags') },
    });
  });

  it('keeps its beginning when it is cut short', async () => {
    const { bytes, offsetOf } = writeTdct(spec);
    const { book, faults } = await fromTdct(bytes.subarray(0, -3));
    expect([book.title, ...faults]).toEqual([
      'abcdefghij',
      `damaged at ${offsetOf('LetterIndex')}: LetterIndex needs 8 bytes, but the data ends after 5`,
    ]);
  });

  it('warns of bytes after its end', async () => {
    const { bytes } = writeTdct(spec);
    expect((await fromTdct(Buffer.concat([bytes, Buffer.alloc(3)]))).faults).toEqual([
      `damaged at ${bytes.length}: 3 bytes follow the end of the document`,
    ]);
  });

  it('is refused when it has more tabs or lines than the limit', async () => {
    const { bytes } = writeTdct({ runs: ['\t'.repeat(200_002)] });
    await expect(fromTdct(bytes)).rejects.toMatchObject({ code: 'limit-exceeded' });
  });
});
