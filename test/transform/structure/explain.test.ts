import { describe, expect, it } from 'vitest';
import type { Block } from '../../../src/model/nodes.ts';
import { explainBlocks } from '../../../src/transform/index.ts';
import { lineOf } from '../../../src/transform/structure/line.ts';
import { FURTHEST_INDENT } from '../../../src/transform/thresholds.ts';
import {
  apart,
  bare,
  bold,
  convert,
  fixed,
  flow,
  hanging,
  large,
  p,
  styled,
  table,
} from '../support.ts';

describe('the rules', () => {
  it('each name themselves on what they make, or refuse', () => {
    const root = flow(
      p(large('Tea')),
      p('It is hot.'),
      apart(bold('Brewing')),
      hanging('1.\tFill'),
      hanging('2.\tWait'),
      p(fixed('brew -q')),
      p(bold('Key\tUse')),
      p('F2\tBoil'),
    );
    expect(
      explainBlocks(root, { title: 'Tea', body: { size: 13 } }).map(({ kind, rules }) => [
        kind,
        ...rules,
      ]),
    ).toEqual([
      ['h1', 'title: the first line says it'],
      ['paragraph', 'no heading: a sentence'],
      ['h2', 'heading: bold'],
      ['list', 'indent: list'],
      ['code', 'code'],
      ['table', 'indent: tabbed table', 'table: header in emphasis, or ruled'],
    ]);
  });

  it('see no more levels in a staircase than a window has room for', () => {
    const format = { indentStart: 50_000 };
    const placing = { format, typed: format, continues: false, emptyAbove: 0, wasCell: false };
    expect(lineOf(styled({}, 'Step'), placing, {})).toMatchObject({
      start: FURTHEST_INDENT,
      edge: FURTHEST_INDENT,
    });
  });
});

describe('what an author stated in a flowing page', () => {
  const heading = (depth, text: string): Block => ({
    type: 'heading',
    depth,
    children: styled({}, text),
  });
  const shape = (...blocks: Block[]): string =>
    bare(convert(flow(...blocks), { title: 'Tea' }).html);

  it('passes unchanged', () => {
    const narrow = table([p('Blend')], [p('Green')]);
    narrow.children[0].header = true;
    const blocks: Block[] = [
      heading(1, 'All about tea'),
      heading(2, 'Note'),
      { type: 'list', children: [{ type: 'listItem', children: [p('1. One')] }] },
      narrow,
      { type: 'code', children: styled({}, 'Just words.') },
    ];
    expect(convert(flow(...blocks), { title: 'Tea' }).html).toBe(
      convert({ ...flow(...blocks), layout: 'stated' }, { title: 'Tea' }).html,
    );
  });

  it('has one h1, with what is recovered below its headings', () => {
    expect(
      shape(heading(1, 'Pots'), heading(1, 'Cups'), apart(bold('Sizes')), p('Two.')).match(
        /<h\d>\w+/g,
      ),
    ).toEqual(['<h1>Pots', '<h2>Cups', '<h3>Sizes']);
    expect(shape(heading(3, 'Tea'), p('Hot.'))).toBe('<h1>Tea</h1><p>Hot.</p>');
  });
});
