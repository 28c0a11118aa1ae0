/** Which lines are the items of one list, and what belongs to each. */

import { edgeOf, hasColumns, hasLetters } from '../inlines.ts';
import {
  FURTHEST_PEER,
  LEAST_INDENT,
  MOST_BETWEEN_STEPS,
  RAGGED_NUMBERS,
  SLACK,
  WIDEST_BULLET_COLUMN,
} from '../thresholds.ts';
import { isCalloutLabel } from './callouts.ts';
import {
  edgeOfPart,
  isLarge,
  isLine,
  isMostlyLinked,
  setAt,
  standsOut,
  type Line,
  type Part,
} from './line.ts';
import { numberingOf, type Marker, type Numbering } from './markers.ts';
import { isHanging } from './measure.ts';
import { endOfRun } from './scope.ts';
import { endsSentence, leadsOn, readsAsHeading } from './wording.ts';

export interface Item {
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
  if (isPeer(above) || isPeer(next)) return false;
  // Numbered headings stay so, though one of them has a full stop.
  const isNearHeading = (part: Part): boolean =>
    isLine(part) && isPeer(part) && readsAsHeading(part.text);
  const near = (): Part[] => parts.slice(Math.max(index - FURTHEST_PEER, 0), index + FURTHEST_PEER);
  if (
    !readsAsHeading(line.text) &&
    !(
      isNumbered &&
      line.isBold &&
      readsAsHeading(line.text.slice(0, -1)) &&
      endsSentence(line.text) &&
      near().some(isNearHeading)
    )
  )
    return false;
  const opensSteps = isLine(next) && next.marker?.readings[1] === 1;
  if (opensSteps && !isNumbered) return true;
  const isExplained = isLine(next) && !next.marker && isHanging(line.format) && isUnder(line, next);
  return (line.isBold || isLarge(line)) && !isExplained;
}

export function itemAt(parts: Part[], index: number): Item | undefined {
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
export function itemsFrom(
  parts: Part[],
  start: number,
  first: Item,
): { items: Item[]; end: number } {
  const numbering = numberingOf(first.marker);
  const items = [first];
  let above = first;
  let holdsBullets = false;
  let end = start + 1;
  const before = parts[start - 1];
  // Bullets may hang out of the column of the text, which then goes on after them.
  const hangsOut =
    isLine(before) &&
    !before.marker &&
    before.edge <= first.line.start + LEAST_INDENT &&
    before.edge > first.line.start + SLACK;
  const isOuterText = (part: Part): boolean =>
    hangsOut &&
    isLine(part) &&
    !part.marker &&
    !part.continues &&
    Math.abs(part.edge - before.edge) <= SLACK &&
    first.line.format?.indentStart === before.edge;
  const opensProcedure = (index: number): boolean =>
    headsSteps(parts, index) && (edgeOfPart(parts[index + 1]) ?? 0) <= first.line.start + SLACK;
  for (let part = parts[end]; part; part = parts[(end += 1)]) {
    const next = itemAt(parts, end);
    if (next && follows(above, next, numbering)) {
      items.push((above = next));
    } else if (isUnder(above.line, part) && !opensProcedure(end) && !isOuterText(part)) {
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
