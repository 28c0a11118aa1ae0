/** A table is a GFM table where that can say it, and else HTML with Markdown in its cells. */

import type { Element } from 'hast';
import type { Handle, State } from 'hast-util-to-mdast';
import type { Html, PhrasingContent, RootContent, Table, TableCell } from 'mdast';
import { escape } from '../../site/pages/markup.ts';
import { joinLines, linesOf } from './phrasing.ts';
import { findAll } from './simplify.ts';

interface Cell {
  tagName: string;
  span: number;
  blocks: RootContent[];
}

const html = (value: string): Html => ({ type: 'html', value });

function cellOf(state: State, cell: Element): Cell {
  const span = Number(cell.properties.colSpan ?? 1);
  return { tagName: cell.tagName, span, blocks: state.toFlow(state.all(cell)) };
}

function linesIn(node: RootContent): PhrasingContent[][] {
  switch (node.type) {
    case 'paragraph':
    case 'heading':
    case 'tableCell':
      return linesOf(node.children).filter((line) => line.length > 0);
    case 'code':
      return node.value
        .split('\n')
        .filter(Boolean)
        .map((value) => [{ type: 'inlineCode', value }]);
    case 'list':
      return node.children.flatMap((item, position) => {
        const value = node.ordered ? `${(node.start ?? 1) + position}. ` : '• ';
        const [first = [], ...rest] = linesIn(item);
        return [[{ type: 'text', value }, ...first], ...rest];
      });
    default:
      return 'children' in node ? node.children.flatMap(linesIn) : [];
  }
}

function pipeTable(rows: Cell[][]): Table {
  const empty = (): TableCell => ({ type: 'tableCell', children: [] });
  const grid = rows.map((row) =>
    row.flatMap(({ blocks, span }): TableCell[] => [
      { type: 'tableCell', children: joinLines(blocks.flatMap(linesIn), html('<br>')) },
      ...Array.from({ length: span - 1 }, empty),
    ]),
  );
  const columns = grid.reduce((most, row) => Math.max(most, row.length), 0);
  const hasHead = rows[0]?.some(({ tagName }) => tagName === 'th');
  return {
    type: 'table',
    children: (hasHead ? grid : [[], ...grid]).map((cells) => ({
      type: 'tableRow',
      children: Array.from({ length: columns }, (_, column) => cells[column] ?? empty()),
    })),
  };
}

/** The text of a cell that has nothing else. */
function plainTextOf({ blocks }: Cell): string | undefined {
  if (blocks.some(({ type }) => type !== 'paragraph')) return undefined;
  const [only, ...others] = blocks.flatMap(linesIn).flat();
  if (!only) return '';
  return only.type === 'text' && others.length === 0 ? only.value : undefined;
}

/** MkDocs reads Markdown in an element that is marked; the other tools do after an empty line. */
function htmlTable(rows: Cell[][]): RootContent[] {
  const results: RootContent[] = [];
  let lines: string[] = [];
  const mark = (cells: Cell[]): string =>
    cells.some((cell) => plainTextOf(cell) === undefined) ? ' markdown="block"' : '';

  lines.push(`<table${mark(rows.flat())}>`);
  for (const row of rows) {
    lines.push(`<tr${mark(row)}>`);
    for (const cell of row) {
      const { tagName, span, blocks } = cell;
      const open = `<${tagName}${span > 1 ? ` colspan="${span}"` : ''}${mark([cell])}>`;
      const words = plainTextOf(cell);
      if (words === undefined) {
        results.push(html([...lines, open].join('\n')), ...blocks);
        lines = [`</${tagName}>`];
      } else {
        lines.push(`${open}${escape(words)}</${tagName}>`);
      }
    }
    lines.push('</tr>');
  }
  return [...results, html([...lines, '</table>'].join('\n'))];
}

function needsHtml(row: Cell[]): boolean {
  return row.some(
    ({ span, blocks }) =>
      (span > 1 && blocks.length > 0) || blocks.some(({ type }) => type !== 'paragraph'),
  );
}

export const table: Handle = (state, node) => {
  const wasInTable = state.inTable;
  state.inTable = true;
  const rows = findAll(node.children, 'tr').map((row) =>
    findAll(row.children, 'th', 'td').map((cell) => cellOf(state, cell)),
  );
  state.inTable = wasInTable;
  // One row or one column only placed things on the page.
  if (rows.length === 1 || rows.every((row) => row.length <= 1)) {
    return rows.flat().flatMap(({ blocks }) => blocks);
  }
  const isNested = wasInTable || node.properties.dataNested !== undefined;
  return !isNested && rows.some(needsHtml) ? htmlTable(rows) : pipeTable(rows);
};
