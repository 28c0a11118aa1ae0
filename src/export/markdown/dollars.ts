/** GitHub reads what stands between two dollar signs as mathematics. */

import type { Nodes, PhrasingContent } from 'mdast';

const MATHEMATICS = /\$\$|\$[^\s$](?:[^$]*[^\s$])?\$/;
/** GitHub looks for them after escapes are undone, and MkDocs would show a backslash. */
const PLAIN_DOLLAR = '<span>&#36;</span>';

function wordsOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(wordsOf).join('') : '.';
}

function escaped(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if ('children' in node) return [{ ...node, children: escaped(node.children) }];
    if (node.type !== 'text') return [node];
    return node.value
      .split(/(\$)/)
      .filter(Boolean)
      .map((value) => (value === '$' ? { type: 'html', value: PLAIN_DOLLAR } : { ...node, value }));
  });
}

/** Changes the tree in place. */
export function escapeDollars(node: Nodes): void {
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
    if (MATHEMATICS.test(wordsOf(node))) node.children = escaped(node.children);
  } else if ('children' in node) node.children.forEach(escapeDollars);
}
