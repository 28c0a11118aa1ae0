/** Paragraphs that are lined up with tabs become tables. */

import type { Block, Inline, Paragraph, TableRow } from '../../model/nodes.ts';
import {
  edgeOf,
  hasColumns,
  isAnchor,
  isBlank,
  isEmptyParagraph,
  isTab,
  splitAt,
} from '../inlines.ts';
import { changeFlows, replaceRuns, type Match, type Transformer } from './flows.ts';
import { firstLineOf, isHanging, nextStop, SLACK, widthOf } from './measure.ts';

interface Cell {
  position: number;
  blocks: Block[];
}

interface Row {
  paragraph: Paragraph;
  cells: Cell[];
}

const MOST_COLUMNS = 24;
/** Rows that start further apart than this belong to different tables. */
const RAGGED_EDGE = 16;

function cellsOf({ format, children }: Paragraph): Cell[] {
  const cells: Cell[] = [];
  const kept = { direction: format?.direction, border: format?.border };
  let position = firstLineOf(format);
  let anchors: Inline[] = [];
  let last: Inline[] = [];
  for (const part of splitAt(children, isTab)) {
    if (isBlank(part)) {
      anchors = anchors.concat(part.filter(isAnchor));
    } else {
      last = [...anchors, ...part];
      anchors = [];
      cells.push({ position, blocks: [{ type: 'paragraph', format: kept, children: last }] });
    }
    position = nextStop(
      format,
      part.reduce((end, node) => end + widthOf(node), position),
    );
  }
  for (const anchor of anchors) last.push(anchor);
  return cells;
}

/** Widths are only estimated, so a row that has every cell is trusted over its positions. */
function rowOf(cells: Cell[], columns: number[]): TableRow {
  const contents = columns.map((): Block[] => []);
  let column = -1;
  cells.forEach(({ position, blocks }, index) => {
    const distance = (at: number): number => Math.abs((columns[at] ?? 0) - position);
    const limit = columns.length - (cells.length - index);
    column += 1;
    while (column < limit && distance(column + 1) < distance(column)) column += 1;
    contents[column] = columnsIn(blocks);
  });
  return {
    type: 'tableRow',
    children: contents.map((children) => ({ type: 'tableCell', children })),
  };
}

/** The middle position of each cell among the fullest rows. */
function columnsOf(rows: Cell[][]): number[] {
  const count = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const fullest = rows.filter((cells) => cells.length === count);
  return Array.from({ length: count }, (_, column) => {
    const positions = fullest.map((cells) => cells[column]?.position ?? 0).sort((a, b) => a - b);
    return positions[positions.length >> 1] ?? 0;
  });
}

function isRow(block: Block | undefined): boolean {
  return (
    block?.type === 'paragraph' &&
    hasColumns(block.children) &&
    block.children.filter(isTab).length < 2 * MOST_COLUMNS
  );
}

function isUnderHangingText({ format }: Paragraph, block: Pick<Paragraph, 'format'>): boolean {
  return isHanging(format) && edgeOf(block.format) >= (format?.indentStart ?? 0) - SLACK;
}

/** The cell of the row above that a block stands under, and so goes on with. */
function cellAbove({ paragraph: row, cells }: Row, block: Block): Cell | undefined {
  if (block.type !== 'paragraph' && block.type !== 'code') return undefined;
  const edge = edgeOf(block.format);
  const last = cells.at(-1);
  if (isUnderHangingText(row, block)) return last;
  const isNearerLast = 2 * edge > (cells[0]?.position ?? 0) + (last?.position ?? 0);
  return isNearerLast && edge > firstLineOf(row.format) + RAGGED_EDGE ? last : undefined;
}

function atCellEdge(block: Block): Block {
  if (block.type !== 'paragraph' && block.type !== 'code') return block;
  return { ...block, format: { ...block.format, indentStart: 0, indentFirstLine: 0 } };
}

/** A term too long for its column has its description start on the next line. */
function longTermCells(
  term: Paragraph,
  next: Block | undefined,
  above: Cell[],
): Cell[] | undefined {
  const [first, second] = above;
  if (!first || !second || above.length > 2) return undefined;
  const { format, children } = term;
  const position = format?.indentStart ?? 0;
  if (!isHanging(format) || Math.abs(firstLineOf(format) - first.position) > SLACK)
    return undefined;
  if (Math.abs(position - second.position) > RAGGED_EDGE || isBlank(children)) return undefined;
  const end = children.findIndex(({ type }) => type === 'break');
  if (end > 0) return cellsOf({ ...term, children: children.with(end, { type: 'tab' }) });
  const isDescribed = next?.type === 'paragraph' && isUnderHangingText(term, next);
  return isDescribed ? [...cellsOf(term), { position, blocks: [] }] : undefined;
}

/** Gives nothing for a block that is no row of the table that `above` is in. */
function nextRowCells(blocks: Block[], index: number, above: Row): Cell[] | undefined {
  const block = blocks[index];
  if (block?.type !== 'paragraph' || isUnderHangingText(above.paragraph, block)) return undefined;
  return isRow(block) ? cellsOf(block) : longTermCells(block, blocks[index + 1], above.cells);
}

function matchColumns(blocks: Block[], start: number): Match | undefined {
  const first = blocks[start];
  if (first?.type !== 'paragraph' || !isRow(first)) return undefined;
  let row: Row = { paragraph: first, cells: cellsOf(first) };
  const rows = [row.cells];
  let end = start + 1;
  for (let block = blocks[end]; block; block = blocks[(end += 1)]) {
    const cells = nextRowCells(blocks, end, row);
    if (cells && block.type === 'paragraph') {
      if (firstLineOf(block.format) < firstLineOf(first.format) - RAGGED_EDGE) break;
      row = { paragraph: block, cells };
      rows.push(cells);
    } else if (!(rows.length === 1 && isEmptyParagraph(block) && isRow(blocks[end + 1]))) {
      const cell = cellAbove(row, block);
      if (!cell) break;
      cell.blocks.push(atCellEdge(block));
    }
  }
  const isLoneLine = rows.length === 1 && !isHanging(first.format) && blocks[end]?.type !== 'table';
  if (isLoneLine) return undefined;
  const columns = columnsOf(rows);
  return { blocks: [{ type: 'table', children: rows.map((each) => rowOf(each, columns)) }], end };
}

/** It recurses once at most: the blocks of a new cell have lost the indents that would nest them. */
function columnsIn(blocks: Block[]): Block[] {
  return replaceRuns(blocks, (start) => matchColumns(blocks, start));
}

export const findColumns: Transformer = (root) => changeFlows(root, columnsIn);
