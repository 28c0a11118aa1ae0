import type { Element, Root } from 'hast';
import { headingText } from '../../transform/anchors.ts';

/** The words of an article's first-level heading. */
export function titleIn(node: Root | Element): string | undefined {
  if (node.type === 'element' && node.tagName === 'h1') return headingText(node);
  for (const child of node.children) {
    const title = child.type === 'element' ? titleIn(child) : undefined;
    if (title !== undefined) return title;
  }
  return undefined;
}
