/** Finds the header row of a table, and drops the empty rows and columns that only made room. */

import type { Block, Paragraph, Table, TableCell, TableRow } from '../../model/nodes.ts';
import { everyRun, isEmptyParagraph, plainText } from '../inlines.ts';
import { changeFlows, replaceEach, type Transformer } from './flows.ts';
import { isBold } from './prominence.ts';

const LONGEST_HEADER = 60;

const isEmptyCell = (cell: TableCell): boolean => cell.children.every(isEmptyParagraph);
const blocksOf = (row: TableRow): Block[] => row.children.flatMap((cell) => cell.children);

function isRuled(block: Block): boolean {
  return block.type === 'paragraph' && !!block.format?.border?.sides.includes('bottom');
}

function isLabel(block: Block): block is Paragraph {
  return (
    block.type === 'paragraph' &&
    plainText(block.children).length <= LONGEST_HEADER &&
    block.children.every((node) => node.type !== 'picture' && node.type !== 'link')
  );
}

function isEmphasised(row: TableRow): boolean {
  const blocks = blocksOf(row);
  if (blocks.every(isRuled)) return true;
  return blocks.every(
    (block) =>
      block.type === 'paragraph' &&
      (isBold(block.children) || everyRun(block.children, ({ style }) => !!style?.underline)),
  );
}

function looksLikeHeader(row: TableRow): boolean {
  const filled = row.children.filter((cell) => !isEmptyCell(cell));
  return filled.length > 1 && blocksOf(row).every(isLabel) && isEmphasised(row);
}

/** The table draws the lines between its rows itself. */
function withoutRules(row: TableRow): TableRow {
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

/** A table of one column is no table. */
function tidyTable(table: Table): Block[] {
  const rows = table.children.filter((row) => !row.children.every(isEmptyCell));
  const [first, second] = rows;
  const hasHeader = first && second && looksLikeHeader(first) && !looksLikeHeader(second);
  const marked = rows.map((row) => (hasHeader && row === first ? { ...row, header: true } : row));
  const children = withoutEmptyColumns(marked.map(withoutRules));
  return children.some((row) => row.children.length > 1)
    ? [{ ...table, children }]
    : table.children.flatMap(blocksOf);
}

/** A header is often a table of its own, with a ruled paragraph between it and its rows. */
function joinHeaders(blocks: Block[]): Block[] {
  const results: Block[] = [];
  for (const block of blocks) {
    const at = results.length - (isEmptyParagraph(results.at(-1)) ? 2 : 1);
    const above = results[at];
    const header = above?.type === 'table' && above.children.length === 1 && above.children[0];
    const fits = (row: TableRow): boolean =>
      !!header && row.children.length === header.children.length;
    if (block.type === 'table' && header && block.children.some(fits) && looksLikeHeader(header)) {
      results.splice(at, 2, { ...block, children: [header, ...block.children] });
    } else {
      results.push(block);
    }
  }
  return results;
}

export const findTableHeaders: Transformer = (root) =>
  changeFlows(root, (blocks) =>
    blocks.some(({ type }) => type === 'table')
      ? replaceEach(joinHeaders(blocks), (block) =>
          block.type === 'table' ? tidyTable(block) : undefined,
        )
      : blocks,
  );
