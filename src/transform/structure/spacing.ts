/** Empty paragraphs and opening tabs are how authors made room. They become spacing and indents. */

import type { Block, Inline, Paragraph } from '../../model/nodes.ts';
import { isAnchor, isBlank, isInvisible, isTab } from '../inlines.ts';
import { changeFlows, replaceEach, type Transformer } from './flows.ts';
import { firstLineOf, nextStop, USUAL_SIZE } from './measure.ts';

/** A longer paragraph wrapped, so a tab before it indented its first line alone. */
const LONGEST_LINE = 100;
const RULE: Paragraph = {
  type: 'paragraph',
  format: { border: { sides: ['bottom'], line: 'thin' } },
  children: [],
};

function indentByTabs(paragraph: Paragraph): Paragraph {
  const { format, children } = paragraph;
  if (!children.some(isTab)) return paragraph;
  const start = children.findIndex((node) => !isInvisible(node));
  const opening = children.slice(0, start);
  if (!opening.some(isTab)) return paragraph;
  const line = opening.filter(isTab).reduce((at) => nextStop(format, at), firstLineOf(format));
  const length = children.reduce((sum, node) => sum + ('value' in node ? node.value.length : 0), 0);
  const indent = format?.indentStart ?? 0;
  const indentStart = length > LONGEST_LINE ? indent : Math.max(indent, line);
  return {
    type: 'paragraph',
    format: { ...format, indentStart, indentFirstLine: line - indentStart },
    children: [...opening.filter(isAnchor), ...children.slice(start)],
  };
}

function foldEmptyParagraphs(blocks: Block[]): Block[] {
  const results: Block[] = [];
  let anchors: Inline[] = [];
  let isSpaced = false;
  const keepAnchors = (): void => {
    if (anchors.length > 0) results.push({ type: 'paragraph', children: anchors });
  };
  for (const block of blocks) {
    if (block.type !== 'paragraph' || isBlank(block.children)) {
      if (block.type === 'paragraph' && !block.format?.border?.sides.length) {
        for (const anchor of block.children.filter(isAnchor)) anchors.push(anchor);
        isSpaced = true;
        continue;
      }
      keepAnchors();
      results.push(block);
    } else if (isSpaced) {
      const { format, children } = indentByTabs(block);
      const spaceAbove = (format?.spaceAbove ?? 0) + USUAL_SIZE;
      results.push({
        type: 'paragraph',
        format: { ...format, spaceAbove },
        children: anchors.length > 0 ? [...anchors, ...children] : children,
      });
    } else {
      results.push(indentByTabs(block));
    }
    anchors = [];
    isSpaced = false;
  }
  keepAnchors();
  return results;
}

function isTypedRule({ children }: Paragraph): boolean {
  const [only] = children;
  return (
    children.length === 1 && only?.type === 'text' && /^\s*(-{12,}|={12,})\s*$/.test(only.value)
  );
}

function bordersOf(block: Block | undefined): string | undefined {
  return block?.type === 'paragraph' ? block.format?.border?.sides.join() : undefined;
}

/** Tells a border that is a rule across the page from one that frames some text. */
function settleBorder(blocks: Block[], index: number): Block[] | undefined {
  const [block, next] = [blocks[index], blocks[index + 1]];
  if (block?.type === 'paragraph' && isTypedRule(block)) return [RULE];
  const sides = bordersOf(block);
  if (block?.type !== 'paragraph' || !sides) return undefined;
  const { border, ...format } = block.format ?? {};
  if (!isBlank(block.children)) {
    const rule: Block = { type: 'paragraph', format: { border }, children: [] };
    return sides === 'top' ? [rule, { ...block, format }] : undefined;
  }
  const isBeforeText = next?.type === 'paragraph' && !isBlank(next.children);
  const isInFrame =
    bordersOf(blocks[index - 1]) === sides || (isBeforeText && bordersOf(next) === sides);
  return isInFrame ? [{ ...block, format }] : undefined;
}

export const foldSpacing: Transformer = (root) =>
  changeFlows(root, (blocks) =>
    foldEmptyParagraphs(replaceEach(blocks, (_, index) => settleBorder(blocks, index))),
  );
