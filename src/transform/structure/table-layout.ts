/** Some tables only placed their text: one column, or code beside its comments. */

import type { Block, Inline, Table, TableCell, TableRow } from '../../model/nodes.ts';
import { isEmptyParagraph, plainText } from '../inlines.ts';
import { opensComment, signOf } from './code-signs.ts';

export const isEmptyCell = (cell: TableCell): boolean => cell.children.every(isEmptyParagraph);

const filledCells = (row: TableRow): TableCell[] =>
  row.children.filter((cell) => !isEmptyCell(cell));

function inlinesOf(cell: TableCell | undefined): Inline[] | undefined {
  const [only, other] = cell?.children ?? [];
  return only?.type === 'paragraph' && !other ? only.children : undefined;
}

/** Each row is one line of code, and some have a comment in a second cell. */
function commentedLines(rows: TableRow[]): Block[] | undefined {
  const lines: Block[] = [];
  for (const row of rows) {
    const [first, second, third] = filledCells(row);
    if (!first) continue;
    const [code, comment] = [inlinesOf(first), inlinesOf(second)];
    if (!code || third || (second && !(comment && opensComment(plainText(comment)))))
      return undefined;
    if (signOf(plainText(code).trim()) === 'prose') return undefined;
    const children: Inline[] = comment ? [...code, { type: 'tab' }, ...comment] : code;
    lines.push({ type: 'paragraph', children });
  }
  return lines;
}

/** The content of a table that is no table. Gives nothing for a real one. */
export function blocksOfLayout({ children: rows }: Table): Block[] | undefined {
  let column = -1;
  const isOneColumn = rows.every((row) =>
    row.children.every(
      (cell, index) => isEmptyCell(cell) || index === (column = column < 0 ? index : column),
    ),
  );
  if (!isOneColumn) return commentedLines(rows);
  return rows.flatMap((row) => row.children[Math.max(column, 0)]?.children ?? []);
}
