/** Where prose too was typed in a fixed-pitch face, the face says nothing: the words decide. */

import type { Inline } from '../../model/nodes.ts';
import { withoutLeadingSpace } from '../inlines.ts';
import { FEWEST_PROSE_LINES, MOSTLY, SHARE_OF_PROSE, SLACK } from '../thresholds.ts';
import { isInComment, signOf } from './code-signs.ts';
import { isTypedRule, isUnderlineOf } from './horizontal-rules.ts';
import { isLine, type Line, type Part } from './line.ts';
import { endOfRun, replaceRuns, type Scope } from './scope.ts';
import { endsSentence, isProse, leadsOn } from './wording.ts';

/** Typists put two spaces after a sentence, and some more after a number. */
const COLUMN_GAP = /[^\s.:?!] {3,}\S|\S {5,}\S/;
const DRAWING = /[|+][-=]{3}|[-=]{3}[|+>]|[│┌└├]|^\|/;

const isFixedLine = (part: Part): part is Line => isLine(part) && part.isFixed;
const readsAsProse = ({ text }: Line): boolean => isProse(text) && signOf(text) === 'prose';

function isLinedUp({ text, marker }: Line): boolean {
  return COLUMN_GAP.test(marker ? text.replace(/^\S+\s+/, '') : text) || DRAWING.test(text);
}

function inProseType(nodes: Inline[]): Inline[] {
  return nodes.map((node) => {
    if (node.type === 'link') return { ...node, children: inProseType(node.children) };
    if (node.type !== 'text') return node;
    const { bold, italic, underline, color } = node.style ?? {};
    const isPlain = !bold && !italic && !underline && !color;
    return {
      type: 'text',
      value: node.value,
      ...(!isPlain && { style: { bold, italic, underline, color } }),
    };
  });
}

function asProse(line: Line, { body }: Scope): Line {
  const restyled = body.isFixedPitch ? (nodes: Inline[]): Inline[] => nodes : inProseType;
  const { format, start, edge, children, marker } = line;
  const isIndented = children[0]?.type === 'text' && /^\s/.test(children[0].value);
  return {
    ...line,
    format: isIndented ? { ...format, indentStart: edge, indentFirstLine: start - edge } : format,
    children: restyled(isIndented ? withoutLeadingSpace(children) : children),
    marker: marker && { ...marker, rest: restyled(marker.rest) },
    style: body.isFixedPitch ? line.style : undefined,
    scale: body.isFixedPitch ? line.scale : 1,
    isFixed: false,
    fixed: 0,
    wasFixed: true,
  };
}

/** How many of the lines between two empty ones are prose. The rest are shown as they were typed. */
function proseAtStartOf(stanza: Line[], margin: number): number {
  const [first, second] = stanza;
  if (!first) return 0;
  if (isUnderlineOf(first, second) && !isLinedUp(first))
    return 2 + proseAtStartOf(stanza.slice(2), margin);
  const signs = stanza.map(({ text }) => signOf(text));
  const count = (sign: string): number => signs.filter((each) => each === sign).length;
  const isLaidOut =
    stanza.some(isLinedUp) || stanza.filter((line) => line.hasColumns && !line.marker).length > 1;
  if (!isLaidOut && count('sure') <= count('prose') / 4) {
    if (count('prose') > count('likely') / 2 || first.marker || stanza.every(isTypedRule))
      return stanza.length;
    if (count('likely') === 0 && stanza.every(({ start }) => start <= margin + SLACK))
      return stanza.length;
  }
  // The sentence that brings the code in may stand right above it.
  const end = endOfRun(
    stanza,
    0,
    (line, at) => isLine(line) && signs[at] === 'prose' && !isLinedUp(line),
  );
  return stanza.slice(0, end).findLastIndex(({ text }) => leadsOn(text) || endsSentence(text)) + 1;
}

function freed(lines: Line[], scope: Scope): Line[] {
  const margin = lines.reduce((least, { start }) => Math.min(least, start), Infinity);
  const results: Line[] = [];
  let isCommented = false;
  for (let start = 0, end: number; start < lines.length; start = end) {
    end = endOfRun(lines, start + 1, (line) => isLine(line) && line.emptyAbove === 0);
    const stanza = lines.slice(start, end);
    const prose = isCommented ? 0 : proseAtStartOf(stanza, margin);
    stanza.forEach((line, index) => {
      results.push(index < prose ? asProse(line, scope) : line);
      if (index >= prose) isCommented = isInComment(line.text, isCommented);
    });
  }
  return results;
}

/** A text pasted whole into a book of other type. A message quoted among paragraphs is not one. */
function isTypescript(parts: Part[]): boolean {
  let fixed = 0;
  let all = 0;
  for (const part of parts) {
    if (!isLine(part)) continue;
    fixed += part.fixed;
    all += part.text.length;
  }
  if (fixed === 0 || fixed < MOSTLY * all) return false;
  const lines = parts.filter(isFixedLine);
  const prose = lines.filter(readsAsProse).length;
  return prose >= Math.max(FEWEST_PROSE_LINES, SHARE_OF_PROSE * lines.length);
}

export function freeTypedProse(parts: Part[], scope: Scope): Part[] {
  if (!scope.body.isFixedPitch && !(scope.place === 'page' && isTypescript(parts))) return parts;
  return replaceRuns(parts, (start, first) => {
    if (!isFixedLine(first)) return undefined;
    const end = endOfRun(parts, start, isFixedLine);
    return { parts: freed(parts.slice(start, end).filter(isLine), scope), end };
  });
}
