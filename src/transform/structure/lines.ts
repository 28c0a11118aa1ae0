/** Authors often ended a line where they meant to end a paragraph. */

import type { Block, Inline, Paragraph } from '../../model/nodes.ts';
import type { BodyText } from '../body-text.ts';
import { isBlank, isFixedPitchLine, isTab, splitAt } from '../inlines.ts';
import { changeFlows, replaceEach, type Transformer } from './flows.ts';
import { markerOf } from './markers.ts';
import { isLarge } from './prominence.ts';

const isBreak = (node: Inline): boolean => node.type === 'break';

/** Where `line` starts something new. Other line breaks stay what they are. */
function startsBlock(above: Inline[], line: Inline[], body: BodyText): boolean {
  if (isBlank(above) || isBlank(line)) return true;
  if (isFixedPitchLine(above) || isFixedPitchLine(line)) return true;
  return line.some(isTab) || !!markerOf(line) || isLarge(above, body) !== isLarge(line, body);
}

/** The parts of a paragraph, placed where its lines were. */
export function partsOf({ format }: Paragraph, parts: Inline[][]): Paragraph[] {
  return parts.map((children, index) => ({
    type: 'paragraph',
    format: {
      ...format,
      ...(index > 0 && { spaceAbove: 0, indentFirstLine: 0 }),
      ...(index < parts.length - 1 && { spaceBelow: 0 }),
    },
    children,
  }));
}

function split(block: Block, body: BodyText): Block[] | undefined {
  if (block.type !== 'paragraph' || !block.children.some(isBreak)) return undefined;
  const lines = splitAt(block.children, isBreak);
  const parts: Inline[][] = [];
  lines.forEach((line, index) => {
    const [above, part] = [lines[index - 1], parts.at(-1)];
    if (!above || !part || startsBlock(above, line, body)) parts.push([...line]);
    else for (const node of [{ type: 'break' } as const, ...line]) part.push(node);
  });
  return parts.length > 1 ? partsOf(block, parts) : undefined;
}

export const splitLines: Transformer = (root, { body }) =>
  changeFlows(root, (blocks) => replaceEach(blocks, (block) => split(block, body)));
