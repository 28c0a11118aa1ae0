/** Finds the paragraph in which the author wrote the topic's title, and makes it the one `h1`. */

import type { Block, Inline, Paragraph } from '../../model/nodes.ts';
import { isAnchor, isBlank, isInvisible, plainText, squeeze, unlinkedText } from '../inlines.ts';
import type { Surroundings, Transformer } from './flows.ts';
import { partsOf } from './lines.ts';
import { isLarge, scaleOf, standsOut } from './prominence.ts';

const LONGEST_TITLE = 120;
/** A logo, a bar of links or the name of the chapter may come before the title. */
const MOST_LINES_BEFORE = 2;
const TALLEST_ICON = 64;

type Test = (line: Inline[]) => boolean;

function wordsOf(text: string): string[] {
  // Four letters of a word are enough to pair "Changing" with "change".
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.slice(0, 4));
}

function resembles(text: string, title: string): boolean {
  const [one, other] = [squeeze(text), squeeze(title)];
  if (one.includes(other) || other.includes(one)) return true;
  const [words, titleWords] = [wordsOf(text), new Set(wordsOf(title))];
  const shared = words.filter((word) => titleWords.has(word)).length;
  return 2 * shared >= Math.min(words.length, titleWords.size) && shared > 0;
}

/** The title alone, and what follows it in its paragraph: more lines, or links after a tab. */
function cutTitle(paragraph: Paragraph, isTitle: Test): Block[] | undefined {
  const { children } = paragraph;
  const start = children.findIndex((node) => !isInvisible(node) && plainText([node]).trim() !== '');
  const after = (test: (node: Inline) => boolean): number =>
    children.findIndex((node, index) => index > start && test(node));
  const ends = [
    after(({ type }) => type === 'link'),
    after(({ type }) => type === 'tab'),
    after(({ type }) => type === 'break'),
  ].filter((end) => end > 0);
  const hasOnlyLinksAfter = (end: number): boolean =>
    !/[\p{L}\p{N}]/u.test(unlinkedText(children.slice(end)));
  const end = [
    ...ends.filter(hasOnlyLinksAfter).sort((a, b) => a - b),
    children.length,
    ...ends.filter((at) => children[at]?.type === 'break'),
  ].find((at) => isTitle(children.slice(0, at)));
  if (end === undefined) return undefined;
  const isBig = (node: Inline): boolean => node.type === 'picture' && node.height > TALLEST_ICON;
  const [line, rest] = [
    children.slice(0, end),
    children.slice(end + Number(children[end]?.type === 'break')),
  ];
  const heading: Block = {
    type: 'heading',
    depth: 1,
    ...(paragraph.format && { format: paragraph.format }),
    children: line.filter((node) => !isBig(node)),
  };
  const remainder = [...line.filter(isBig), ...rest];
  if (isBlank(remainder) && !remainder.some(isAnchor)) return [heading];
  return [heading, ...partsOf(paragraph, [[], remainder]).slice(1)];
}

/** A table of one row at the top only sets the title beside an icon or some links. */
function cutFromTable(block: Block, isTitle: Test): Block[] | undefined {
  if (block.type !== 'table') return undefined;
  const [row, ...rows] = block.children;
  const cells = row?.children.flatMap((cell) => cell.children) ?? [];
  const found = withTitle(cells, isTitle, 0);
  const isAlone = cells.every(
    (cell) =>
      !found?.includes(cell) || (cell.type === 'paragraph' && !unlinkedText(cell.children).trim()),
  );
  if (!found || !isAlone) return undefined;
  return rows.length > 0 ? [...found, { ...block, children: rows }] : found;
}

function withTitle(blocks: Block[], isTitle: Test, linesBefore: number): Block[] | undefined {
  let passed = 0;
  for (const [index, block] of blocks.entries()) {
    if (block.type === 'paragraph' && !plainText(block.children).trim()) continue;
    let found: Block[] | undefined;
    if (block.type === 'banner') {
      const children = withTitle(block.children, isTitle, linesBefore);
      found = children && [{ ...block, children }];
    } else {
      found = block.type === 'paragraph' ? cutTitle(block, isTitle) : cutFromTable(block, isTitle);
    }
    if (found) return [...blocks.slice(0, index), ...found, ...blocks.slice(index + 1)];
    const isBar = block.type === 'paragraph' && !/[\p{L}\p{N}]/u.test(unlinkedText(block.children));
    if ((passed += 1) > (isBar ? MOST_LINES_BEFORE : linesBefore)) break;
  }
  return undefined;
}

/** A heading in other words than the title is still the title, where nothing below rivals it. */
function isHeadline(line: Inline[], blocks: Block[], { title, body }: Surroundings): boolean {
  const text = unlinkedText(line).trim();
  if (!/[\p{L}\p{N}]/u.test(text) || text.length > LONGEST_TITLE || !standsOut(line, body))
    return false;
  if (title === undefined || resembles(text, title)) return true;
  const scale = scaleOf(line, body);
  const rivals = blocks.filter(
    (block) => block.type === 'paragraph' && scaleOf(block.children, body) >= scale,
  );
  return blocks[0]?.type === 'banner' || (isLarge(line, body) && rivals.length <= 1);
}

export const findTitle: Transformer = (root, surroundings) => {
  const { title, body } = surroundings;
  const wanted = title && squeeze(title);
  const saysTitle: Test = (line) => !!wanted && squeeze(plainText(line)) === wanted;
  const children =
    withTitle(root.children, (line) => saysTitle(line) && !!unlinkedText(line).trim(), 0) ??
    withTitle(
      root.children,
      (line) => saysTitle(line) && standsOut(line, body),
      MOST_LINES_BEFORE,
    ) ??
    withTitle(root.children, (line) => isHeadline(line, root.children, surroundings), 0);
  return children ? { ...root, children } : root;
};
