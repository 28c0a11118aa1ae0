/** Notes, tips and warnings that the author set apart by a label. */

import type { Block, Heading, Inline } from '../../model/nodes.ts';
import { isInvisible, plainText } from '../inlines.ts';
import { LONGEST_CALLOUT, SLACK } from '../thresholds.ts';
import { CALLOUT_LABELS } from './callout-labels.ts';
import { joinLines } from './join.ts';
import { edgeOfPart, isColored, isLine, isRule, setAt, type Line, type Part } from './line.ts';
import { isHanging } from './measure.ts';
import { endOfRun, replaceRuns, type Match, type Scope } from './scope.ts';
import { leadsOn } from './wording.ts';

const OPENING = /^[※*]?\s?(\p{L}{1,15})( ?[:：!！]|\s?\t|\.? {2}| [-–—] |$)?/u;

const LONG_OPENING = /^(\p{Lu}\p{L}{2,15} (\p{L}{2,15}))(?: ?[:!]|\t| {2})/u;

function isLabel(text: string): boolean {
  const found = text.length < 20 ? OPENING.exec(text) : undefined;
  return found?.[0] === text && CALLOUT_LABELS.has(found[1]?.toLowerCase() ?? '');
}

/** The label is all that the line says. */
export const isCalloutLabel = (line: Line): boolean => line.linked === 0 && isLabel(line.text);

/** As in "Design Tip:", which must be in bold before plainer text. */
function opensWithLongLabel({ text, style, isBold, children }: Line): boolean {
  if (!style?.bold || isBold) return false;
  const [, label, word = ''] = LONG_OPENING.exec(text) ?? [];
  const isOwnRun = (node: Inline): boolean =>
    node.type === 'text' && node.value.trimStart().startsWith(label ?? '');
  return CALLOUT_LABELS.has(word.toLowerCase()) && children.some(isOwnRun);
}

/** "Note that" opens a sentence, unless the word is in other type than the rest. */
export function opensCallout(part: Line): boolean {
  if (part.isFixed) return false;
  if (opensWithLongLabel(part)) return true;
  const found = OPENING.exec(part.text);
  if (!found || !CALLOUT_LABELS.has(found[1]?.toLowerCase() ?? '')) return false;
  const [whole, word = '', mark] = found;
  if (whole === part.text || /^\p{Ll}/u.test(word)) return false;
  const first = part.children.find((node) => plainText([node]).includes(word));
  if (first?.type !== 'text') return false;
  const { bold, italic } = first.style ?? {};
  const next = part.children[part.children.indexOf(first) + 1];
  const isInOtherType = next?.type === 'text' && next.style?.size !== first.style?.size;
  const isOwnRun =
    first.value.trim().length <= word.length + 1 &&
    (bold || italic || isColored(first.style) || isInOtherType);
  return !!mark || (!!isOwnRun && !/^\s*\p{Ll}/u.test(part.text.slice(word.length)));
}

/** The callout draws its own border. */
function inside(part: Part): Part {
  if (!isLine(part)) return part;
  const children = part.children.map((node): Inline =>
    node.type === 'tab' ? { type: 'text', value: ' ' } : node,
  );
  const line = setAt(part, 0, children);
  return { ...line, format: { ...line.format, border: undefined } };
}

/** A label that only a tab or another size set apart would run into its sentence. */
function withLabelShown(part: Part): Part {
  if (!isLine(part)) return part;
  const at = part.children.findIndex((node) => !isInvisible(node));
  const label = part.children[at];
  if (
    label?.type !== 'text' ||
    label.style?.bold ||
    !/^\s*\p{L}+\s*$/u.test(label.value) ||
    !isLabel(label.value.trim())
  )
    return part;
  if (/^\s*[:：!！]/.test(plainText(part.children.slice(at + 1)))) return part;
  return {
    ...part,
    children: part.children.with(at, { ...label, style: { ...label.style, bold: true } }),
  };
}

const calloutOf = (parts: Part[]): Block => ({
  type: 'callout',
  children: joinLines(
    parts.map((part, index) => inside(index === 0 ? withLabelShown(part) : part)),
  ),
});

/** The lines that go on with the one at `start`, and the list or code that they announce. */
function endOfNote(parts: Part[], start: number, line: Line): number {
  return endOfRun(parts, start + 1, (part, index) => {
    const above = parts[index - 1];
    if (!isLine(part))
      return (part.type === 'list' || part.type === 'code') && isLine(above) && leadsOn(above.text);
    if (opensCallout(part)) return false;
    const isInFrame = !!line.format?.border && part.typed === line.typed;
    const isUnder = isHanging(line.format) && (edgeOfPart(part) ?? 0) > line.start + SLACK;
    return part.continues || isInFrame || isUnder;
  });
}

/** A label on a line of its own. Where more follows than one block, nothing says where the note ends. */
function matchLabelled(parts: Part[], start: number, label: Line | Heading): Match | undefined {
  const first = parts[start + 1];
  if (!isLine(first) && first?.type !== 'list') return undefined;
  const section = endOfRun(
    parts,
    start + 1,
    (part, index) =>
      index <= start + LONGEST_CALLOUT &&
      part.type !== 'heading' &&
      part.type !== 'table' &&
      !isRule(part),
  );
  if (
    label.type === 'heading' &&
    parts[section]?.type === 'heading' &&
    isLine(first) &&
    leadsOn(first.text)
  )
    return { parts: [calloutOf(parts.slice(start, section))], end: section };
  const end = isLine(first) ? endOfNote(parts, start + 1, first) : start + 2;
  const next = parts[end];
  const goesOn =
    isLine(first) && isLine(next) && next.typed === first.typed && next.linked < next.text.length;
  if (goesOn && !(first.continues || (next.emptyAbove > 0 && first.emptyAbove === 0)))
    return undefined;
  return { parts: [calloutOf([label, ...parts.slice(start + 1, end)])], end };
}

export function findCallouts(parts: Part[], { place, stated }: Scope): Part[] {
  const match = (start: number): Match | undefined => {
    const first = parts[start];
    if (first?.type === 'heading') {
      return first.depth > 1 && !stated.has(first) && isLabel(plainText(first.children).trim())
        ? matchLabelled(parts, start, first)
        : undefined;
    }
    if (isLine(first) && isCalloutLabel(first) && (first.isBold || leadsOn(first.text)))
      return matchLabelled(parts, start, first);
    if (!isLine(first) || !opensCallout(first) || (place === 'item' && start === 0))
      return undefined;
    const end = endOfNote(parts, start, first);
    return { parts: [calloutOf(parts.slice(start, end))], end };
  };
  return replaceRuns(parts, (start, first) => {
    if (!isRule(first)) return match(start);
    // Rules above and below were the note's border.
    const found = match(start + 1);
    return found && isRule(parts[found.end]) ? { ...found, end: found.end + 1 } : undefined;
  });
}
