/** Authors made a table of one row, and kept the entries of its cells level by eye. They are rows. */

import type { Block, Inline, Paragraph, TableCell, TableRow } from '../../model/nodes.ts';
import { isAnchor, isBlank, isBreak, isInvisible, plainText, splitAt } from '../inlines.ts';
import { LONGEST_TERM, NEVER_WRAPS, WIDEST_DIVIDER } from '../thresholds.ts';
import { readMarker } from './markers.ts';
import { isEmptyCell } from './table-layout.ts';
import { endsSentence, isShort } from './wording.ts';

const BREAK: Inline = { type: 'break' };

const isParagraph = (block: Block): block is Paragraph => block.type === 'paragraph';
const isLink = ({ children }: Paragraph): boolean => children.some(({ type }) => type === 'link');
const textOf = ({ children }: Paragraph): string => plainText(children).trim();

/** It holds only a picture of a line between two columns. */
function isDivider(cell: TableCell): boolean {
  const isThin = (node: Inline): boolean =>
    isInvisible(node) || (node.type === 'picture' && node.width <= WIDEST_DIVIDER);
  return cell.children.every((block) => isParagraph(block) && block.children.every(isThin));
}

/** Empty ones only kept the next level with its neighbour. Their anchors are kept. */
function withoutBlanks(entries: Paragraph[]): Paragraph[] {
  const kept: Paragraph[] = [];
  const anchors: Inline[] = [];
  for (const entry of entries) {
    if (isBlank(entry.children)) anchors.push(...entry.children.filter(isAnchor));
    else kept.push({ ...entry, children: [...anchors.splice(0), ...entry.children] });
  }
  kept.at(-1)?.children.push(...anchors);
  return kept;
}

function linesOf(paragraphs: Paragraph[]): Paragraph[] {
  return paragraphs.flatMap((paragraph) =>
    splitAt(paragraph.children, isBreak).map((children) => ({ ...paragraph, children })),
  );
}

function areParallel(columns: Paragraph[][], isOnlyRow: boolean): boolean {
  const [names = [], ...others] = columns;
  const count = names.length;
  if (count < 2 || others.some((entries) => entries.length !== count)) return false;
  const isName = (entry: Paragraph): boolean => isShort(textOf(entry), LONGEST_TERM);
  const isItem = (entry: Paragraph): boolean => !!readMarker(entry.children, textOf(entry));
  if (!names.every(isName) || columns.some((entries) => entries.every(isItem))) return false;
  // Links side by side are one list, set in columns to save room.
  if (columns.every((entries) => 2 * entries.filter(isLink).length > count)) return false;
  // Among other rows, or with only two entries, the counts may agree by chance.
  if (isOnlyRow && count > 2) return true;
  const isLevel = (entry: Paragraph): boolean => isShort(textOf(entry), NEVER_WRAPS);
  const isWrapped = (entries: Paragraph[]): boolean =>
    entries.map((entry) => endsSentence(textOf(entry))).indexOf(true) === count - 1;
  return (
    (isOnlyRow || count > 2) &&
    columns.every((entries) => entries.every(isLevel)) &&
    !others.some(isWrapped)
  );
}

/** An entry that was typed on several lines stands beside empty ones in the first column. */
function byLevel(columns: Paragraph[][]): Paragraph[][] {
  const [names = [], ...others] = columns;
  const starts = names.flatMap(({ children }, at) => (isBlank(children) ? [] : at));
  const isLevel = (lines: Paragraph[]): boolean =>
    lines.every((line) => isShort(textOf(line), LONGEST_TERM)) &&
    starts.every((at) => !isBlank(lines[at]?.children ?? [])) &&
    withoutBlanks(lines).length <= names.length + 1;
  const hasGaps = starts[0] === 0 && starts.some((at, index) => at > index);
  if (!hasGaps || others.length > 1 || !others.every(isLevel)) return [];
  return columns.map((lines) =>
    starts.map((at, index) => {
      const entry = withoutBlanks(lines.slice(at, starts[index + 1]));
      return {
        ...entry[0],
        type: 'paragraph',
        children: entry.flatMap(({ children }, line) =>
          line > 0 ? [BREAK, ...children] : children,
        ),
      };
    }),
  );
}

const hasEntries = ({ children }: TableCell): boolean =>
  children.length > 1 ||
  children.some((block) => isParagraph(block) && block.children.some(isBreak));

function split(row: TableRow, isOnlyRow: boolean): TableRow[] | undefined {
  if (row.children.filter(hasEntries).length < 2) return undefined;
  const cells = row.children.filter((cell) => !isDivider(cell));
  if (cells.length < 2 || !cells.every((cell) => cell.children.every(isParagraph)))
    return undefined;
  const paragraphs = cells.map((cell) => cell.children.filter(isParagraph));
  const lines = paragraphs.map(linesOf);
  const columns = [paragraphs.map(withoutBlanks), lines.map(withoutBlanks), byLevel(lines)].find(
    (reading) => areParallel(reading, isOnlyRow),
  );
  return columns?.[0]?.map((_, index) => ({
    ...row,
    children: row.children.map((cell) => {
      const entry = columns[cells.indexOf(cell)]?.[index];
      return { ...cell, children: entry ? [entry] : index === 0 ? cell.children : [] };
    }),
  }));
}

/** A divider joins the cell before it, so that it makes no column of its own. */
function withoutDividers(row: TableRow): TableRow {
  const isPicture = (cell: TableCell, index: number): boolean =>
    index > 0 && isDivider(cell) && !isEmptyCell(cell);
  if (!row.children.some(isPicture)) return row;
  const children = row.children.map((cell) => ({ ...cell }));
  children.forEach((cell, index) => {
    const before = children[index - 1];
    const last = before?.children.at(-1);
    if (!before || last?.type !== 'paragraph' || !isPicture(cell, index)) return;
    const pictures = cell.children.filter(isParagraph).flatMap((block) => block.children);
    before.children = before.children.with(-1, {
      ...last,
      children: [...last.children, ...pictures],
    });
    cell.children = [];
  });
  return { ...row, children };
}

export function splitParallelCells(rows: TableRow[]): TableRow[] {
  // A header may stand above the one row, and a rule between them.
  const isOnlyRow = rows.filter((row) => !row.children.every(isEmptyCell)).length <= 2;
  return rows.flatMap((row) => split(row, isOnlyRow) ?? row).map(withoutDividers);
}
