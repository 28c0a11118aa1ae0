/** Finds the lines of a page that belong together, as a table or as a list. */

import type { Block, Row } from '../../../model/nodes.ts';
import { edgesOf, isSpacer } from './geometry.ts';
import { itemOf, type Item } from './markers.ts';

/** In pixels: authors line fields up by eye. */
const TOLERANCE = 4;

export interface TableLine {
  row: Row;
  /** How many columns each field covers. Absent for a rule or a gap. */
  spans?: number[];
}

export type Group =
  | { kind: 'table'; lines: TableLine[]; edges: number[] }
  | { kind: 'list'; lines: { row: Row; item: Item }[] }
  | { kind: 'row'; lines: [{ row: Row }] }
  | { kind: 'block'; lines: []; block: Block };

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
  return spans.length > 1 && next === columns.length ? spans : undefined;
}

/** It opens with a line that has every column, or with the line of joined cells above that. */
function tableAt(blocks: readonly Block[], start: number, first: Row): Group | undefined {
  const second = rowAt(blocks, start + 1);
  const isFiner = second && second.children.length > first.children.length;
  const fullest = isFiner && spansOf(first, edgesOf(second)) ? second : first;
  const edges = edgesOf(fullest);
  const lines: TableLine[] = [];
  // A line beside spacers only is an indented paragraph.
  const isFilled = (row: Row): boolean =>
    row.children.filter((field) => !isSpacer(field)).length > 1;
  if (!isFilled(fullest) || edges.at(-1) === 0) return undefined;
  for (let row: Row | undefined = first; row; row = rowAt(blocks, start + lines.length)) {
    const spans = spansOf(row, edges);
    if (!spans && !isDivider(row)) break;
    lines.push({ row, spans });
  }
  lines.length = lines.findLastIndex(({ spans }) => spans) + 1;
  const isList = lines.every(({ row, spans }) => !spans || itemOf(row));
  return lines.length > 1 && !isList ? { kind: 'table', lines, edges } : undefined;
}

function listAt(blocks: readonly Block[], start: number): Group | undefined {
  const lines: { row: Row; item: Item }[] = [];
  for (let row = rowAt(blocks, start); row; row = rowAt(blocks, start + lines.length)) {
    const [item, last] = [itemOf(row), lines.at(-1)?.item];
    const next = last?.value === undefined ? undefined : last.value + 1;
    if (!item || (last && (item.numbering !== last.numbering || item.value !== next))) break;
    lines.push({ row, item });
  }
  return lines.length > 0 ? { kind: 'list', lines } : undefined;
}

export function groupLines(blocks: readonly Block[]): Group[] {
  const groups: Group[] = [];
  for (let at = 0, block = blocks[0]; block; block = blocks[at]) {
    const group: Group =
      block.type === 'row'
        ? (tableAt(blocks, at, block) ??
          listAt(blocks, at) ?? { kind: 'row', lines: [{ row: block }] })
        : { kind: 'block', lines: [], block };
    groups.push(group);
    at += Math.max(group.lines.length, 1);
  }
  return groups;
}
