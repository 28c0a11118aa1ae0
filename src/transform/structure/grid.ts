/** Decides which column each cell of some tabbed rows stands in. */

import { FEWEST_COUNTED_TABS, MOSTLY } from '../thresholds.ts';
import { isLine, lineOf, type Part } from './line.ts';
import type { Scope } from './scope.ts';

export interface Cell {
  /** In pixels, from estimated widths. */
  position: number;
  /** How many tabs come before it in its line, and how many the line has. */
  tab?: { index: number; total: number };
  parts: Part[];
}

/** A row with a place for every column. */
export type GridRow = (Cell | undefined)[];

const mostCells = (rows: Cell[][]): number =>
  rows.reduce((most, cells) => Math.max(most, cells.length), 0);

/** Where the author typed a tab for every column, filled or not, counting them is exact. */
function byTabs(rows: Cell[][]): GridRow[] | undefined {
  const totals = rows.map((cells) => cells[0]?.tab?.total ?? 0);
  const total = totals.toSorted((a, b) => a - b)[totals.length >> 1] ?? 0;
  const alike = totals.filter((each) => each === total).length;
  if (total < FEWEST_COUNTED_TABS || alike < MOSTLY * rows.length) return undefined;
  const used = [...new Set(rows.flat().map(({ tab }) => tab?.index ?? -1))].sort((a, b) => a - b);
  // Tabs that only made up for short words would scatter a few cells over many columns.
  if (used.includes(-1) || MOSTLY * used.length > mostCells(rows)) return undefined;
  return rows.map((cells) => used.map((index) => cells.find(({ tab }) => tab?.index === index)));
}

/** The middle position of each cell among the fullest rows. */
function columnsOf(rows: Cell[][]): number[] {
  const count = mostCells(rows);
  const fullest = rows.filter((cells) => cells.length === count);
  return Array.from({ length: count }, (_, column) => {
    const positions = fullest.map((cells) => cells[column]?.position ?? 0).sort((a, b) => a - b);
    return positions[positions.length >> 1] ?? 0;
  });
}

/** Widths are only estimated, so a row that has every cell is trusted over its positions. */
function byPositions(cells: Cell[], columns: number[]): GridRow {
  const row: GridRow = columns.map(() => undefined);
  let column = -1;
  cells.forEach((cell, index) => {
    const distance = (at: number): number => Math.abs((columns[at] ?? 0) - cell.position);
    const limit = columns.length - (cells.length - index);
    column += 1;
    while (column < limit && distance(column + 1) < distance(column)) column += 1;
    row[column] = cell;
  });
  return row;
}

/** Where one row alone has a cell more than all the others, its last tab was only a space. */
export function withoutStrayCell(rows: Cell[][], { body }: Scope): Cell[][] {
  const count = mostCells(rows);
  const at = rows.findIndex((cells) => cells.length === count);
  const others = rows.filter((cells) => cells.length === count - 1).length;
  const [cell, stray] = rows[at]?.slice(-2) ?? [];
  const [line, more] = [cell?.parts[0], stray?.parts[0]];
  if (at < 1 || count < 3 || others < Math.max(rows.length - 1, 2)) return rows;
  if (
    !cell ||
    !stray ||
    !isLine(line) ||
    !isLine(more) ||
    !/^\p{Ll}/u.test(more.text) ||
    !line.text.includes(' ')
  )
    return rows;
  const joined = lineOf(
    [...line.children, { type: 'text', value: ' ' }, ...more.children],
    line,
    body,
  );
  const parts = [joined, ...stray.parts.slice(1)];
  return cell.parts.length > 1
    ? rows
    : rows.with(at, [...(rows[at]?.slice(0, -2) ?? []), { ...cell, parts }]);
}

export function gridOf(rows: Cell[][]): GridRow[] {
  if (rows.every((cells) => cells.length === rows[0]?.length)) return rows;
  const columns = columnsOf(rows);
  return byTabs(rows) ?? rows.map((cells) => byPositions(cells, columns));
}
