/** Sorts a mixture of phrasing and blocks into what mdast allows. */

import type { Element } from 'hast';
import type { BlockContent, Html, ListItem, PhrasingContent, RootContent } from 'mdast';
import type { Span } from './phrasing.ts';

export interface State {
  /** Converts what an element holds. */
  all(parent: Element): RootContent[];
  inTable: boolean;
}

export type Handle = (state: State, node: Element) => RootContent | RootContent[];

const PHRASING = new Set('text break inlineCode image link strong emphasis delete'.split(' '));

/** Any other HTML is a block, and parts the paragraph that it stands in. */
export const inlineTag = (value: string): Html => ({
  type: 'html',
  value,
  data: { hName: 'span' },
});

const isPhrasing = (node: RootContent): node is PhrasingContent =>
  PHRASING.has(node.type) || (node.type === 'html' && !!node.data);

const isSpace = (node: RootContent): boolean => node.type === 'text' && node.value === ' ';

function mapRuns(
  nodes: RootContent[],
  onRun: (run: PhrasingContent[]) => RootContent | undefined,
  onBlock: (block: RootContent) => RootContent = (block) => block,
): RootContent[] {
  const results: RootContent[] = [];
  let run: PhrasingContent[] = [];
  function endRun(): void {
    const result = run.length > 0 && onRun(run);
    if (result) results.push(result);
    run = [];
  }
  for (const node of nodes) {
    if (isPhrasing(node)) run.push(node);
    else {
      endRun();
      results.push(onBlock(node));
    }
  }
  endRun();
  return results;
}

export function toFlow(nodes: RootContent[]): BlockContent[] {
  return mapRuns(nodes, (children) =>
    children.every(isSpace) ? undefined : { type: 'paragraph', children },
  ) as BlockContent[];
}

/** A span holds no block, so it goes round each line inside one. Links do not nest. */
export function spanning(span: Span, nodes: RootContent[]): RootContent[] {
  return mapRuns(
    nodes,
    (children) => ({ ...span, children }),
    (block) => {
      if (!('children' in block)) return block;
      const hasLink = span.type === 'link' && block.children.some(({ type }) => type === 'link');
      return hasLink
        ? block
        : ({ ...block, children: spanning(span, block.children) } as typeof block);
    },
  );
}

/** What strays between the items of a list joins the next one. */
export function toItems(nodes: RootContent[]): ListItem[] {
  const items: ListItem[] = [];
  let strays: RootContent[] = [];
  for (const node of nodes) {
    if (node.type !== 'listItem') strays.push(node);
    else {
      items.push(
        strays.length > 0 ? { ...node, children: [...toFlow(strays), ...node.children] } : node,
      );
      strays = [];
    }
  }
  const children = toFlow(strays);
  return children.length > 0 ? [...items, { type: 'listItem', children }] : items;
}
