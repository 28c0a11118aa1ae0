/** Questions about runs of inline nodes. */

import type { Inline, Paragraph, Text } from '../model/nodes.ts';
import type { ParagraphFormat } from '../model/style.ts';

export function isSpace(node: Inline): boolean {
  return node.type === 'text' && !/\S/.test(node.value);
}

/** Shows nothing but, at most, white space. */
export function isInvisible(node: Inline): boolean {
  return node.type === 'tab' || node.type === 'break' || node.type === 'anchor' || isSpace(node);
}

export function isBlank(nodes: readonly Inline[]): boolean {
  return nodes.every(isInvisible);
}

export function plainText(nodes: readonly Inline[]): string {
  let text = '';
  for (const node of nodes) {
    if (node.type === 'text') text += node.value;
    else if (node.type === 'link') text += plainText(node.children);
    else if (node.type === 'tab' || node.type === 'break') text += ' ';
  }
  return text;
}

/** Tests the runs that show something, those in links too. */
export function everyRun(nodes: readonly Inline[], test: (run: Text) => boolean): boolean {
  return nodes.every((node) => {
    if (node.type === 'link') return everyRun(node.children, test);
    return node.type !== 'text' || test(node) || isSpace(node);
  });
}

/** Letters and digits only, so that two spellings of a title compare equal. */
export function squeeze(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '') || text.trim();
}

/** Where the leftmost line of a paragraph starts. */
export function edgeOf(format: ParagraphFormat | undefined): number {
  return (format?.indentStart ?? 0) + Math.min(format?.indentFirstLine ?? 0, 0);
}

export function gapBetween(
  above: Pick<Paragraph, 'format'>,
  below: Pick<Paragraph, 'format'>,
): number {
  return (above.format?.spaceBelow ?? 0) + (below.format?.spaceAbove ?? 0);
}
