import { describe, expect, it } from 'vitest';
import { groupLines } from '../../src/transform/hast/fields/groups.ts';
import { bold, convert, designed, p } from './support.ts';

const box = { borderColor: '#000000' };
const field = (words, width: number, more = {}) => ({
  type: 'field',
  width,
  children: words ? [p(words)] : [],
  ...more,
});
const row = (...children) => ({ type: 'row', children });
const pair = (left = 'Key', width = 100) => row(field(left, width), field('Value', 300));
const kindsOf = (...rows) =>
  groupLines(rows).map((group) =>
    'lines' in group ? `${group.kind} of ${group.lines.length}` : group.kind,
  );

describe('lines of fields', () => {
  it.each([
    ['the same widths', [pair(), pair()], ['table of 2']],
    ['widths matched by eye', [pair(), pair('Key', 103)], ['table of 2']],
    ['other widths', [pair(), pair('Key', 140)], ['row', 'row']],
    ['a gap between them', [pair(), row(), pair(), row()], ['table of 3', 'row']],
    ['a paragraph between them', [pair(), row(field('So', 400)), pair()], ['row', 'row', 'row']],
    [
      'a boxed heading between them',
      [pair(), row(field('More', 398, { box })), pair()],
      ['table of 3'],
    ],
    ['only an indent in common', [pair(''), pair('')], ['row', 'row']],
    ['signs with a meaning', [pair('✓'), pair('✗')], ['table of 2']],
    ['bullets', [pair('•'), pair('•')], ['list of 2']],
    [
      'numbers that start again',
      ['1.', '2.', '1.'].map((n) => pair(n)),
      ['list of 2', 'list of 1'],
    ],
    ['numbers under a heading', ['No', '1.', '2.'].map((n) => pair(n)), ['table of 3']],
  ])('are grouped when they have %s', (_, rows, kinds) => {
    expect(kindsOf(...rows)).toEqual(kinds);
  });

  it('join the cells that a wider field covers', () => {
    const three = row(field('Low', 100), field('High', 100), field('Wind', 200));
    const { html } = convert(designed(row(field('Tide', 200), field('Air', 200)), three));
    expect(html.match(/<td[^>]*>/g).map((cell) => cell.includes('colspan="2"'))).toEqual([
      true,
      ...Array(4).fill(false),
    ]);
  });

  it('have a header where the first alone is bold', () => {
    const heading = row(field(bold('Key'), 100), field(bold('Value'), 300));
    const headersOf = (...rows) => convert(designed(...rows)).html.split('<th ').length - 1;
    expect([headersOf(heading, pair()), headersOf(heading, heading)]).toEqual([2, 0]);
  });

  it('count on from the first number of a list', () => {
    expect(convert(designed(pair('c)'), pair('d)'))).html).toContain('start="3" type="a"');
  });
});
