/** The lines that no rule has claimed become paragraphs again. */

import type { Block, Inline, Paragraph } from '../../model/nodes.ts';
import type { ParagraphFormat } from '../../model/style.ts';
import { edgeOf, withoutLeadingSpace } from '../inlines.ts';
import { LEAST_INDENT, LONGEST_LINE } from '../thresholds.ts';
import { withAddressesLinked } from './addresses.ts';
import { isLarge, isLine, type Line, type Part } from './line.ts';
import { isHanging, USUAL_SIZE } from './measure.ts';
import { madeFrom } from './record.ts';
import { endsSentence, isProse, leadsOn } from './wording.ts';

const BREAK: Inline = { type: 'break' };

/** Where it does not, the author ended a line and meant a new paragraph. */
function goesOnFrom(above: Part | undefined, line: Line): boolean {
  if (!line.continues || !isLine(above) || line.hasColumns || line.marker) return false;
  const isAligned = (line.format?.indentStart ?? 0) === (above.format?.indentStart ?? 0);
  return isAligned && isLarge(above) === isLarge(line);
}

export function inlinesOf({ children, text, start, edge, format }: Line): Inline[] {
  // Spaces before a text that wraps, or a few before a sentence, only marked a new paragraph.
  const isParagraph =
    text.length > LONGEST_LINE
      ? start > edge
      : start > edgeOf(format) && start - edgeOf(format) < LEAST_INDENT && endsSentence(text);
  const nodes = isParagraph ? withoutLeadingSpace(children) : children;
  return withAddressesLinked(nodes, text);
}

const NO_FORMAT: ParagraphFormat = {};
/** Paragraphs share their formats, and so may those that follow an empty line. */
const roomier = new WeakMap<ParagraphFormat, ParagraphFormat>();

function withRoomAbove(format = NO_FORMAT): ParagraphFormat {
  let result = roomier.get(format);
  if (!result)
    roomier.set(
      format,
      (result = { ...format, spaceAbove: (format.spaceAbove ?? 0) + USUAL_SIZE }),
    );
  return result;
}

/** The hanging indent is left over from a list, and nothing hangs in it. */
function hangsIdly(line: Line, next: Part | undefined): boolean {
  if (!isHanging(line.format) || line.marker || line.hasColumns || line.hasPictures) return false;
  const isPlain = line.children[0]?.type === 'text' && !line.style?.bold && !line.style?.italic;
  return (
    isPlain &&
    (endsSentence(line.text) || (leadsOn(line.text) && isProse(line.text))) &&
    !(isLine(next) && next.continues)
  );
}

function paragraphOf(line: Line, next: Part | undefined): Paragraph {
  const own = hangsIdly(line, next)
    ? { ...line.format, indentStart: line.edge, indentFirstLine: 0 }
    : line.format;
  const format = line.emptyAbove > 0 ? withRoomAbove(own) : own;
  const children = inlinesOf(line);
  return madeFrom(
    line,
    format ? { type: 'paragraph', format, children } : { type: 'paragraph', children },
  );
}

export function joinLines(parts: readonly Part[]): Block[] {
  const blocks: Block[] = [];
  /** The paragraph whose children are a copy, and may be added to. */
  let joined: Paragraph | undefined;
  parts.forEach((part, index) => {
    if (!isLine(part)) return void blocks.push(part);
    const last = blocks.at(-1);
    if (last?.type !== 'paragraph' || !goesOnFrom(parts[index - 1], part)) {
      return void blocks.push(paragraphOf(part, parts[index + 1]));
    }
    if (last !== joined) last.children = [...last.children];
    joined = last;
    last.children.push(BREAK);
    for (const node of inlinesOf(part)) last.children.push(node);
    if (part.format?.spaceBelow)
      last.format = { ...last.format, spaceBelow: part.format.spaceBelow };
  });
  return blocks;
}
