/** Lines that open with a bullet or a number become lists, nested by their indents. */

import type { List, ListItem, TableRow } from '../../model/nodes.ts';
import { edgeOf, hasColumns, hasLetters, plainText } from '../inlines.ts';
import { MOST_BETWEEN_STEPS, RAGGED_NUMBERS, SLACK, WIDEST_BULLET_COLUMN } from '../thresholds.ts';
import { isCalloutLabel, opensCallout } from './callouts.ts';
import {
  edgeOfPart,
  flush,
  isLarge,
  isLine,
  isMostlyLinked,
  lineOf,
  setAt,
  standsOut,
  type Line,
  type Part,
} from './line.ts';
import { markerOf, numberingOf, type Marker, type Numbering } from './markers.ts';
import { isHanging } from './measure.ts';
import { endOfRun, type Matcher, type Scope } from './scope.ts';
import { isEmptyCell } from './table-layout.ts';
import { isProse, leadsOn, readsAsHeading } from './wording.ts';

interface Item {
  line: Line;
  marker: Marker;
  /** The parts that are indented under it. */
  below: Part[];
}

function isSameKind(one: Marker, other: Marker | undefined): boolean {
  return !!other && !numberingOf(one) === !numberingOf(other);
}

function isUnder(line: Line, part: Part | undefined): boolean {
  const { format } = line;
  if (part?.type === 'table') {
    // A table has no indent but that of its first cell.
    const first = part.children[0]?.children[0]?.children[0];
    const isAtText =
      first?.type === 'paragraph' && edgeOf(first.format) >= (format?.indentStart ?? 0) - SLACK;
    return isHanging(format) && isAtText;
  }
  if (isLine(part) && isLarge(part) && !isLarge(line)) return false;
  if (isLine(part) && part.continues && !part.marker && !part.hasColumns) return true;
  return (edgeOfPart(part) ?? -Infinity) > line.start + SLACK;
}

/** A picture or a number before a heading is no bullet. */
export function isMarkedHeading(parts: Part[], index: number): boolean {
  const [above, line, next] = [parts[index - 1], parts[index], parts[index + 1]];
  if (!isLine(line) || !line.marker || !next || isMostlyLinked(line)) return false;
  const { marker } = line;
  const isNumbered = !!numberingOf(marker);
  if (isNumbered && isLarge(line)) return true;
  if (!isNumbered && !marker.shown) return false;
  if (!isNumbered && isCalloutLabel(line)) return true;
  const isPeer = (part: Part | undefined): boolean =>
    isLine(part) &&
    isSameKind(marker, part.marker) &&
    part.isBold === line.isBold &&
    Math.abs(part.start - line.start) <= SLACK;
  if (isPeer(above) || isPeer(next) || !readsAsHeading(line.text)) return false;
  const opensSteps = isLine(next) && next.marker?.readings[1] === 1;
  if (opensSteps && !isNumbered) return true;
  const isExplained = isLine(next) && !next.marker && isHanging(line.format) && isUnder(line, next);
  return (line.isBold || isLarge(line)) && !isExplained;
}

function itemAt(parts: Part[], index: number): Item | undefined {
  const line = parts[index];
  if (!isLine(line) || !line.marker || line.format?.align === 'center') return undefined;
  const { marker } = line;
  if (line.hasColumns ? hasColumns(marker.rest) : marker.isDoubtful && !hasLetters(line.text))
    return undefined;
  const isKeyToPictures =
    marker.shown && (line.format?.indentFirstLine ?? 0) < -WIDEST_BULLET_COLUMN;
  return isKeyToPictures || isMarkedHeading(parts, index) ? undefined : { line, marker, below: [] };
}

function follows(above: Item, item: Item, numbering: Numbering | undefined): boolean {
  const shift = Math.abs(item.line.start - above.line.start);
  if (!numbering)
    return (
      shift <= SLACK && !numberingOf(item.marker) && item.marker.letter === above.marker.letter
    );
  const isNext = item.marker.readings[numbering] === (above.marker.readings[numbering] ?? 0) + 1;
  return isNext && shift <= RAGGED_NUMBERS;
}

const isBullet = (part: Part): boolean =>
  isLine(part) && !!part.marker && !numberingOf(part.marker);

/** Where the next step stands, if only bullets and a little text come before it. */
function nextStepFrom(
  parts: Part[],
  from: number,
  above: Item,
  numbering: Numbering,
): number | undefined {
  let count = 0;
  const end = endOfRun(parts, from, (part) => {
    if (isBullet(part)) return true;
    const isText = isLine(part)
      ? !part.marker && !(standsOut(part) && readsAsHeading(part.text))
      : part.type === 'code' || part.type === 'table';
    return isText && (count += 1) <= MOST_BETWEEN_STEPS;
  });
  const step = itemAt(parts, end);
  return step && follows(above, step, numbering) ? end : undefined;
}

/** The bullets that the last step announces, or that it has as the steps before it had. */
function endOfBullets(
  parts: Part[],
  from: number,
  above: Item,
  isUsual: boolean,
): number | undefined {
  const [before, first] = [parts[from - 1], itemAt(parts, from)];
  if (!first || !isBullet(first.line) || first.line.start < above.line.start - SLACK)
    return undefined;
  return isUsual || (isLine(before) && leadsOn(before.text))
    ? endOfRun(parts, from, isBullet)
    : undefined;
}

/** A bold line above a first step heads a procedure of its own, however far it is indented. */
export function headsSteps(parts: Part[], index: number): boolean {
  const [line, next] = [parts[index], parts[index + 1]];
  if (!isLine(line) || !line.isBold || line.marker || !readsAsHeading(line.text)) return false;
  if (next?.type === 'list') return !!next.numbering && !next.start;
  return isLine(next) && next.marker?.readings[1] === 1;
}

/** The items that follow `first`, each with what belongs to it. */
function itemsFrom(parts: Part[], start: number, first: Item): { items: Item[]; end: number } {
  const numbering = numberingOf(first.marker);
  const items = [first];
  let above = first;
  let holdsBullets = false;
  let end = start + 1;
  const opensProcedure = (index: number): boolean =>
    headsSteps(parts, index) && (edgeOfPart(parts[index + 1]) ?? 0) <= first.line.start + SLACK;
  for (let part = parts[end]; part; part = parts[(end += 1)]) {
    const next = itemAt(parts, end);
    if (next && follows(above, next, numbering)) {
      items.push((above = next));
    } else if (isUnder(above.line, part) && !opensProcedure(end)) {
      above.below.push(part);
    } else {
      // What stands between two steps belongs to the first, though it is not indented.
      const after: number | undefined =
        numbering &&
        (nextStepFrom(parts, end, above, numbering) ??
          endOfBullets(parts, end, above, holdsBullets));
      if (!after) break;
      holdsBullets ||= isBullet(part);
      const indent = isHanging(above.line.format)
        ? (above.line.format?.indentStart ?? 0)
        : above.line.start;
      for (const each of parts.slice(end, after)) {
        const isOutdented = isLine(each) && !each.marker && !each.hasColumns && each.edge < indent;
        above.below.push(isOutdented ? setAt(each, indent) : each);
      }
      end = after - 1;
    }
  }
  return { items, end };
}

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
