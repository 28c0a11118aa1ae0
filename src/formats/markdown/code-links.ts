import type { Element, ElementContent } from 'hast';

/**
 * Links the words where they stand whole in the code, or else wherever they stand. Where `rivals`
 * links have the same words, each takes the first place that is left.
 */
export function linkInCode(code: Element, link: Element, words: string, rivals = 1): boolean {
  const source = words
    .trim()
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/\s+/g, '\\s+');
  const pattern = [`(?<!\\w)${source}(?!\\w)`, source]
    .map((each) => new RegExp(each, 'g'))
    .find((each) =>
      code.children.some((node) => node.type === 'text' && node.value.search(each) >= 0),
    );
  if (!pattern || source === '') return false;
  let left = rivals > 1 ? 1 : Infinity;
  code.children = code.children.flatMap((node) => {
    if (node.type !== 'text') return node;
    const parts: ElementContent[] = [];
    let end = 0;
    for (const { 0: value, index } of node.value.matchAll(pattern)) {
      if ((left -= 1) < 0) break;
      parts.push(
        { type: 'text', value: node.value.slice(end, index) },
        { ...link, children: [{ type: 'text', value }] },
      );
      end = index + value.length;
    }
    return [...parts, { type: 'text', value: node.value.slice(end) }];
  });
  return true;
}
