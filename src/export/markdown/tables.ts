/** A table is a GFM table where that can say it, and else HTML with Markdown in its cells. */

import type { Element } from 'hast';
import type { Handle, State } from 'hast-util-to-mdast';
import type { Html, List, PhrasingContent, RootContent, Table, TableCell } from 'mdast';
import { escape } from '../../site/pages/markup.ts';
import { linesOf } from './phrasing.ts';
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
  const grid = rows.map((row) =>
    row.flatMap(({ blocks, span }): TableCell[] => [
      { type: 'tableCell', children: inOneLine(blocks) },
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

/** The content of a cell as one line of HTML, where it is only text. */
function lineOf({ blocks }: Cell): string | undefined {
  const isText = blocks.every(({ type }) => type === 'paragraph');
  return isText ? phrasingAsHtml(inOneLine(blocks)) : undefined;
}

/** MkDocs reads Markdown in an element that is marked; the other tools do after an empty line. */
function htmlTable(rows: Cell[][]): RootContent[] {
  const results: RootContent[] = [];
  let lines: string[] = [];
  const mark = (cells: Cell[]): string =>
    cells.some((cell) => lineOf(cell) === undefined) ? ' markdown="block"' : '';

  lines.push(`<table${mark(rows.flat())}>`);
  for (const row of rows) {
    lines.push(`<tr${mark(row)}>`);
    for (const cell of row) {
      const { tagName, span, blocks } = cell;
      const open = `<${tagName}${span > 1 ? ` colspan="${span}"` : ''}${mark([cell])}>`;
      const words = lineOf(cell);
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
  return row.some(({ span, blocks }) => (span > 1 && blocks.length > 0) || !blocks.every(fitsLine));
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
