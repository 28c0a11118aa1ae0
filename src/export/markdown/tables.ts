/** A table is a GFM table where that can say it, and else HTML with Markdown in its cells. */

import type { Element } from 'hast';
import type { Html, List, PhrasingContent, RootContent, Table, TableCell } from 'mdast';
import { escape } from '../../site/pages/markup.ts';
import { findAll } from './elements.ts';
import { type Handle, type State, toFlow } from './flow.ts';
import { linesOf } from './phrasing.ts';

interface Cell {
  tagName: string;
  namesColumn: boolean;
  span: number;
  rowSpan: number;
  blocks: RootContent[];
}

export const html = (value: string): Html => ({ type: 'html', value });

function cellOf(state: State, cell: Element): Cell {
  const span = Number(cell.properties.colSpan ?? 1);
  return {
    tagName: cell.tagName,
    namesColumn: cell.tagName === 'th' && cell.properties.scope !== 'row',
    span,
    rowSpan: Number(cell.properties.rowSpan ?? 1),
    blocks: toFlow(state.all(cell)),
  };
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
      return [listInCell(node)];
    default:
      return 'children' in node ? node.children.flatMap(linesIn) : [];
  }
}

const isList = (line: PhrasingContent[] | undefined): boolean =>
  line?.[0]?.type === 'html' && /^<[ou]l/.test(line[0].value);

function inOneLine(blocks: RootContent[]): PhrasingContent[] {
  return blocks.flatMap(linesIn).flatMap((line, position, lines) => {
    const isParted = position === 0 || isList(line) || isList(lines[position - 1]);
    return isParted ? line : [html('<br>'), ...line];
  });
}

function listInCell({ ordered, start, children }: List): PhrasingContent[] {
  const tag = ordered ? 'ol' : 'ul';
  return [
    html(`<${tag}${ordered && (start ?? 1) !== 1 ? ` start="${start}"` : ''}>`),
    ...children.flatMap((item) => [html('<li>'), ...inOneLine(item.children), html('</li>')]),
    html(`</${tag}>`),
  ];
}

function pipeTable(rows: Cell[][]): Table {
  const empty = (): TableCell => ({ type: 'tableCell', children: [] });
  const grid = rows.map((): TableCell[] => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const { blocks, span, rowSpan } of row) {
      while (grid[top]?.[left]) left += 1;
      for (const covered of grid.slice(top, top + rowSpan)) {
        for (let column = left; column < left + span; column += 1) covered[column] = empty();
      }
      grid[top]?.[left]?.children.push(...inOneLine(blocks));
    }
  });
  const columns = grid.reduce((most, row) => Math.max(most, row.length), 0);
  const hasHead = rows[0]?.some(({ namesColumn }) => namesColumn);
  return {
    type: 'table',
    children: (hasHead ? grid : [[], ...grid]).map((cells) => ({
      type: 'tableRow',
      children: Array.from({ length: columns }, (_, column) => cells[column] ?? empty()),
    })),
  };
}

const TAGS: Record<string, string> = { strong: 'strong', emphasis: 'em', delete: 'del' };

/** Undefined where there is a link or a picture, whose address the tools find only in Markdown. */
function phrasingAsHtml(nodes: PhrasingContent[]): string | undefined {
  const parts = nodes.map((node) => {
    if (node.type === 'html') return node.value;
    if (node.type === 'text') return escape(node.value);
    if (node.type === 'inlineCode') return `<code>${escape(node.value)}</code>`;
    const tag = TAGS[node.type];
    const content = tag && 'children' in node ? phrasingAsHtml(node.children) : undefined;
    return content && `<${tag}>${content}</${tag}>`;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** Some blocks as one line of HTML, where they are only text. */
export function lineOfHtml(blocks: RootContent[]): string | undefined {
  const isText = blocks.every(({ type }) => type === 'paragraph');
  return isText ? phrasingAsHtml(inOneLine(blocks)) : undefined;
}

/** MkDocs reads Markdown in an element that is marked; the other tools do after an empty line. */
function htmlTable(rows: Cell[][]): RootContent[] {
  const results: RootContent[] = [];
  let lines: string[] = [];
  const mark = (cells: Cell[]): string =>
    cells.some((cell) => lineOfHtml(cell.blocks) === undefined) ? ' markdown="block"' : '';

  lines.push(`<table${mark(rows.flat())}>`);
  for (const row of rows) {
    lines.push(`<tr${mark(row)}>`);
    for (const cell of row) {
      const { tagName, span, rowSpan, blocks } = cell;
      const spans =
        (span > 1 ? ` colspan="${span}"` : '') + (rowSpan > 1 ? ` rowspan="${rowSpan}"` : '');
      const open = `<${tagName}${spans}${mark([cell])}>`;
      const words = lineOfHtml(cell.blocks);
      if (words === undefined) {
        results.push(html([...lines, open].join('\n')), ...blocks);
        lines = [`</${tagName}>`];
      } else {
        lines.push(`${open}${words}</${tagName}>`);
      }
    }
    lines.push('</tr>');
  }
  return [...results, html([...lines, '</table>'].join('\n'))];
}

function fitsLine(node: RootContent): boolean {
  if (node.type === 'code') return !node.value.includes('\n');
  if (node.type === 'list' || node.type === 'listItem') return node.children.every(fitsLine);
  return node.type === 'paragraph';
}

function needsHtml(row: Cell[]): boolean {
  return row.some(
    ({ span, rowSpan, blocks }) =>
      rowSpan > 1 || (span > 1 && blocks.length > 0) || !blocks.every(fitsLine),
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
