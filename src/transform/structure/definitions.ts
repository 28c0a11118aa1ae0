/** A term with an indented explanation: parameters, options, the fields of a dialog. */

import { cached } from '../../model/collections.ts';
import type { DefinitionList } from '../../model/nodes.ts';
import { withoutLeadingSpace } from '../inlines.ts';
import {
  LEAST_INDENT,
  LONGEST_DETAILS,
  LONGEST_TERM,
  MOST_TERMS,
  MOSTLY,
  SHORTEST_LONE_TERM,
  SLACK,
} from '../thresholds.ts';
import { isCalloutLabel, opensCallout } from './callouts.ts';
import { inlinesOf } from './join.ts';
import {
  edgeOfPart,
  flush,
  isLarge,
  isLine,
  isMostlyLinked,
  isRule,
  type Line,
  type Part,
} from './line.ts';
import { isLinkLine } from './link-lists.ts';
import type { StyleUsage } from './profile.ts';
import { endOfRun, type Match, type Matcher, type Scope } from './scope.ts';
import { labelsOf } from './spaced-columns.ts';
import { endsSentence, isProse, isShort, leadsOn, readsAsHeading } from './wording.ts';

export interface Entry {
  terms: Line[];
  details: Part[];
}

const isEmphasised = (line: Line): boolean =>
  line.isBold ||
  line.isItalic ||
  line.isUnderlined ||
  line.isColored ||
  line.isFixed ||
  !!line.style?.bold ||
  isMostlyLinked(line);

const mayBeHeading = (line: Line): boolean =>
  (line.isBold || line.isUnderlined) && !isMostlyLinked(line) && readsAsHeading(line.text);

function isTerm(part: Part | undefined, { profile }: Scope): part is Line {
  if (!isLine(part) || part.hasColumns || part.hasIllustration || part.format?.align) return false;
  const { text, marker } = part;
  if (!text || !isShort(text) || marker?.isDoubtful === false || isLarge(part)) return false;
  if (
    isCalloutLabel(part) ||
    (endsSentence(text) && opensCallout(part)) ||
    profile.recursAboveLinks(text)
  )
    return false;
  if (profile.namesSections(text) && (mayBeHeading(part) || leadsOn(text))) return false;
  const isSentence = endsSentence(text) || leadsOn(text);
  if (isEmphasised(part)) return !isSentence || part.isBold || !isProse(text);
  return !isSentence && isShort(text, LONGEST_TERM) && !isProse(text);
}

