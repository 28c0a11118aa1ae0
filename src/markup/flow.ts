/** Sorts a mixture of lines and blocks into what a node of the model may hold. */

import { holdsInlines } from '../model/inline-holders.ts';
import type { Block, Inline, Node } from '../model/nodes.ts';
import type { ParagraphFormat } from '../model/style.ts';
import type { Content } from './state.ts';

const INLINE = new Set<string>([
  'text',
  'break',
  'tab',
  'anchor',
  'link',
  'picture',
  'media',
  'download',
  'placeholder',
] satisfies Inline['type'][]);

export const isInline = (node: Node): node is Inline => INLINE.has(node.type);

/** Drops the spaces that a browser would: at the ends of a line, and after another. */
export function collapsed(nodes: Inline[]): Inline[] {
  let isAtStart = true;
  /** Takes back the last space, where the line turns out to end there. */
  let dropSpace: (() => void) | undefined;

  function collapse(node: Inline): Inline {
    if (node.type === 'anchor') return node;
    if (node.type === 'link' && node.children.length > 0) {
      return { ...node, children: node.children.map(collapse) };
    }
    if (node.type !== 'text') {
      if (node.type === 'break') dropSpace?.();
      [isAtStart, dropSpace] = [node.type === 'break', undefined];
      return node;
    }
    const value = isAtStart || dropSpace ? node.value.replace(/^ /, '') : node.value;
    const text = { ...node, value };
    if (value === '') return text;
    isAtStart = false;
    dropSpace = value.endsWith(' ') ? () => void (text.value = value.slice(0, -1)) : undefined;
    return text;
  }

  const withoutEmpty = (all: Inline[]): Inline[] =>
    all.flatMap((node): Inline | [] => {
      if (node.type === 'link') return { ...node, children: withoutEmpty(node.children) };
      return node.type === 'text' && node.value === '' ? [] : node;
    });
  const results = nodes.map(collapse);
  dropSpace?.();
  return withoutEmpty(results);
}

function paragraphOf(run: Inline[], format: ParagraphFormat | undefined): Block[] {
  const children = collapsed(run);
  while (children.at(-1)?.type === 'break') children.pop();
  return children.length > 0 ? [{ type: 'paragraph', ...(format && { format }), children }] : [];
}

const isBare = (block: Block | undefined): boolean =>
  block?.type === 'paragraph' &&
  block.children.length > 0 &&
  block.children.every(({ type }) => type === 'anchor');

/** Lines between blocks become paragraphs. Anchors alone join the text that follows them. */
export function blocksOf(content: Content[], format?: ParagraphFormat): Block[] {
  const blocks: Block[] = [];
  let run: Inline[] = [];
  function add(block: Block): void {
    if (block.type === 'paragraph' && block.children.length === 0 && !block.format) return;
    const last = blocks.at(-1);
    if (last?.type === 'paragraph' && isBare(last) && holdsInlines(block) && block.children[0]) {
      blocks[blocks.length - 1] = { ...block, children: [...last.children, ...block.children] };
    } else blocks.push(block);
  }
  for (const node of content) {
    if (isInline(node)) run.push(node);
    else {
      if (run.length > 0) paragraphOf(run, format).forEach(add);
      add(node);
      run = [];
    }
  }
  paragraphOf(run, format).forEach(add);
  return blocks;
}

/** For a node that holds only lines. Each block in it becomes lines of its own. */
export function inlinesOf(content: readonly Node[]): Inline[] {
  const results: Inline[] = [];
  let owesBreak = false;
  let isLineOpen = false;
  function add(node: Node): void {
    if (!isInline(node)) {
      owesBreak = true;
      if ('children' in node) node.children.forEach(add);
      owesBreak = true;
      return;
    }
    const shows = node.type !== 'anchor' && (node.type !== 'text' || node.value !== ' ');
    if (shows && owesBreak && isLineOpen) results.push({ type: 'break' });
    if (shows) [owesBreak, isLineOpen] = [false, node.type !== 'break'];
    results.push(node);
  }
  content.forEach(add);
  return results;
}
