import { expect, it } from 'vitest';
import { hints, Reporter } from '../../src/model/diagnostics.ts';
import { checkLimit } from '../../src/model/limits.ts';

it('turns a fault in one part into one warning, however often it is met', () => {
  const report = new Reporter('a.hlp');
  const read = () => report.attempt('group', () => checkLimit('nesting', 65, 12), { topic: 'T' });
  expect([read(), read()]).toEqual([undefined, undefined]);
  expect(report.diagnostics).toEqual([
    {
      code: 'limit-exceeded',
      severity: 'warning',
      file: 'a.hlp',
      offset: 12,
      topic: 'T',
      message: 'group: 65 is past the limit on nesting (64)',
      hint: hints['limit-exceeded'],
    },
  ]);
});

it('lets a programming error through', () => {
  expect(() => new Reporter('a.hlp').attempt('part', () => null.length)).toThrow(TypeError);
});
