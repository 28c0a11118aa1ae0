/** Short lines that stand out from the text below them become headings under the title. */

import { cached } from '../../model/collections.ts';
import type { Heading } from '../../model/nodes.ts';
import { withoutLeadingSpace } from '../inlines.ts';
import { FEWEST_PEERS, LONGEST_QUESTION } from '../thresholds.ts';
import { signOf } from './code-signs.ts';
import { isSetApart, RANK, rankOf, TOP_LEVEL } from './heading-rules.ts';
import { isLarge, isLine, isRule, standsOut, type Line, type Part } from './line.ts';
import type { StyleUsage } from './profile.ts';
import { madeFrom, record } from './record.ts';
import type { Scope } from './scope.ts';
import { isShort, leadsOn } from './wording.ts';

function headingOf(line: Line, level: number, rule: Part | undefined): Heading {
  const { format, children } = line;
  const depth = ([2, 3] as const)[level] ?? 4;
  const whole = isRule(rule) ? { ...format, ...rule.format } : format;
  return madeFrom(line, {
    type: 'heading',
    depth,
    ...(whole && { format: whole }),
    children: withoutLeadingSpace(children),
  });
}

/** A line heads something where text follows it, or a heading that stands out less. */
function keepThoseThatHead(parts: Part[], ranks: number[], scope: Scope): void {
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
    if (!heads && rank && part) record(scope, 'no heading: it heads nothing', part);
    if (!heads) ranks[index] = 0;
    below = heads || rank === below ? rank : 0;
  }
}

/** A line that is set just as the page's headings are is one too, though it is long or a sentence. */
function rankLikePeers(parts: Part[], ranks: number[], scope: Scope): void {
  const { profile } = scope;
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
    if (!isSetApart({ parts, index, line }) || (isLine(above) && leadsOn(above.text))) return;
    if (isLine(next) && (standsOut(next) || next.continues)) return;
    // Bold alone, in the format of the prose, is also how a sentence is stressed.
    const hasOwnLook =
      line.isColored ||
      isLarge(line) ||
      (isLine(next) && next.typed !== line.typed && profile.isUsedFor('headings', line));
    if (!(hasOwnLook || /[?？]$/.test(line.text)) || !/^(?:none|prose)$/.test(signOf(line.text)))
      return;
    ranks[index] = found[0] ?? 0;
    record(scope, "heading: set as the page's other headings are", line);
  });
}

/** Headings of one look have one level, whatever set one of them above or below its neighbour. */
function levelAlike(parts: Part[], ranks: number[], { profile }: Scope): void {
  const groups = new Map<StyleUsage, Map<boolean, number[]>>();
  parts.forEach((part, index) => {
    if ((ranks[index] ?? 0) <= 0 || !isLine(part)) return;
    const byCase = cached(groups, profile.usageOf(part), () => new Map<boolean, number[]>());
    cached(byCase, !/\p{Ll}|\p{Lo}/u.test(part.text), () => []).push(index);
  });
  for (const byCase of groups.values()) {
    for (const [isCapitals, indexes] of byCase) {
      const all = indexes.map((index) => ranks[index] ?? 0);
      const lowered = all.find((rank) => !Number.isInteger(rank));
      const highest = all.reduce((most, rank) => Math.max(most, rank));
      for (const index of indexes) {
        if (ranks[index] === Math.ceil(lowered ?? 0)) ranks[index] = lowered ?? 0;
        else if (isCapitals && ranks[index] === highest - RANK.capitals) ranks[index] = highest;
      }
    }
  }
}

export function findHeadings(parts: Part[], scope: Scope): Part[] {
  let margin = Infinity;
  for (const part of parts) if (isLine(part) && !part.wasCell) margin = Math.min(margin, part.edge);
  const ranks = parts.map((line, index) => {
    if (!isLine(line)) return 0;
    const indent = line.format?.align === 'center' ? 0 : line.edge - margin;
    return rankOf({ line, parts, index, indent, scope });
  });
  keepThoseThatHead(parts, ranks, scope);
  rankLikePeers(parts, ranks, scope);
  levelAlike(parts, ranks, scope);
  /** The ranks of the sections that are open. Levels come from these, so none is skipped. */
  const open: number[] = [];
  /** The levels that a heading which was there before has taken. */
  let taken = 0;
  const results: Part[] = [];
  parts.forEach((part, index) => {
    if (part.type === 'heading') [taken, open.length] = [part.depth - 1, 0];
    if (isRule(part) && ranks[index - 1]) return;
    if (!isLine(part) || !ranks[index]) return void results.push(part);
    const rank = ranks[index] === TOP_LEVEL ? (open[0] ?? RANK.plain) : (ranks[index] ?? 0);
    while ((open.at(-1) ?? Infinity) <= rank) open.pop();
    results.push(headingOf(part, taken + open.length, parts[index + 1]));
    open.push(rank);
  });
  return results;
}
