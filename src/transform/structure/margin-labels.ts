/** On some pages all text keeps to one column, and the names of its sections hang in the margin. */

import { isTab, withoutLeadingSpace } from '../inlines.ts';
import { LONGEST_PHRASE, NEARLY_ALL, SLACK } from '../thresholds.ts';
import { opensCallout } from './callouts.ts';
import { isLine, lineOf, type Line, type Part } from './line.ts';
import { isHanging } from './measure.ts';
import { replaceRuns, type Scope } from './scope.ts';
import { isProse, isShort, readsAsHeading } from './wording.ts';

function labelOf(part: Part): string | undefined {
  if (!isLine(part) || !part.hasColumns || part.marker || !isHanging(part.typed)) return undefined;
  const label = part.text.slice(0, part.text.indexOf('\t')).trim();
  return isShort(label, LONGEST_PHRASE) && readsAsHeading(label) ? label : undefined;
}

const columnOf = ({ typed }: Line): number => typed?.indentStart ?? 0;

/** A table of terms has a hanging indent too, but the text round it starts in the margin. */
function hasMargin(lines: Line[], column: number): boolean {
  const text = lines.filter((line) => !isHanging(line.typed) && isProse(line.text));
  const inColumn = text.filter(({ edge }) => edge >= column - SLACK);
  return inColumn.length > 0 && inColumn.length >= NEARLY_ALL * text.length;
}

function cutLabel(line: Line, { body }: Scope): Part[] {
  const format = { ...line.format, indentStart: columnOf(line), indentFirstLine: 0 };
  const placing = { ...line, format, tabsBefore: 0 };
  const tab = line.children.findIndex(isTab);
  if (opensCallout(line))
    return [{ ...lineOf(line.children, placing, body), hasColumns: false, typed: undefined }];
  return [
    { type: 'heading', depth: 2, children: withoutLeadingSpace(line.children.slice(0, tab)) },
    lineOf(withoutLeadingSpace(line.children.slice(tab)), placing, body),
  ];
}

export function findMarginLabels(parts: Part[], scope: Scope): Part[] {
  const lines = parts.filter(isLine);
  const known = lines.find(
    (line) => !opensCallout(line) && scope.profile.labelsSections(labelOf(line) ?? ''),
  );
  if (!known || !hasMargin(lines, columnOf(known))) return parts;
  return replaceRuns(parts, (index, line) =>
    isLine(line) && labelOf(line) && Math.abs(columnOf(line) - columnOf(known)) <= SLACK
      ? { parts: cutLabel(line, scope), end: index + 1 }
      : undefined,
  );
}
