/** Lines that open with a bullet or a number become lists, nested by their indents. */

import type { List, ListItem, TableRow } from '../../model/nodes.ts';
import { plainText } from '../inlines.ts';
import { SLACK } from '../thresholds.ts';
import { opensCallout } from './callouts.ts';
import { edgeOfPart, flush, isLine, lineOf, type Line, type Part } from './line.ts';
import { itemAt, itemsFrom, type Item } from './list-items.ts';
import { markerOf, numberingOf, type Marker } from './markers.ts';
import { isHanging } from './measure.ts';
import { endOfRun, type Matcher, type Scope } from './scope.ts';
import { isEmptyCell } from './table-layout.ts';
import { isProse, leadsOn } from './wording.ts';

function isTableRow(part: Part | undefined, like: Line): boolean {
  if (!isLine(part) || !part.hasColumns || !like.hasColumns || opensCallout(part)) return false;
  return Math.abs(part.start - like.start) <= SLACK && part.marker?.isDoubtful !== false;
}

function listItem({ line, marker, below }: Item, scope: Scope): ListItem {
  const edge = below.reduce(
    (least, part) => Math.min(least, edgeOfPart(part) ?? least),
    isHanging(line.format) ? (line.format?.indentStart ?? 0) : Infinity,
  );
  const indentStart = edge < Infinity ? edge : 0;
  const format = { ...line.format, indentStart, indentFirstLine: 0 };
  const first = lineOf(marker.rest, { ...line, format, emptyAbove: 0 }, scope.body);
  first.marker = undefined;
  // The text of an item is not a block of code, whatever its face.
  [first.isFixed, first.fixed, first.wasFixed] = [false, 0, line.wasFixed];
  return {
    type: 'listItem',
    ...(marker.shown && { marker: marker.shown }),
    children: scope.nest(scope, [first, ...flush(below, edge)], 'item'),
  };
}

function listOf(items: ListItem[], first: Marker): List {
  const numbering = numberingOf(first);
  const start = numbering && first.readings[numbering];
  return {
    type: 'list',
    ...(numbering && { numbering }),
    ...(start && start > 1 && { start }),
    children: items,
  };
}

/** One item is a list where it hangs, or where the line above announces it. */
function standsAsItem({ line, marker }: Item, above: Part | undefined): boolean {
  if (marker.letter) return false;
  if ((line.format?.indentFirstLine ?? 0) < 0) return true;
  if (line.hasColumns && numberingOf(marker) === '1' && isProse(line.text)) return true;
  return !numberingOf(marker) && !marker.shown && isLine(above) && leadsOn(above.text);
}

/** A picture that touches a number may be its minus. */
const isSign = ({ children, hasColumns }: Line): boolean =>
  !hasColumns && /^\d/.test(plainText(children));

/** "-Quiet hides the log" explains a switch, and so does a line whose "-Word" the line above uses. */
function areSwitches(items: Item[], above: Part | undefined): boolean {
  const words = items.map(({ line }) => /^(-\p{Lu}\p{Ll}+) (\p{L}+)/u.exec(line.text));
  const isUsed = words.some(
    (found) => found && isLine(above) && above.text.includes(found[1] ?? ''),
  );
  return (
    isUsed ||
    words.every(
      (found) =>
        found &&
        !found[1]?.endsWith('ed') &&
        /^\p{Lu}\p{Ll}+s$|^\p{Ll}+[^su]s$|^is$/u.test(found[2] ?? ''),
    )
  );
}

export function listMatcher(parts: Part[], scope: Scope): Matcher {
  /** The number that would go on with a list that something has interrupted. */
  let awaited = 0;
  let refusedUntil = 0;

  /** Steps may each have a paragraph after them that is not indented. */
  function isResumed(from: number): boolean {
    const end = endOfRun(parts, from, (part) => !isLine(part) || !part.marker?.readings[1]);
    const next = parts[end];
    return isLine(next) && next.marker?.readings[1] === 2;
  }

  return (start) => {
    const first = start < refusedUntil ? undefined : itemAt(parts, start);
    if (!first) return undefined;
    const numbering = numberingOf(first.marker);
    const { items, end } = itemsFrom(parts, start, first);
    const isIcon =
      items.length === 1 &&
      first.marker.shown &&
      (opensCallout(first.line) || (scope.place === 'cell' && isSign(first.line)));
    if (isIcon) return undefined;
    const number = numbering ? (first.marker.readings[numbering] ?? 0) : 1;
    if (first.marker.isDoubtful) {
      const isInTable = [parts[start - 1], parts[end]].some((part) => isTableRow(part, first.line));
      const isSeries =
        number === 1 &&
        (items.length > 1 ||
          standsAsItem(first, parts[start - 1]) ||
          (numbering === '1' && isResumed(end)));
      if (
        isInTable ||
        areSwitches(items, parts[start - 1]) ||
        !(isSeries || (numbering && number === awaited))
      ) {
        if (items.length > 1) refusedUntil = end;
        return undefined;
      }
    }
    if (numbering) awaited = number + items.length;
    const children = items.map((item) => listItem(item, scope));
    return { parts: [listOf(children, first.marker)], end };
  };
}

/** A table of two columns with nothing but markers in the first. */
export function listFromRows(rows: TableRow[]): List | undefined {
  const items: ListItem[] = [];
  let first: Marker | undefined;
  for (const row of rows) {
    const cells = row.children.filter((cell) => !isEmptyCell(cell));
    if (cells.length === 0) continue;
    const [label, ...others] = cells[0]?.children ?? [];
    const content = cells[1]?.children;
    if (cells.length !== 2 || label?.type !== 'paragraph' || others.length > 0 || !content)
      return undefined;
    const marker = markerOf([
      ...label.children,
      { type: 'tab' },
      { type: 'placeholder', name: '' },
    ]);
    if (!marker || marker.rest.length > 1) return undefined;
    const numbering = numberingOf((first ??= marker));
    const isNext = numbering
      ? marker.readings[numbering] === (first.readings[numbering] ?? 0) + items.length
      : !numberingOf(marker);
    if (!isNext || marker.letter || (marker.isDoubtful && numbering)) return undefined;
    items.push({
      type: 'listItem',
      ...(marker.shown && { marker: marker.shown }),
      children: content,
    });
  }
  return first && listOf(items, first);
}
