/** Runs of fixed-pitch lines, and of lines that read as a program, become blocks of code. */

import {
  LEAST_GAP,
  LEAST_INDENT,
  LONGEST_COMMENT,
  LONGEST_FIXED_TERM,
  LONGEST_LINE,
  MOST_UNTOLD_LINES,
  SHARE_OF_CODE,
  SLACK,
} from '../thresholds.ts';
import { isFixedPitch } from '../body-text.ts';
import { codeOf } from './code-layout.ts';
import { bareOf, isInComment, mayBeSure, readsAsCode, signOf, type Sign } from './code-signs.ts';
import { isTypedRule } from './horizontal-rules.ts';
import { matchIniLines } from './ini-lines.ts';
import {
  gapAbove,
  isLarge,
  isLine,
  isMostlyLinked,
  isRule,
  standsOut,
  type Line,
  type Part,
} from './line.ts';
import { isHanging } from './measure.ts';
import { endOfRun, replaceRuns, type Match, type Scope } from './scope.ts';
import { isProse, isShort, leadsOn, readsAsHeading } from './wording.ts';

const CALL = /^(?:[\w.$]+ ?= ?)?[\w.$]{3,}\((?!s\)).*\)$/;
/** A directive, or a line of assembler with its comment in a column of its own. */
const CODE_IN_COLUMNS = /^#|\t; ?\p{L}[^\t]*$/u;

