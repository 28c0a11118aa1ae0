/** Lines that are lined up with tabs become tables. */

import type { Inline, TableRow } from '../../model/nodes.ts';
import { isAnchor, isBlank, isTab, plainText, splitAt, withoutLeadingSpace } from '../inlines.ts';
import {
  LONGEST_ITEM,
  LONGEST_TERM,
  MOST_COLUMNS,
  MOSTLY,
  RAGGED_EDGE,
  SLACK,
} from '../thresholds.ts';
import { opensCallout } from './callouts.ts';
import { gridOf, withoutStrayCell, type Cell } from './grid.ts';
import { cutAt } from './keys.ts';
import { edgeOfPart, isLine, isRule, lineOf, setAt, type Line, type Part } from './line.ts';
import { isMarkedHeading } from './list-items.ts';
import { firstLineOf, isHanging, nextStop, widthOf } from './measure.ts';
import type { Match, Matcher, Scope } from './scope.ts';
import { isProse, isShort, leadsOn, readsAsHeading } from './wording.ts';

interface Row {
  line: Line;
  cells: Cell[];
}

function cellsOf(line: Line, { body }: Scope): Cell[] {
  const { format, children, tabsBefore = 0 } = line;
  const found: { position: number; index: number; nodes: Inline[] }[] = [];
  const pieces = splitAt(children, isTab);
  let position = firstLineOf(format);
  const anchors: Inline[] = [];
  for (const [at, nodes] of pieces.entries()) {
    const before = found.at(-1)?.nodes ?? [];
    if (isBlank(nodes)) anchors.push(...nodes.filter(isAnchor));
    // After a text that wraps, a tab leads to no column.
    else if (plainText(before).length > LONGEST_ITEM)
      before.push({ type: 'text', value: ' ' }, ...anchors.splice(0), ...nodes);
    else
      found.push({
        position,
        index: tabsBefore + at,
        nodes: withoutLeadingSpace([...anchors.splice(0), ...nodes]),
      });
    const end = nodes.reduce((sum, node) => sum + widthOf(node), position);
    position = nextStop(format, end);
  }
  found.at(-1)?.nodes.push(...anchors);
  const kept = { direction: format?.direction, border: format?.border };
  const placing = {
    format: kept,
    typed: line.typed,
    continues: false,
    emptyAbove: 0,
    wasCell: false,
  };
  const total = tabsBefore + pieces.length - 1;
  return found.map(({ position, index, nodes }) => ({
    position,
    tab: { index, total },
    parts: [lineOf(nodes, placing, body)],
  }));
}

function isRow(part: Part | undefined): boolean {
  return isLine(part) && part.hasColumns && part.children.filter(isTab).length < 2 * MOST_COLUMNS;
}

function isUnderHangingText({ format }: Line, part: Part | undefined): boolean {
  return isHanging(format) && (edgeOfPart(part) ?? -Infinity) >= (format?.indentStart ?? 0) - SLACK;
}

/** The cell of the row above that a part stands under, and so goes on with. */
function cellAbove({ line, cells }: Row, part: Part): Cell | undefined {
  const [edge, last] = [edgeOfPart(part), cells.at(-1)];
  if (edge === undefined) return undefined;
  if (isUnderHangingText(line, part)) return last;
  const isNearerLast = 2 * edge > (cells[0]?.position ?? 0) + (last?.position ?? 0);
  if (!isNearerLast || edge <= firstLineOf(line.format) + RAGGED_EDGE) return undefined;
  return (
    cells.findLast(({ position }) => position <= edge + RAGGED_EDGE && position > line.start) ??
    last
  );
}

