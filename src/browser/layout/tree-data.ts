import { loadScript } from './load-script.ts';

/** Written by src/site/pages/contents-tree.ts. */
type Row = [label: string, attributes: Record<string, string>, children?: Row[]];

declare global {
  interface Window {
    rehelpContents?: Row[];
  }
}

export interface TreeNode {
  /** Its number in reading order, as in the pages' `data-n`. */
  id: number;
  label: string;
  attributes: Record<string, string>;
  parent?: TreeNode;
  children: TreeNode[];
}

export interface Tree {
  roots: TreeNode[];
  /** By id. */
  nodes: TreeNode[];
}

/** The whole contents of this page's book. */
export async function loadTree(): Promise<Tree> {
  await loadScript(`${document.documentElement.dataset.book}/contents.js`);
  const nodes: TreeNode[] = [];
  const number = (rows: Row[], parent?: TreeNode): TreeNode[] =>
    rows.map(([label, attributes, children = []]) => {
      const node: TreeNode = { id: nodes.length, label, attributes, parent, children: [] };
      nodes.push(node);
      node.children = number(children, node);
      return node;
    });
  return { roots: number(window.rehelpContents ?? []), nodes };
}
