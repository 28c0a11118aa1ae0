/** Cuts the line that passes a test out of the top of a page, as its `h1`. */

import type { Inline, Table } from '../../model/nodes.ts';
import { MOST_LINES_BEFORE } from '../../model/opening-heading.ts';
import {
  hasLetters,
  isAnchor,
  isBlank,
  isIllustration,
  plainText,
  unlinkedText,
  withoutLeadingSpace,
} from '../inlines.ts';
import { LARGER } from '../thresholds.ts';
import { cutIntoLines } from './cut.ts';
import {
  isLarge,
  isLine,
  isMostlyLinked,
  lineOf,
  standsOut,
  type Line,
  type Part,
} from './line.ts';
import { record } from './record.ts';
import type { Scope } from './scope.ts';

export interface TitleTest {
  (line: Line): boolean;
  /** Recorded on the heading. */
  rule: string;
  /** It compares words, so it may be tried on two lines together. */
  isExact?: boolean;
}

export const hasOwnWords = ({ children }: Line): boolean => hasLetters(unlinkedText(children));
const hasOpenBracket = (text: string): boolean => /[([（][^)\]）]*$/.test(text);

function isSmallerThanFirst(node: Inline, { style }: Line): boolean {
  if (node.type !== 'text' || !hasLetters(node.value)) return false;
  return (node.style?.size ?? Infinity) * LARGER < (style?.size ?? 0) && !node.style?.bold;
}

/** A trail or a bar of links may have some words of its own. */
export function isBar(line: Line): boolean {
  const links = line.children.filter(({ type }) => type === 'link').length;
  return (
    !hasOwnWords(line) ||
    (links > 0 && isMostlyLinked(line) && (links > 1 || /[>→»|]/.test(line.text)))
  );
}

/** Where links or remarks that only share the title's line begin. Links in its own type are part of it. */
function endsOf(line: Line, { body }: Scope): number[] {
  const { children: nodes } = line;
  const change = nodes.findIndex((node) => isSmallerThanFirst(node, line));
  if (line.linked === 0 && !line.hasColumns && change < 0) return [nodes.length];
  const start = nodes.findIndex((node) => hasLetters(plainText([node])));
  const next = (type: Inline['type']): number =>
    nodes.findIndex((node, index) => index > start && node.type === type);
  const [link, tab] = [next('link'), next('tab')];
  const isOtherType = (end: number): boolean => {
    const [head, tail] = [
      lineOf(nodes.slice(0, end), line, body),
      lineOf(nodes.slice(end), line, body),
    ];
    return !tail.text || head.scale > tail.scale || (head.isBold && !tail.isBold);
  };
  const opensBar = (end: number): boolean => {
    const head = plainText(nodes.slice(0, end));
    if (end <= 0 || hasLetters(unlinkedText(nodes.slice(end))) || hasOpenBracket(head))
      return false;
    return end === tab || head.endsWith('  ') || isOtherType(end);
  };
  const beforeLinks = [link, tab].filter(opensBar).sort((a, b) => a - b);
  const isRemark =
    change > 0 &&
    /^\s*[^\p{Ll}\s.,]/u.test(plainText(nodes.slice(change))) &&
    !hasOpenBracket(plainText(nodes.slice(0, change)));
  return [
    ...beforeLinks,
    nodes.length,
    ...(tab > 0 && isOtherType(tab) ? [tab] : []),
    ...(isRemark ? [change] : []),
  ];
}

/** The title, and whatever else its line holds. */
function cutTitle(line: Line, isTitle: TitleTest, scope: Scope): Part[] | undefined {
  const { format, children } = line;
  const end = endsOf(line, scope).find((at) =>
    isTitle(at === children.length ? line : lineOf(children.slice(0, at), line, scope.body)),
  );
  if (end === undefined) return undefined;
  const head = children.slice(0, end);
  const rest = [...head.filter(isIllustration), ...withoutLeadingSpace(children.slice(end))];
  const words = head.filter((node) => !isIllustration(node));
  const heading: Part = { type: 'heading', depth: 1, ...(format && { format }), children: words };
  record(scope, `title: ${isTitle.rule}`, heading);
  if (isBlank(rest)) return [{ ...heading, children: [...words, ...rest.filter(isAnchor)] }];
  const placing = {
    ...line,
    format: { ...format, spaceAbove: 0, indentFirstLine: 0 },
    emptyAbove: 0,
  };
  return [heading, lineOf(rest, placing, scope.body)];
}

/** A long title may have been typed as two lines. */
function joinedTitle(first: Line, second: Part | undefined, { body }: Scope): Line | undefined {
  if (!isLine(second) || !second.text || first.linked + second.linked > 0 || !standsOut(first))
    return undefined;
  if (second.isBold !== first.isBold || second.scale !== first.scale) return undefined;
  return lineOf([...first.children, { type: 'text', value: ' ' }, ...second.children], first, body);
}

export const firstRowOf = ({ children: [row] }: Table, scope: Scope): Part[] =>
  cutIntoLines(row?.children.flatMap((cell) => cell.children) ?? [], scope);

/** A table of one row at the top only sets the title beside an icon or some links. */
function cutFromTable(table: Table, isTitle: TitleTest, scope: Scope): Part[] | undefined {
  const rows = table.children.slice(1);
  const cells = firstRowOf(table, scope);
  const found = withTitle(cells, isTitle, 0, scope);
  const kept = new Set(found);
  const isAlone = cells.every(
    (cell) => !kept.has(cell) || cell.type === 'paragraph' || (isLine(cell) && !hasOwnWords(cell)),
  );
  if (!found || !isAlone) return undefined;
  return rows.length > 0 ? [...found, { ...table, children: rows }] : found;
}

export function withTitle(
  parts: Part[],
  isTitle: TitleTest,
  linesBefore: number,
  scope: Scope,
): Part[] | undefined {
  let passed = 0;
  for (const [index, part] of parts.entries()) {
    if (part.type === 'paragraph' || (isLine(part) && !part.text)) continue;
    const replaced = (count: number, found: Part[] | undefined): Part[] | undefined =>
      found && [...parts.slice(0, index), ...found, ...parts.slice(index + count)];
    let found: Part[] | undefined;
    if (part.type === 'table' && !scope.stated.has(part))
      found = replaced(1, cutFromTable(part, isTitle, scope));
    if (isLine(part)) {
      const next = parts[index + 1];
      const both = joinedTitle(part, next, scope);
      const isOne = both && isLine(next) && next.continues && isLarge(next);
      found = isOne ? undefined : replaced(1, cutTitle(part, isTitle, scope));
      if (both && (isOne || isTitle.isExact)) found ??= replaced(2, cutTitle(both, isTitle, scope));
      found ??= isOne ? replaced(1, cutTitle(part, isTitle, scope)) : undefined;
    }
    if (found) return found;
    if ((passed += 1) > (isLine(part) && isBar(part) ? MOST_LINES_BEFORE : linesBefore)) break;
  }
  return undefined;
}
