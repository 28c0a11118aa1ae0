/** Paragraphs that are lined up with tabs become tables. */

import type { Block, Inline, Paragraph, TableRow } from '../../model/nodes.ts';
import { edgeOf, hasColumns, isAnchor, isBlank, isTab, splitAt } from '../inlines.ts';
import { changeFlows, replaceRuns, type Match, type Transformer } from './flows.ts';
import { firstLineOf, isHanging, nextStop, SLACK, widthOf } from './measure.ts';

interface Cell {
  position: number;
  blocks: Block[];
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
    contents[column] = blocks;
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

function isRow(block: Block | undefined): block is Paragraph {
  return (
    block?.type === 'paragraph' &&
    hasColumns(block.children) &&
    block.children.filter(isTab).length < 2 * MOST_COLUMNS
  );
}

/** The cell of the row above that a block without tabs stands under, and so goes on with. */
function cellAbove(cells: Cell[], row: Paragraph, block: Block): Cell | undefined {
  if (block.type !== 'paragraph' && block.type !== 'code') return undefined;
  const edge = edgeOf(block.format);
  if (isHanging(row.format) && edge >= (row.format?.indentStart ?? 0) - SLACK) return cells.at(-1);
  const last = cells.at(-1);
  const isNearerLast = 2 * edge > (cells[0]?.position ?? 0) + (last?.position ?? 0);
  return isNearerLast && edge > firstLineOf(row.format) + RAGGED_EDGE ? last : undefined;
}

function atCellEdge(block: Block): Block {
  if (block.type !== 'paragraph' && block.type !== 'code') return block;
  return { ...block, format: { ...block.format, indentStart: 0, indentFirstLine: 0 } };
}

function isRule(block: Block): boolean {
  return block.type === 'paragraph' && isBlank(block.children) && !block.children.some(isAnchor);
}

function matchColumns(blocks: Block[], start: number): Match | undefined {
  const first = blocks[start];
  if (!isRow(first)) return undefined;
  let [row, cells] = [first, cellsOf(first)];
  const rows = [cells];
  let end = start + 1;
  for (let block = blocks[end]; block; block = blocks[(end += 1)]) {
    if (isRow(block)) {
      if (firstLineOf(block.format) < firstLineOf(first.format) - RAGGED_EDGE) break;
      [row, cells] = [block, cellsOf(block)];
      rows.push(cells);
    } else if (!(rows.length === 1 && isRule(block) && isRow(blocks[end + 1]))) {
      const cell = cellAbove(cells, row, block);
      if (!cell) break;
      cell.blocks.push(atCellEdge(block));
    }
  }
  if (rows.length === 1 && !isHanging(first.format) && blocks[end]?.type !== 'table')
    return undefined;
  const columns = columnsOf(rows);
  return { blocks: [{ type: 'table', children: rows.map((each) => rowOf(each, columns)) }], end };
}

export const findColumns: Transformer = (root) =>
  changeFlows(root, (blocks) => replaceRuns(blocks, (start) => matchColumns(blocks, start)));
