/**
 * Turns the lines of a screen into blocks. This needs the column of every character, which the
 * model does not keep. Titles, headings and callouts need none, and are left to the transform.
 */

import type { Block } from '../../../model/nodes.ts';
import { codeOf, indentOf } from '../../../text/dos/grid.ts';
import { matchColumns } from './columns.ts';
import { markFixed } from './fixed.ts';
import { withLabelsApart } from './labels.ts';
import {
  endOfRun,
  endsSentence,
  gapsOf,
  isBlank,
  isBold,
  isCentred,
  isProse,
  isStrokes,
  isSyntax,
  type Line,
  type Match,
  type Scope,
  SCREEN_WIDTH,
} from './lines.ts';
import { markerOf, matchList, withoutRowBullets } from './lists.ts';
import { endOfPassage, isFull, matchTerm, paragraphOf, startsSmall } from './prose.ts';

const DEEPEST = 6;
const NARROWEST_PAGE = 50;
const RULE: Block = {
  type: 'paragraph',
  format: { border: { sides: ['top'], line: 'thin' } },
  children: [],
};

const hasLinks = ({ looks }: Line): boolean => looks.some(({ target }) => target);

/** Commands may be made of words, but start with a small letter and are not wrapped. */
function isCommands(passage: Line[], { width }: Scope): boolean {
  const [first, second] = passage;
  return (
    !!first && startsSmall(first) && !(second ? isFull(first, second, width) : endsSentence(first))
  );
}

/** `margin` is that of the last paragraph: what is set in from it, and is no prose, is an example. */
function isExample(passage: Line[], margin: number, scope: Scope): boolean {
  const [first] = passage;
  if (!first || scope.isCell || passage.some(hasLinks)) return false;
  if (isSyntax(first)) return true;
  if (indentOf(first) <= margin + 1 || (isProse(passage) && !isCommands(passage, scope)))
    return false;
  return !(
    passage.length === 1 &&
    (isCentred(first) || (isBold(first) && first.text.endsWith(':')))
  );
}

/** An example goes on past empty lines, until prose starts again or the text moves back out. */
function endOfExample(lines: Line[], start: number, margin: number): number {
  return endOfRun(lines, start + 1, (line, at) => {
    if (isBlank(line) || line.isFixed) return !line.mark;
    const isApart = isBlank(lines[at - 1]);
    if (indentOf(line) <= margin + 1) return !isApart && isSyntax(line);
    if (!isApart) return true;
    const passage = lines.slice(
      at,
      endOfRun(lines, at, (next) => !isBlank(next)),
    );
    const isText = markerOf(line) || isBold(line) || hasLinks(line) || isCentred(line);
    return !isText && gapsOf(line).length === 0 && !(isProse(passage) && isProse([line]));
  });
}

function matchAt(lines: Line[], start: number, line: Line, margin: number, scope: Scope): Match {
  const example = (end: number): Match => ({ blocks: [codeOf(lines.slice(start, end))], end });
  if (line.isFixed) {
    return example(
      endOfRun(lines, start + 1, (next) => !next.mark && (isBlank(next) || !!next.isFixed)),
    );
  }
  if (isStrokes(line)) return { blocks: [RULE], end: start + 1 };
  const laidOut = matchList(lines, start, scope) ?? matchColumns(lines, start, scope);
  if (laidOut) return laidOut;
  const end = endOfPassage(lines, start, scope);
  const passage = lines.slice(start, end);
  const isCode = isExample(passage, margin, scope);
  const term =
    isCode && indentOf(line) > margin + 1 ? undefined : matchTerm(lines, start, end, scope);
  if (term) return term;
  if (!isCode) return { blocks: [paragraphOf(passage, scope)], end };
  return example(
    Math.max(end, endOfExample(lines, start, isSyntax(line) ? indentOf(line) + 3 : margin)),
  );
}

function layOutWithin(lines: Line[], scope: Scope): Block[] {
  if (lines.every(isBlank)) return [];
  if (scope.depth > DEEPEST) return [codeOf(lines)];
  const blocks: Block[] = [];
  let margin = Infinity;
  let followsProse = false;
  for (let at = 0; at < lines.length;) {
    const line = lines[at];
    if (line?.mark)
      blocks.push({ type: 'paragraph', children: [{ type: 'anchor', id: line.mark }] });
    if (!line || isBlank(line)) {
      at++;
      continue;
    }
    const match = matchAt(lines, at, line, margin, scope);
    const [only] = match.blocks;
    // What is set in from running text is quoted, as a program's message is.
    if (
      only?.type === 'paragraph' &&
      followsProse &&
      indentOf(line) > margin + 2 &&
      !isCentred(line) &&
      !hasLinks(line) &&
      !isBold(line)
    ) {
      match.blocks = [{ type: 'quotation', children: match.blocks }];
    } else
      followsProse =
        only?.type === 'paragraph' &&
        !scope.isCell &&
        line.text.length > NARROWEST_PAGE &&
        gapsOf(line).length === 0 &&
        isProse([line]);
    for (const block of match.blocks) {
      const last = blocks.at(-1);
      if (block.type === 'definitionList' && last?.type === block.type) {
        for (const child of block.children) last.children.push(child);
      } else blocks.push(block);
      if (block.type === 'paragraph' && !isCentred(line)) margin = indentOf(line);
    }
    at = match.end;
  }
  return blocks;
}

function scopeOf(width: number, depth: number, isCell: boolean): Scope {
  const nest: Scope['nest'] = (lines, asCell = false) =>
    layOutWithin(lines, scopeOf(width, depth + 1, asCell));
  return { width, depth, isCell, nest };
}

export function layOut(lines: Line[]): Block[] {
  markFixed(lines);
  const width = lines.reduce(
    (most, line) => (line.isFixed || isStrokes(line) ? most : Math.max(most, line.text.length)),
    NARROWEST_PAGE,
  );
  return layOutWithin(
    withLabelsApart(withoutRowBullets(lines)),
    scopeOf(Math.min(width, SCREEN_WIDTH), 0, false),
  );
}
