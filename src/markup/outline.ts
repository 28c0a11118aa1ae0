/** A page has one first-level heading, and its headings skip no level. */

import { resembles } from '../model/likeness.ts';
import type { Block, Heading, Node } from '../model/nodes.ts';
import { textOf, tidy } from '../model/text.ts';

const DEEPEST = 6;

function headingsIn(node: Node): Heading[] {
  if (node.type === 'heading') return [node];
  return 'children' in node && node.type !== 'paragraph' ? node.children.flatMap(headingsIn) : [];
}

/** The heading that opens the page is its title, unless it is one of several and says otherwise. */
function titleAmong(blocks: Block[], headings: Heading[], title: string): Heading | undefined {
  const [first, ...others] = headings;
  if (!first || !blocks.includes(first)) return undefined;
  const saysTitle = resembles(tidy(textOf(first)), title);
  const opens = blocks.find((block) => tidy(textOf(block)) !== '') === first;
  if (first.depth === 1)
    return opens || saysTitle || others.every(({ depth }) => depth > 1) ? first : undefined;
  return opens && saysTitle ? first : undefined;
}

/** Renumbers the headings in place. Which lies under which stays as the author stated it. */
export function settleHeadings(blocks: Block[], title = ''): void {
  const headings = blocks.flatMap(headingsIn);
  const top = titleAmong(blocks, headings, title);
  const open: number[] = [];
  for (const heading of headings) {
    if (heading === top) {
      heading.depth = 1;
      continue;
    }
    while ((open.at(-1) ?? 0) >= heading.depth) open.pop();
    open.push(heading.depth);
    heading.depth = Math.min(open.length + 1, DEEPEST) as Heading['depth'];
  }
}
