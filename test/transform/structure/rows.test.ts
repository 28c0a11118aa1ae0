import { describe, expect, it } from 'vitest';
import type { Block } from '../../../src/model/nodes.ts';
import { apart, bold, fixed, formatted, link, p, shapeOf, table, to } from '../support.ts';

const ROWS =
  '<tr><td>F2</td><td>Boil</td></tr><tr><td>F3</td><td>Pour</td></tr><tr><td>F4</td><td>Stir</td></tr>';
const HEADED = `<table><tr><th>Key</th><th>Use</th></tr>${ROWS}</table>`;
const PAIRS = [
  ['F2', 'Boil'],
  ['F3', 'Pour'],
  ['F4', 'Stir'],
];
const tabbed = PAIRS.map((pair) => p(pair.join('\t')));
const celled = table(...PAIRS.map((pair) => pair.map((text) => p(text))));

const oneRow = (...columns: string[][]): Block => ({
  type: 'table',
  children: [
    {
      type: 'tableRow',
      children: columns.map((texts) => ({
        type: 'tableCell',
        children: texts.map((text) => p(text)),
      })),
    },
  ],
});

describe('cells that hold parallel lists', () => {
  it('are rows, whether of paragraphs or of lines', () => {
    expect(shapeOf(oneRow(['F2', 'F3', 'F4'], ['Boil', 'Pour', 'Stir']))).toBe(
      `<table>${ROWS}</table>`,
    );
    expect(shapeOf(oneRow(['F2\nF3\nF4'], ['Boil\nPour\nStir']))).toBe(`<table>${ROWS}</table>`);
  });

  it('are rows where empty lines kept them level', () => {
    expect(shapeOf(oneRow(['F2', '', 'F3', 'F4'], ['Boil', 'Pour', 'Stir']))).toBe(
      `<table>${ROWS}</table>`,
    );
  });

  it('are rows where an entry was typed on two lines, beside an empty one', () => {
    expect(shapeOf(oneRow(['F2', '', 'F3', 'F4'], ['Boil the', 'water', 'Pour', 'Stir']))).toMatch(
      /<td>F2<\/td><td>.*water.*?<\/td><\/tr><tr><td>F3<\/td><td>Pour</,
    );
  });

  it('stay whole where their counts differ', () => {
    expect(shapeOf(oneRow(['F2', 'F3'], ['Boil', 'Pour', 'Stir'])).match(/<tr>/g)).toHaveLength(1);
  });
});

describe('a header typed with tabs', () => {
  it('belongs to the table below it', () => {
    expect(shapeOf(p(bold('Key\tUse')), celled)).toBe(HEADED);
  });

  it('leaves the region that does not scroll, even in plain type', () => {
    const banner: Block = { type: 'banner', children: [p('Key\tUse')] };
    expect(shapeOf(banner, ...tabbed)).toBe(HEADED);
    expect(shapeOf(banner, celled)).toBe(HEADED);
  });

  it('makes rows of fixed-pitch lines', () => {
    expect(shapeOf(p(bold('Key\tUse')), ...PAIRS.map((pair) => p(fixed(pair.join('\t')))))).toBe(
      HEADED,
    );
  });
});

describe('columns that are lined up with spaces', () => {
  it('are a table', () => {
    expect(shapeOf(...PAIRS.map((pair) => p(pair.join('    '))))).toBe(`<table>${ROWS}</table>`);
  });

  it('are not seen in two spaces after a sentence', () => {
    expect(shapeOf(p('Boil.  Wait.'), p('Pour it.  Wait.'), p('Stir.  Drink.'))).not.toContain(
      '<table>',
    );
  });
});

describe('a row with empty cells', () => {
  it('keeps its columns where every row has a tab for each', () => {
    const narrow = (text: string) =>
      formatted({ tabs: [10, 20, 30, 400].map((position) => ({ position, align: 'left' })) }, text);
    expect(
      shapeOf(narrow('Blend\ta\tb\tc\td'), narrow('Green tea\t\tx\t\t'), narrow('\t\t\ty\tz')),
    ).toContain(
      '<tr><td>Green tea</td><td></td><td>x</td><td></td><td></td></tr><tr><td></td><td></td><td></td><td>y</td><td>z</td></tr>',
    );
  });
});

describe('rows in plain type', () => {
  it('have a header where a word stands above numbers', () => {
    expect(shapeOf(p('Cups\tSpoons'), p('1\ttwo'), p('2\tthree'), p('4\tfive'))).toContain(
      '<th>Cups</th><th>Spoons</th>',
    );
  });

  it('keep the end of a sentence that was typed on the next line', () => {
    expect(
      shapeOf(p('F2\tBoils all of the water that is in the'), p('kettle'), p('F3\tPours')).match(
        /<table>/g,
      ),
    ).toHaveLength(1);
  });
});

describe('a table that sets a page in columns', () => {
  it('has headings and lists in them', () => {
    const column = ['Pots', 'Cups'].flatMap((name) => [
      apart(bold(name)),
      p(link(to('a'), 'Buying')),
      p(link(to('b'), 'Washing')),
    ]);
    const cell = { type: 'tableCell' as const, children: column };
    expect(
      shapeOf(p('a'), { type: 'table', children: [{ type: 'tableRow', children: [cell, cell] }] }),
    ).toContain('<td><h2>Pots</h2><ul><li><a>Buying</a></li>');
  });
});

describe('a bold name beside a text that opens with a bracket', () => {
  it('is no header', () => {
    expect(
      shapeOf(
        table(
          [p(bold('Green')), p('(Default) The mildest.')],
          [p(bold('Black')), p('The strongest.')],
        ),
      ),
    ).not.toContain('<th>');
  });
});
