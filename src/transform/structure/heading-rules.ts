/** Whether a line may be a heading. The first rule that fits it decides. */

import type { Node } from '../../model/nodes.ts';
import { isFixedPitch } from '../body-text.ts';
import { hasLetters, plainText } from '../inlines.ts';
import {
  DEEPEST_HEADING_INDENT,
  LEAST_GAP,
  LONGEST_SECTION_NAME,
  LONGEST_TERM,
  MOST_PLAIN_WORDS,
  SLACK,
} from '../thresholds.ts';
import { readsAsCode } from './code-signs.ts';
import { gapAbove, isLarge, isLine, isMostlyLinked, type Line, type Part } from './line.ts';
import { headsSteps, isMarkedHeading } from './list-items.ts';
import { record } from './record.ts';
import { endOfRun, type Scope } from './scope.ts';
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
export const RANK = {
  size: 1000,
  bold: 32,
  capitals: 8,
  underlined: 6,
  colored: 4,
  plain: 10,
  name: 5,
};
/** That of "See Also", which closes every section above it. */
export const TOP_LEVEL = -1;
/** As in "- A -". */
const INDEX_LETTER = /^[-–—] ?\S ?[-–—]$/;

/** A line in its place. */
export interface Candidate {
  line: Line;
  parts: Part[];
  index: number;
  /** From the page's margin, in pixels. */
  indent: number;
  scope: Scope;
}

interface HeadingRule {
  name: string;
  fits(candidate: Candidate): boolean;
  /** The higher, the more the line stands out. A rule without one refuses the line. */
  rank?(candidate: Candidate): number;
}

export function isSetApart({
  parts,
  index,
  line,
}: Pick<Candidate, 'parts' | 'index' | 'line'>): boolean {
  const above = parts[index - 1];
  return !isLine(above) || gapAbove(line, above) >= LEAST_GAP;
}

const hasHeadingLook = ({ line, scope }: Candidate): boolean | undefined =>
  scope.profile.isUsedFor('headings', line);

function isItemOrRow({ line, parts, index, scope }: Candidate): boolean {
  const { text, marker } = line;
  // No table has taken it, and it is set as the book's headings are.
  const isStandingOut = line.isColored || isLarge(line);
  if (
    !marker &&
    isStandingOut &&
    /^[^\t]+\t+[^\t]+$/.test(text) &&
    scope.profile.isUsedFor('headings', line)
  )
    return false;
  if (text.indexOf('\t') !== text.lastIndexOf('\t')) return true;
  return (text.includes('\t') || marker?.isDoubtful === false) && !isMarkedHeading(parts, index);
}

function isLargeSentence(candidate: Candidate): boolean {
  const { line } = candidate;
  if (!isLarge(line) || !endsSentence(line.text)) return false;
  return !line.isBold || (isProse(line.text) && !hasHeadingLook(candidate));
}

function isCodeOrSyntax({ line, scope }: Candidate): boolean {
  const { text, marker, style } = line;
  if (!scope.body.isFixedPitch && isFixedPitch(style)) return true;
  const words = marker ? plainText(marker.rest).trim() : text;
  return (isSyntax(words) && !INDEX_LETTER.test(text)) || readsAsCode(text);
}

function isWithinText(candidate: Candidate): boolean {
  const { line, parts, index, indent } = candidate;
  if (indent <= SLACK || headsSteps(parts, index)) return false;
  const next = parts[index + 1];
  const isAboveItsText = !isLine(next) || next.edge >= line.edge - SLACK;
  const isHeadingLike = hasHeadingLook(candidate) ?? isSetApart(candidate);
  return indent > DEEPEST_HEADING_INDENT || !isAboveItsText || !isHeadingLike;
}

/** Bold lines that follow each other closely are a list, or a heading and its bold text. */
function isInBoldRun(candidate: Candidate): boolean {
  const { line, parts, index } = candidate;
  if (!line.isBold) return false;
  const [above, next] = [parts[index - 1], parts[index + 1]];
  const isBold = (part: Part | undefined): part is Line =>
    isLine(part) && part.isBold && !isLarge(part) && !isMostlyLinked(part);
  if (isBold(above) && !(isSetApart(candidate) && hasHeadingLook(candidate) !== false)) return true;
  if (!isBold(next) || next.typed !== line.typed || gapAbove(next, line) >= LEAST_GAP) return false;
  return readsAsHeading(next.text) && !next.hasColumns && next.linked === 0;
}

function isTintedAsHeading(candidate: Candidate): boolean {
  const { isColored, isItalic, text } = candidate.line;
  if (!isColored && !isItalic) return false;
  const { parts, index } = candidate;
  const isAboveBlock = /^(?:list|definitionList|table)$/.test(parts[index + 1]?.type ?? '');
  const isHeadingLike = hasHeadingLook(candidate) ?? (isColored && isAboveBlock && !isProse(text));
  return isHeadingLike && isSetApart(candidate) && readsAsHeading(text);
}

function isCapitalsAboveProse({ line: { text }, parts, index, scope }: Candidate): boolean {
  const next = parts[index + 1];
  if (!isInCapitals(text) || !isLine(next) || !isProse(next.text)) return false;
  return !isInCapitals(next.text) && (text.includes(' ') || scope.profile.namesSections(text));
}

