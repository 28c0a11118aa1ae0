/** Whether the first row of a table names its columns. */

import type { Block, Paragraph, Table, TableCell, TableRow } from '../../model/nodes.ts';
import type { TextStyle } from '../../model/style.ts';
import { textOf } from '../../model/text.ts';
import { everyRun, hasLetters, plainText } from '../inlines.ts';
import {
  FEWEST_PLAIN_ROWS,
  LONGEST_PLAIN_HEADER,
  LONGEST_TERM,
  MOSTLY,
  WIDEST_DIVIDER,
} from '../thresholds.ts';
import { isColored, isRule } from './line.ts';
import { isEmptyCell } from './table-layout.ts';
import { endsSentence, isInCapitals, isShort } from './wording.ts';

const REMARK = /^\s*\([^()]*\)\s*$/;

const blocksOf = (row: TableRow): Block[] => row.children.flatMap((cell) => cell.children);
export const isEmptyRow = (row: TableRow): boolean => row.children.every(isEmptyCell);

function isRuled(block: Block): boolean {
  return block.type === 'paragraph' && !!block.format?.border?.sides.includes('bottom');
}

function isName(block: Block): block is Paragraph {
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

export function holdsLabels(row: TableRow): boolean {
  return (
    row.children.filter((cell) => !isEmptyCell(cell)).length > 1 && blocksOf(row).every(isName)
  );
}

export function looksLikeHeader(row: TableRow): boolean {
  if (!holdsLabels(row)) return false;
  const labels = blocksOf(row).filter(isName);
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

type Mark = (words: Paragraph) => boolean;

const inEveryRun =
  (test: (style: TextStyle | undefined) => unknown): Mark =>
  ({ children }) =>
    children.every(({ type }) => type !== 'link') &&
    everyRun(children, ({ style, value }) => !!test(style) || !hasLetters(value));

const MARKS: readonly Mark[] = [
  inEveryRun((style) => style?.bold),
  inEveryRun((style) => style?.italic),
  inEveryRun((style) => style?.underline),
  inEveryRun(isColored),
  ({ children }) => isInCapitals(plainText(children).trim()),
];

/** Each label is marked in some way, and most in one that the cells below it lack. */
function standsApart([first, ...rows]: TableRow[]): boolean {
  const hasMark = (cell: TableCell | undefined, mark: Mark): boolean => {
    const block = cell?.children[0];
    return block?.type === 'paragraph' && hasLetters(plainText(block.children)) && mark(block);
  };
  let [labels, apart] = [0, 0];
  for (const [column, cell] of first?.children.entries() ?? []) {
    if (isEmptyCell(cell)) continue;
    const marks = MARKS.filter((mark) => hasMark(cell, mark));
    if (marks.length === 0 || endsSentence(textOf(cell).trim())) return false;
    const isRare = (mark: Mark): boolean =>
      rows.filter((row) => hasMark(row.children[column], mark)).length <=
      (1 - MOSTLY) * rows.length;
    labels += 1;
    apart += Number(marks.some(isRare));
  }
  return rows.length > 1 && 2 * apart >= labels;
}

function isAboveOnlyRule(rows: TableRow[], { children }: Table): boolean {
  const isRuledRow = (row: TableRow | undefined): boolean =>
    !!row && isEmptyRow(row) && blocksOf(row).some(isRule);
  return rows.length > 2 && isRuledRow(children[1]) && !isRuledRow(children[3]);
}

interface HeaderRule {
  name: string;
  /** `rows` are those of the table that are not empty. */
  fits(rows: TableRow[], table: Table): boolean;
}

const HEADER_RULES: readonly HeaderRule[] = [
  {
    name: 'header in emphasis, or ruled',
    fits: ([first, second]) =>
      !!first && !!second && looksLikeHeader(first) && !looksLikeHeader(second),
  },
  { name: 'header above the only rule', fits: isAboveOnlyRule },
  { name: 'header of words above numbers', fits: namesItsColumns },
  { name: 'header set unlike its columns', fits: standsApart },
];

export function headerRuleOf(rows: TableRow[], table: Table): string | undefined {
  if (!rows[0] || !holdsLabels(rows[0])) return undefined;
  return HEADER_RULES.find(({ fits }) => fits(rows, table))?.name;
}
