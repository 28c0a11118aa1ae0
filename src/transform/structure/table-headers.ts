/** Finds the header row of a table, and drops the empty rows and columns that only made room. */

import type { Block, Table, TableRow } from '../../model/nodes.ts';
import { isEmptyParagraph } from '../inlines.ts';
import { headerRuleOf, holdsLabels, isEmptyRow, looksLikeHeader } from './header-rules.ts';
import { isRule, type Part } from './line.ts';
import { record } from './record.ts';
import { replaceRuns, type Scope } from './scope.ts';

/** The table draws the lines between its rows itself. */
function withoutRules(row: TableRow): TableRow {
  const isUntidy = (block: Block): boolean =>
    block.type === 'paragraph' && (!!block.format?.border || isEmptyParagraph(block));
  if (!row.children.some((cell) => cell.children.some(isUntidy))) return row;
  const unruled = (block: Block): Block =>
    block.type === 'paragraph' && block.format?.border
      ? { ...block, format: { ...block.format, border: undefined } }
      : block;
  return {
    ...row,
    children: row.children.map((cell) => ({
      ...cell,
      children: cell.children.filter((block) => !isEmptyParagraph(block)).map(unruled),
    })),
  };
}

function withoutEmptyColumns(rows: TableRow[]): TableRow[] {
  const count = rows[0]?.children.length ?? 0;
  if (rows.some((row) => row.children.length !== count)) return rows;
  const isUsed = Array.from({ length: count }, (_, column) =>
    rows.some((row) => row.children[column]?.children.length),
  );
  if (isUsed.every(Boolean)) return rows;
  const used = <Value>(values: Value[]): Value[] => values.filter((_, column) => isUsed[column]);
  return rows.map((row) => ({
    ...row,
    ...(row.widths && { widths: used(row.widths) }),
    children: used(row.children),
  }));
}

function tidyRows(table: Table): { rows: TableRow[]; rule?: string } {
  const rows = table.children.filter((row) => !isEmptyRow(row));
  const [first] = rows;
  const rule = first && headerRuleOf(rows, table);
  const marked = rule ? rows.with(0, { ...first, header: true }) : rows;
  return { rows: withoutEmptyColumns(marked.map(withoutRules)), rule };
}

/** A header is often a table of its own, or a line with tabs, with a rule between it and its rows. */
function headerAbove(header: Table, below: Table, isRuledOff: boolean): Table | undefined {
  const [row, other] = header.children.filter((each) => !isEmptyRow(each));
  if (!row || other) return undefined;
  if (!looksLikeHeader(row) && !((isRuledOff || row.header) && holdsLabels(row))) return undefined;
  const { rows } = tidyRows(below);
  const fits = (labels: TableRow): boolean =>
    rows.some(({ children }) => children.length === labels.children.length);
  const unruled = withoutRules(row);
  // Widths tell which columns each of fewer labels spans.
  const spans =
    row.widths &&
    rows.every(({ widths, children }) => widths && children.length > row.children.length);
  const labels = spans ? unruled : [unruled, ...withoutEmptyColumns([unruled])].find(fits);
  if (!labels || rows[0]?.header) return undefined;
  return { ...below, children: [{ ...labels, header: true }, ...rows] };
}

export function tidyTables(parts: Part[], scope: Scope): Part[] {
  return replaceRuns(parts, (start, table) => {
    if (table.type !== 'table' || scope.stated.has(table)) return undefined;
    const isRuledOff = isRule(parts[start + 1]);
    const next = start + (isRuledOff ? 2 : 1);
    const below = parts[next];
    const whole =
      below?.type === 'table' && !scope.stated.has(below) && headerAbove(table, below, isRuledOff);
    if (whole)
      return { parts: [record(scope, 'table: header typed above it', whole)], end: next + 1 };
    const { rows, rule = 'no header found' } = tidyRows(table);
    return {
      parts: [record(scope, `table: ${rule}`, { ...table, children: rows })],
      end: start + 1,
    };
  });
}
