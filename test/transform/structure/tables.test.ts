import { describe, expect, it } from 'vitest';
import { bold, convert, flow, formatted, hanging, htmlOf, p, table } from '../support.ts';

const row = (...cells: string[]): string =>
  `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const HEAD = '<thead><tr><th>Key</th><th>Use</th></tr></thead>';
const rule = formatted({ border: { sides: ['bottom'], line: 'thin' } });

describe('columns', () => {
  it('come from tabs, however many were typed to reach a column', () => {
    expect(htmlOf(p('F1\t\tHelp'), p('Backspace\tErase'))).toBe(
      `<table>${row('F1', 'Help')}${row('Backspace', 'Erase')}</table>`,
    );
  });

  it('place the cells of a short row by their tab stops', () => {
    const tabs = [100, 200].map((position) => ({ position, align: 'left' as const }));
    expect(
      htmlOf(...['a\tb\tc', 'd\t\te', '\tf\tg'].map((line) => formatted({ tabs }, line))),
    ).toBe(`<table>${row('a', 'b', 'c')}${row('d', '', 'e')}${row('', 'f', 'g')}</table>`);
  });

  it('put a paragraph under a hanging indent into the cell above', () => {
    expect(htmlOf(hanging('F1\tHelp'), formatted({ indentStart: 24, spaceAbove: 8 }, 'More'))).toBe(
      `<table>${row('F1', '<p>Help</p><p class="near">More</p>')}</table>`,
    );
  });

  it('make no row of a line with a tab inside a cell', () => {
    expect(
      htmlOf(hanging('F1\tHelp'), formatted({ indentStart: 24 }, 'a\tb')).match(/<tr>/g),
    ).toHaveLength(1);
  });

  it('nest where lines with tabs stand inside a cell', () => {
    const inside = formatted({ indentStart: 24 }, 'a\tb');
    expect(convert(flow(hanging('F1\tHelp'), inside, inside)).html).toMatch(
      /Help<\/p><div class="scroller".*<\/table><\/div><\/td>/,
    );
  });

  it('go on through a term that was too long for its column', () => {
    expect(
      htmlOf(
        hanging('a\tb'),
        hanging('Long\nc'),
        hanging('Longer'),
        formatted({ indentStart: 24 }, 'd'),
      ),
    ).toBe(`<table>${row('a', 'b')}${row('Long', 'c')}${row('Longer', 'd')}</table>`);
  });

  it('leave a single line with a tab alone', () => {
    expect(htmlOf(p('Name:\tAda'))).toBe('<p>Name:<span class="tab"> </span>Ada</p>');
  });
});

describe('table headers', () => {
  const expected = `<table>${HEAD}${row('F1', 'Help')}</table>`;
  const header = [p(bold('Key')), p(bold('Use'))];

  it('are a bold first row', () => {
    expect(htmlOf(table(header, [p('F1'), p('Help')]))).toBe(expected);
    expect(htmlOf(p(bold('Key\tUse')), rule, p('F1\tHelp'))).toBe(expected);
  });

  it('join their rows across a rule', () => {
    expect(htmlOf(table(header), rule, table([p('F1'), p('Help')]))).toBe(expected);
    expect(htmlOf(p(bold('Key\tUse')), table([p('F1'), p('Help')]))).toBe(expected);
  });

  it('are not found where every row is bold', () => {
    expect(htmlOf(table(header, header))).not.toContain('<th');
  });

  it('come without the rows and columns that only made room', () => {
    expect(htmlOf(table([p(), ...header], [rule, rule, rule], [p(), p('F1'), p('Help')]))).toBe(
      expected,
    );
  });
});