/** The end of a row's sentence may have been typed on a line of its own, before the next row. */
function cellThatRunsOn(
  { line, cells }: Row,
  part: Part,
  next: Part | undefined,
): Cell | undefined {
  if (!isLine(part) || !isLine(next) || !isRow(next) || part.emptyAbove > 0) return undefined;
  // Among rows that empty lines part, a paragraph goes with the one that it touches.
  if (next.emptyAbove > 0)
    return line.emptyAbove > 0 &&
      isProse(line.text) &&
      isProse(part.text) &&
      !leadsOn(part.text) &&
      next.typed === line.typed
      ? cells.at(-1)
      : undefined;
  const runsOn =
    /^\p{Ll}+\b/u.test(part.text) && / \p{Ll}+,?$/u.test(line.text) && isProse(line.text);
  return runsOn && next.typed === line.typed ? cells.at(-1) : undefined;
}

/** Indents within the cell are kept, since lists and terms are told by them. */
function inCell(part: Part, { position }: Cell, row: Line): Part {
  const origin = isHanging(row.format) ? (row.format?.indentStart ?? 0) : Infinity;
  if (part.type === 'code') return { ...part, format: { indentStart: 0 } };
  if (!isLine(part)) return part;
  if (part.edge < Math.max(origin, position) - SLACK || origin === Infinity) return setAt(part, 0);
  const format = { ...part.format, indentStart: (part.format?.indentStart ?? 0) - origin };
  return { ...part, format, start: part.start - origin, edge: part.edge - origin };
}

/** A term too long for its column has its description start on the next line. */
function longTermCells(
  term: Line,
  next: Part | undefined,
  above: Cell[],
  scope: Scope,
): Cell[] | undefined {
  const [first, second] = above;
  if (!first || !second || above.length > 2 || !isHanging(term.format)) return undefined;
  const position = term.format?.indentStart ?? 0;
  if (Math.abs(term.start - first.position) > SLACK) return undefined;
  if (Math.abs(position - second.position) > RAGGED_EDGE || !isLine(next)) return undefined;
  const goesOnBelow =
    (next.typed === term.typed ||
      (next.format?.indentStart === position && !readsAsHeading(term.text))) &&
    next.emptyAbove === 0 &&
    isRow(next) &&
    isShort(term.text, LONGEST_TERM);
  const isUnderSecond = Math.abs(next.edge - second.position) <= SLACK;
  return isUnderHangingText(term, next) || isUnderSecond || goesOnBelow
    ? [...cellsOf(term, scope), { position, parts: [] }]
    : undefined;
}

/** Where the rows above have a tab after their label or their icon, this one has only a space. */
function untabbedCells(line: Line, above: Row, scope: Scope): Cell[] | undefined {
  if (above.cells.length !== 2 || line.continues || opensCallout(line)) return undefined;
  const tabbed = ([label, value]: Inline[][]): Cell[] =>
    cellsOf({ ...line, children: [...(label ?? []), { type: 'tab' }, ...(value ?? [])] }, scope);
  const [icon, ...rest] = line.children;
  if (icon?.type === 'picture' && !line.hasIllustration && line.text && !line.isBold)
    return above.line.children[0]?.type === 'picture' ? tabbed([[icon], rest]) : undefined;
  const isAlike =
    line.typed === above.line.typed && isHanging(line.format) && line.emptyAbove === 0;
  const colon = plainText(line.children).indexOf(': ');
  const isLabelled = colon > 0 && colon <= LONGEST_TERM && /^[^\t]*: ?\t/.test(above.line.text);
  return isAlike && isLabelled ? tabbed(cutAt(line.children, colon + 1)) : undefined;
}

/** Gives nothing for a part that is no row of the table that `above` is in. */
function nextRowCells(parts: Part[], index: number, above: Row, scope: Scope): Cell[] | undefined {
  const line = parts[index];
  if (!isLine(line) || isUnderHangingText(above.line, line)) return undefined;
  if (!isRow(line))
    return (
      longTermCells(line, parts[index + 1], above.cells, scope) ?? untabbedCells(line, above, scope)
    );
  const isOtherKind =
    line.marker?.isDoubtful === false &&
    (!line.marker.shown || line.start > above.line.start) &&
    !line.marker.rest.some(isTab);
  const isNote = line.typed !== above.line.typed && opensCallout(line);
  return (isOtherKind && !above.line.marker && line.typed !== above.line.typed) || isNote
    ? undefined
    : cellsOf(line, scope);
}

