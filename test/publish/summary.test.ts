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

const many = (count, severity, code, message) =>
  Array.from({ length: count }, (_, at) =>
    diagnostic(severity, code, `in/${at}`, message, { hint: 'A hint.' }),
  );
const unread = (count, format) =>
  many(count, 'warning', 'unsupported-format', `is ${format}, which rehelp does not read`);

it('counts help that is not read by format, first, and other files in one note', () => {
  expect(
    describeProblems([
      ...many(2, 'info', 'not-help', 'is a program'),
      ...many(900, 'info', 'not-help', 'is plain text'),
      ...many(1, 'warning', 'damaged', 'breaks off'),
      ...unread(1, 'a guide'),
      ...unread(50, 'a manual'),
    ]),
  ).toEqual([
    'warning unsupported-format (51)',
    '  50 × a manual: 0, 1, 2, …',
    '  in/0: is a guide, which rehelp does not read',
    '  A hint.',
    'warning damaged (1)',
    '  in/0: breaks off',
    '  A hint.',
    'note not-help (902 files): 900 × plain text, 2 × a program',
  ]);
});

it('fits on a screen, with a count of every kind', () => {
  const lines = describeProblems([
    ...many(300, 'warning', 'damaged', 'breaks off'),
    ...many(200, 'warning', 'missing-file', 'x was not given'),
    ...many(100, 'info', 'guessed', 'guessed en'),
    ...many(30, 'error', 'empty-file', 'is empty'),
  ]);
  expect(lines).toHaveLength(22);
  expect(lines.filter((line) => !line.includes('in/'))).toEqual([
    'warning damaged (300)',
    'warning missing-file (200)',
    'note guessed (100)',
    'and 25 more errors',
    'This is not all: --report FILE lists every file, with hints.',
  ]);
});
