/** The patterns in which Vector repeats an object. */

import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import type { RepeatPattern } from './objects.ts';
import { readDouble } from './values.ts';

const RepeatKind = { row: 1, column: 2, diagonal: 3, grid: 4 } as const;

export function parseGridPattern(cursor: Cursor): RepeatPattern {
  const kind = cursor.u32();
  const [columns, x, rows, y] = [cursor.u32(), cursor.i32(), cursor.u32(), cursor.i32()];
  const step = { x, y };
  switch (kind) {
    case RepeatKind.row:
      return { kind: 'grid', columns, rows: 1, step };
    case RepeatKind.column:
      return { kind: 'grid', columns: 1, rows, step };
    case RepeatKind.diagonal:
      return { kind: 'diagonal', count: Math.min(columns, rows), step };
    case RepeatKind.grid:
      return { kind: 'grid', columns, rows, step };
    default:
      throw new FormatError(`${kind} is no kind of repeat`);
  }
}

/** By code, in shares of the object's box: clockwise from its top left corner, then its centre. */
const PIVOTS = [
  [0, 1], [0.5, 1], [1, 1], [1, 0.5], [1, 0], [0.5, 0], [0, 0], [0, 0.5], [0.5, 0.5],
] as const; // prettier-ignore

export function parseRadialPattern(cursor: Cursor): RepeatPattern {
  const angle = readDouble(cursor);
  const count = cursor.u32();
  const pivot = PIVOTS[cursor.u32() - 1];
  if (!pivot || !(Math.abs(angle) < Number.MAX_SAFE_INTEGER)) {
    throw new FormatError('a radial repeat has no usable angle or pivot');
  }
  return { kind: 'radial', count, angle, pivot: { x: pivot[0], y: pivot[1] } };
}
