/** Runs of fixed-pitch lines become code blocks. */

import type { Block, Code, Inline, Paragraph } from '../../model/nodes.ts';
import type { BodyText } from '../body-text.ts';
import {
  columnCount,
  gapBetween,
  isAnchor,
  isBlank,
  isFixedPitchLine,
  isTab,
  marginOf,
  plainText,
} from '../inlines.ts';
import { changeFlows, replaceRuns, type Match, type Transformer } from './flows.ts';
import { firstLineOf, FIXED_ADVANCE, nextStop, USUAL_SIZE } from './measure.ts';

/** A longer line was left for the window to wrap. */
const LONGEST_LINE = 100;
/** A gap of this many pixels between two lines stands for an empty one. */
const EMPTY_LINE_GAP = 7;
const MOST_SPACES = 120;
const BREAK: Inline = { type: 'break' };

function isProse({ format, children }: Paragraph): boolean {
  const text = plainText(children).trim();
  if (format?.noWrap || text.length <= LONGEST_LINE) return false;
  return (text.match(/[^\p{L}\s.,'-]/gu)?.length ?? 0) < text.length / 25;
}

function isCodeLine(block: Block | undefined): block is Paragraph {
  return block?.type === 'paragraph' && isFixedPitchLine(block.children) && !isProse(block);
}

function isEmptyLine(block: Block | undefined): boolean {
  return block?.type === 'paragraph' && isBlank(block.children) && !block.format?.border;
}

function characterWidthOf({ children }: Paragraph): number {
  const run = children.find((node) => node.type === 'text');
  return FIXED_ADVANCE * (run?.style?.size || USUAL_SIZE);
}

/** Indents and tabs become the spaces that keep the line's columns. */
function layOut(line: Paragraph, margin: number, characterWidth: number): Inline[] {
  if (isBlank(line.children)) return line.children.filter(isAnchor);
  if (firstLineOf(line.format) === margin && !line.children.some(isTab)) return line.children;
  const nodes: Inline[] = [];
  let column = 0;
  const moveTo = (position: number, least: number): void => {
    const distance = Math.round((position - margin) / characterWidth) - column;
    const count = Math.min(Math.max(distance, least), MOST_SPACES);
    if (count > 0) nodes.push({ type: 'text', value: ' '.repeat(count) });
    column += count;
  };
  moveTo(firstLineOf(line.format), 0);
  for (const node of line.children) {
    if (node.type === 'tab') {
      moveTo(nextStop(line.format, margin + (column + 0.5) * characterWidth), 1);
    } else {
      nodes.push(node);
      column += columnCount(plainText([node]));
    }
  }
  return nodes;
}

/** Infinite for an empty line. */
function leadingSpaces(line: Inline[]): number {
  return isBlank(line) ? Infinity : plainText(line).search(/[^ \u00a0]|$/);
}

function appendDedented(nodes: Inline[], line: Inline[], count: number): void {
  let left = count;
  for (const node of line) {
    if (node.type === 'link') left = 0;
    if (node.type !== 'text' || left === 0) {
      nodes.push(node);
      continue;
    }
    if (node.value.length > left)
      nodes.push({ type: 'text', value: node.value.slice(left), style: node.style });
    left = Math.max(left - node.value.length, 0);
  }
}

function least(values: number[]): number {
  return values.reduce((one, other) => Math.min(one, other), Infinity);
}

function codeBlock(first: Paragraph, lines: Paragraph[]): Code {
  const margin = marginOf(lines);
  const characterWidth = characterWidthOf(first);
  const laidOut = lines.map((line) => layOut(line, margin, characterWidth));
  const indents = laidOut.map(leadingSpaces);
  const indent = least(indents);
  const gaps = lines.map((line, index) =>
    index > 0 ? gapBetween(lines[index - 1] ?? line, line) : Infinity,
  );
  const usualGap = lines.length > 2 ? least(gaps) : 0;
  const children: Inline[] = [];
  laidOut.forEach((line, index) => {
    if (index > 0) {
      const isApart = (gaps[index] ?? 0) - usualGap >= EMPTY_LINE_GAP;
      const hasEmptyLine = indents[index] === Infinity || indents[index - 1] === Infinity;
      children.push(BREAK);
      if (isApart && !hasEmptyLine) children.push(BREAK);
    }
    appendDedented(children, line, indent);
  });
  return { type: 'code', format: { indentStart: margin }, children };
}

/** Where all of a book is in a typewriter face, only lines that are lined up need a block. */
function needsItsColumns(lines: Paragraph[]): boolean {
  return lines.some(({ children }) => /\S {3,}\S/.test(plainText(children)));
}

function matchCode(blocks: Block[], start: number, body: BodyText): Match | undefined {
  const first = blocks[start];
  if (!isCodeLine(first)) return undefined;
  let end = start + 1;
  for (let next = end; next < blocks.length; next += 1) {
    if (isCodeLine(blocks[next])) end = next + 1;
    else if (body.isFixedPitch || !isEmptyLine(blocks[next])) break;
  }
  const lines = blocks.slice(start, end).filter((block) => block.type === 'paragraph');
  const isCode = !body.isFixedPitch || needsItsColumns(lines);
  return { blocks: isCode ? [codeBlock(first, lines)] : lines, end };
}

export const findCode: Transformer = (root, { body }) =>
  changeFlows(root, (blocks) => replaceRuns(blocks, (start) => matchCode(blocks, start, body)));
