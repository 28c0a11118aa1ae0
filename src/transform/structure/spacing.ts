/** Empty paragraphs and opening tabs are how authors made room. They become spacing and indents. */

import type { Block, Inline, Paragraph } from '../../model/nodes.ts';
import { isAnchor, isBlank, isInvisible, isTab } from '../inlines.ts';
import { changeFlows, type Transformer } from './flows.ts';
import { firstLineOf, nextStop, USUAL_SIZE } from './measure.ts';

/** A longer paragraph wrapped, so a tab before it indented its first line alone. */
const LONGEST_LINE = 100;

function indentByTabs(paragraph: Paragraph): Paragraph {
  const { format, children } = paragraph;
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
        ...block,
        format: { ...format, spaceAbove },
        children: [...anchors, ...children],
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

/** An empty paragraph inside its neighbour's border is no rule of its own. */
function withoutInnerRules(blocks: Block[]): Block[] {
  const sidesOf = (block: Block | undefined): string | undefined =>
    block?.type === 'paragraph' ? block.format?.border?.sides.join() : undefined;
  return blocks.map((block, index) => {
    if (block.type !== 'paragraph' || !sidesOf(block) || !isBlank(block.children)) return block;
    const next = blocks[index + 1];
    const isBeforeText = next?.type === 'paragraph' && !isBlank(next.children);
    const isInside =
      sidesOf(blocks[index - 1]) === sidesOf(block) ||
      (isBeforeText && sidesOf(next) === sidesOf(block));
    return isInside ? { type: 'paragraph', children: block.children } : block;
  });
}

/** A border above one paragraph alone parts it from the text before, as a rule does. */
function withOwnRules(blocks: Block[]): Block[] {
  return blocks.flatMap((block): Block | Block[] => {
    if (
      block.type !== 'paragraph' ||
      block.format?.border?.sides.join() !== 'top' ||
      isBlank(block.children)
    )
      return block;
    const { border, ...format } = block.format;
    return [
      { type: 'paragraph', format: { border }, children: [] },
      { ...block, format },
    ];
  });
}

export const foldSpacing: Transformer = (root) =>
  changeFlows(root, (blocks) => foldEmptyParagraphs(withOwnRules(withoutInnerRules(blocks))));
