/** Joins the lines of a text that was typed with an end on every line. Lines that are lines stay. */

import { groupBy } from '../../model/collections.ts';
import type { Inline } from '../../model/nodes.ts';
import { columnCount, withoutLeadingSpace } from '../inlines.ts';
import {
  FULL_LINE,
  LEAST_GAP,
  LONGEST_LABEL,
  LONGEST_PHRASE,
  NARROWEST_WRAP,
  NEARLY_FULL_LINE,
  SLACK,
  WIDEST_WRAP,
} from '../thresholds.ts';
import { gapAbove, isLine, lineOf, type Line, type Part } from './line.ts';
import { endOfRun, replaceRuns, type Scope } from './scope.ts';
import { isProse, UNSPACED } from './wording.ts';

const LABELLED = /^\S+:/;
const CLOSED = /[.:;!?。：！？؟]["'”’)）」]?$/;

/** How far the lines' own words say that one sentence runs on from `above` to `line`. */
type Evidence = 'runs-on' | 'fits' | 'none';

function mayWrap(part: Part | undefined): part is Line {
  if (!isLine(part) || part.text.length > WIDEST_WRAP || part.hasIllustration) return false;
  const hasColumns = part.hasColumns && (!part.marker || part.text.lastIndexOf('\t') > 6);
  return !hasColumns && !part.isFixed && part.linked < part.text.length && !part.format?.align;
}

function isBelow(above: Part | undefined, line: Part): boolean {
  if (!isLine(above) || !mayWrap(line) || line.emptyAbove > 0) return false;
  if (line.isBold !== above.isBold || Math.abs(line.scale - above.scale) > 0.05) return false;
  return line.typed === above.typed || gapAbove(line, above) < LEAST_GAP;
}

function evidenceOf(above: Line, line: Line, width: number, isFirst: boolean): Evidence {
  const shift = line.start - above.start;
  const isAligned =
    Math.abs(shift) <= SLACK || (isFirst && (shift < 0 || !!above.marker || above.wasFixed));
  if (!isAligned || line.marker || line.hasColumns) return 'none';
  const isUnspaced = UNSPACED.test(line.text.charAt(0));
  const word = isUnspaced ? 1 : line.text.search(/\s|$/);
  const filled = (columnCount(above.text) + 1 + word) / width;
  if (filled < NEARLY_FULL_LINE || !(above.wasFixed || isProse(above.text))) return 'none';
  const isOpen = !CLOSED.test(above.text);
  if (isOpen && /^["“(]?\p{Ll}/u.test(line.text)) return 'runs-on';
  if (filled < FULL_LINE || gapAbove(line, above) >= LEAST_GAP) return 'none';
  if (above.wasFixed && isProse(`${above.text} ${line.text}`)) return 'runs-on';
  // No line of its own ends in a word such as "the" or "und".
  if (/ \p{Ll}{2,3}$/u.test(above.text) && !LABELLED.test(line.text)) return 'runs-on';
  if (isOpen && isUnspaced && /[\u3041-\u309f、，]$/.test(above.text)) return 'runs-on';
  return /[:：]$/.test(above.text) ? 'none' : 'fits';
}

function withoutTrailingSpace(nodes: Inline[]): Inline[] {
  const last = nodes.at(-1);
  return last?.type === 'text' ? nodes.with(-1, { ...last, value: last.value.trimEnd() }) : nodes;
}

function joined(lines: Line[], first: Line, { body }: Scope): Line {
  const children = lines.flatMap((line, index) => {
    const above = lines[index - 1]?.text;
    const nodes = withoutTrailingSpace(
      above === undefined ? line.children : withoutLeadingSpace(line.children),
    );
    const isTight =
      above === undefined ||
      /\p{L}-$/u.test(above) ||
      (UNSPACED.test(above.slice(-1)) && UNSPACED.test(line.text.charAt(0)));
    return isTight ? nodes : [{ type: 'text', value: ' ', style: line.style } as const, ...nodes];
  });
  const indentStart = first.marker
    ? (lines[1]?.start ?? 0)
    : Math.min(first.start, lines[1]?.start ?? 0);
  const format = {
    ...first.format,
    indentStart,
    indentFirstLine: first.start - indentStart,
    spaceBelow: lines.at(-1)?.format?.spaceBelow,
  };
  const line = lineOf(withoutLeadingSpace(children), { ...first, format }, body);
  return { ...line, isFixed: false, fixed: 0, wasFixed: first.wasFixed };
}

/** Lines that fill their width as those of one paragraph do. */
interface Chain {
  start: number;
  lines: Line[];
  /** Its own words show that it is one. */
  isSure: boolean;
}

function chainsIn(lines: Line[], offset: number): Chain[] {
  if (lines.every(({ text }) => 2 * text.length < NARROWEST_WRAP)) return [];
  const widest = lines.reduce((most, { text }) => Math.max(most, columnCount(text)), 0);
  if (widest < NARROWEST_WRAP) return [];
  const chains: Chain[] = [];
  for (let start = 0, first = lines[0]; first; first = lines[start]) {
    let [end, runsOn, last] = [start + 1, 0, first];
    for (let line = lines[end]; line; line = lines[(end += 1)]) {
      const evidence = evidenceOf(last, line, widest, last === first);
      if (evidence === 'none') break;
      if (evidence === 'runs-on') runsOn += 1;
      last = line;
    }
    const isSure =
      3 * runsOn >= end - start - 1 && runsOn > 0 && (first.wasFixed || CLOSED.test(last.text));
    if (end > start + 1)
      chains.push({ start: offset + start, lines: lines.slice(start, end), isSure });
    start = end;
  }
  return chains;
}

function chainsOf(parts: Part[]): Chain[] {
  const chains: Chain[] = [];
  for (let start = 0, end: number; start < parts.length; start = end) {
    end = start + 1;
    if (!mayWrap(parts[start])) continue;
    end = endOfRun(parts, end, (part, index) => isBelow(parts[index - 1], part));
    if (end > start + 1)
      for (const chain of chainsIn(parts.slice(start, end).filter(isLine), start))
        chains.push(chain);
  }
  return chains;
}

/** Whole sentences, one to a line, were meant as lines. */
const breaksSentence = ({ lines }: Chain): boolean =>
  lines.slice(0, -1).some(({ text }) => !CLOSED.test(text)) &&
  !lines.slice(1).some(({ text }) => LABELLED.test(text));

/** Where most paragraphs of one format were surely wrapped by hand, so were the rest. */
export function reflow(parts: Part[], scope: Scope): Part[] {
  const wrapped = new Map<number, Line[]>();
  for (const chains of groupBy(chainsOf(parts), ({ lines }) => lines[0]?.typed).values()) {
    const sure = chains.filter(({ isSure }) => isSure).length;
    const isHabit = sure > 1 && 2 * sure >= chains.length;
    for (const chain of chains)
      if (chain.isSure || (isHabit && breaksSentence(chain))) wrapped.set(chain.start, chain.lines);
  }
  if (wrapped.size === 0) return parts;
  return replaceRuns(parts, (start, first) => {
    const lines = wrapped.get(start);
    return lines && isLine(first)
      ? { parts: [joined(lines, first, scope)], end: start + lines.length }
      : undefined;
  });
}

/** A long line that stops in mid-sentence, where its author's window happened to end. */
function isBrokenOff(above: Part | undefined, line: Part): boolean {
  if (!isLine(above) || !mayWrap(line) || line.emptyAbove > 0 || line.marker) return false;
  if (
    above.text.length < (line.continues ? NARROWEST_WRAP : LONGEST_LABEL) ||
    (above.hasColumns && !line.continues) ||
    above.isFixed ||
    above.marker
  )
    return false;
  return (
    line.typed === above.typed &&
    /^\p{Ll}+[ ,.]/u.test(line.text) &&
    / \p{Ll}+,?$/u.test(above.text.slice(-LONGEST_PHRASE)) &&
    CLOSED.test(line.text) &&
    line.fixed === 0 &&
    isProse(above.text) &&
    !line.style?.bold &&
    !line.style?.italic
  );
}

export function mendSentences(parts: Part[], scope: Scope): Part[] {
  return replaceRuns(parts, (start, first) => {
    const next = parts[start + 1];
    if (!isLine(first) || !isLine(next) || !isBrokenOff(first, next)) return undefined;
    const { start: at, edge, format } = first;
    return {
      parts: [{ ...joined([first, next], first, scope), start: at, edge, format }],
      end: start + 2,
    };
  });
}
