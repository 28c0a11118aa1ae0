import type { Element, Nodes, Root } from 'hast';
import { shorten, tidy } from '../../model/text.ts';

const DESCRIPTION_LENGTH = 160;
const WITHIN_A_LINE = /^(a|b|code|del|em|i|s|span|strong|sub|sup|u)$/;

function isAside({ tagName, properties }: Element): boolean {
  // A download's caption names it already.
  if (properties.download !== undefined) return true;
  return (
    tagName === 'h1' || tagName === 'small' || properties.role === 'tooltip' || !!properties.hidden
  );
}

/** The first sentences of an article, for search engines and the home page. */
export function descriptionOf(tree: Root): string {
  let words = '';
  function collect(node: Nodes): void {
    if (node.type === 'text') words += node.value;
    if (!('children' in node) || (node.type === 'element' && isAside(node))) return;
    for (const child of node.children) {
      if (words.length > 2 * DESCRIPTION_LENGTH) return;
      collect(child);
    }
    if (node.type !== 'element' || WITHIN_A_LINE.test(node.tagName)) return;
    words += node.tagName === 'figure' ? ' · ' : ' ';
  }
  collect(tree);
  return shorten(tidy(words).replace(/ ?·$/, ''), DESCRIPTION_LENGTH);
}
