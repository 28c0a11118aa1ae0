import type { Element } from 'hast';
import type { Node, TableCell, TableRow } from '../../../model/nodes.ts';
import { textOf } from '../../../model/text.ts';
import { columnCount, hasLetters, isIllustration } from '../../inlines.ts';
import { WIDEST_DIVIDER } from '../../thresholds.ts';
import { directionProperties, renderCompact } from '../blocks.ts';
import { classes, element, type ClassName } from '../element.ts';
import { type Handler, type State, washClass } from '../state.ts';

/** In characters. A short cell stays on one line, and a long one is never squeezed thin. */
const SHORT_CELL = 22;
const LONG_CELL = 60;

/** Where each cell ends, measured from the start of the row. */
function edgesOf({ widths = [] }: TableRow): number[] {
  let edge = 0;
  return widths.map((width) => (edge += width));
}

/** How many of the fullest row's columns each cell of a row covers. */
function spansOf(row: TableRow, fullest: TableRow): number[] {
  const columns = fullest.children.length;
  const count = row.children.length;
  if (count === columns) return [];
  const [edges, grid] = [edgesOf(row), edgesOf(fullest)];
  let column = 0;
  return row.children.map((_, index) => {
    const start = column;
    const limit = columns - (count - 1 - index);
    const distance = (end: number): number => Math.abs((grid[end - 1] ?? 0) - (edges[index] ?? 0));
    column = index === count - 1 ? columns : column + 1;
    while (column < limit && distance(column + 1) < distance(column)) column += 1;
    return column - start;
  });
}

function fitOf(cell: TableCell): ClassName {
  const words = textOf(cell).trim();
  const length = columnCount(words);
  if (length > LONG_CELL) return 'long';
  return length <= SHORT_CELL && /[^\w.]/.test(words) && 'short';
}

/** Without `fullest`, a cell covers just what it says. */
function renderRow(state: State, row: TableRow, fullest?: TableRow): Element {
  const spans = fullest ? spansOf(row, fullest) : [];
  const cells = row.children.map((cell, index) => {
    const content = renderCompact(
      row.header || cell.header ? { ...state, setting: 'heading' } : state,
      cell.children,
    );
    const isHeader = (row.header || cell.header) && content.length > 0;
    const properties = classes(fitOf(cell), washClass(state, cell.background));
    if (isHeader) properties.scope = row.header ? 'col' : 'row';
    const span = cell.columnSpan ?? spans[index] ?? 1;
    if (span > 1) properties.colSpan = span;
    if ((cell.rowSpan ?? 1) > 1) properties.rowSpan = cell.rowSpan;
    return element(isHeader ? 'th' : 'td', properties, content);
  });
  return element('tr', {}, cells);
}

const isSpanning = ({ columnSpan, rowSpan }: TableCell): boolean => !!(columnSpan ?? rowSpan);

/** No cell can reach from the head of a table into its body. */
function headLengthOf(rows: TableRow[]): number {
  const length = Math.max(
    rows.findIndex((row) => !row.header),
    0,
  );
  const reachesBody = (row: TableRow, at: number): boolean =>
    row.children.some(({ rowSpan = 1 }) => at + rowSpan > length);
  return rows.slice(0, length).some(reachesBody) ? 0 : length;
}

function holdsIllustration(node: Node): boolean {
  if (node.type === 'picture') return isIllustration(node) && node.width > WIDEST_DIVIDER;
  return 'children' in node && node.children.some(holdsIllustration);
}

/** Its cells are passages or pictures side by side, which read as well one below the other. */
function onlyPlaces(rows: TableRow[]): boolean {
  if (rows.some((row) => row.header || row.children.some((cell) => cell.header))) return false;
  const isPassage = (cell: TableCell): boolean => fitOf(cell) === 'long' || holdsIllustration(cell);
  const isName = (cell: TableCell): boolean => !isPassage(cell) && hasLetters(textOf(cell));
  const placing = rows.filter(({ children }) =>
    rows.length === 1
      ? children.filter(isPassage).length > 1 || children.some(holdsIllustration)
      : children.filter(isPassage).length > 1 && !children.some(isName),
  );
  return 2 * placing.length >= rows.length;
}

/** The browser sizes the columns: the author's widths were for a small font in a small window. */
export const table: Handler<'table'> = (state, node) => {
  const hasSpans = node.children.some((row) => row.children.some(isSpanning));
  // A row whose cells are all covered from above still counts.
  const rows = node.children.filter((row) => hasSpans || row.children.length > 0);
  if (rows.length === 0) return [];
  const fullest = rows.reduce((best, row) =>
    row.children.length > best.children.length ? row : best,
  );
  const rendered = rows.map((row) =>
    renderRow(state, row, state.stated || hasSpans ? undefined : fullest),
  );
  const head = rendered.splice(0, headLengthOf(rows));
  const sections = [element('tbody', {}, rendered)];
  if (head.length > 0) sections.unshift(element('thead', {}, head));
  const ariaLabel = state.context.strings.scrollable;
  return element(
    'div',
    {
      ...classes('scroller'),
      ...directionProperties(state, node),
      tabIndex: 0,
      role: 'group',
      ariaLabel,
    },
    [
      element(
        'table',
        classes(rows.length === 1 && 'one-row', !hasSpans && onlyPlaces(rows) && 'stacks'),
        sections,
      ),
    ],
  );
};
