/** In right-to-left text, a sign at the end of a Latin word would jump to its other side. */

import type { ElementContent } from 'hast';
import { element, text } from './element.ts';

/** As in `*.cpl`, `&f`, `/a`, `.ini`, `C:\` and `C++`. A stop or a colon at the end is the sentence's. */
const SIGNED_WORD =
  /(?<![\w*&%$#@/\\.]|[^\P{L}a-zA-Z](?=[./]))(?:[*&%$#@/\\.]{1,4}[a-zA-Z](?:[\w*?&%/\\.:-]{0,80}[\w*?/\\])?|[a-zA-Z][\w/\\.:-]{0,80}(?:[*\\]|\+\+)(?![\w*.\\]\w)|\*\.[*\w]+)/gu;

function isolated(value: string): ElementContent[] {
  const results: ElementContent[] = [];
  let done = 0;
  for (const { 0: word, index } of value.matchAll(SIGNED_WORD)) {
    if (index > done) results.push(text(value.slice(done, index)));
    results.push(element('bdi', { dir: 'ltr' }, [text(word)]));
    done = index + word.length;
  }
  return done < value.length ? [...results, text(value.slice(done))] : results;
}

/** Gives each such word a direction of its own. Links have had their turn already. */
export function isolateSigns(nodes: ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return isolated(node.value);
    if (node.type !== 'element' || node.tagName === 'a' || node.tagName === 'bdi') return node;
    return { ...node, children: isolateSigns(node.children) };
  });
}
