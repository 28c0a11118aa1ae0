/** Frees a link of what only served the old window. */

import type { Inline, Link } from '../../model/nodes.ts';
import { isBlank, isInvisible, isSpace } from '../inlines.ts';

/** Tabs and line breaks at the ends of a link belong to the paragraph. */
function trimmed(link: Link): Inline[] {
  const { children } = link;
  const start = children.findIndex((node) => !isInvisible(node));
  const end = children.findLastIndex((node) => !isInvisible(node)) + 1;
  if (start < 0 || end - start === children.length) return [link];
  return [
    ...children.slice(0, start),
    { ...link, children: children.slice(start, end) },
    ...children.slice(end),
  ];
}

/** A button with no label, before words that lead to the same place, only said "click here". */
function isSpareButton(nodes: Inline[], index: number): boolean {
  const button = nodes[index];
  if (button?.type !== 'link' || button.look !== 'button' || button.children.length > 0)
    return false;
  const label = nodes.slice(index + 1, index + 3).find((node) => !isSpace(node));
  return (
    label?.type === 'link' &&
    !isBlank(label.children) &&
    JSON.stringify(label.target) === JSON.stringify(button.target)
  );
}

function isUntidy(node: Inline): boolean {
  return node.type === 'link' && (node.look === 'button' || node.children.some(isInvisible));
}

export function tidyLinks(nodes: Inline[]): Inline[] {
  if (!nodes.some(isUntidy)) return nodes;
  return nodes.flatMap((node, index) => {
    if (node.type !== 'link') return node;
    return isSpareButton(nodes, index) ? [] : trimmed(node);
  });
}
