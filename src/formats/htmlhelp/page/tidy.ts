/** Evens out the model of a page: what editors did to make room, and what furniture left empty. */

import { blocksOf } from '../../../markup/flow.ts';
import type {
  Block,
  Code,
  DefinitionDetails,
  DefinitionTerm,
  Inline,
  Link,
  List,
  Node,
  Paragraph,
  Root,
} from '../../../model/nodes.ts';

import { textOf } from '../../../model/text.ts';

export function showsSomething(node: Node): boolean {
  if (node.type === 'text') return /\S/.test(node.value);
  if (node.type === 'link' && node.look === 'button') return true;
  if ('children' in node) return node.children.some(showsSomething);
  return node.type !== 'anchor' && node.type !== 'break';
}

export function anchorsIn(node: Node): Inline[] {
  if (node.type === 'anchor') return [node];
  return 'children' in node ? node.children.flatMap(anchorsIn) : [];
}

const MARKER_AND_GAP = /^([^\p{L}\p{N}\s]|o|\(?(?:\d{1,2}|[a-z]|[ivx]+)[.)])\s*$/iu;

/** Spaces that do not break were the only ones that a browser kept, so they count as typed ones. */
function withTypedSpaces(nodes: Inline[], isCode: boolean): void {
  for (const node of nodes) {
    if (node.type === 'link') withTypedSpaces(node.children, isCode);
    if (node.type !== 'text' || !node.value.includes('\xa0')) continue;
    const isFixed = isCode || node.style?.generic === 'monospace';
    node.value = node.value.replace(isFixed ? /\xa0/g : /(?<!\S)\xa0|\xa0(?!\S)/g, ' ');
  }
}

/** Word sets a list's marker off with a run of spaces in a font of their own. */
function withTabAfterMarker(nodes: Inline[]): Inline[] {
  const at = nodes.findIndex(({ type }) => type !== 'anchor');
  const [marker, gap] = [nodes[at], nodes[at + 1]];
  const isItem =
    marker?.type === 'text' &&
    gap?.type === 'text' &&
    /^ {2,}$/.test(gap.value) &&
    MARKER_AND_GAP.test(marker.value);
  return isItem ? nodes.with(at + 1, { type: 'tab' }) : nodes;
}

/** Only their padding kept the links of a bar apart. */
function withLinksApart(nodes: Inline[]): Inline[] {
  const isWordLink = (node: Inline | undefined): node is Link =>
    node?.type === 'link' && node.children.every(({ type }) => type === 'text');
  if (nodes.length < 3 || !nodes.every(isWordLink)) return nodes;
  return nodes.flatMap((node): Inline[] => [{ type: 'text', value: ' ' }, node]).slice(1);
}

/** Two line ends in a row part paragraphs. */
function paragraphsOf(paragraph: Paragraph): Paragraph[] {
  const groups: Inline[][] = [[]];
  let breaks = 0;
  let isOpen = false;
  for (const node of paragraph.children) {
    if (node.type === 'break') breaks += 1;
    else {
      if (showsSomething(node)) {
        if (isOpen && breaks > 1) groups.push([]);
        else if (isOpen && breaks > 0) groups.at(-1)?.push({ type: 'break' });
        [breaks, isOpen] = [0, true];
      }
      groups.at(-1)?.push(node);
    }
  }
  return groups.map((children) => ({ ...paragraph, children }));
}

function isAllFixedPitch(nodes: Inline[]): boolean {
  return nodes.every((node) =>
    node.type === 'link'
      ? isAllFixedPitch(node.children)
      : !showsSomething(node) || (node.type === 'text' && node.style?.generic === 'monospace'),
  );
}

const isRule = (block: Block): boolean => block.type === 'paragraph' && !!block.format?.border;

function continues(above: List, list: List): boolean {
  const next = (above.start ?? 1) + above.children.length;
  return above.numbering === list.numbering && (!list.numbering || list.start === next);
}

function addLines(code: Code, lines: Inline[]): void {
  code.children.push({ type: 'break' });
  for (const node of lines) code.children.push(node);
}

/** In characters. */
const LONGEST_TERM = 60;
const INDENT = 40;

