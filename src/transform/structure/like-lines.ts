/** Runs that have neither a bullet nor a tab, and are told only by how their lines repeat. */

import type { List } from '../../model/nodes.ts';
import {
  FEWEST_LIKE_LINES,
  LEAST_INDENT,
  LONGEST_ITEM,
  LONGEST_TERM,
  MOSTLY,
  SLACK,
} from '../thresholds.ts';
import { definitionsOf, type Entry } from './definitions.ts';
import { joinLines } from './join.ts';
import {
  edgeOfPart,
  isLarge,
  isLine,
  isMostlyLinked,
  setAt,
  standsOut,
  type Line,
  type Part,
} from './line.ts';
import { isLinkLine } from './link-lists.ts';
import { endOfRun, type Matcher, type Scope } from './scope.ts';
import { endsSentence, isProse, isShort, leadsOn, readsAsHeading } from './wording.ts';

export const listOfLines = (lines: Line[]): List => ({
  type: 'list',
  children: lines.map((line) => ({
    type: 'listItem',
    children: joinLines([{ ...setAt(line, 0), emptyAbove: 0 }]),
  })),
});

const isPlainLine = (part: Part | undefined): part is Line =>
  isLine(part) && !part.marker && !part.hasColumns && !part.hasPictures && !standsOut(part);

/** Whole statements, one to a line, indented under the sentence that announces them. */
export const announcedMatcher =
  (parts: Part[]): Matcher =>
  (start, first) => {
    const above = parts[start - 1];
    if (!isLine(above) || !leadsOn(above.text) || !isLine(first)) return undefined;
    if (first.start < above.start + LEAST_INDENT || standsOut(above)) return undefined;
    const isItem = (part: Part, index: number): boolean =>
      isPlainLine(part) &&
      part.start === first.start &&
      (index === start || part.emptyAbove === 0) &&
      part.text.length <= LONGEST_ITEM &&
      /^\p{Lu}/u.test(part.text) &&
      !leadsOn(part.text);
    const end = endOfRun(parts, start, isItem);
    const lines = parts.slice(start, end).filter(isLine);
    const isAll = (edgeOfPart(parts[end]) ?? -Infinity) < first.start - SLACK;
    const statements = lines.filter(({ text }) => isProse(text)).length;
    return isAll &&
      lines.length >= FEWEST_LIKE_LINES &&
      statements >= MOSTLY * lines.length &&
      !lines.some(isLinkLine)
      ? { parts: [listOfLines(lines)], end }
      : undefined;
  };

/** A link with a sentence about it, or a bold name that a line break parts from its text. */
function stackedAt(parts: Part[], start: number): Entry | undefined {
  const [term, text] = [parts[start], parts[start + 1]];
  if (!isLine(term) || !isPlainLine(text) || !isShort(term.text, LONGEST_TERM)) return undefined;
  const isName =
    term.isBold && text.continues && !term.hasColumns && !term.marker && !isLarge(term);
  if (text.emptyAbove > 0 || isMostlyLinked(text) || text.start < term.start - SLACK)
    return undefined;
  if (!isName && !(isLinkLine(term) && (isProse(text.text) || endsSentence(text.text))))
    return undefined;
  const end = endOfRun(
    parts,
    start + 2,
    (part) => isLine(part) && part.continues && !part.isBold && !isLinkLine(part),
  );
  return { terms: [term], details: parts.slice(start + 1, end) };
}

/** Terms above explanations that are not indented. */
export function stackedMatcher(parts: Part[], scope: Scope): Matcher {
  let refusedUntil = 0;
  return (start, first) => {
    if (start < refusedUntil || !isLine(first)) return undefined;
    const entries: Entry[] = [];
    let end = start;
    for (let entry = stackedAt(parts, end); entry; entry = stackedAt(parts, end)) {
      if (entry.terms.some((term) => term.start !== first.start || term.isBold !== first.isBold))
        break;
      entries.push(entry);
      end += 1 + entry.details.length;
    }
    // Bold names that could all be headings are left to be so.
    const mayNotHead = (term: Line): boolean => !readsAsHeading(term.text) || isLinkLine(term);
    if (entries.length >= FEWEST_LIKE_LINES && entries.some(({ terms }) => terms.some(mayNotHead)))
      return { parts: [definitionsOf(entries, scope)], end };
    refusedUntil = end;
    return undefined;
  };
}
