/** Replaces words in a line, though they may lie in several runs of different looks. */

import type { InlineHolder } from '../model/inline-holders.ts';
import type { Inline, Node } from '../model/nodes.ts';
import { mapBelow } from './copying.ts';

const OBJECT = '\ufffc';

/** Finds the words as the site shows them, where a line's end is a space and a soft hyphen nothing. */
export function patternOf(words: string): string {
  return [...words.normalize().replace(/\s+/g, ' ')]
    .map((sign) => (sign === ' ' ? '\\s+' : sign.replace(/[$()*+.?[\\\]^{|}]/, '\\$&')))
    .join('\u00ad?');
}

function leavesOf(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node) => (node.type === 'link' ? leavesOf(node.children) : node));
}

function wordsOf(node: Inline): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'anchor') return '';
  return node.type === 'break' ? '\n' : node.type === 'tab' ? '\t' : OBJECT;
}

/** The new words take the look of the run in which the old ones began. `pattern` is global. */
export function replaceInRuns(holder: InlineHolder, pattern: RegExp, to: string): InlineHolder {
  const leaves = leavesOf(holder.children);
  const matches = [...leaves.map(wordsOf).join('').matchAll(pattern)];
  if (matches.length === 0) return holder;
  let [start, next] = [0, 0];
  // By its place and not by the object, which two places may share.
  const results = leaves.map((leaf): Inline | [] => {
    const old = wordsOf(leaf);
    let value = '';
    let kept = 0;
    for (let match = matches[next]; match && match.index < start + old.length;) {
      const [from, end] = [match.index - start, match.index + match[0].length - start];
      if (from >= 0) value += old.slice(kept, from) + to;
      kept = end;
      if (end > old.length) break;
      match = matches[(next += 1)];
    }
    value += old.slice(kept);
    start += old.length;
    if (value === old) return leaf;
    return value === '' ? [] : { ...(leaf.type === 'text' && leaf), type: 'text', value };
  });
  let at = 0;
  return mapBelow(holder, (node): Node | Node[] => {
    if (node.type !== 'link') return results[at++] ?? node;
    return node.children.length > 0 || node.look === 'button' ? node : [];
  });
}