function isLongProse({ format, text }: Line): boolean {
  if (format?.noWrap || text.length <= LONGEST_LINE) return false;
  return (text.match(/[^\p{L}\s.,'-]/gu)?.length ?? 0) < text.length / 25;
}

/** As in "Default:", a tab, and a value. */
const isLabelledRow = (part: Part | undefined): boolean =>
  isLine(part) && part.hasColumns && !isFixedPitch(part.style) && /^[^\t]*:\s*\t/.test(part.text);

/** A bullet, or a label in a column of its own, is not part of the code beside it. */
function signOfLine(line: Line): Sign {
  if (line.hasPictures || line.marker?.isDoubtful === false) return 'prose';
  const isRow = line.hasColumns && bareOf(line.text).includes('\t');
  const sign = signOf(line.text);
  if (!isRow || sign === 'prose' || (sign === 'sure' && CODE_IN_COLUMNS.test(line.text)))
    return sign;
  return isHanging(line.format) || /^[^\t]*:\s*\t/.test(line.text) ? 'none' : 'likely';
}

/** Comments and placeholders were often set in the type of the prose. */
function isTypedAsCode(line: Line): boolean {
  if (line.isFixed) return !isLongProse(line);
  if (line.fixed < SHARE_OF_CODE * line.text.length || line.hasPictures) return false;
  if (isLabelledRow(line)) return false;
  return !!line.format?.noWrap || /sure|likely/.test(signOfLine(line));
}

function goesOnWithFixed(part: Part, above: Part | undefined): boolean {
  if (!isLine(part)) return false;
  if (isTypedAsCode(part)) return true;
  if (isLabelledRow(part)) return false;
  const isSetAsCode = part.fixed > 0 || part.format?.noWrap || part.format?.border;
  if (part.wasFixed || (!isSetAsCode && !mayBeSure(part.text))) return false;
  const sign = signOfLine(part);
  if (sign === 'sure') return true;
  const isAlike = isLine(above) && above.typed === part.typed && !!isSetAsCode;
  return (
    isAlike &&
    (sign === 'likely' || (sign === 'none' && part.emptyAbove === 0 && !leadsOn(part.text)))
  );
}

/** The name of an option or a constant, above its indented explanation. */
function isFixedTerm(term: Line | undefined, below: Part | undefined): boolean {
  if (!term || !isLine(below) || term.hasColumns || !isShort(term.text, LONGEST_FIXED_TERM))
    return false;
  return (
    below.edge >= term.start + LEAST_INDENT &&
    below.emptyAbove === 0 &&
    !below.marker &&
    isProse(below.text) &&
    !readsAsCode(term.text)
  );
}

function matchFixed(parts: Part[], start: number, { place }: Scope): Match {
  const end = endOfRun(parts, start, (part, index) => goesOnWithFixed(part, parts[index - 1]));
  const lines = parts.slice(start, end).filter(isLine);
  const isWord = place === 'cell' && lines.length === 1;
  const isLinks = lines.every(({ linked, text }) => linked >= text.length);
  const above = parts[start - 1 - Number(isRule(parts[start - 1]))];
  const areRows =
    isLine(above) &&
    above.hasColumns &&
    above.isBold &&
    lines.every(({ hasColumns }) => hasColumns);
  const isCode =
    !isWord &&
    !areRows &&
    !(lines.length === 1 && isFixedTerm(lines[0], parts[end])) &&
    !isLinks &&
    !lines.every(isTypedRule);
  return { parts: isCode ? [codeOf(lines)] : lines, end };
}

const bracketsOpenedBy = (text: string): number =>
  text.replace(/[^({]/g, '').length - text.replace(/[^)}]/g, '').length;

/** It stands inside the code, and does not head or introduce what follows. */
function isWithin(line: Line, above: Part | undefined, first: Line): boolean {
  const isClose = gapAbove(line, above) < LEAST_GAP || line.start > first.start + SLACK;
  return isClose && !leadsOn(line.text) && (!line.isBold || first.isBold);
}

/** `end` is after the last line that reads as code. */
function scanProgram(parts: Part[], start: number, first: Line): { end: number; sure: number } {
  let [end, sure, depth, isCommented] = [start, 0, 0, false];
  for (let index = start, line = parts[index]; isLine(line); line = parts[(index += 1)]) {
    if (index - end > (isCommented ? LONGEST_COMMENT : MOST_UNTOLD_LINES)) break;
    const wasCommented: boolean = isCommented;
    isCommented = isInComment(line.text, isCommented);
    if (wasCommented && isCommented) continue;
    const sign = wasCommented || isTypedAsCode(line) ? 'sure' : signOfLine(line);
    if (sign === 'prose' || line.wasFixed || (isLarge(line) && sign !== 'sure')) break;
    if (sign === 'none' && index > start && depth <= 0 && !isWithin(line, parts[index - 1], first))
      break;
    depth += bracketsOpenedBy(bareOf(line.text));
    if (sign === 'sure') sure += 1;
    const isInSameBlock =
      line.continues || (line.wasCell && first.wasCell && line.typed === first.typed);
    if (sign !== 'none' || (isInSameBlock && end === index)) end = index + 1;
  }
  return { end, sure };
}

const isCall = (part: Part | undefined): boolean =>
  isLine(part) &&
  CALL.test(part.text) &&
  !part.hasColumns &&
  !part.hasPictures &&
  !isMostlyLinked(part) &&
  signOf(part.text) !== 'prose';

/** Calls with no other sign are code where a sentence announces them, and nothing explains them. */
function matchCalls(parts: Part[], start: number, { place }: Scope): Match | undefined {
  const above = parts[start - 1];
  if (place === 'cell' || !isLine(above) || !leadsOn(above.text) || !isCall(parts[start]))
    return undefined;
  const end = endOfRun(parts, start, isCall);
  const lines = parts.slice(start, end).filter(isLine);
  const below = parts[end];
  const goesOn =
    isLine(below) &&
    (below.start > (lines[0]?.start ?? 0) + SLACK || (!isProse(below.text) && !standsOut(below)));
  return goesOn ? undefined : { parts: [codeOf(lines)], end };
}

export function findCode(parts: Part[], scope: Scope): Part[] {
  /** The next line that is surely code, and the first of the lines that lead up to it. */
  let [sureAt, opening] = [-1, -1];
  let refusedUntil = 0;

  function lookAhead(from: number): void {
    const isSure = (part: Part): boolean =>
      isLine(part) &&
      !part.isFixed &&
      !part.wasFixed &&
      mayBeSure(part.text) &&
      signOfLine(part) === 'sure';
    opening = sureAt = endOfRun(parts, from, (part) => !isSure(part));
    for (
      let line = parts[opening - 1];
      sureAt < parts.length && opening > from;
      line = parts[opening - 1]
    ) {
      if (!isLine(line) || isLarge(line) || line.wasFixed) break;
      const [sign, below] = [signOfLine(line), parts[opening]];
      const isClose =
        isLine(below) &&
        (below.continues || (/[[\]()=]/.test(line.text) && gapAbove(below, line) < LEAST_GAP));
      const isSameParagraph = isClose && !leadsOn(line.text);
      const isHeading =
        isLine(below) &&
        line.isBold &&
        !below.style?.bold &&
        readsAsHeading(line.text) &&
        !line.continues;
      if (sign !== 'likely' && !(sign === 'none' && isSameParagraph && !isHeading)) break;
      opening -= 1;
    }
  }

  return replaceRuns(parts, (start, first) => {
    if (!isLine(first)) return undefined;
    if (isLabelledRow(first) && isHanging(first.format) && !isProse(first.text)) {
      // The rest of its paragraph is its cell, where code is looked for again.
      const end = endOfRun(parts, start + 1, (part) => isLine(part) && part.continues);
      if (end > start + 1) return { parts: parts.slice(start, end), end };
    }
    if (isTypedAsCode(first)) return matchFixed(parts, start, scope);
    const settings = matchIniLines(parts, start, scope);
    if (settings) return settings;
    if (start > sureAt) lookAhead(start);
    if (start < opening || start < refusedUntil) return matchCalls(parts, start, scope);
    const { end, sure } = scanProgram(parts, start, first);
    const lines = parts.slice(start, end).filter(isLine);
    const isLone =
      lines.length === 1 &&
      (scope.place === 'cell' ||
        !(/\w.*[^\w\s]|#/.test(bareOf(first.text)) || /\t; ?\S/.test(first.text)));
    if (sure === 0) refusedUntil = end;
    return sure > 0 && !isLone ? { parts: [codeOf(lines)], end } : undefined;
  });
}
