import { expect, it } from 'vitest';
import { diagnostic } from '../../src/model/diagnostics.ts';
import { describeProblems } from '../../src/publish/summary.ts';

it('groups warnings by kind and file, and gives each error a line', () => {
  const hint = 'A hint.';
  expect(
    describeProblems([
      diagnostic('error', 'empty-file', 'e.hlp', 'is empty', { hint }),
      diagnostic('warning', 'damaged', 'a.hlp', 'breaks off', { hint, offset: 9, topic: 'T' }),
      diagnostic('warning', 'missing-file', 'a.hlp', 'x was not given', { hint }),
      diagnostic('warning', 'missing-file', 'a.hlp', 'y was not given', { hint }),
      diagnostic('warning', 'damaged', 'b\x1b[2J.hlp', 'breaks off', { hint }),
      diagnostic('warning', 'damaged', 'a.hlp', 'breaks again', { hint }),
    ]),
  ).toEqual([
    'warning damaged (3)',
    '  a.hlp: breaks off (in "T", at byte 9), and 1 more',
    '  b\ufffd[2J.hlp: breaks off',
    '  A hint.',
    'warning missing-file (2)',
    '  a.hlp: x was not given',
    '  a.hlp: y was not given',
    '  A hint.',
    'error e.hlp: is empty. A hint.',
  ]);
});
