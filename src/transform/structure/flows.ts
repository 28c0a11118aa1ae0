/** What the structure transformers share. None of them changes the tree that it is given. */

import type { Block, Root } from '../../model/nodes.ts';
import type { BodyText } from '../body-text.ts';

export interface Surroundings {
  /** Absent for a topic that its author gave no title. */
  title?: string;
  body: BodyText;
}

export type Transformer = (root: Root, surroundings: Surroundings) => Root;

type FlowChange = (blocks: Block[]) => Block[];

function changeInside(block: Block, change: FlowChange): Block {
  const inside = <Parent extends { children: Block[] }>(parent: Parent): Parent =>
    changeFlows(parent, change);
  switch (block.type) {
    case 'banner':
    case 'note':
      return inside(block);
    case 'list':
      return { ...block, children: block.children.map(inside) };
    case 'table':
      return {
        ...block,
        children: block.children.map((row) => ({ ...row, children: row.children.map(inside) })),
      };
    default:
      return block;
  }
}

/** Changes each sequence of blocks: those of cells, items, banners and notes, then the parent's. */
export function changeFlows<Parent extends { children: Block[] }>(
  parent: Parent,
  change: FlowChange,
): Parent {
  return {
    ...parent,
    children: change(parent.children.map((child) => changeInside(child, change))),
  };
}

/** Blocks that stand for some neighbours, up to but without the one at `end`. */
export interface Match {
  blocks: Block[];
  end: number;
}

/** Offers each block in turn to `match`, and goes on after whatever that takes. */
export function replaceRuns(blocks: Block[], match: (start: number) => Match | undefined): Block[] {
  const results: Block[] = [];
  let next = 0;
  blocks.forEach((block, index) => {
    if (index < next) return;
    const found = match(index);
    for (const result of found?.blocks ?? [block]) results.push(result);
    next = found?.end ?? next;
  });
  return results;
}
