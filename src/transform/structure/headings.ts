/** Short lines that stand out from the text below them become headings under the title. */

import type { Block, Heading, Paragraph } from '../../model/nodes.ts';
import { isFixedPitch, type BodyText } from '../body-text.ts';
import {
  columnCount,
  edgeOf,
  everyRun,
  isBlank,
  isIllustration,
  marginOf,
  plainText,
  unlinkedText,
} from '../inlines.ts';
import type { Transformer } from './flows.ts';
import { SLACK } from './measure.ts';
import { isBold, isLarge, scaleOf } from './prominence.ts';

const LONGEST_HEADING = 90;

const SENTENCE_END = /[.,;。、]$/;
/** A bold line like this is the syntax of a command, or a term that is being defined. */
const SYNTAX = /^[\p{Ll}_/-]|[[\]{}=|<>;\\]|\w\((?!s\))/u;
const LINED_UP = /\S {3,}\S.* {3,}\S/;

/** The higher, the more it stands out. Body text is 0. */
function rankOf(block: Block | undefined, body: BodyText, margin: number): number {
  if (block?.type !== 'paragraph') return 0;
  const { children, format } = block;
  const bold = isBold(children);
  const large = isLarge(children, body);
  if (!bold && !large) return 0;
  const text = plainText(children).trim();
  const own = unlinkedText(children).trim();
  const hasOtherContent = children.some((node) => node.type === 'break' || isIllustration(node));
  if (columnCount(text) > LONGEST_HEADING || 2 * own.length < text.length || hasOtherContent)
    return 0;
  if (!/\p{L}/u.test(own) || format?.border?.sides.length === 4 || LINED_UP.test(text)) return 0;
  if (large)
    return bold || !SENTENCE_END.test(text) ? scaleOf(children, body) + Number(bold) / 100 : 0;
  const isIndented = edgeOf(format) > margin + SLACK;
  const isCode = !body.isFixedPitch && everyRun(children, ({ style }) => isFixedPitch(style));

  return isIndented || isCode || SENTENCE_END.test(text) || SYNTAX.test(text) ? 0 : 1;
}

function headingOf({ format, children }: Paragraph, level: number): Heading {
  const depth = ([2, 3] as const)[level] ?? 4;
  return { type: 'heading', depth, ...(format && { format }), children };
}

export const findHeadings: Transformer = (root, { body }) => {
  const margin = marginOf(root.children);
  const shown = root.children.filter(
    (block) => block.type !== 'paragraph' || !isBlank(block.children),
  );
  const ranks = shown.map((block) => rankOf(block, body, margin));
  const headings = new Map<Block, Heading>();
  /** The ranks of the sections that are open. Levels come from these, so none is skipped. */
  const open: number[] = [];
  shown.forEach((block, index) => {
    const rank = ranks[index] ?? 0;
    const headsSomething = rank > (ranks[index + 1] ?? Infinity);
    const isInBoldRun = rank === 1 && ranks[index - 1] === 1;
    if (block.type !== 'paragraph' || !headsSomething || isInBoldRun) return;
    while ((open.at(-1) ?? Infinity) <= rank) open.pop();
    headings.set(block, headingOf(block, open.length));
    open.push(rank);
  });
  return { ...root, children: root.children.map((block) => headings.get(block) ?? block) };
};
