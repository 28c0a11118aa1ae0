/** Tables, and labels with their text beside them, from lines that leave the same columns empty. */

import type { Block, ListItem, TableRow } from '../../../model/nodes.ts';
import { codeOf, flowLines, indentOf, sliceLine, trimLine } from '../../../text/dos/grid.ts';
import {
  endOfRun,
  endsSentence,
  type Gap,
  gapsOf,
  isBlank,
  isBold,
  isLinks,
  isProse,
  isStrokes,
  type Line,
  type Match,
  type Scope,
} from './lines.ts';
import { markerOf } from './lists.ts';
import { isFull, startsSmall } from './prose.ts';

/** Numbers that are set flush right start this much further out. */
const OVERHANG = 3;
const TALLEST_HEADER = 3;

const isEmptyAt = ({ text }: Line, column: number): boolean => (text[column] ?? ' ') === ' ';
const hasLabel = (line: Line, gap: Gap): boolean =>
  line.text[gap.start - 1] === ':' && isBold(sliceLine(line, 0, gap.start));

/** Where the lines that keep to the first one's gap end, and the column after the gap. */
function extentOf(lines: Line[], start: number, first: Line, gap: Gap): [end: number, cut: number] {
  const margin = indentOf(first);
  const isInner = (line: Line): boolean => isBold(first) && indentOf(line) > margin;
  // The columns that every line so far leaves empty.
  let [edge, cut] = [gap.start, gap.end];
  const isRow = (line: Line, at: number): boolean => {
    const isApart = isBlank(lines[at - 1]);
    if (line.isFixed || indentOf(line) < margin - OVERHANG || hasLabel(first, gap)) return false;
    if (isStrokes(line)) return !isApart && (at === start + 1 || !isBlank(lines[at + 1]));
    const own = gapsOf(line).findLast(({ start, end }) => start < cut && end > edge);
    if (own) {
      if (isApart && (isBold(line) || hasLabel(line, own)) && !isLinks(line) && !isInner(line))
        return false;
      [edge, cut] = [Math.max(edge, own.start), Math.min(cut, own.end)];
      return true;
    }
    if (
      markerOf(line)?.isDoubtful === false ||
      indentOf(line) < margin ||
      !isEmptyAt(line, cut - 1)
    )
      return false;
    const next = lines[at + 1];
    const hangs = !!next && indentOf(next) === cut;
    const isShort = line.text.length < cut;
    if (isApart && !hangs && (isShort ? !isInner(line) : isProse([line]))) return false;
    edge = Math.max(edge, sliceLine(line, 0, cut).text.length);
    return true;
  };
  let end = endOfRun(
    lines,
    start + 1,
    (line, at) => isBlank(line) || indentOf(line) >= cut || isRow(line, at),
  );
  while (isBlank(lines[end - 1])) end--;
  return [end, cut];
}

/** A column before which every line has a space, at the end of the gap or as near as can be. */
function cutIn({ start, end }: Gap, lines: Line[]): number | undefined {
  for (let cut = end; cut > start; cut--) {
    if (lines.every((line) => isEmptyAt(line, cut - 1))) return cut;
  }
  return undefined;
}

