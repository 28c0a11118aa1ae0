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

const isParent = ({ type }: Block): boolean =>
  type !== 'paragraph' && type !== 'code' && type !== 'heading';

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
  const { children } = parent;
  const changed = change(
    children.some(isParent) ? children.map((child) => changeInside(child, change)) : children,
  );
  return changed === children ? parent : { ...parent, children: changed };
}

/** Blocks that stand for some neighbours, up to but without the one at `end`. */
export interface Match {
  blocks: Block[];
  end: number;
}

/** Offers each block in turn to `match`, and goes on after whatever that takes. */
export function replaceRuns(
  blocks: Block[],
  match: (start: number, first: Block) => Match | undefined,
): Block[] {
  // Most passes change nothing, and then make no copy.
  let results: Block[] | undefined;
  for (let index = 0, block = blocks[0]; block; block = blocks[index]) {
    const found = match(index, block);
    if (found) {
      results ??= blocks.slice(0, index);
      for (const result of found.blocks) results.push(result);
    } else {
      results?.push(block);
    }
    index = found?.end ?? index + 1;
  }
  return results ?? blocks;
}

/** Keeps each block for which `replace` gives nothing. */
export function replaceEach(
  blocks: Block[],
  replace: (block: Block, index: number) => Block[] | undefined,
): Block[] {
  return replaceRuns(blocks, (index, block) => {
    const replacement = replace(block, index);
    return replacement && { blocks: replacement, end: index + 1 };
  });
}
