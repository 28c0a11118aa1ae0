/** Finds the header row of a table, and drops the empty rows and columns that only made room. */

import type { Block, Paragraph, Table, TableCell, TableRow } from '../../model/nodes.ts';
import { textOf } from '../../model/text.ts';
import { everyRun, hasLetters, isEmptyParagraph, plainText } from '../inlines.ts';
import {
  FEWEST_PLAIN_ROWS,
  LONGEST_PLAIN_HEADER,
  LONGEST_TERM,
  WIDEST_DIVIDER,
} from '../thresholds.ts';
import { isColored, isRule, type Part } from './line.ts';
import { replaceRuns } from './scope.ts';
import { isEmptyCell } from './table-layout.ts';
import { endsSentence, isShort } from './wording.ts';

const REMARK = /^\s*\([^()]*\)\s*$/;

const blocksOf = (row: TableRow): Block[] => row.children.flatMap((cell) => cell.children);
const isEmptyRow = (row: TableRow): boolean => row.children.every(isEmptyCell);

function isRuled(block: Block): boolean {
  return block.type === 'paragraph' && !!block.format?.border?.sides.includes('bottom');
}

function isLabel(block: Block): block is Paragraph {
  return (
    block.type === 'paragraph' &&
    plainText(block.children).length <= LONGEST_TERM &&
    block.children.every(
      (node) => node.type !== 'link' && (node.type !== 'picture' || node.width <= WIDEST_DIVIDER),
    )
  );
}

function isEmphasised({ children }: Paragraph): boolean {
  // A unit or a remark in brackets may be in plain type.
  const remark = children.findIndex((node) => node.type === 'text' && /^\s*\(/.test(node.value));
  return everyRun(
    remark > 0 && REMARK.test(plainText(children.slice(remark)))
      ? children.slice(0, remark)
      : children,
    ({ style, value }) =>
      !!(style?.bold || style?.underline) || isColored(style) || !hasLetters(value),
  );
}

function holdsLabels(row: TableRow): boolean {
  return (
    row.children.filter((cell) => !isEmptyCell(cell)).length > 1 && blocksOf(row).every(isLabel)
  );
}

function looksLikeHeader(row: TableRow): boolean {
  if (!holdsLabels(row)) return false;
  const labels = blocksOf(row).filter(isLabel);
  if (/^\d+[.)]$/.test(plainText(labels[0]?.children ?? []).trim())) return false;
  return (
    labels.every(isRuled) ||
    labels.every(
      (label, index) =>
        isEmphasised(label) || (index > 0 && REMARK.test(plainText(label.children))),
    )
  );
}

/** In plain type, a header shows by its first cell: a word above numbers, or nothing above names. */
function namesItsColumns(rows: TableRow[]): boolean {
  if (rows.length < FEWEST_PLAIN_ROWS) return false;
  const textIn = (cell: TableCell | undefined): string => (cell ? textOf(cell).trim() : '');
  const [corner = '', ...labels] = rows[0]?.children.map(textIn) ?? [];
  if (
    !labels.every(
      (label) =>
        /\p{L}/u.test(label) && isShort(label, LONGEST_PLAIN_HEADER) && !endsSentence(label),
    )
  )
    return false;
  const below = corner ? /^[-+]?\d[\d.,]*$/ : /\p{L}/u;
  return (
    (!corner || /^\p{Lu}\p{Ll}{2,}$/u.test(corner)) &&
    rows.slice(1).every((row) => below.test(textIn(row.children[0])))
  );
}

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

function tidyRows(table: Table): TableRow[] {
  const rows = table.children.filter((row) => !isEmptyRow(row));
  const [first, second, third] = rows;
  const isRuledRow = (row: TableRow | undefined): boolean =>
    !!row && isEmptyRow(row) && blocksOf(row).some(isRule);
  const isAboveOnlyRule =
    isRuledRow(table.children[1]) && !isRuledRow(table.children[3]) && !!third;
  const hasHeader =
    first &&
    second &&
    ((looksLikeHeader(first) && !looksLikeHeader(second)) ||
      ((isAboveOnlyRule || namesItsColumns(rows)) && holdsLabels(first)));
  const marked = hasHeader ? rows.with(0, { ...first, header: true }) : rows;
  return withoutEmptyColumns(marked.map(withoutRules));
}

/** A header is often a table of its own, or a line with tabs, with a rule between it and its rows. */
function headerAbove(
  header: Table,
  below: Part | undefined,
  isRuledOff: boolean,
): Table | undefined {
  const [row, other] = header.children.filter((each) => !isEmptyRow(each));
  if (!row || other || below?.type !== 'table') return undefined;
  if (!looksLikeHeader(row) && !((isRuledOff || row.header) && holdsLabels(row))) return undefined;
  const rows = tidyRows(below);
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

export function tidyTables(parts: Part[]): Part[] {
  return replaceRuns(parts, (start, table) => {
    if (table.type !== 'table') return undefined;
    const isRuledOff = isRule(parts[start + 1]);
    const next = start + (isRuledOff ? 2 : 1);
    const whole = headerAbove(table, parts[next], isRuledOff);
    if (whole) return { parts: [whole], end: next + 1 };
    return { parts: [{ ...table, children: tidyRows(table) }], end: start + 1 };
  });
}