/** After other entries, rows may be all that explains a term. */
function explains(part: Part | undefined, term: Line, isFurther: boolean): boolean {
  if (!isLine(part) || part.edge < term.start + LEAST_INDENT || part.format?.align === 'center')
    return false;
  if (isFurther && part.hasColumns && term.isBold) return true;
  return !part.marker && !part.hasColumns && /^[^[]*?\p{L}/u.test(part.text) && !isLinkLine(part);
}

function entryAt(parts: Part[], start: number, scope: Scope, like?: Line): Entry | undefined {
  const first = parts[start];
  if (!isLine(first) || !isShort(first.text) || (first.continues && !first.style?.bold))
    return undefined;
  const second = parts[start + 1];
  if (!isLine(second) || (second.edge < first.start + LEAST_INDENT && second.typed !== first.typed))
    return undefined;
  const isBeside = (part: Part, index: number): boolean =>
    index < start + MOST_TERMS &&
    isLine(part) &&
    part.emptyAbove === 0 &&
    part.start === first.start &&
    part.typed === first.typed &&
    scope.profile.usageOf(part) === scope.profile.usageOf(first) &&
    isEmphasised(part);
  const from = endOfRun(parts, start + 1, isBeside);
  if (!explains(parts[from], first, !!like && like.typed === first.typed)) return undefined;
  const terms = parts.slice(start, from);
  if (!terms.every((term) => isTerm(term, scope))) return undefined;
  // A table has no indent, so the sentence before it decides.
  const end = endOfRun(parts, from, (part, index) => {
    const above = parts[index - 1];
    if (part.type === 'table')
      return (
        above?.type === 'table' || (isLine(above) && (leadsOn(above.text) || above.hasColumns))
      );
    if (isLine(part) && isLarge(part)) return false;
    return (edgeOfPart(part) ?? -Infinity) >= first.start + LEAST_INDENT;
  });
  return { terms, details: parts.slice(from, end) };
}

export function definitionsOf(entries: Entry[], scope: Scope): DefinitionList {
  const children: DefinitionList['children'] = [];
  for (const { terms, details } of entries) {
    for (const term of terms) {
      // A name in code may only look like an address.
      const nodes = term.isFixed ? term.children : inlinesOf(term);
      children.push({ type: 'definitionTerm', children: withoutLeadingSpace(nodes) });
    }
    children.push({
      type: 'definitionDetails',
      children: scope.nest(scope, flush(details), 'item'),
    });
  }
  return { type: 'definitionList', children };
}

/** Emphasised lines that look alike on one page are all terms or all headings. */
function looksOfTerms(parts: Part[], scope: Scope): Set<StyleUsage> {
  const { profile } = scope;
  const uses = new Map<StyleUsage, { lines: number; terms: number; details: number }>();
  parts.forEach((part, index) => {
    if (!isLine(part) || !(part.isBold || part.isUnderlined) || part.hasColumns) return;
    if (!isShort(part.text) || profile.namesSections(part.text)) return;
    const use = cached(uses, profile.usageOf(part), () => ({ lines: 0, terms: 0, details: 0 }));
    const entry = entryAt(parts, index, scope);
    use.lines += 1;
    use.terms += Number(!!entry);
    use.details += entry?.details.length ?? 0;
  });
  const looks = new Set<StyleUsage>();
  for (const [look, { lines, terms, details }] of uses) {
    if (terms > 1 && terms >= MOSTLY * lines && details <= LONGEST_DETAILS * terms) looks.add(look);
  }
  return looks;
}

export function definitionMatcher(parts: Part[], scope: Scope): Matcher {
  const { profile, place } = scope;
  let termLooks: Set<StyleUsage> | undefined;
  let refusedUntil = 0;
  const areTerms = (like: Line): boolean =>
    (termLooks ??= looksOfTerms(parts, scope)).has(profile.usageOf(like));

  /** Two labels above the first term name the columns that the list stands in. */
  function matchHeaded(start: number, header: Line): Match | undefined {
    const labels = labelsOf(header);
    if (!labels) return undefined;
    const entries: Entry[] = [];
    let end = start + 1 + Number(isRule(parts[start + 1]));
    for (let entry = entryAt(parts, end, scope); entry; entry = entryAt(parts, end, scope)) {
      if (Math.abs((entry.terms[0]?.start ?? 0) - header.start) > SLACK) break;
      entries.push(entry);
      end += entry.terms.length + entry.details.length;
    }
    if (entries.length === 0) return undefined;
    const list = definitionsOf(entries, scope);
    list.children.unshift(
      { type: 'definitionTerm', children: labels[0] },
      { type: 'definitionDetails', children: [{ type: 'paragraph', children: labels[1] }] },
    );
    return { parts: [{ ...list, headed: true }], end };
  }

  return (start, first) => {
    if (!isLine(first)) return undefined;
    const headed = matchHeaded(start, first);
    if (headed || start < refusedUntil) return headed;
    const entries: Entry[] = [];
    let end = start;
    for (let entry = entryAt(parts, end, scope); entry; entry = entryAt(parts, end, scope, first)) {
      const [term = first] = entry.terms;
      if (Math.abs(term.start - first.start) > SLACK) break;
      if (place === 'page' && mayBeHeading(term) && entries.length === 0 && !areTerms(term)) break;
      entries.push(entry);
      end += entry.terms.length + entry.details.length;
    }
    if (entries.length === 0) return undefined;
    const isSure =
      entries.length > 1 ||
      isEmphasised(first) ||
      (profile.isUsedFor('terms', first) && first.text.length >= SHORTEST_LONE_TERM) ||
      /^\w+_\w+$/.test(first.text);
    const isExplained = entries.some(
      ({ details: [line] }) => isLine(line) && (isProse(line.text) || endsSentence(line.text)),
    );
    if (isSure && (isExplained || (entries.length > 1 && isEmphasised(first))))
      return { parts: [definitionsOf(entries, scope)], end };
    if (entries.length > MOST_TERMS) refusedUntil = end;
    return undefined;
  };
}
