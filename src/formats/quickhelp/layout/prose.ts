/** Paragraphs from wrapped lines, and terms from lines with text indented below them. */

import type { Inline, Paragraph } from '../../../model/nodes.ts';
import { SECOND_HALF } from '../../../text/dos/characters.ts';
import { flowLines, indentOf } from '../../../text/dos/grid.ts';
import {
  endOfRun,
  endsSentence,
  gapsOf,
  isBlank,
  isBold,
  isLinks,
  isProse,
  isStrokes,
  type Line,
  type Match,
  type Scope,
} from './lines.ts';
import { markerOf } from './lists.ts';

const SPACED = { spaceAbove: 12 };
/** Authors wrapped by hand, and some lines end well short of the margin. */
const FULL_SHARE = 0.7;
const SHORTEST_FULL_LINE = 30;

export const startsSmall = ({ text }: Line): boolean => /^ *\(?\p{Ll}/u.test(text);

/** Whether the next line's first word was put there for lack of room. */
export function isFull(line: Line, next: Line, width: number): boolean {
  const [word = ''] = /[^ \0]+/.exec(next.text) ?? [];
  const reach = line.text.length + 1 + word.length;
  // East Asian text is cut anywhere, so its lines are full to the margin.
  if (line.text.includes(SECOND_HALF)) return reach > width - 8;
  return reach > (endsSentence(line) ? width - 3 : FULL_SHARE * width);
}

function sharesLink(line: Line, next: Line): boolean {
  const target = line.looks.at(-1)?.target;
  return !!target && target === next.looks[indentOf(next)]?.target;
}

/** As under "Tip: ", where the text goes on below its own first word. */
function hangsFrom(line: Line, next: Line, scope: Scope): boolean {
  const indent = indentOf(next);
  if (indent <= indentOf(line) || (isLinks(next) && !line.text.endsWith(','))) return false;
  const isUnderWord = line.text[indent - 1] === ' ' && (line.text[indent] ?? ' ') !== ' ';
  const isLabel = /:$/.test(line.text.slice(0, indent).trimEnd());
  const runsOn = !endsSentence(line) && isFull(line, next, scope.width) && isProse([line]);
  return isUnderWord ? isLabel || runsOn : runsOn && startsSmall(next);
}

/** Where the lines that stand together with the one at `start` end. */
export function endOfPassage(lines: Line[], start: number, scope: Scope): number {
  return endOfRun(lines, start + 1, (line, at) => {
    const above = lines[at - 1];
    if (!above || isBlank(line) || line.isFixed || line.mark || isStrokes(line)) return false;
    const isWrapped = !endsSentence(above) && isFull(above, line, scope.width);
    const isInLine = indentOf(line) === indentOf(above);
    const marker = markerOf(line);
    if (marker && !(isWrapped && isInLine && /^ *[\w*-]/.test(line.text))) return false;
    if (gapsOf(line).length > 0 && !(isWrapped && isInLine && isProse([above]))) return false;
    if (isBold(above) !== isBold(line) && !isWrapped) return false;
    const returns = at === start + 1 && indentOf(line) < indentOf(above) && isWrapped;
    return (
      isInLine || scope.isCell || (returns && startsSmall(line)) || hangsFrom(above, line, scope)
    );
  });
}

export function paragraphOf(lines: Line[], scope: Scope): Paragraph {
  const longest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
  const isSentences = isProse(lines);
  const runsOn = (line: Line, next: Line): boolean => {
    if (sharesLink(line, next) || /[,，、]\0?$/.test(line.text.slice(-2))) return true;
    if ((isLinks(line) && isLinks(next)) || (scope.isCell && indentOf(next) < indentOf(line)))
      return false;
    if (startsSmall(next) && !endsSentence(line) && (isSentences || scope.isCell)) return true;
    if (scope.isCell && indentOf(next) !== indentOf(line)) return false;
    const width = scope.isCell ? longest : Math.max(longest, FULL_SHARE * scope.width);
    return isSentences && longest >= SHORTEST_FULL_LINE && isFull(line, next, width);
  };
  const children: Inline[] = [];
  let start = 0;
  lines.forEach((line, at) => {
    const next = lines[at + 1];
    if (next && runsOn(line, next)) return;
    for (const node of flowLines(lines.slice(start, (start = at + 1)))) children.push(node);
    if (next) children.push({ type: 'break' });
  });
  return { type: 'paragraph', format: SPACED, children };
}

/** The lines up to `end` are a term, if they are no sentence and prose is indented right below. */
export function matchTerm(
  lines: Line[],
  start: number,
  end: number,
  scope: Scope,
): Match | undefined {
  const terms = lines.slice(start, end);
  const [term, below] = [lines[end - 1], lines[end]];
  if (!term || !below || below.isFixed || indentOf(below) <= indentOf(term)) return undefined;
  if (markerOf(below) || gapsOf(below).length > 0) return undefined;
  if (isProse(terms) && (terms.length > 1 || endsSentence(term))) return undefined;
  if (!isProse(lines.slice(end, endOfPassage(lines, end, scope)))) return undefined;
  const last = endOfRun(lines, end, (line) => isBlank(line) || indentOf(line) > indentOf(term));
  const children = [
    ...terms.map((line) => ({ type: 'definitionTerm' as const, children: flowLines([line]) })),
    { type: 'definitionDetails' as const, children: scope.nest(lines.slice(end, last)) },
  ];
  return { blocks: [{ type: 'definitionList', children }], end: last };
}
