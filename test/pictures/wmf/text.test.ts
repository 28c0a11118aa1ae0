import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as w from '../../builders/pictures/wmf.ts';
import { contentOf, convert, drawn, seeded, square } from '../support.ts';

const BASELINE = 24;
const using = (font: Uint8Array): Uint8Array[] => [
  w.backgroundMode(1),
  w.textAlign(BASELINE),
  font,
  w.select(0),
];
const arial = using(w.font('Arial'));
const ARIAL = 'font-family="Arial,Helvetica,sans-serif" font-size="10" fill="#000"';
const textOf = (svg: string): string => svg.replace(/<[^>]*>/g, '');

describe('text in a metafile', () => {
  it('keeps its face, style and colour', () => {
    const font = w.font('Bodoni', {
      height: -12,
      weight: 700,
      italic: true,
      underline: true,
      strike: true,
      pitchAndFamily: 0x10,
    });
    expect(
      drawn(...using(font), w.textColor(0xff0000), w.textOut(5, 20, 'Odd')).replaceAll(
        '&apos;',
        "'",
      ),
    ).toBe(
      `<text x="5" y="20" font-family="'Bodoni','Times New Roman',Times,serif" font-size="12" ` +
        'font-weight="bold" font-style="italic" text-decoration="underline line-through" fill="red">Odd</text>',
    );
  });

  it.each([
    ['top left', 0, 'x="50" y="59.05"'],
    ['bottom right', 10, 'x="50" text-anchor="end" y="47.88"'],
    ['middle of the baseline', 30, 'x="50" text-anchor="middle" y="50"'],
  ])('hangs from its %s', (_, align, place) => {
    expect(drawn(...arial, w.textAlign(align), w.textOut(50, 50, 'ab'))).toBe(
      `<text ${place} ${ARIAL}>ab</text>`,
    );
  });

  it.each([
    ['stated advances', [w.extendedText(10, 9, 'abc', { advances: [7, 20, 5] })], '10 17 37'],
    [
      'advances, up to its right end',
      [w.textAlign(26), w.extendedText(50, 9, 'ab', { advances: [7, 3] })],
      '40 47',
    ],
    ['letter spacing', [w.letterSpacing(2), w.textOut(0, 9, 'cc')], '0 7'],
    ['justification', [w.justification(10, 1), w.textOut(0, 9, 'c c')], '0 5 17.78'],
  ])('is spaced by %s', (_, records, x) => {
    expect(drawn(...arial, ...records)).toContain(`<text x="${x}" `);
  });

  it('moves the current position on', () => {
    const svg = drawn(
      ...arial,
      w.textAlign(25),
      w.moveTo(10, 20),
      w.textOut(0, 0, 'cc'),
      w.textOut(0, 0, 'd'),
    );
    expect(svg).toBe(`<text x="10" y="20" ${ARIAL}>cc</text><text x="20" y="20" ${ARIAL}>d</text>`);
  });

  it.each([
    ['takes a positive height for that of the line', { height: 67 }, 'font-size="59.98"'],
    ['turns anticlockwise', { escapement: 900 }, '<g transform="rotate(-90 5 20)">'],
    ['is stretched to a stated width', { width: 9 }, 'transform="scale(2.041 1)"'],
  ])('%s', (_, spec, part) => {
    expect(drawn(...using(w.font('Arial', spec)), w.textOut(5, 20, 'a'))).toContain(part);
  });

  it('keeps runs of spaces', () => {
    expect(drawn(...arial, w.textOut(0, 9, ' a  b'))).toContain('xml:space="preserve"> a  b<');
  });

  it('paints its background in the opaque mode', () => {
    expect(
      drawn(...arial, w.backgroundMode(2), w.backgroundColor(0xff0000), w.textOut(0, 20, 'cc')),
    ).toBe(
      `<rect x="0" y="10.95" width="10" height="11.17" fill="red"/><text x="0" y="20" ${ARIAL}>cc</text>`,
    );
  });

  it('fills and clips to its box', () => {
    expect(drawn(...arial, w.extendedText(0, 9, 'a', { options: 6, box: [0, 0, 4, 9] }))).toBe(
      '<defs><clipPath id="d0"><path d="M0 0h4v9H0Z"/></clipPath></defs><path d="M0 0h4v9H0Z" fill="#fff"/>' +
        `<g clip-path="url(#d0)"><text x="0" y="9" ${ARIAL}>a</text></g>`,
    );
  });

  it.each([
    ['its charset', 'Arial', 161, 'windows-1252', '\xe1', 'α'],
    ["its face's suffix", 'Arial Cyr', 0, 'windows-1252', '\xe1', 'б'],
    ['the file', 'Arial', 0, 'windows-1251', '\xe1', 'б'],
    ['a Western face in a Japanese file', 'Arial', 0, 'shift_jis', '\x93a', '“a'],
    ['a font of symbols', 'Symbol', 2, 'windows-1252', 'a\xb1', 'α±'],
  ])('takes its code page from %s', (_, face, charset, encoding, bytes, text) => {
    const metafile = square(...using(w.font(face, { charset })), w.textOut(0, 9, bytes));
    expect(textOf(contentOf(convert(metafile, undefined, encoding).file))).toBe(text);
  });

  it('adds up the advances of a double-byte character', () => {
    const run = w.extendedText(0, 9, '\x93\xfa\xb1a', { advances: [6, 6, 5, 5] });
    expect(drawn(...using(w.font('Gothic', { charset: 128 })), run)).toMatch(/x="0 12 17".*>日ｱa</);
  });

  it('fits joined letters to their width as a whole', () => {
    const run = w.extendedText(0, 9, '\xc8\xc7', { advances: [6, 4] });
    expect(drawn(...using(w.font('Arial', { charset: 178 })), run)).toContain(
      'x="0" textLength="10"',
    );
  });

  it("draws the pieces of a formula's brackets as lines", () => {
    const svg = drawn(
      ...using(w.font('Fences', { height: -100 })),
      w.extendedText(0, 50, 'MP', { advances: [30, 30] }),
    );
    expect(svg.match(/<\w+|matrix\([^)]*\)/g)).toEqual([
      '<path',
      'matrix(0.1 0 0 0.1 0 50)',
      '<path',
      'matrix(-0.1 0 0 0.1 49.1 50)',
    ]);
  });

  it('gives its words, in reading order, as the alternative text', () => {
    const runs = [
      w.textOut(0, 50, 'last'),
      w.textOut(50, 9, 'next'),
      w.textOut(0, 9, 'First'),
      w.textOut(0, 0, 'x'),
    ];
    expect(convert(square(...arial, ...runs)).picture?.alt).toBe('First next last');
  });

  it('stays text, whatever it and its face are called', () => {
    const parts = fc.constantFrom(
      '<script>',
      '</text>',
      '"',
      "'",
      '&',
      ']]>',
      ';}',
      '\\',
      '\x01',
      'a',
    );
    const hostile = fc.array(parts, { maxLength: 4 }).map((list) => list.join(''));
    const staysText = fc.property(hostile, hostile, (face, text) => {
      expect(drawn(...using(w.font(face)), w.textOut(0, 9, `a${text}a`))).toMatch(
        /^<text x="0" y="9" font-family="(?:[\w ,'-]|&apos;)*"(?: [a-z:-]+="[#\w]*")*>(?:[^<&]|&\w+;)*<\/text>$/,
      );
    });
    fc.assert(staysText, seeded);
  });
});
