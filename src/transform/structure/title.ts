/** Finds the line in which the author wrote the topic's title, and makes it the one `h1`. */

import { resembles, squeeze } from '../../model/likeness.ts';
import type { Inline, Table } from '../../model/nodes.ts';
import {
  hasLetters,
  isAnchor,
  isBlank,
  isIllustration,
  plainText,
  unlinkedText,
  withoutLeadingSpace,
} from '../inlines.ts';
import { LARGER, LONGEST_TITLE, MOST_LINES_BEFORE } from '../thresholds.ts';
import { readsAsCode } from './code-signs.ts';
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
import { isProse } from './wording.ts';

/** The lines of the non-scrolling region, and those below it. */
export interface Page {
  banner: Part[];
  body: Part[];
}

interface Test {
  (line: Line): boolean;
  /** It compares words, so it may be tried on two lines together. */
  isExact?: boolean;
}

const hasOwnWords = ({ children }: Line): boolean => hasLetters(unlinkedText(children));
const hasOpenBracket = (text: string): boolean => /[([（][^)\]）]*$/.test(text);

function isSmallerThanFirst(node: Inline, { style }: Line): boolean {
  if (node.type !== 'text' || !hasLetters(node.value)) return false;
  return (node.style?.size ?? Infinity) * LARGER < (style?.size ?? 0) && !node.style?.bold;
}

/** A trail or a bar of links may have some words of its own. */
function isBar(line: Line): boolean {
  const links = line.children.filter(({ type }) => type === 'link').length;
  return (
    !hasOwnWords(line) ||
    (links > 0 && isMostlyLinked(line) && (links > 1 || /[>→»|]/.test(line.text)))
  );
}

/** As in "Open (File menu)", where the bracket is in plainer type. It belongs to the title. */
function isQualified(line: Line, title: string): boolean {
  const [, name = ''] =
    (line.text.length <= LONGEST_TITLE && /^([^(\t]+)\([^()]*\)$/.exec(line.text)) || [];
  return (
    line.linked === 0 && !!line.style?.bold && !!name && squeeze(title).startsWith(squeeze(name))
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
function cutTitle(line: Line, isTitle: Test, scope: Scope): Part[] | undefined {
  const { format, children } = line;
  const end = endsOf(line, scope).find((at) =>
    isTitle(at === children.length ? line : lineOf(children.slice(0, at), line, scope.body)),
  );
  if (end === undefined) return undefined;
  const head = children.slice(0, end);
  const rest = [...head.filter(isIllustration), ...withoutLeadingSpace(children.slice(end))];
  const words = head.filter((node) => !isIllustration(node));
  const heading: Part = { type: 'heading', depth: 1, ...(format && { format }), children: words };
  record(scope, 'title', heading);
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

/** A table of one row at the top only sets the title beside an icon or some links. */
function cutFromTable(table: Table, isTitle: Test, scope: Scope): Part[] | undefined {
  const [row, ...rows] = table.children;
  const cells = cutIntoLines(row?.children.flatMap((cell) => cell.children) ?? [], scope);
  const found = withTitle(cells, isTitle, 0, scope);
  const kept = new Set(found);
  const isAlone = cells.every(
    (cell) => !kept.has(cell) || cell.type === 'paragraph' || (isLine(cell) && !hasOwnWords(cell)),
  );
  if (!found || !isAlone) return undefined;
  return rows.length > 0 ? [...found, { ...table, children: rows }] : found;
}

function withTitle(
  parts: Part[],
  isTitle: Test,
  linesBefore: number,
  scope: Scope,
): Part[] | undefined {
  let passed = 0;
  for (const [index, part] of parts.entries()) {
    if (part.type === 'paragraph' || (isLine(part) && !part.text)) continue;
    const replaced = (count: number, found: Part[] | undefined): Part[] | undefined =>
      found && [...parts.slice(0, index), ...found, ...parts.slice(index + count)];
    let found: Part[] | undefined;
    if (part.type === 'table') found = replaced(1, cutFromTable(part, isTitle, scope));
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

/** A heading in other words than the title is still the title, where nothing below rivals it. */
function isHeadline(line: Line, page: Page, title: string | undefined, scope: Scope): boolean {
  const { text } = line;
  if (isBar(line) || text.length > LONGEST_TITLE) return false;
  const { profile } = scope;
  const isTitleLook = profile.isUsedFor('openings', line);
  if (!standsOut(line) && !(line.isColored || line.isUnderlined)) return false;
  if (title !== undefined && resembles(text, title)) {
    // "Events" under "Button events" heads a section.
    const isWhole = 2 * text.length > title.length || squeeze(title).startsWith(squeeze(text));
    if (isWhole || (isTitleLook && !profile.namesSections(text))) return true;
  }
  if (text.includes('\t') || (!isLarge(line) && readsAsCode(text))) return false;
  if (title === undefined) return standsOut(line) || !!isTitleLook;
  if (profile.namesSections(text)) return false;
  if (page.banner.length > 0) return standsOut(line);
  if (text.endsWith('.') && isProse(text)) return false;
  const isRival = (part: Part): boolean =>
    isLine(part) &&
    part.scale >= line.scale &&
    (!isTitleLook || profile.usageOf(part) === profile.usageOf(line) || part.scale > line.scale) &&
    (isLarge(line) || (part.isBold && part.style === line.style && !part.marker));
  return (isLarge(line) || (line.isBold && !!isTitleLook)) && page.body.filter(isRival).length <= 1;
}

/** `title` is absent for a topic that its author gave none. */
export function findTitle(page: Page, title: string | undefined, scope: Scope): Page {
  const wanted = title && squeeze(title);
  const saysTitle: Test = ({ text }) =>
    !!wanted &&
    text.length <= 2 * title.length + LONGEST_TITLE &&
    (text === title || squeeze(text) === wanted);
  const inRegion = (region: keyof Page, isTitle: Test, linesBefore: number): Page | undefined => {
    const parts = withTitle(page[region], isTitle, linesBefore, scope);
    return parts && { ...page, [region]: parts };
  };
  const opensInBanner = page.banner.some(
    (part) => part.type === 'table' || (isLine(part) && hasOwnWords(part)),
  );
  const opening = opensInBanner ? 'banner' : 'body';
  const isOwnTitle = (line: Line): boolean =>
    (saysTitle(line) && !!unlinkedText(line.children).trim()) ||
    (!!title && isQualified(line, title));
  const isProminentTitle = (line: Line): boolean => standsOut(line) && saysTitle(line);
  isProminentTitle.isExact = true;
  return (
    inRegion(opening, isOwnTitle, 0) ??
    inRegion('banner', isProminentTitle, MOST_LINES_BEFORE) ??
    inRegion('body', isProminentTitle, MOST_LINES_BEFORE) ??
    inRegion(opening, (line) => isHeadline(line, page, title, scope), 0) ??
    page
  );
}
