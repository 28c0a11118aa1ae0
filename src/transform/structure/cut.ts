/**
 * Cuts paragraphs into lines, so that a line break and the end of a paragraph are treated alike.
 * Empty lines and opening tabs are how authors made room: they become spacing and indents.
 */

import type { Block, Inline, Paragraph, Table, TableCell } from '../../model/nodes.ts';
import type { ParagraphFormat } from '../../model/style.ts';
import { isAnchor, isBlank, isBreak, isInvisible, isTab, plainText, splitAt } from '../inlines.ts';
import { LONGEST_LINE, SHORTEST_COLUMN } from '../thresholds.ts';
import { lineOf, type Part } from './line.ts';
import { tidyLinks } from './links.ts';
import { listFromRows } from './lists.ts';
import { firstLineOf, nextStop } from './measure.ts';
import { splitParallelCells } from './parallel-cells.ts';
import { record } from './record.ts';
import type { Place, Scope } from './scope.ts';
import { blocksOfLayout } from './table-layout.ts';

/** A table may only have placed its text, unless it names its header or has spans. */
function isStated(block: Block): boolean {
  if (block.type !== 'table')
    return block.type !== 'paragraph' && block.type !== 'banner' && block.type !== 'note';
  return block.children.some(
    (row) =>
      row.header || row.children.some((cell) => cell.header || cell.columnSpan || cell.rowSpan),
  );
}

function bordersOf(block: Block | undefined): string | undefined {
  return block?.type === 'paragraph' ? block.format?.border?.sides.join() : undefined;
}

/** An empty paragraph with a border is a rule, unless it only makes room inside a frame. */
function isInFrame(blocks: readonly Block[], index: number): boolean {
  const [sides, next] = [bordersOf(blocks[index]), blocks[index + 1]];
  const isBeforeText = next?.type === 'paragraph' && !isBlank(next.children);
  return bordersOf(blocks[index - 1]) === sides || (isBeforeText && bordersOf(next) === sides);
}

/** A tab before a line that wraps indents its first line alone. */
function indented(
  format: ParagraphFormat | undefined,
  tabs: number,
  nodes: Inline[],
): ParagraphFormat {
  let start = firstLineOf(format);
  for (let count = 0; count < tabs; count += 1) start = nextStop(format, start);
  const indent = format?.indentStart ?? 0;
  const indentStart = plainText(nodes).length > LONGEST_LINE ? indent : Math.max(indent, start);
  return { ...format, indentStart, indentFirstLine: start - indentStart };
}

class Cutter {
  readonly parts: Part[] = [];
  readonly #scope: Scope;
  /** Those of empty lines, which go to the next line that shows something. */
  #anchors: Inline[] = [];
  #empty = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  addAll(blocks: readonly Block[], wasCell: boolean): void {
    blocks.forEach((block, index) => {
      if (block.type === 'paragraph' && !block.format?.border)
        return this.#addLines(block, block.format, wasCell);
      if (isStated(block)) {
        this.#scope.stated.add(block);
        return this.#addBlock(block);
      }
      if (block.type === 'table') return this.#addTable(block);
      if (block.type === 'banner' || block.type === 'note') {
        const place = block.type === 'banner' ? 'banner' : 'item';
        return this.#addBlock({ ...block, children: this.#recover(block.children, place) });
      }
      if (block.type !== 'paragraph') return;
      const sides = bordersOf(block);
      if (!sides) return this.#addLines(block, block.format, wasCell);
      const { border, ...format } = block.format ?? {};
      const isEmpty = isBlank(block.children);
      const isRule = isEmpty ? !isInFrame(blocks, index) : sides === 'top';
      if (isRule) this.#addBlock({ type: 'paragraph', format: { border }, children: [] });
      this.#addLines(block, isRule ? format : block.format, wasCell);
      if (isRule && isEmpty) this.#empty = 0;
    });
  }

  keepAnchors(): void {
    if (this.#anchors.length === 0) return;
    this.parts.push({ type: 'paragraph', children: this.#anchors });
    this.#anchors = [];
  }

  #recover(blocks: Block[], place: Place): Block[] {
    return this.#scope.nest(this.#scope, cutIntoLines(blocks, this.#scope), place);
  }

  #addBlock(block: Block): void {
    this.keepAnchors();
    this.parts.push(block);
    this.#empty = 0;
  }

  #addTable(table: Table): void {
    const blocks = blocksOfLayout(table);
    if (blocks) return this.addAll(blocks, true);
    const rows = splitParallelCells(table.children);
    const isColumn = (cell: TableCell): boolean =>
      rows.length === 1 && this.#scope.depth === 0 && cell.children.length >= SHORTEST_COLUMN;
    const children = rows.map((row) => ({
      ...row,
      children: row.children.map((cell) => ({
        ...cell,
        children: this.#recover(cell.children, isColumn(cell) ? 'column' : 'cell'),
      })),
    }));
    const list = listFromRows(children);
    const block = list ?? { ...table, children };
    if (list) record(this.#scope, 'list typed as a table', block);
    else if (rows.length > table.children.length) record(this.#scope, 'parallel cells', block);
    this.#addBlock(block);
  }

  #addLines(paragraph: Paragraph, whole: ParagraphFormat | undefined, wasCell: boolean): void {
    if (paragraph.children.length === 0) return void (this.#empty += 1);
    const nodes = tidyLinks(paragraph.children);
    const lines = nodes.some(isBreak) ? splitAt(nodes, isBreak) : [nodes];
    lines.forEach((line, index) => {
      const first = line.findIndex((node) => !isInvisible(node));
      if (first < 0) {
        for (const node of line) if (isAnchor(node)) this.#anchors.push(node);
        this.#empty += 1;
        return;
      }
      let children = line;
      let format = whole;
      let tabsBefore = 0;
      if (index > 0) format = { ...format, spaceAbove: 0, indentFirstLine: 0 };
      if (index < lines.length - 1) format = { ...format, spaceBelow: 0 };
      const lastTab = first > 0 ? line.slice(0, first).findLastIndex(isTab) : -1;
      if (lastTab >= 0) {
        const opening = line.slice(0, lastTab + 1);
        children = [...opening.filter(isAnchor), ...line.slice(lastTab + 1)];
        tabsBefore = opening.filter(isTab).length;
        format = indented(format, tabsBefore, children);
      }
      if (this.#anchors.length > 0) children = this.#anchors.splice(0).concat(children);
      const emptyAbove = this.#empty;
      const continues = index > 0 && emptyAbove === 0;
      const placing = {
        format,
        typed: paragraph.format,
        continues,
        emptyAbove,
        tabsBefore,
        wasCell,
      };
      this.parts.push(lineOf(children, placing, this.#scope.body));
      this.#empty = 0;
    });
  }
}

export function cutIntoLines(blocks: readonly Block[], scope: Scope): Part[] {
  const cutter = new Cutter(scope);
  cutter.addAll(blocks, false);
  cutter.keepAnchors();
  return cutter.parts;
}
