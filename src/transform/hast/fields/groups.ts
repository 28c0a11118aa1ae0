/** Finds the lines of a page that belong together, as a table or as a list. */

import type { Block, Row } from '../../../model/nodes.ts';
import { edgesOf, isPainted, isSpacer } from './geometry.ts';
import { itemOf, type Item } from './markers.ts';

/** In pixels: authors line fields up by eye. */
const TOLERANCE = 4;

export interface TableLine {
  row: Row;
  /** How many columns each field covers. Absent for a rule or a gap. */
  spans?: number[];
}

interface Table {
  kind: 'table';
  lines: TableLine[];
  edges: number[];
}

export type Group =
  | Table
  | { kind: 'list'; lines: { row: Row; item: Item }[] }
  | { kind: 'row'; row: Row }
  | { kind: 'block'; block: Block };

const rowAt = (blocks: readonly Block[], index: number): Row | undefined => {
  const block = blocks[index];
  return block?.type === 'row' ? block : undefined;
};

const isDivider = ({ children }: Row): boolean =>
  children.length <= 1 && children.every((field) => !field.children.length && !field.decoration);

/** Undefined unless every field ends where a column does, and the last where the table does. */
function spansOf(row: Row, columns: number[]): number[] | undefined {
  let next = 0;
  const spans: number[] = [];
  for (const edge of edgesOf(row)) {
    const start = next;
    while ((columns[next] ?? Infinity) < edge - TOLERANCE) next++;
    if ((columns[next] ?? Infinity) > edge + TOLERANCE) return undefined;
    spans.push(++next - start);
  }
  return next === columns.length ? spans : undefined;
}

const hasColumns = ({ spans = [] }: TableLine): boolean => spans.length > 1;

/** A field across all columns is part of a table only as a rule, a gap or a boxed heading. */
function lineOf(row: Row, columns: number[]): TableLine | undefined {
  if (isDivider(row)) return { row };
  const line = { row, spans: spansOf(row, columns) };
  return line.spans && (hasColumns(line) || row.children.every(isPainted)) ? line : undefined;
}

/** It opens with a line that has every column, or with the line of joined cells above that. */
function tableAt(blocks: readonly Block[], start: number, first: Row): Table | undefined {
  if (first.children.length < 2) return undefined;
  const second = rowAt(blocks, start + 1);
  const isFiner = second && second.children.length > first.children.length;
  const fullest = isFiner && spansOf(first, edgesOf(second)) ? second : first;
  const edges = edgesOf(fullest);
  // A line beside spacers only is an indented paragraph.
  const filled = fullest.children.filter((field) => !isSpacer(field));
  if (filled.length < 2 || edges.at(-1) === 0) return undefined;
  const lines: TableLine[] = [];
  for (let row: Row | undefined = first; row; row = rowAt(blocks, start + lines.length)) {
    const line = lineOf(row, edges);
    if (!line) break;
    lines.push(line);
  }
  lines.length = lines.findLastIndex(hasColumns) + 1;
  return lines.length > 1 ? { kind: 'table', lines, edges } : undefined;
}

const isList = ({ lines }: Table): boolean =>
  lines.every((line) => !hasColumns(line) || itemOf(line.row));

function follows(item: Item, last: Item | undefined): boolean {
  const next = last?.value === undefined ? undefined : last.value + 1;
  return item.numbering === last?.numbering && item.value === next;
}

function addRow(groups: Group[], row: Row): void {
  const [item, last] = [itemOf(row), groups.at(-1)];
  if (!item) groups.push({ kind: 'row', row });
  else if (last?.kind === 'list' && follows(item, last.lines.at(-1)?.item)) {
    last.lines.push({ row, item });
  } else groups.push({ kind: 'list', lines: [{ row, item }] });
}

export function groupLines(blocks: readonly Block[]): Group[] {
  const groups: Group[] = [];
  for (let at = 0, block = blocks[0]; block; block = blocks[at]) {
    const table = block.type === 'row' ? tableAt(blocks, at, block) : undefined;
    if (block.type !== 'row') groups.push({ kind: 'block', block });
    else if (table && !isList(table)) groups.push(table);
    else for (const { row } of table?.lines ?? [{ row: block }]) addRow(groups, row);
    at += table?.lines.length ?? 1;
  }
  return groups;
}
