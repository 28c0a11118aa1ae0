/** Says which rules made each block of a topic. */

import { unified } from 'unified';
import { holdsInlines } from '../model/inline-holders.ts';
import type { Node, Root } from '../model/nodes.ts';
import { shorten, textOf, tidy } from '../model/text.ts';
import type { TopicContext } from './context.ts';
import { rulesOf } from './structure/record.ts';
import { recoverStructure } from './structure/recover-structure.ts';

export interface ExplainedBlock {
  /** The number of listed blocks that it stands in. */
  depth: number;
  /** Its type in the model; a heading's is `h1` to `h6`. */
  kind: string;
  /** Its first words. */
  text: string;
  /** In the order in which they applied. Empty for a block that is as its author gave it. */
  rules: readonly string[];
}

const SHOWN_CHARACTERS = 60;
/** They come with their list or table. */
const PIECES = new Set<Node['type']>([
  'listItem',
  'definitionTerm',
  'definitionDetails',
  'tableRow',
  'tableCell',
]);

/** Every block of the page, and those inside others that a rule has made. */
export function explainBlocks(root: Root, context: Partial<TopicContext>): ExplainedBlock[] {
  const blocks: ExplainedBlock[] = [];
  function visit(node: Node, depth: number): void {
    const rules = rulesOf(node) ?? [];
    const isListed =
      !PIECES.has(node.type) && (depth === 0 || node.type !== 'paragraph' || rules.length > 0);
    if (isListed) {
      const kind = node.type === 'heading' ? `h${node.depth}` : node.type;
      blocks.push({ depth, kind, text: shorten(tidy(textOf(node)), SHOWN_CHARACTERS), rules });
    }
    if (!('children' in node) || holdsInlines(node) || node.type === 'gallery') return;
    for (const child of node.children) visit(child, depth + Number(isListed));
  }
  const data = { rehelp: { ...context, explains: true } };
  for (const block of unified().use(recoverStructure).runSync(root, { data }).children)
    visit(block, 0);
  return blocks;
}
