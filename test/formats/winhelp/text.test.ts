import { describe, expect, it } from 'vitest';
import { link, paragraph as block, text } from '../../builders/model.ts';
import { characterTable, fontFile } from '../../builders/winhelp/fonts.ts';
import * as write from '../../builders/winhelp/text.ts';
import { read, readBody, toContext } from './support.ts';

const { font, formatted, paragraph, row } = write;
const styled = (value, style) => ({ ...text(value), style });

async function expectBlocks(body, blocks, description) {
  expect(await readBody(body, description)).toEqual({ blocks, diagnostics: [] });
}

describe('characters', () => {
  it('keeps paragraphs, line breaks, tabs and hard spaces', () =>
    expectBlocks(
      [
        paragraph(
          'a',
          write.tab,
          'b',
          write.lineBreak,
          '5',
          write.hardSpace,
          'ml',
          write.paragraphEnd,
          'c',
        ),
      ],
      [block('a', { type: 'tab' }, 'b', { type: 'break' }, '5\u00a0ml'), block('c')],
    ));

  it("passes over MediaView's search fields", () =>
    expectBlocks(
      [paragraph('a', write.command(0x20, [1, 0, 0, 0]), 'b', write.command(0x21, [1, 0]), 'c')],
      [block('abc')],
    ));

  it.each([
    ['old', 2],
    ['new', 1],
    ['mvb', 1],
  ])('reads %s font descriptors', (layout, family) => {
    const looks = { bold: true, italic: true, smallCaps: true };
    const fonts = [
      { face: 'Times', family, points: 12, color: [128, 0, 0], underline: true, ...looks },
      { strikeOut: true, doubleUnderline: true },
    ];
    const first = { face: 'Times', generic: 'serif', size: 16, color: '#800000', ...looks };
    return expectBlocks(
      [paragraph(font(0), 'a', font(1), 'b')],
      [
        block(
          styled('a', { ...first, underline: 'single' }),
          styled('b', { size: 12, strike: true, underline: 'double' }),
        ),
      ],
      { files: { '|FONT': fontFile(fonts, layout) } },
    );
  });

  it('carries the font into the next record, and joins runs that look alike', () =>
    expectBlocks(
      [paragraph(font(1), 'a', font(2), 'b'), 'c'],
      [block(styled('ab', { size: 12, bold: true })), block(styled('c', { size: 12, bold: true }))],
      { files: { '|FONT': fontFile([{}, { bold: true }, { bold: true }]) } },
    ));

  it('turns a font of symbols into Unicode, and drops its face', () =>
    expectBlocks([paragraph('\xb7')], [block(styled('•', { size: 12 }))], {
      files: { '|FONT': fontFile([{ face: 'Symbol' }]) },
    }));

  it("applies a face's character table", () =>
    expectBlocks([paragraph('caf#')], [block(styled('café', { face: 'Arial', size: 12 }))], {
      version: 'mvb',
      files: {
        '|FONT': fontFile([{ face: 'Arial,1' }], 'mvb', ['accents.tbl,1']),
        'accents.tbl': characterTable({ '#': 'é' }),
      },
    }));
});

