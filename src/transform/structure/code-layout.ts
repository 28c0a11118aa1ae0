/** Lays lines out as one block of code: indents and tabs become the spaces that keep its columns. */

import type { Code, Inline } from '../../model/nodes.ts';
import { columnCount, isTab, plainText, splitAt } from '../inlines.ts';
import { EMPTY_LINE_GAP, SLACK } from '../thresholds.ts';
import { withAddressesLinked } from './addresses.ts';
import { gapAbove, type Line } from './line.ts';
import { firstLineOf, FIXED_ADVANCE, nextStop, USUAL_SIZE } from './measure.ts';

const MOST_SPACES = 120;
const MOST_EMPTY_LINES = 2;
const INDENT = 4;
/** On a line of its own it is there to be followed. Within code it is an example. */
const WEB_ADDRESS = /^(?:https?:\/\/|ftp:\/\/|www\.)\S+$/;
const BREAK: Inline = { type: 'break' };

const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
const spaces = (count: number): Inline[] =>
  count > 0 ? [{ type: 'text', value: ' '.repeat(Math.min(count, MOST_SPACES)) }] : [];
const columnsOf = (nodes: Inline[]): number => columnCount(plainText(nodes));

function onGrid({ format, children }: Line, margin: number, characterWidth: number): Inline[] {
  if (firstLineOf(format) === margin && !children.some(isTab)) return children;
  const columnAt = (position: number): number => Math.round((position - margin) / characterWidth);
  let column = columnAt(firstLineOf(format));
  const nodes = spaces(column);
  for (const node of children) {
    if (node.type === 'tab') {
      const stop = columnAt(nextStop(format, margin + (column + 0.5) * characterWidth));
      nodes.push(...spaces(Math.max(stop - column, 1)));
      column = Math.max(stop, column + 1);
    } else {
      nodes.push(node);
      column += columnsOf([node]);
    }
  }
  return nodes;
}

/** Pixels say little in a proportional face: each indent is a level, and each tab a column. */
function byLevels(lines: Line[]): Inline[][] {
  const positionOf = (line: Line): number => (line.wasCell ? -Infinity : firstLineOf(line.format));
  const positions = [...new Set(lines.map(positionOf))]
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const levels = positions.filter((at, index) => at > (positions[index - 1] ?? -Infinity) + SLACK);
  const rows = lines.map((line) => {
    const level = levels.findLastIndex((at) => at <= positionOf(line));
    const [first = [], ...others] = splitAt(line.children, isTab);
    return [[...spaces(level * INDENT), ...first], ...others.filter((cell) => cell.length > 0)];
  });
  const widths: number[] = [];
  for (const cells of rows) {
    cells
      .slice(0, -1)
      .forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, columnsOf(cell))));
  }
  return rows.map((cells) =>
    cells.flatMap((cell, at) =>
      at < cells.length - 1 ? [...cell, ...spaces((widths[at] ?? 0) - columnsOf(cell) + 2)] : cell,
    ),
  );
}

function appendDedented(nodes: Inline[], line: Inline[], count: number): void {
  let left = count;
  for (const node of line) {
    if (node.type === 'link') left = 0;
    if (node.type !== 'text' || left === 0) {
      nodes.push(node);
      continue;
    }
    if (node.value.length > left) nodes.push({ ...node, value: node.value.slice(left) });
    left = Math.max(left - node.value.length, 0);
  }
}

export function codeOf(lines: Line[]): Code {
  const margin = least(lines.map(({ format }) => firstLineOf(format)));
  const characterWidth = FIXED_ADVANCE * (lines[0]?.style?.size || USUAL_SIZE);
  const laidOut = lines.some((line) => line.isFixed)
    ? lines.map((line) => onGrid(line, margin, characterWidth))
    : byLevels(lines);
  let indent = Infinity;
  for (const line of laidOut)
    if (indent > 0) indent = Math.min(indent, plainText(line).search(/[^ \u00a0]|$/));
  const gaps = lines.map((line, index) =>
    index > 0 ? gapAbove(line, lines[index - 1]) : Infinity,
  );
  const usualGap = lines.length > 2 ? least(gaps) : 0;
  const children: Inline[] = [];
  lines.forEach((line, index) => {
    const isApart = (gaps[index] ?? 0) - usualGap >= EMPTY_LINE_GAP && !line.wasCell;
    const empty = Math.min(line.emptyAbove, MOST_EMPTY_LINES) || Number(isApart);
    for (let count = 0; index > 0 && count <= empty; count += 1) children.push(BREAK);
    const nodes = laidOut[index] ?? [];
    appendDedented(
      children,
      !line.text.includes(' ') && WEB_ADDRESS.test(line.text)
        ? withAddressesLinked(nodes, line.text)
        : nodes,
      indent,
    );
  });
  return { type: 'code', format: { indentStart: least(lines.map(({ edge }) => edge)) }, children };
}
