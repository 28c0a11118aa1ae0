/** Finds the boxes, diagrams and listings, which no later rule may take apart. */

import { indentOf } from '../../../text/dos/grid.ts';
import {
  endOfRun,
  gapsOf,
  isBlank,
  isBold,
  isProse,
  isStrokes,
  isSyntax,
  type Line,
} from './lines.ts';

const BESIDE = 20;
const GAPS_OF_A_CHART = 8;
/** One or two strokes in a sentence are a dash. */
const DRAWN = /[\u2502-\u254f\u2551-\u259f]|(?:[─━═]\0?){3}|\+-{3}/;
const COMMENT = /^ *(?:;|\/\*|\*\/|\/\/|'\s?\p{L}{2}[^']*$)|[^ ] {2,}(?:;|\/\*|'\p{L}{2}[^']*$)/u;
const STATEMENT = /^ *(?:#\s?(?:include|define)|[{}]$)|\);$|^ {4,}[a-z]{2,6} {2,}[^ ,]+, [^ ]+$/;

/** Strokes under only the end of a line belong to something that is set beside the text. */
function isDrawn(line: Line, at: number, passage: Line[]): boolean {
  const above = passage[at - 1];
  if (!isStrokes(line)) return DRAWN.test(line.text);
  return !!above && indentOf(line) > indentOf(above) + BESIDE;
}
const isCode = ({ text }: Line): boolean => COMMENT.test(text) || STATEMENT.test(text);
const isSentence = (line: Line): boolean => gapsOf(line).length === 0 && isProse([line]);

const isRunningText = (line: Line): boolean =>
  !line.isFixed && / \p{Ll}/u.test(line.text) && isProse([line]);

function fix(lines: Line[]): void {
  for (const line of lines) line.isFixed = true;
}

/** A drawing takes the labels that touch it, but not the sentences that it follows or leads. */
function fixDrawing(passage: Line[]): void {
  const [first, last] = [passage.findIndex(isDrawn), passage.findLastIndex(isDrawn)];
  const margin = indentOf(passage[first] ?? { text: '', looks: [] });
  const isApart = (line: Line): boolean =>
    indentOf(line) <= margin && (isSentence(line) || /^[^:]+[.:]$/.test(line.text));
  const start = passage.slice(0, first).findLastIndex(isApart) + 1;
  const end = endOfRun(passage, last + 1, (line) => !isApart(line));
  fix(passage.slice(start, end));
}

/** Gives how many lines it fixed. What introduces a listing stands further out. */
function fixListing(passage: Line[]): number {
  const first = passage.findIndex(isCode);
  const margin = indentOf(passage[first] ?? { text: '', looks: [] });
  const introduces = (line: Line): boolean =>
    indentOf(line) < margin && (isProse([line]) || /^ *\p{Lu}\p{Ll}+ ?:/u.test(line.text));
  const listing = passage.slice(passage.slice(0, first).findLastIndex(introduces) + 1);
  if (first < 0 || 3 * listing.filter(isCode).length < listing.length) return 0;
  fix(listing);
  return listing.length;
}

export function markFixed(lines: Line[]): void {
  let listed = 0;
  for (let start = 0; start < lines.length; start++) {
    const end = endOfRun(lines, start, (line) => !isBlank(line));
    const passage = lines.slice(start, end);
    if (passage.some(isDrawn)) fixDrawing(passage);
    else if (passage.length > 1 && passage.every((line) => gapsOf(line).length >= GAPS_OF_A_CHART))
      fix(passage);
    else if (passage.length > 1 && passage.every(isBold) && passage.some(isSyntax)) fix(passage);
    else listed += fixListing(passage);
    start = end;
  }
  // A topic that is mostly code, or opens with it, is one program with its labels and declarations.
  const filled = lines.filter((line) => !isBlank(line));
  if (
    2 * listed > filled.length ||
    (filled[0] && isCode(filled[0]) && !filled.some(isRunningText))
  ) {
    const isListed = (line: Line): boolean =>
      !!line.isFixed || !(isBlank(line) || isBold(line) || isRunningText(line));
    fix(lines.slice(lines.findIndex(isListed), lines.findLastIndex(isListed) + 1));
  }
}