describe('paragraph formats', () => {
  it.each([
    ['spacing', { above: 6, below: 12 }, { spaceAbove: 4, spaceBelow: 8 }],
    ['exact lines', { lines: -23 }, { lineHeight: { size: 16, exact: true } }],
    ['a hanging indent', { left: 36, firstLine: -35 }, { indentStart: 24, indentFirstLine: -24 }],
    ['centring', { flags: 0x800 }, { align: 'center' }],
    ['right alignment', { flags: 0x400, right: 300 }, { align: 'end', indentEnd: 200 }],
    ['no wrapping', { flags: 0x1000 }, { noWrap: true }],
    ['right to left', { flags: 0x2400, right: 30 }, { direction: 'rtl', indentStart: 20 }],
    ['junk in the highest flags', { flags: 0x6000, left: 30 }, { indentStart: 20 }],
    ['a thick rule', { border: 8 | 32 }, { border: { sides: ['bottom'], line: 'thick' } }],
    [
      'a box',
      { border: 1 },
      { border: { sides: ['top', 'right', 'bottom', 'left'], line: 'thin' } },
    ],
    [
      'tab stops',
      { tabs: [[30], [300, 1]] },
      {
        tabs: [
          { position: 20, align: 'left' },
          { position: 200, align: 'right' },
        ],
      },
    ],
  ])('reads %s', (_, stored, format) =>
    expectBlocks([formatted(stored, 'a')], [{ ...block('a'), format }]),
  );

  it('takes right alignment in a Hebrew book for right to left', async () => {
    const body = [formatted({ flags: 0x400 }, '\xe0')];
    const { blocks } = await readBody(body, {}, { encoding: 'windows-1255' });
    expect(blocks).toEqual([{ ...block('א'), format: { direction: 'rtl' } }]);
  });

  it('measures in twips where the fonts are those of MediaView', () =>
    expectBlocks(
      [formatted({ left: 720, firstLine: -360 }, 'a')],
      [{ ...block('a'), format: { indentStart: 48, indentFirstLine: -24 } }],
      { version: 'mvb', files: { '|FONT': fontFile([], 'mvb') } },
    ));
});

describe('tables', () => {
  const cell = (...lines) => ({ type: 'tableCell', children: lines.map((line) => block(line)) });
  const tableRow = (widths, ...children) => ({ type: 'tableRow', widths, children });

  it('joins rows, continues a cell, and fills a short row', () =>
    expectBlocks(
      [row({ widths: [150, 300] }, 'a', ['b', 'c']), row({ widths: [150, 300] }, 'd')],
      [
        {
          type: 'table',
          children: [
            tableRow([100, 200], cell('a'), cell('b', 'c')),
            tableRow([100, 200], cell('d'), cell()),
          ],
        },
      ],
    ));

  it('makes proportional widths add up to one', () =>
    expectBlocks(
      [row({ widths: [1000, 3000], proportional: true }, 'a', 'b')],
      [
        {
          type: 'table',
          proportional: true,
          children: [tableRow([0.25, 0.75], cell('a'), cell('b'))],
        },
      ],
    ));
});

describe('hotspots', () => {
  it.each([
    ['a jump', write.jump('wick', 'a'), link('a', toContext('wick'))],
    [
      'a popup with no link colour',
      write.plainPopup('wick', 'a'),
      { ...link('a', toContext('wick', { popup: true })), look: 'plain' },
    ],
    [
      'a jump into a window',
      write.jumpOut({ context: 'wick', window: 1 }, 'a'),
      link('a', toContext('wick')),
    ],
    [
      'a jump into a window of another file',
      write.jumpOut({ context: 'wick', file: 'oil.hlp', window: 'side' }, 'a'),
      link('a', toContext('wick', { file: 'oil.hlp' })),
    ],
    ['a macro', write.macroHotspot('JI("","wick")', 'a'), link('a', toContext('wick'))],
  ])('reads %s', (_, hotspot, node) => expectBlocks([paragraph(hotspot, '.')], [block(node, '.')]));

  it('carries a hotspot into the next paragraph', () =>
    expectBlocks(
      [paragraph(write.jump('wick', 'a', write.paragraphEnd, 'b'))],
      [block(link('a', toContext('wick'))), block(link('b', toContext('wick')))],
    ));

  it('follows the topic numbers of version 3.0', async () => {
    const topics = [
      { body: [paragraph(write.jumpByNumber(17, 'a'))] },
      { mapNumber: 5, body: ['b'] },
    ];
    const { book } = await read({ version: '3.0', topics });
    expect(book.topics[0].content.children).toEqual([
      block(link('a', { kind: 'topic', address: { topic: 'm-5' } })),
    ]);
  });
});
