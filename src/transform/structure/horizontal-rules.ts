/** A row of underscores or dashes is a rule, or underlines the heading above it. */

import { isAnchor } from '../inlines.ts';
import { RAGGED_UNDERLINE, SHORTEST_RULE } from '../thresholds.ts';
import { isLine, type Line, type Part } from './line.ts';
import { replaceRuns } from './scope.ts';
import { isLabel } from './wording.ts';

export function isTypedRule({ text, linked, hasPictures }: Line): boolean {
  return /^([-=_─━—¯~*])(?: ?\1){2,}$/.test(text) && !hasPictures && linked === 0;
}

export function isUnderlineOf(line: Line, below: Part | undefined): below is Line {
  if (!isLine(below) || below.emptyAbove > 0 || !isTypedRule(below)) return false;
  // Underscores as long as the words above them are a blank to fill in.
  const isAsLong = Math.abs(below.text.length - line.text.length) <= RAGGED_UNDERLINE;
  return isAsLong && !below.text.startsWith('_') && isLabel(line.text) && !line.hasColumns;
}

export function findHorizontalRules(parts: Part[]): Part[] {
  return replaceRuns(parts, (index, line) => {
    if (!isLine(line)) return undefined;
    const below = parts[index + 1];
    if (isUnderlineOf(line, below)) {
      const children = [...line.children, ...below.children.filter(isAnchor)];
      return { parts: [{ ...line, children, isUnderlined: true }], end: index + 2 };
    }
    if (line.text.length < SHORTEST_RULE || !isTypedRule(line)) return undefined;
    const format = { border: { sides: ['bottom'], line: 'thin' } } as const;
    const children = line.children.filter(isAnchor);
    return { parts: [{ type: 'paragraph', format, children }], end: index + 1 };
  });
}