/** Whether a line with text in the first column only carries on the cells above it. */
function carriesOn(line: Line, row: Line[], cut: number): boolean {
  const [first, above] = [row[0], row.at(-1)];
  if (!first || !above || isBlank(above)) return false;
  const [text, opening] = [line.text.slice(cut).trim(), first.text.slice(cut).trim()];
  const isHanging = indentOf(line) > indentOf(first) && !/^ *\d/.test(line.text);
  if (text === '') return isHanging || /^ *[\p{Ll}(]/u.test(line.text);
  return (
    /^\p{Ll}/u.test(text) &&
    (isHanging || (/^\p{Lu}\p{Ll}+ /u.test(opening) && !endsSentence(above)))
  );
}

/** A row that leaves out what its first column would repeat. */
function isSubrow(line: Line, [first = 0, second]: number[]): boolean {
  if (second === undefined) return false;
  return (
    /^ *[^ \p{Ll}]+ +$/u.test(line.text.slice(first, second)) &&
    /^[\p{Lu}\d]/u.test(line.text.slice(second))
  );
}

function rowsOf(lines: Line[], cuts: number[]): Line[][] {
  const [cut = 0] = cuts;
  const rows: Line[][] = [];
  for (const line of lines) {
    const row = rows.at(-1);
    const isBelow = indentOf(line) >= cut && !isSubrow(line, cuts);
    if (row && (isBlank(line) || isBelow || (indentOf(line) < cut && carriesOn(line, row, cut))))
      row.push(line);
    else if (!isBlank(line)) rows.push([line]);
  }
  return rows;
}

function cellsOf(row: Line[], cuts: number[]): Line[][] {
  return [0, ...cuts].map((start, index) =>
    row.map((line) => ({
      ...sliceLine(line, start, cuts[index]),
      isFixed: line.isFixed,
      mark: index === 0 ? line.mark : undefined,
    })),
  );
}

function tableRow(row: Line[], cuts: number[], scope: Scope, header = false): TableRow {
  const children = cellsOf(row, cuts).map((cell) => ({
    type: 'tableCell' as const,
    children: header ? [paragraphOf(cell)] : scope.nest(cell, true),
  }));
  return { type: 'tableRow', ...(header && { header }), children };
}

const paragraphOf = (lines: Line[]): Block => ({ type: 'paragraph', children: flowLines(lines) });

/** An index that was set in columns to fit the screen. It is read down each in turn. */
function listOfLinks(lines: Line[], cuts: number[]): Block {
  const children = cellsOf(lines, cuts)
    .flat()
    .filter((cell) => !isBlank(cell))
    .map((cell): ListItem => ({ type: 'listItem', children: [paragraphOf([cell])] }));
  return { type: 'list', children };
}

/** One row is no table. Its label leads the text, unless that is more than a paragraph. */
function labelled(row: Line[], cut: number, scope: Scope): Block[] {
  const [label = [], text = []] = cellsOf(row, [cut]);
  if (text.every((line) => isBlank(line) || isLinks(line))) return [paragraphOf(row)];
  const details = scope.nest(text, true);
  const term = flowLines(label);
  const [only, second] = details;
  const leads = label.some(({ text }) => text.endsWith(':'));
  if (only?.type === 'paragraph' && !second && leads) {
    return [{ ...only, children: [...term, { type: 'text', value: ' ' }, ...only.children] }];
  }
  const children = [
    { type: 'definitionTerm' as const, children: term },
    { type: 'definitionDetails' as const, children: details },
  ];
  return [{ type: 'definitionList', children }];
}

/** The labels of the columns have strokes under them, or are bold where what follows is not. */
function splitHeader(lines: Line[], cut: number): { header: Line[]; body: Line[] } {
  const isRule = (line: Line): boolean => isStrokes(line) && indentOf(line) < cut;
  const rule = lines.slice(0, TALLEST_HEADER + 1).findIndex(isRule);
  const bold = endOfRun(lines, 0, isBold);
  const strokes = lines[rule];
  // One unbroken rule under several plain lines only parts groups of rows.
  const isRuled = !!strokes && (rule === 1 || gapsOf(strokes).length > 0);
  const end = isRuled ? rule : bold <= TALLEST_HEADER && bold < lines.length ? bold : 0;
  const body = lines.slice(end).map((line) => (isRule(line) ? sliceLine(line, 0, 0) : line));
  return { header: lines.slice(0, end), body };
}

function blocksOf(lines: Line[], first: Line, cut: number, scope: Scope): Block[] | undefined {
  const { header, body } = splitHeader(lines, cut);
  const isHeaded = header.length > 0;
  const rows = rowsOf(body, [cut]);
  if (!isHeaded && rows.length === 1) {
    if (isLinks(first)) return undefined;
    const text = sliceLine(first, cut);
    const isText =
      isProse(cellsOf(body, [cut])[1] ?? []) || text.looks.some(({ target }) => target);
    return isText || isBold(sliceLine(first, 0, cut)) ? labelled(body, cut, scope) : undefined;
  }

  const openings = rows.flatMap((row) => row.slice(0, 1));
  const fullest = openings.reduce((a, b) => (gapsOf(b).length > gapsOf(a).length ? b : a), first);
  const others = gapsOf(isHeaded ? first : fullest)
    .filter(({ start }) => start > cut)
    .flatMap((gap) => cutIn(gap, [...header, ...body]) ?? [])
    .filter(
      (at) => isHeaded || 2 * openings.filter(({ text }) => text.length > at).length > rows.length,
    );
  const cuts = [cut, ...others];
  const isIndex = body.every(
    (line) => isBlank(line) || (isLinks(line) && !line.looks[cut - 2]?.target),
  );
  if (!isHeaded && isIndex) return [listOfLinks(body, cuts)];

  const isAligned = (line: Line): boolean =>
    !isEmptyAt(line, cut) || /^[\d.,-]+( |$)/.test(trimLine(sliceLine(line, cut)).text);
  const unaligned = openings.filter((line) => !isAligned(line)).length;
  const isRagged = 5 * unaligned > rows.length;
  // Under two labels, columns whose lines do not pair up are two texts side by side.
  const isParallel = isHeaded && isRagged && others.length === 0;
  if (
    !isHeaded &&
    2 * unaligned > rows.length &&
    !openings.some((line) => isProse([sliceLine(line, cut)]))
  )
    return [codeOf(lines)];
  const children = (isParallel ? [body] : rowsOf(body, cuts)).map((row) =>
    tableRow(row, cuts, scope),
  );
  if (isHeaded) children.unshift(tableRow(header, cuts, scope, true));
  return [{ type: 'table', children }];
}

/** A gap in a paragraph whose next line starts back at the margin. */
function isRunIn(line: Line, gap: Gap, next: Line | undefined, { width }: Scope): boolean {
  if (!next || indentOf(next) !== indentOf(line) || gapsOf(next).length > 0) return false;
  const isRow =
    next.text[gap.end - 1] === ' ' &&
    !isProse([sliceLine(next, 0, gap.end)]) &&
    !startsSmall(next) &&
    endsSentence(line);
  return !isRow && gap.end - gap.start === 2 && isFull(line, next, width) && isProse([line, next]);
}

export function matchColumns(lines: Line[], start: number, scope: Scope): Match | undefined {
  const first = lines[start];
  const [gap] = first ? gapsOf(first) : [];
  if (!first || !gap || isRunIn(first, gap, lines[start + 1], scope)) return undefined;
  const [end, cut] = extentOf(lines, start, first, gap);
  const blocks = blocksOf(lines.slice(start, end), first, cut, scope);
  return blocks && { blocks, end };
}