function isSectionName({ line: { text }, scope }: Candidate): boolean {
  if (!leadsOn(text) || text.includes(' ')) return false;
  return isShort(text, LONGEST_SECTION_NAME) && scope.profile.namesSections(text);
}

/** Where the links end that a few words stand above. */
function endOfLabelledLinks(parts: Part[], index: number): number | undefined {
  const label = parts[index];
  if (
    !isLine(label) ||
    label.linked > 0 ||
    !isShort(label.text, LONGEST_TERM) ||
    isProse(label.text)
  )
    return undefined;
  if (!readsAsHeading(label.text)) return undefined;
  const end = endOfRun(
    parts,
    index + 1,
    (part) => (isLine(part) ? isMostlyLinked(part) : part.type === 'list') && holdsOnlyJumps(part),
  );
  return end > index + 1 ? end : undefined;
}

/** As "See also" does in a book too small for it to recur, and the names of a menu's groups. */
function labelsLinks({ parts, index, line }: Candidate): boolean {
  const end = endOfLabelledLinks(parts, index);
  if (!end) return false;
  const next = parts[end];
  if (!isLine(next)) return !next && index > 1 && line.text.split(' ').length <= MOST_PLAIN_WORDS;
  return (
    next.typed === line.typed &&
    isSetApart({ parts, index: end, line: next }) &&
    !!endOfLabelledLinks(parts, end)
  );
}

function holdsOnlyJumps(node: Part | Node): boolean {
  if (node.type === 'link') return node.target.kind !== 'web';
  if (node.type === 'text') return !hasLetters(node.value);
  return !('children' in node) || node.children.every(holdsOnlyJumps);
}

const emphasisOf = ({ isBold, isUnderlined, isColored, text }: Line): number =>
  Number(isBold) * RANK.bold +
  Number(isUnderlined) * RANK.underlined +
  Number(isColored) * RANK.colored +
  Number(isInCapitals(text) && text.includes(' ')) * RANK.capitals;

const bySize = ({ line }: Candidate): number =>
  Math.round(line.scale * 20) * RANK.size + emphasisOf(line);

const byEmphasis = ({ line, indent }: Candidate): number =>
  emphasisOf(line) +
  RANK.plain -
  Number(indent > SLACK) -
  Number(line.wasCell) -
  Number(line.isItalic);

const HEADING_RULES: readonly HeadingRule[] = [
  {
    name: 'a sentence',
    fits: ({ line, parts, index }) =>
      !isLarge(line) && endsSentence(line.text) && !isMarkedHeading(parts, index),
  },
  { name: 'a link', fits: ({ line }) => isMostlyLinked(line) },
  { name: 'an illustration', fits: ({ line }) => line.hasIllustration },
  {
    name: 'too long, or without words',
    fits: ({ line }) => !isLabel(line.text) && !INDEX_LETTER.test(line.text),
  },
  { name: 'an item or a row', fits: isItemOrRow },
  { name: 'in a box', fits: ({ line }) => line.format?.border?.sides.length === 4 },
  { name: 'a sentence in large type', fits: isLargeSentence },
  { name: 'large', fits: ({ line }) => isLarge(line), rank: bySize },
  { name: 'code or syntax', fits: isCodeOrSyntax },
  { name: 'after a line break', fits: ({ line }) => line.continues && !line.isBold },
  { name: 'indented within the text', fits: isWithinText },
  { name: 'in a run of bold lines', fits: isInBoldRun },
  { name: 'bold', fits: ({ line }) => line.isBold, rank: byEmphasis },
  { name: 'underlined', fits: ({ line }) => line.isUnderlined, rank: byEmphasis },
  {
    name: "coloured or italic, as the book's headings are",
    fits: isTintedAsHeading,
    rank: byEmphasis,
  },
  // The rest are in the type of the prose, so only their words and their place can tell.
  {
    name: 'recurs above links',
    fits: ({ line, scope }) => scope.profile.recursAboveLinks(line.text) && !isProse(line.text),
    rank: () => TOP_LEVEL,
  },
  { name: 'led by a picture', fits: ({ line }) => !!line.marker?.shown, rank: () => RANK.plain },
  {
    name: 'close under the line above',
    fits: (candidate) => !isSetApart(candidate) && !leadsOn(candidate.line.text),
  },
  {
    name: 'capitals above prose',
    fits: isCapitalsAboveProse,
    rank: () => RANK.plain + RANK.capitals,
  },
  { name: 'names sections throughout the book', fits: isSectionName, rank: () => RANK.name },
  { name: 'labels the links below it', fits: labelsLinks, rank: () => TOP_LEVEL },
  { name: 'plain type', fits: () => true },
];

/** Body text is 0. */
export function rankOf(candidate: Candidate): number {
  const { line, scope } = candidate;
  const rule = HEADING_RULES.find(({ fits }) => fits(candidate));
  if (scope.explains)
    record(scope, `${rule?.rank ? 'heading' : 'no heading'}: ${rule?.name}`, line);
  return rule?.rank?.(candidate) ?? 0;
}
