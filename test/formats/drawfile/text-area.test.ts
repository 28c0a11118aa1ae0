import { describe, expect, it } from 'vitest';
import * as draw from '../../builders/drawfile.ts';
import { drawn } from './support.ts';

/** A character is 12 pixels wide, a line 20 high, and a paragraph adds 8. */
const START = '\\! 1\n\\F 0 Corpus.Medium 15\n\\L15\n\\P6\n\\M0 0\n\\0';
const [CELL, LINE, GAP] = [12, 20, 8];

const column = (cells, lines = 9, left = 0) => [left, -lines * LINE, left + cells * CELL, 0];
const area = (source, ...columns) => drawn([draw.textArea(START + source, columns)]);

/** Each run as [text, cells from the left, pixels from the top]. */
function runs(source, ...columns) {
  return area(source, ...columns)
    .find('text')
    .map(({ text, x, y }) => [text.replaceAll('\u00a0', ' '), x / CELL, y]);
}

const lines = (source, cells) => runs(source, column(cells)).map(([text]) => text);

describe('white space and escapes between two letters', () => {
  // Where Draw itself puts the B: its cell, and how far below the A it is.
  it.each([
    ['\\;note\n', 1, 0],
    ['\\;note\n\n', 2, 0],
    ['\\AL', 0, LINE],
    ['\\AL\n', 0, LINE + GAP],
    ['\\C0 0 0\n', 1, 0],
    ['\\D1\n', 1, 0],
    ['\\F0 Trinity.Medium 12\n', 1, 0],
    ['\\M10 10\n', 1, 0],
    ['\\U-15 12\n', 1, 0],
    ['\\\n', 0, LINE],
    ['\\\n\\\n', 0, LINE + GAP],
    ['\\\n\n', 0, LINE + GAP],
    ['\\\n\n\n', 0, LINE + GAP],
    ['\t', 2, 0],
    ['\t\t\n', 3, 0],
    ['\t\n', 2, 0],
    ['\t\n\t', 1, LINE + GAP],
    ['\t\n\n', 0, LINE + GAP],
    ['\n', 2, 0],
    ['\n\\\n', 0, LINE],
    ['\n\t', 1, LINE + GAP],
    ['\n\t\t\n', 2, LINE + GAP],
    ['\n\n\n', 0, LINE + 2 * GAP],
    ['\n\n\n\t', 1, LINE + 2 * GAP],
    ['\n\n\n ', 1, LINE + 2 * GAP],
    ['\n\n ', 1, LINE + GAP],
    ['\n ', 1, LINE + GAP],
    ['\n \n', 1, LINE + GAP],
    ['\n  \n', 2, LINE + GAP],
    [' \n', 2, 0],
    [' \n\n', 0, LINE + GAP],
    [' \n ', 1, LINE + GAP],
    [' \n  ', 2, LINE + GAP],
    ['  \n  ', 2, LINE + GAP],
  ])('%j', (between, cell, drop) => {
    const [text, x, y] = runs(`A${between}B\n`, column(9)).at(-1);
    expect([x + text.indexOf('B'), y - LINE]).toEqual([cell, drop]);
  });
});

describe('a line', () => {
  it.each([
    ['at spaces', 'one two three', ['one two', 'three']],
    ['after a hyphen', 'a well-made', ['a well-', 'made']],
    ['at a soft hyphen', 'a light\\-house', ['a light-', 'house']],
    ['not where the hyphen would not fit', 'the four\\-teen', ['the', 'fourteen']],
    ['inside a word that is too long', 'abcdefghijk', ['abcdefgh', 'ijk']],
    ['not at a hard space', 'see page\xa012', ['see', 'page 12']],
  ])('breaks %s', (_, source, expected) => {
    expect(lines(source, 8)).toEqual(expected);
  });

  it('keeps a lone word whole that is too long by a hair', () => {
    expect(lines('abcdefgh i', 7.9)).toEqual(['abcdefgh', 'i']);
  });

  it('is aligned', () => {
    expect(runs('\\ARab\\ACcd\\AL/ef', column(8)).map(([, x]) => x)).toEqual([6, 3, 0]);
  });

  it('is justified, unless it ends its paragraph', () => {
    const [first, last] = area('\\ADa b c dddd e', column(8)).find('text');
    expect(first).toMatchObject({ text: 'a b c', textLength: 8 * CELL, wordSpacing: 1.5 * CELL });
    expect(last).toMatchObject({ text: 'dddd e', textLength: 6 * CELL });
  });

  it('has the margins and spacing that are in force at its start', () => {
    expect(runs('aa \\M18 0/\\L30/bbbb cc', column(8))).toEqual([
      ['aa ', 0, LINE],
      ['bbbb', 3, LINE],
      ['cc', 2, 3 * LINE],
    ]);
  });
});

describe('a text area', () => {
  it('flows from column to column, and says what does not fit', () => {
    const columns = [column(3, 2), column(3, 1, 10 * CELL)];
    expect(runs('one two six ten', ...columns)).toEqual([
      ['one', 0, LINE],
      ['two', 0, 2 * LINE],
      ['six', 10, LINE],
    ]);
    expect(area('one two six ten', ...columns)).toMatchObject({
      lines: ['one two six ten'],
      messages: ['info unsupported-feature: a text area has more text than its columns hold'],
    });
  });

  it('gives whole words and paragraphs to search', () => {
    expect(area('\n\na light\\-house\nkeeper\n\nC:\\\\x\n', column(8))).toMatchObject({
      lines: ['a lighthouse keeper', 'C:\\x'],
      messages: [],
    });
  });

  it('changes font and colour', () => {
    const source = '\\F12 Trinity.Bold 30 15/\\12/\\C256 0 16/a\\C-1 -1 -1/b\\C0 0 0/\\7c';
    expect(area(source, column(8)).find('text')).toMatchObject([
      {
        text: 'a',
        fill: '#ff0010',
        fontWeight: 'bold',
        fontSize: 40,
        transform: 'matrix(0.5 0 0 1 0 20)',
      },
      { text: 'c', fill: '#000000', fontWeight: 'bold' },
    ]);
  });

  it('raises text, and leaves the underline where it was', () => {
    const { find } = area('\\U-64 32/a\\V3b\\V-3/\\U.c', column(8));
    expect(find('text').map(({ y }) => y)).toEqual([20, 16, 20]);
    expect(find('rect')).toMatchObject(
      [0, CELL].map((x) => ({ y: 5, height: 2.5, width: CELL, transform: `translate(${x} 20)` })),
    );
  });

  it('reports escapes that it does not know', () => {
    expect(area('a\\Qb', column(8))).toMatchObject({
      lines: ['ab'],
      messages: ['warning unsupported-feature: a text area has escapes that mean nothing: \\Q'],
    });
  });
});