/** After rows that stand close, an empty line and other columns or a header open a new table. */
function opensOtherTable(
  parts: Part[],
  index: number,
  cells: Cell[],
  rows: Cell[][],
  scope: Scope,
): boolean {
  const [above, line, next] = [parts[index - 1], parts[index], parts[index + 1]];
  if (!isLine(above) || !isLine(line) || !isLine(next) || rows.length < 2) return false;
  if (line.emptyAbove === 0 || above.emptyAbove + next.emptyAbove > 0 || !isRow(next)) return false;
  const isNewCount =
    cellsOf(next, scope).length === cells.length &&
    rows.slice(-2).every(({ length }) => length !== cells.length);
  const isHeader = (line.isBold && !next.isBold) || (line.isUnderlined && !next.isUnderlined);
  const stopOf = ({ typed }: Line): number => typed?.tabs?.[0]?.position ?? typed?.indentStart ?? 0;
  const hasMoved =
    Math.abs(stopOf(line) - stopOf(above)) > RAGGED_EDGE && stopOf(next) === stopOf(line);
  return isNewCount || isHeader || hasMoved;
}

/** A rule may part a header from its rows, or one group of like rows from the next. */
const goesOnBelowRule = (next: Part | undefined, above: Line, rows: number): boolean =>
  isRow(next) && (rows === 1 || (isLine(next) && next.typed === above.typed && !next.isBold));

function matchColumns(parts: Part[], start: number, scope: Scope): Match | undefined {
  const first = parts[start];
  if (!isLine(first) || !isRow(first) || isMarkedHeading(parts, start)) return undefined;
  let row: Row = { line: first, cells: cellsOf(first, scope) };
  const rows = [row.cells];
  let end = start + 1;
  let edge = first.start;
  for (let part = parts[end]; part; part = parts[(end += 1)]) {
    const cells = nextRowCells(parts, end, row, scope);
    if (cells && isLine(part)) {
      if (part.start < edge - RAGGED_EDGE && rows.length > 1 && !first.wasPinned) break;
      if (opensOtherTable(parts, end, cells, rows, scope)) break;
      // A header has nothing above the names of the rows.
      if (rows.length === 1 && first.tabsBefore) edge = Math.min(edge, part.start);
      // A term of two lines has its description beside the second.
      if (row.cells[1]?.parts.length === 0)
        cells[0]?.parts.unshift(...(rows.pop()?.[0]?.parts ?? []));
      row = { line: part, cells };
      rows.push(cells);
    } else if (!(isRule(part) && goesOnBelowRule(parts[end + 1], row.line, rows.length))) {
      const cell = cellAbove(row, part) ?? cellThatRunsOn(row, part, parts[end + 1]);
      if (!cell) break;
      cell.parts.push(inCell(part, cell, row.line));
    }
  }
  const isHeader = parts[end + Number(isRule(parts[end]))]?.type === 'table';
  if (rows.length === 1 && !isHeader && (!isHanging(first.format) || opensCallout(first)))
    return undefined;
  const children = gridOf(withoutStrayCell(rows, scope)).map((cells, index): TableRow => {
    const line = parts[start + index];
    const isHeader =
      isLine(line) && line.wasPinned && cells.filter(Boolean).length >= MOSTLY * cells.length;
    return {
      type: 'tableRow',
      ...(isHeader && { header: true }),
      children: cells.map((cell) => ({
        type: 'tableCell',
        children: cell ? scope.nest(scope, cell.parts, 'cell') : [],
      })),
    };
  });
  return { parts: [{ type: 'table', children }], end };
}

export const columnMatcher =
  (parts: Part[], scope: Scope): Matcher =>
  (start) =>
    matchColumns(parts, start, scope);
