/** Finds the paragraph in which the author wrote the topic's title, and makes it the one `h1`. */

import type { Block, Inline, Paragraph } from '../../model/nodes.ts';
import {
  hasColumns,
  hasLetters,
  isIllustration,
  plainText,
  squeeze,
  unlinkedText,
  withoutLeadingSpace,
} from '../inlines.ts';
import type { Surroundings, Transformer } from './flows.ts';
import { partsOf } from './lines.ts';
import { isBold, isLarge, scaleOf, standsOut } from './prominence.ts';

const LONGEST_TITLE = 120;
/** A logo, a bar of links or the name of the chapter may come before the title. */
const MOST_LINES_BEFORE = 2;

const LEAST_LIKENESS = 0.4;

type Test = (line: Inline[]) => boolean;

/** Pairs of letters compare texts in any language, with or without spaces between words. */
function letterPairsOf(text: string): Set<string> {
  return new Set(Array.from(text.slice(1), (letter, index) => `${text[index]}${letter}`));
}

function resembles(text: string, title: string): boolean {
  const [one, other] = [letterPairsOf(squeeze(text)), letterPairsOf(squeeze(title))];
  const shared = [...one].filter((pair) => other.has(pair)).length;
  return (
    shared > 0 && (shared === other.size || 2 * shared >= LEAST_LIKENESS * (one.size + other.size))
  );
}

/** Where a title may end: before some links, with its paragraph, with its line, or at a tab. */
function endsOf(nodes: Inline[]): number[] {
  const start = nodes.findIndex((node) => plainText([node]).trim() !== '');
  const next = (type: Inline['type']): number =>
    nodes.findIndex((node, index) => index > start && node.type === type);
  const [link, tab, lineBreak] = [next('link'), next('tab'), next('break')];
  const beforeLinks = [link, tab, lineBreak].filter(
    (end) => end > 0 && !hasLetters(unlinkedText(nodes.slice(end))),
  );
  const isBoldUpToTab = tab > 0 && isBold(nodes.slice(0, tab)) && !isBold(nodes.slice(tab));
  return [
    ...beforeLinks.sort((a, b) => a - b),
    nodes.length,
    lineBreak,
    isBoldUpToTab ? tab : 0,
  ].filter((end) => end > 0);
}

/** The title, and whatever else its paragraph holds. */
function cutTitle(paragraph: Paragraph, isTitle: Test): Block[] | undefined {
  const { format, children } = paragraph;
  const end = endsOf(children).find((at) => isTitle(children.slice(0, at)));
  if (end === undefined) return undefined;
  const line = children.slice(0, end);
  const heading: Block = {
    type: 'heading',
    depth: 1,
    ...(format && { format }),
    children: line.filter((node) => !isIllustration(node)),
  };
  const rest = [...line.filter(isIllustration), ...withoutLeadingSpace(children.slice(end))];
  return rest.length > 0 ? [heading, ...partsOf(paragraph, [[], rest]).slice(1)] : [heading];
}

/** A table of one row at the top only sets the title beside an icon or some links. */
function cutFromTable(block: Block, isTitle: Test): Block[] | undefined {
  if (block.type !== 'table') return undefined;
  const [row, ...rows] = block.children;
  const cells = row?.children.flatMap((cell) => cell.children) ?? [];
  const found = withTitle(cells, isTitle, 0);
  const kept = new Set(found);
  const isAlone = cells.every(
    (cell) => !kept.has(cell) || (cell.type === 'paragraph' && !unlinkedText(cell.children).trim()),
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
    const isBar = block.type === 'paragraph' && !hasLetters(unlinkedText(block.children));
    if ((passed += 1) > (isBar ? MOST_LINES_BEFORE : linesBefore)) break;
  }
  return undefined;
}

/** A heading in other words than the title is still the title, where nothing below rivals it. */
function isHeadline(line: Inline[], blocks: Block[], { title, body }: Surroundings): boolean {
  const text = unlinkedText(line).trim();
  if (!hasLetters(text) || text.length > LONGEST_TITLE || !standsOut(line, body)) return false;
  if (title !== undefined && resembles(text, title)) return true;
  if (hasColumns(line)) return false;
  if (title === undefined) return true;
  const scale = scaleOf(line, body);
  const rivals = blocks.filter(
    (block) => block.type === 'paragraph' && scaleOf(block.children, body) >= scale,
  );
  return blocks[0]?.type === 'banner' || (isLarge(line, body) && rivals.length <= 1);
}

/** A long title may have been typed as two paragraphs. */
function joinTitleLines(blocks: Block[], isTitle: Test): Block[] {
  const [first, second] = blocks;
  if (first?.type === 'banner')
    return blocks.with(0, { ...first, children: joinTitleLines(first.children, isTitle) });
  if (first?.type !== 'paragraph' || second?.type !== 'paragraph') return blocks;
  if (![first, second].every(({ children }) => hasLetters(plainText(children)))) return blocks;
  const children: Inline[] = [...first.children, { type: 'text', value: ' ' }, ...second.children];
  return isTitle(children) ? [{ ...first, children }, ...blocks.slice(2)] : blocks;
}

export const findTitle: Transformer = (root, surroundings) => {
  const { title, body } = surroundings;
  const wanted = title && squeeze(title);
  const saysTitle: Test = (line) => {
    const text = plainText(line);
    return !!wanted && text.length <= 2 * title.length + LONGEST_TITLE && squeeze(text) === wanted;
  };
  const isProminentTitle: Test = (line) => standsOut(line, body) && saysTitle(line);
  const children =
    withTitle(root.children, (line) => saysTitle(line) && !!unlinkedText(line).trim(), 0) ??
    withTitle(
      joinTitleLines(root.children, isProminentTitle),
      isProminentTitle,
      MOST_LINES_BEFORE,
    ) ??
    withTitle(root.children, (line) => isHeadline(line, root.children, surroundings), 0);
  return children ? { ...root, children } : root;
};
