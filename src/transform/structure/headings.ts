/** Short lines that stand out from the text below them become headings under the title. */

import { cached } from '../../model/collections.ts';
import type { Heading } from '../../model/nodes.ts';
import { isFixedPitch } from '../body-text.ts';
import { plainText, withoutLeadingSpace } from '../inlines.ts';
import { readsAsCode, signOf } from './code-signs.ts';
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
import { isMarkedHeading } from './lists.ts';
import { LEAST_GAP, SLACK } from './measure.ts';
import type { StyleUsage } from './profile.ts';
import type { Scope } from './scope.ts';
import {
  endsSentence,
  isInCapitals,
  isLabel,
  isProse,
  isShort,
  isSyntax,
  leadsOn,
  readsAsHeading,
} from './wording.ts';

/** The ranks of the ways to stand out. They add up, and size outweighs them all. */
const RANK = { size: 1000, bold: 32, capitals: 8, underlined: 6, colored: 4, plain: 10 };
/** That of "See Also", which closes every section above it. */
const TOP_LEVEL = -1;
const DEEPEST_INDENT = 48;
const LONGEST_SECTION_NAME = 20;
const LONGEST_QUESTION = 200;
const FEWEST_PEERS = 2;
/** As in "- A -". */
const INDEX_LETTER = /^[-–—] ?\S ?[-–—]$/;

function isSetApart(parts: Part[], index: number, line: Line): boolean {
  const above = parts[index - 1];
  return !isLine(above) || gapAbove(line, above) >= LEAST_GAP;
}

/** Bold lines that follow each other closely are a list, or a heading and its bold text. */
function isInBoldRun(parts: Part[], index: number, line: Line, isHeadingLook?: boolean): boolean {
  const [above, next] = [parts[index - 1], parts[index + 1]];
  const isBold = (part: Part | undefined): part is Line =>
    isLine(part) && part.isBold && !isLarge(part);
  if (isBold(above) && !(isSetApart(parts, index, line) && isHeadingLook !== false)) return true;
  if (!isBold(next) || next.typed !== line.typed || isSetApart(parts, index + 1, next))
    return false;
  return readsAsHeading(next.text) && !next.hasColumns && next.linked === 0;
}

/** It is in the type of the prose, so only its words and its place can tell. */
function plainRank(parts: Part[], index: number, line: Line, { profile }: Scope): number {
  const { text } = line;
  const next = parts[index + 1];
  if (profile.recursAboveLinks(text) && !isProse(text)) return TOP_LEVEL;
  if (line.marker?.shown) return RANK.plain;
  if (!isSetApart(parts, index, line) && !(index > 0 && leadsOn(text))) return 0;
  if (isInCapitals(text)) {
    const headsProse = isLine(next) && isProse(next.text) && !isInCapitals(next.text);
    return headsProse && (text.includes(' ') || profile.namesSections(text))
      ? RANK.plain + RANK.capitals
      : 0;
  }
  const isSectionName = leadsOn(text) && !text.includes(' ') && isShort(text, LONGEST_SECTION_NAME);
  return isSectionName && profile.namesSections(text) ? RANK.plain : 0;
}

/** The higher, the more it stands out. Body text is 0. */
function rankOf(parts: Part[], index: number, margin: number, scope: Scope): number {
  const line = parts[index];
  if (!isLine(line) || line.hasIllustration || isMostlyLinked(line)) return 0;
  if (!isLarge(line) && endsSentence(line.text)) return 0;
  if (!isLabel(line.text) && !INDEX_LETTER.test(line.text)) return 0;
  const { text, format, isBold, isUnderlined, isColored } = line;
  const isMarked = !!line.marker && isMarkedHeading(parts, index);
  if ((text.includes('\t') || line.marker?.isDoubtful === false) && !isMarked) return 0;
  if (text.indexOf('\t') !== text.lastIndexOf('\t') || format?.border?.sides.length === 4) return 0;
  const rank =
    Number(isBold) * RANK.bold +
    Number(isUnderlined) * RANK.underlined +
    Number(isColored) * RANK.colored +
    Number(isInCapitals(text) && text.includes(' ')) * RANK.capitals;
  const isHeadingLook = scope.profile.isUsedFor('headings', line);
  if (isLarge(line)) {
    const isHeading = isBold
      ? !endsSentence(text) || !isProse(text) || isHeadingLook
      : !endsSentence(text);
    return isHeading ? Math.round(line.scale * 20) * RANK.size + rank : 0;
  }
  const isCode = !scope.body.isFixedPitch && isFixedPitch(line.style);
  const words = line.marker ? plainText(line.marker.rest).trim() : text;
  if (isCode || (isSyntax(words) && !INDEX_LETTER.test(text))) return 0;

  if (readsAsCode(text)) return 0;

  const isApart = isSetApart(parts, index, line);
  if (line.continues && !isBold) return 0;
  const indent = format?.align === 'center' ? 0 : line.edge - margin;
  if (indent > SLACK) {
    const next = parts[index + 1];
    const isAboveItsText = !isLine(next) || next.edge >= line.edge - SLACK;
    if (indent > DEEPEST_INDENT || !isAboveItsText || !(isHeadingLook ?? isApart)) return 0;
  }
  if (isBold && isInBoldRun(parts, index, line, isHeadingLook)) return 0;
  const isEmphasised =
    isBold ||
    isUnderlined ||
    ((isColored || line.isItalic) && isHeadingLook && isApart && readsAsHeading(text));
  if (!isEmphasised) return plainRank(parts, index, line, scope);
  return rank + RANK.plain - Number(indent > SLACK) - Number(line.wasCell) - Number(line.isItalic);
}

