/** Columns that were lined up by counting spaces get tabs, and so become a table. */

import type { Inline } from '../../model/nodes.ts';
import { isAnchor, isBlank, isTab, splitAt, withoutLeadingSpace } from '../inlines.ts';
import { FEWEST_SPACED_ROWS, LONGEST_LINE } from '../thresholds.ts';
import { isLine, lineOf, type Line, type Part } from './line.ts';
import { endOfRun, replaceRuns, type Scope } from './scope.ts';
import { isShort } from './wording.ts';

const GAP = / {2,}/g;
const TAB: Inline = { type: 'tab' };

const hasGap = (part: Part | undefined): part is Line =>
  isLine(part) &&
  part.text.length <= LONGEST_LINE &&
  part.text.includes('  ') &&
  !part.hasColumns &&
  !part.marker;

/** Where each gap ends. */
const stopsOf = ({ text }: Line): string =>
  Array.from(text.matchAll(GAP), (gap) => gap.index + gap[0].length).join();

function withTabs(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node) =>
    node.type === 'text'
      ? node.value
          .split(GAP)
          .flatMap((value, at) => (at > 0 ? [TAB, { ...node, value }] : { ...node, value }))
      : node,
  );
}

export function findSpacedColumns(parts: Part[], { body }: Scope): Part[] {
  return replaceRuns(parts, (start, first) => {
    if (!hasGap(first) || !hasGap(parts[start + 1]) || !hasGap(parts[start + 2])) return undefined;
    const stops = stopsOf(first);
    const end = endOfRun(parts, start + 1, (part) => hasGap(part) && stopsOf(part) === stops);
    if (end - start < FEWEST_SPACED_ROWS) return undefined;
    const lines = parts.slice(start, end).filter(isLine);
    // A word that opens every line is no column.
    const [opening = ''] = first.text.split(GAP);
    if (lines.every(({ text }) => text.startsWith(`${opening} `))) return { parts: lines, end };
    const rows = lines.map((line) =>
      lineOf(withTabs(withoutLeadingSpace(line.children)), line, body),
    );
    // A gap may lie in a link, or across two runs.
    const isWhole = rows.every(
      (row) => row.text.split('\t').length === stops.split(',').length + 1,
    );
    return { parts: isWhole ? rows : lines, end };
  });
}

/** The two labels of a bold line such as "Value     Meaning". */
export function labelsOf(part: Part | undefined): [Inline[], Inline[]] | undefined {
  if (!isLine(part) || !part.isBold || part.linked > 0 || part.marker || !/\t| {3}/.test(part.text))
    return undefined;
  const cells = splitAt(withTabs(part.children), isTab);
  const [term, meaning, other] = cells.filter((cell) => !isBlank(cell));
  const anchors = cells.filter(isBlank).flat().filter(isAnchor);
  return term && meaning && !other && isShort(part.text)
    ? [[...anchors, ...term], meaning]
    : undefined;
}
