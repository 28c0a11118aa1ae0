/** Tells the tables that hold data from those that only placed things on the page. */

import type { Element } from 'hast';
import { table as statedTable } from '../../../markup/handlers/table.ts';
import { attributeOf, type Content, type Handler } from '../../../markup/state.ts';
import type {
  Block,
  Inline,
  List,
  Node,
  Table,
  TableCell,
  TableRow,
} from '../../../model/nodes.ts';
import { textOf, tidy } from '../../../model/text.ts';
import { anchorsIn, showsSomething } from './tidy.ts';

const BULLET = /^[•·▪■●○◦§o*\-–➢►▶»✓✔◆♦❖\uf0a7\uf0b7]$/u;
const NUMBER = /^\(?(\d{1,3})[.)]$/;
/** In pixels. */
const LARGEST_ICON = 48;
const LARGEST_BULLET = 16;
/** A cell with this many blocks holds a column of the page. */
const COLUMN_BLOCKS = 6;
const LONGEST_PIECE = 60;

const isFilled = (cell: TableCell): boolean => showsSomething(cell);
const filledCells = (row: TableRow): TableCell[] => row.children.filter(isFilled);
const wordsOf = (node: Node): string => tidy(textOf(node));

function isPictureUpTo(node: Node, size: number): boolean {
  if (node.type === 'picture') return node.width <= size && node.height <= size;
  const shown = 'children' in node ? node.children.filter(showsSomething) : [];
  return shown.length === 1 && shown.every((child) => isPictureUpTo(child, size));
}

function lineIn({ children }: TableCell): Inline[] | undefined {
  const [only, other] = children.filter(showsSomething);
  return only?.type === 'paragraph' && !other ? only.children : undefined;
}

/** Rows of a bullet or a number, and then the item. */
function listOf(rows: TableRow[]): List | undefined {
  const pairs = rows.map(filledCells);
  const markers = pairs.map(([marker, , third], at) =>
    marker && pairs[at]?.[1] && !third
      ? isPictureUpTo(marker, LARGEST_BULLET)
        ? '•'
        : wordsOf(marker)
      : '',
  );
  const start = Number(NUMBER.exec(markers[0] ?? '')?.[1]);
  const pictures = new Set(
    pairs.map(([marker]) => marker && JSON.stringify(marker.children).match(/"asset":"[^"]*/)?.[0]),
  );
  const isBullets =
    pictures.size === 1 && markers.every((marker) => BULLET.test(marker) && marker === markers[0]);
  if (!isBullets && !markers.every((marker, at) => Number(NUMBER.exec(marker)?.[1]) === start + at))
    return undefined;
  return {
    type: 'list',
    ...(!isBullets && { numbering: '1', ...(start !== 1 && { start }) }),
    children: pairs.map(([marker, item]) => ({
      type: 'listItem',
      children: [
        { type: 'paragraph', children: marker ? anchorsIn(marker) : [] },
        ...(item?.children ?? []),
      ],
    })),
  };
}

/** An icon goes into the line that it stood beside, and a header cell stays bold. */
function unwrapped(rows: TableRow[]): Block[] {
  return rows.flatMap((row) => {
    const [first, second] = filledCells(row);
    const [icon, opening] = [first && lineIn(first), second?.children.find(showsSomething)];
    if (first && icon && opening?.type === 'paragraph' && isPictureUpTo(first, LARGEST_ICON)) {
      opening.children = [...icon, { type: 'text', value: ' ' }, ...opening.children];
      first.children = [];
    }
    return row.children.flatMap(({ header, children }) =>
      header || row.header ? children.map(inBold) : children,
    );
  });
}

function inBold(block: Block): Block {
  if (block.type !== 'paragraph') return block;
  const children = block.children.map((node) =>
    node.type === 'text' ? { ...node, style: { ...node.style, bold: true } } : node,
  );
  return { ...block, children };
}

/** Columns that only made room. Where cells span, what is a column is not plain. */
function withoutSpacers(rows: TableRow[]): TableRow[] {
  if (rows.some((row) => row.children.some((cell) => cell.columnSpan ?? cell.rowSpan))) return rows;
  const used = new Set(
    rows.flatMap((row) =>
      row.children.flatMap((cell, at) => (isFilled(cell) || anchorsIn(cell).length > 0 ? at : [])),
    ),
  );
  return rows.map((row) => ({ ...row, children: row.children.filter((_, at) => used.has(at)) }));
}

