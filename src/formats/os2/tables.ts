/** The compiler draws a table with box characters, as an example. This reads the drawing back. */

import type { Inline, Table, TableRow } from '../../model/nodes.ts';
import { flowLines, type GridLine, sliceLine, trimLine } from '../../text/dos/grid.ts';

const isBold = ({ text, looks }: GridLine): boolean =>
  looks.every(({ style }, at) => style?.bold || /[ │]/.test(text.charAt(at)));

/** The markup has no header row, so most authors just began with one of a few plain words. */
const isLabels = ({ text, looks }: GridLine, at: number): boolean =>
  !looks.some(({ target }) => target) &&
  text
    .slice(1, -1)
    .split('│')
    .every((cell) => (at > 0 ? !/[\d.]/.test(cell) : /^ *\p{Lu}[\p{L} /()-]*$/u.test(cell)));

/** A cell's lines were wrapped by the compiler, unless the next word would have fitted. */
function cellText(lines: GridLine[], width: number): Inline[] {
  const filled = lines.map(trimLine).filter(({ text }) => text);
  const nodes: Inline[] = [];
  let start = 0;
  filled.forEach((line, at) => {
    const [word] = filled[at + 1]?.text.split(' ') ?? [];
    if (word !== undefined && line.text.length + 1 + word.length >= width) return;
    for (const node of flowLines(filled.slice(start, (start = at + 1)))) nodes.push(node);
    if (word !== undefined) nodes.push({ type: 'break' });
  });
  return nodes;
}

/** Undefined for any drawing that is not a whole frame round two or more columns. */
export function ruledTable(drawing: GridLine[]): Table | undefined {
  const [top, ...lines] = drawing.map(trimLine).filter(({ text }) => text);
  const bottom = lines.pop();
  if (!top || !/^┌─+(?:┬─+)+┐$/.test(top.text) || !/^└[─┴]+┘$/.test(bottom?.text ?? ''))
    return undefined;
  const edges = [...top.text.matchAll(/[^─]/g)].map(({ index }) => index);
  const groups: GridLine[][] = [[]];
  for (const line of lines) {
    if (/^├[─┼]+┤$/.test(line.text)) groups.push([]);
    else if (edges.every((at) => line.text[at] === '│') && !/[─┌┐└┘├┤]/.test(line.text))
      groups.at(-1)?.push(line);
    else return undefined;
    if (line.text.length !== top.text.length) return undefined;
  }
  // With no rules between its rows, each starts where the first column has text.
  const rows =
    groups.length > 2
      ? groups
      : groups.flatMap((group, at) =>
          at < groups.length - 1 ? [group] : splitRows(group, edges[1] ?? 0),
        );
  const children = rows.map((row, place): TableRow => ({
    type: 'tableRow',
    ...(place === 0 &&
      rows.length > 1 &&
      (row.every(isBold) || row.every(isLabels)) && { header: true }),
    children: edges.slice(1).map((end, column) => {
      const start = (edges[column] ?? 0) + 1;
      const text = cellText(
        row.map((line) => sliceLine(line, start, end)),
        end - start,
      );
      return { type: 'tableCell', children: [{ type: 'paragraph', children: text }] };
    }),
  }));
  return { type: 'table', children };
}

function splitRows(lines: GridLine[], firstEdge: number): GridLine[][] {
  const rows: GridLine[][] = [];
  for (const line of lines) {
    const row = rows.at(-1);
    if (row && !/^[^\p{Ll} ]/u.test(line.text.slice(1, firstEdge).trim())) row.push(line);
    else rows.push([line]);
  }
  return rows;
}
