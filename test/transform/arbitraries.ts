/** Random topics, thick with the things that structure is recovered from. */

import fc from 'fast-check';
import type { Block, Inline, Paragraph, Root } from '../../src/model/nodes.ts';
import { to } from './support.ts';

const style = fc.record(
  {
    size: fc.constantFrom(11, 13, 13, 20),
    bold: fc.boolean(),
    generic: fc.constantFrom('monospace' as const, 'sans-serif' as const),
  },
  { requiredKeys: ['size'] },
);

const words = fc.constantFrom(
  'Title',
  'alpha',
  'beta gamma',
  ' delta.',
  '  ',
  '•',
  '• ',
  '-',
  '1.',
  '2.',
  '2) ',
  'a.',
  'b.',
);
const text = fc.record({ type: fc.constant('text' as const), value: words, style });
const picture = fc
  .constantFrom(8, 200)
  .map((size): Inline => ({ type: 'picture', asset: 'a.png', width: size, height: size }));

const inline: fc.Arbitrary<Inline> = fc.oneof(
  { weight: 8, arbitrary: text },
  { weight: 4, arbitrary: fc.constant({ type: 'tab' as const }) },
  fc.constant({ type: 'break' as const }),
  fc.constant({ type: 'anchor' as const, id: 'here' }),
  picture,
  fc
    .array(fc.oneof(text, picture), { minLength: 1, maxLength: 2 })
    .map((children): Inline => ({ type: 'link', target: to('next'), children })),
);

const paragraph: fc.Arbitrary<Paragraph> = fc.record({
  type: fc.constant('paragraph' as const),
  format: fc.record(
    {
      indentStart: fc.constantFrom(0, 24, 48, 120),
      indentFirstLine: fc.constantFrom(0, -24),
      spaceAbove: fc.constantFrom(0, 8),
      border: fc.constantFrom(undefined, undefined, {
        sides: ['bottom' as const],
        line: 'thin' as const,
      }),
    },
    { requiredKeys: [] },
  ),
  children: fc.array(inline, { maxLength: 5 }),
});

function parent<Type extends string, Child>(
  type: Type,
  child: fc.Arbitrary<Child>,
  maxLength: number,
) {
  return fc.record({ type: fc.constant(type), children: fc.array(child, { maxLength }) });
}

const block: fc.Arbitrary<Block> = fc.oneof(
  { weight: 8, arbitrary: paragraph },
  parent('table', parent('tableRow', parent('tableCell', paragraph, 2), 3), 3),
  parent('banner', paragraph, 2),
);

export const flowingTopic: fc.Arbitrary<Root> = fc
  .array(block, { maxLength: 10 })
  .map((children) => ({ type: 'root', layout: 'flow', children }));