/** Where its terms are sentences, a definition list was only a way to indent. */
const isSentence = (node: Node): boolean =>
  node.type === 'definitionTerm' &&
  textOf(node).length > LONGEST_TERM &&
  /[.:：。]\s*$/.test(textOf(node));

function asIndented(part: DefinitionTerm | DefinitionDetails): Block[] {
  if (part.type === 'definitionTerm') return [{ type: 'paragraph', children: part.children }];
  return part.children.map((block) =>
    block.type === 'paragraph'
      ? { ...block, format: { ...block.format, indentStart: INDENT } }
      : block,
  );
}

class Tidier {
  /** Recovery does not look inside stated blocks, so `isFlow` holds only for the page's own. */
  blocks(blocks: Block[], isFlow: boolean, findsCode: boolean): Block[] {
    const results: Block[] = [];
    /** The block that lines of code go on joining. */
    let open: Code | undefined;
    for (const block of blocks.flatMap((each) => this.#block(each, isFlow, findsCode))) {
      const above = results.at(-1);
      const isFixed =
        findsCode &&
        !isFlow &&
        block.type === 'paragraph' &&
        !isRule(block) &&
        isAllFixedPitch(block.children) &&
        (!!open || showsSomething(block));
      const isLine =
        block.type === 'code' &&
        !block.children.some(({ type }) => type === 'break') &&
        block.format?.spaceBelow !== undefined;
      if (isFixed || isLine) {
        if (open) addLines(open, block.children);
        else results.push((open = { type: 'code', children: [...block.children] }));
        continue;
      }
      open = undefined;
      if (block.type === 'list' && above?.type === 'list' && continues(above, block)) {
        for (const item of block.children) above.children.push(item);
      } else if (!(above && isRule(above) && isRule(block))) results.push(block);
    }
    return blocksOf(results);
  }

  #block(block: Block, isFlow: boolean, findsCode: boolean): Block[] {
    if (block.type === 'paragraph' && (isRule(block) || showsSomething(block))) {
      withTypedSpaces(block.children, false);
      block.children = withLinksApart(block.children);
      if (isFlow) return [{ ...block, children: withTabAfterMarker(block.children) }];
      return isRule(block) || isAllFixedPitch(block.children) ? [block] : paragraphsOf(block);
    }
    if (!showsSomething(block)) {
      const children = anchorsIn(block);
      const makesRoom = isFlow && block.type === 'paragraph' && block.children.length > 0;
      return children.length > 0 || makesRoom
        ? [{ type: 'paragraph', ...(makesRoom && { format: block.format ?? {} }), children }]
        : [];
    }
    const within = (holder: { children: Block[] }, mayBeCode: boolean): void => {
      holder.children = this.blocks(holder.children, false, findsCode && mayBeCode);
    };
    if (block.type === 'code' || block.type === 'heading') withTypedSpaces(block.children, true);
    else if (block.type === 'list') {
      const anchors = block.children.filter((item) => !showsSomething(item)).flatMap(anchorsIn);
      block.children = block.children.filter(showsSomething);
      for (const item of block.children) within(item, item.children.length > 1);
      if (anchors.length > 0) return [{ type: 'paragraph', children: anchors }, block];
    } else if (block.type === 'table') {
      for (const row of block.children) for (const cell of row.children) within(cell, false);
    } else if (block.type === 'definitionList') {
      for (const part of block.children) if (part.type === 'definitionDetails') within(part, true);
      if (block.children.some(isSentence)) return block.children.flatMap(asIndented);
    } else if (block.type === 'callout') within(block, true);
    else if (block.type === 'fold') {
      const [label, ...rest] = block.children;
      block.children = [label, ...this.blocks(rest, false, findsCode)];
    }
    return [block];
  }
}

export function tidyPage(root: Root): void {
  const prose = root.children.filter(
    (block) => block.type === 'paragraph' && showsSomething(block),
  );
  // A page that is all in a typewriter's face has no code by that.
  const findsCode = prose.some(
    (block) => block.type === 'paragraph' && !isAllFixedPitch(block.children),
  );
  const blocks = new Tidier().blocks(root.children, root.layout === 'flow', findsCode);
  while (blocks.length > 0 && blocks.slice(-1).some(isRule)) blocks.pop();
  root.children = blocks;
}
