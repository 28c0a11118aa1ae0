import type { Element, ElementContent, RootContent } from 'hast';

export const isElement = (node: RootContent): node is Element => node.type === 'element';

export function wordsOf(node: RootContent): string {
  if (node.type === 'text') return node.value;
  if (!isElement(node)) return '';
  return node.tagName === 'br' ? '\n' : node.children.map(wordsOf).join('');
}

/** The outermost elements among `nodes`, or inside them, that have one of the names. */
export function findAll(nodes: ElementContent[], ...tagNames: string[]): Element[] {
  return nodes
    .filter(isElement)
    .flatMap((node) =>
      tagNames.includes(node.tagName) ? [node] : findAll(node.children, ...tagNames),
    );
}