function isBold(node: Node): boolean {
  if (node.type === 'text') return !showsSomething(node) || !!node.style?.bold;
  return node.type !== 'link' && (!('children' in node) || node.children.every(isBold));
}

/** Editors had no header cells, so authors made the first row bold. */
function withHeader(rows: TableRow[]): TableRow[] {
  const [first, ...others] = rows;
  const isHeader =
    first &&
    first.children.filter(wordsOf).length > 1 &&
    isBold(first) &&
    others.length > 0 &&
    !others.some(isBold);
  return isHeader ? [{ ...first, header: true }, ...others] : rows;
}

/** A row that shows nothing gives its anchors to the next. */
function filledRows({ children }: Table): { rows: TableRow[]; rest: Inline[] } {
  if (children.some((row) => row.children.some((cell) => cell.rowSpan)))
    return { rows: children, rest: [] };
  const rest: Inline[] = [];
  const rows = children.filter((row) => {
    const [first] = filledCells(row);
    if (!first) rest.push(...anchorsIn(row));
    else if (rest.length > 0)
      first.children.unshift({ type: 'paragraph', children: rest.splice(0) });
    return first;
  });
  return { rows, rest };
}

/** A row that holds only a heading parts one table from the next. */
function sectionsOf(rows: TableRow[]): TableRow[][] {
  const isHeading = (row: TableRow): boolean => {
    const [only, other] = filledCells(row);
    return !other && !!only?.children.some(({ type }) => type === 'heading');
  };
  const sections: TableRow[][] = [];
  rows.forEach((row, at) => {
    const above = rows[at - 1];
    if (!above || isHeading(above) || isHeading(row)) sections.push([]);
    sections.at(-1)?.push(row);
  });
  return sections;
}

function settle(rows: TableRow[], element: Element): Block[] {
  const cells = rows.map(filledCells);
  const all = cells.flat();
  const widest = cells.reduce((most, { length }) => Math.max(most, length), 0);
  const hasHeaders = rows.some((row) => row.header && row.children.filter(wordsOf).length > 1);
  const hasBorder = Number(attributeOf(element, 'border') ?? 0) > 0;
  const list = hasHeaders || hasBorder || widest !== 2 ? undefined : listOf(rows);
  if (list) return [list];
  const isColumn = ({ children }: TableCell): boolean =>
    children.some(({ type }) => type === 'heading') ||
    (cells.filter(({ length }) => length > 1).length === 1 &&
      (children.length >= COLUMN_BLOCKS || children.some(({ type }) => type === 'table')));
  const isAside = ([first, , third]: TableCell[]): boolean =>
    !!first && !third && wordsOf(first) === '';
  const wideRows = cells.filter(({ length }) => length > 1);
  const isLayout =
    widest < 2 ||
    attributeOf(element, 'role') === 'presentation' ||
    (!hasHeaders &&
      !hasBorder &&
      (all.some(isColumn) || (wideRows.length === 1 && wideRows.every(isAside))));
  // An icon and a label over some text set a note apart.
  const isNote = isLayout && widest === 2 && rows.length === 2 && rows[0]?.header;
  if (isNote) return [{ type: 'callout', children: unwrapped(rows) }];
  if (isLayout) return unwrapped(rows);
  const pieces = rows.length === 1 && !hasBorder && widest > 2 ? all.map(lineIn) : [undefined];
  if (
    pieces.every((piece) => piece !== undefined) &&
    all.every((cell) => wordsOf(cell).length <= LONGEST_PIECE)
  ) {
    const anchors = rows.flatMap((row) =>
      row.children.filter((cell) => !isFilled(cell)).flatMap(anchorsIn),
    );
    return [
      {
        type: 'paragraph',
        children: [
          ...anchors,
          ...pieces.flatMap((piece): Inline[] => [...piece, { type: 'text', value: ' ' }]),
        ],
      },
    ];
  }
  return [{ type: 'table', children: withHeader(withoutSpacers(rows)) }];
}

export const table: Handler = (state, element) =>
  [statedTable(state, element)].flat().flatMap((node): Content[] => {
    if (node.type !== 'table') return [node];
    const { rows, rest } = filledRows(node);
    return [
      ...sectionsOf(rows).flatMap((some) => settle(some, element)),
      { type: 'paragraph', children: rest },
    ];
  });