function headingOf({ format, children }: Line, level: number, rule: Part | undefined): Heading {
  const depth = ([2, 3] as const)[level] ?? 4;
  const whole = isRule(rule) ? { ...format, ...rule.format } : format;
  return {
    type: 'heading',
    depth,
    ...(whole && { format: whole }),
    children: withoutLeadingSpace(children),
  };
}

/** A line heads something where text follows it, or a heading that stands out less. */
function keepThoseThatHead(parts: Part[], ranks: number[]): void {
  for (let index = parts.length - 1, below = Infinity; index >= 0; index -= 1) {
    const part = parts[index];
    const next = parts[index + 1];
    const rank = ranks[index] ?? 0;
    if (part?.type === 'paragraph') continue;
    if (rank > 0 && rank === below && isLine(part) && isLine(next) && part.typed !== next.typed) {
      // Of two in the same type, the one with more room above it leads.
      if ((part.format?.spaceAbove ?? 0) > (next.format?.spaceAbove ?? 0))
        ranks[index + 1] = below -= 0.5;
    }
    const heads = rank === TOP_LEVEL ? below === 0 : rank > below && below !== TOP_LEVEL;
    if (!heads) ranks[index] = 0;
    below = heads || rank === below ? rank : 0;
  }
}

/** A line that is set just as the page's headings are is one too, though it is long or a sentence. */
function rankLikePeers(parts: Part[], ranks: number[], { profile }: Scope): void {
  const peers = new Map<StyleUsage, number[]>();
  parts.forEach((part, index) => {
    const rank = ranks[index] ?? 0;
    if (rank > 0 && isLine(part) && standsOut(part))
      cached(peers, profile.usageOf(part), () => []).push(rank);
  });
  if (peers.size === 0) return;
  parts.forEach((line, index) => {
    if (ranks[index] || !isLine(line) || !standsOut(line) || line.linked > 0) return;
    const [above, next, found = []] = [
      parts[index - 1],
      parts[index + 1],
      peers.get(profile.usageOf(line)),
    ];
    if (found.length < FEWEST_PEERS || !next || ranks[index - 1] || ranks[index + 1]) return;
    if (
      line.text.length > LONGEST_QUESTION ||
      (leadsOn(line.text) && !isShort(line.text)) ||
      line.hasColumns ||
      line.hasIllustration
    )
      return;
    if (!isSetApart(parts, index, line) || (isLine(above) && leadsOn(above.text))) return;
    if (isLine(next) && (standsOut(next) || next.continues)) return;
    // Bold alone, in the format of the prose, is also how a sentence is stressed.
    const hasOwnLook =
      line.isColored ||
      isLarge(line) ||
      (isLine(next) && next.typed !== line.typed && profile.isUsedFor('headings', line));
    if ((hasOwnLook || /[?？]$/.test(line.text)) && /^(?:none|prose)$/.test(signOf(line.text)))
      ranks[index] = found[0] ?? 0;
  });
}

export function findHeadings(parts: Part[], scope: Scope): Part[] {
  let margin = Infinity;
  for (const part of parts) if (isLine(part) && !part.wasCell) margin = Math.min(margin, part.edge);
  const ranks = parts.map((_, index) => rankOf(parts, index, margin, scope));
  keepThoseThatHead(parts, ranks);
  rankLikePeers(parts, ranks, scope);
  /** The ranks of the sections that are open. Levels come from these, so none is skipped. */
  const open: number[] = [];
  const results: Part[] = [];
  parts.forEach((part, index) => {
    if (isRule(part) && ranks[index - 1]) return;
    if (!isLine(part) || !ranks[index]) return void results.push(part);
    const rank = ranks[index] === TOP_LEVEL ? (open[0] ?? RANK.plain) : (ranks[index] ?? 0);
    while ((open.at(-1) ?? Infinity) <= rank) open.pop();
    results.push(headingOf(part, open.length, parts[index + 1]));
    open.push(rank);
  });
  return results;
}
