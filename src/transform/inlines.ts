/** Questions about runs of inline nodes. */

import type { Block, Inline, Paragraph, Text } from '../model/nodes.ts';
import type { ParagraphFormat } from '../model/style.ts';
import { TALLEST_ICON } from './thresholds.ts';

export const isAnchor = (node: Inline): boolean => node.type === 'anchor';
export const isBreak = (node: Inline): boolean => node.type === 'break';
export const isTab = (node: Inline): boolean => node.type === 'tab';

/** Most texts show by their second character, which spares them the search. */
export function hasLetters(text: string): boolean {
  const code = text.length > 1 ? text.charCodeAt(1) : 0;
  return (code >= 0x61 && code <= 0x7a) || /[\p{L}\p{N}]/u.test(text);
}

export function isSpace(node: Inline): boolean {
  if (node.type !== 'text') return false;
  const code = node.value.charCodeAt(0);
  return !(code > 0x20 && code < 0x7f) && node.value.trim() === '';
}

/** Shows nothing but, at most, white space. */
export function isInvisible(node: Inline): boolean {
  return node.type === 'tab' || node.type === 'break' || node.type === 'anchor' || isSpace(node);
}

/** A picture that is too tall to be an icon in a line of text. */
export function isIllustration(node: Inline): boolean {
  return node.type === 'picture' && node.height > TALLEST_ICON;
}

export function isBlank(nodes: readonly Inline[]): boolean {
  return nodes.every(isInvisible);
}

/** It shows no text, and no link can lead to it. It may have a border. */
export function isEmptyParagraph(block: Block | undefined): boolean {
  return block?.type === 'paragraph' && isBlank(block.children) && !block.children.some(isAnchor);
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

/** The length of some text, in which an East Asian character counts twice. */
export function columnCount(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7af\uff00-\uff60]/g)?.length ?? 0);
}

export function unlinkedText(nodes: readonly Inline[]): string {
  return plainText(nodes.filter((node) => node.type !== 'link'));
}

export function withoutLeadingSpace(nodes: Inline[]): Inline[] {
  const opening = nodes[0];
  if (opening?.type === 'link' || (opening?.type === 'text' && /^\S/.test(opening.value)))
    return nodes;
  const start = nodes.findIndex((node) => !isInvisible(node));
  const first = nodes[start];
  if (!first) return nodes.filter(isAnchor);
  return [
    ...nodes.slice(0, start).filter(isAnchor),
    first.type === 'text' ? { ...first, value: first.value.trimStart() } : first,
    ...nodes.slice(start + 1),
  ];
}

/** The parts between separators, empty ones too. */
export function splitAt(
  nodes: readonly Inline[],
  isSeparator: (node: Inline) => boolean,
): Inline[][] {
  let part: Inline[] = [];
  const parts = [part];
  for (const node of nodes) {
    if (isSeparator(node)) parts.push((part = []));
    else part.push(node);
  }
  return parts;
}

/** A tab has something to show on each side of it. */
export function hasColumns(nodes: readonly Inline[]): boolean {
  return nodes.some(isTab) && splitAt(nodes, isTab).filter((part) => !isBlank(part)).length > 1;
}

/** Tests the runs that show something, those in links too. */
export function everyRun(nodes: readonly Inline[], test: (run: Text) => boolean): boolean {
  return nodes.every((node) => {
    if (node.type === 'link') return everyRun(node.children, test);
    return node.type !== 'text' || test(node) || isSpace(node);
  });
}

/** Where the leftmost line of a paragraph starts. */
export function edgeOf(format: ParagraphFormat | undefined): number {
  return (format?.indentStart ?? 0) + Math.min(format?.indentFirstLine ?? 0, 0);
}

/** The smallest indent among some blocks, which counts as none. */
export function marginOf(blocks: readonly Block[]): number {
  let margin = Infinity;
  for (const block of blocks) {
    if (block.type !== 'paragraph' && block.type !== 'code') continue;
    if (!isBlank(block.children)) margin = Math.min(margin, edgeOf(block.format));
  }
  return margin;
}

export function gapBetween(
  above: Pick<Paragraph, 'format'>,
  below: Pick<Paragraph, 'format'>,
): number {
  return (above.format?.spaceBelow ?? 0) + (below.format?.spaceAbove ?? 0);
}
