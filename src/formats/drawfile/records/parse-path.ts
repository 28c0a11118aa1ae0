import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import type { Point } from '../../../model/style.ts';
import type { Cap, Dashes, PathObject, Segment, Stroke, Subpath } from './objects.ts';
import { readColor, readPoint } from './values.ts';

const Tag = {
  end: 0,
  continuation: 1,
  move: 2,
  unfilledMove: 3,
  closeWithGap: 4,
  close: 5,
  curve: 6,
  gap: 7,
  line: 8,
} as const;

const JOINS = ['miter', 'round', 'bevel'] as const;
const CAPS: readonly Cap[] = ['butt', 'round', 'square', 'triangle'];
const EVEN_ODD = 0x40;
const DASHED = 0x80;

/** A subpath as it is stored. */
interface Figure extends Subpath {
  isFilled: boolean;
  gaps?: Set<Segment>;
}

function readDashes(cursor: Cursor): Dashes | undefined {
  const offset = cursor.i32();
  const count = cursor.u32();
  cursor.need(4 * count);
  const lengths = Array.from({ length: count }, () => Math.max(cursor.i32(), 0));
  return lengths.some((length) => length > 0) ? { offset, lengths } : undefined;
}

/** Adds to `figures` as it goes, so that what comes before a fault is kept. */
function readFigures(cursor: Cursor, figures: Figure[]): void {
  let start: Point = { x: 0, y: 0 };
  let at = start;
  let isFilled = true;
  let figure: Figure | undefined;
  const add = (segment: Segment, isGap = false): void => {
    if (!figure) figures.push((figure = { segments: [], closed: false, isFilled }));
    figure.segments.push(segment);
    if (isGap) (figure.gaps ??= new Set()).add(segment);
    at = segment.to;
  };
  while (!cursor.atEnd) {
    // The bytes above the tag are free for an editor's own use.
    const tag = cursor.u32() & 0xff;
    switch (tag) {
      case Tag.end:
        return;
      case Tag.continuation:
        cursor.skip(4);
        break;
      case Tag.move:
      case Tag.unfilledMove:
        at = start = readPoint(cursor);
        isFilled = tag === Tag.move;
        figure = undefined;
        break;
      case Tag.close:
      case Tag.closeWithGap:
        if (figure && (tag === Tag.closeWithGap || at.x !== start.x || at.y !== start.y)) {
          add({ from: at, to: start }, tag === Tag.closeWithGap);
        }
        if (figure) figure.closed = true;
        figure = undefined;
        break;
      case Tag.curve:
        add({ from: at, controls: [readPoint(cursor), readPoint(cursor)], to: readPoint(cursor) });
        break;
      case Tag.line:
      case Tag.gap:
        add({ from: at, to: readPoint(cursor) }, tag === Tag.gap);
        break;
      default:
        throw new FormatError(`${tag} is no kind of path element`, { offset: cursor.offset - 4 });
    }
  }
}

function splitAtGaps(figure: Figure): Subpath[] {
  if (!figure.gaps) return [figure];
  const parts: Segment[][] = [[]];
  for (const segment of figure.segments) {
    if (figure.gaps.has(segment)) parts.push([]);
    else parts.at(-1)?.push(segment);
  }
  return parts.filter(({ length }) => length > 0).map((segments) => ({ segments, closed: false }));
}

export function parsePath(
  cursor: Cursor,
  isLayered: boolean,
  report: Reporter,
): Omit<PathObject, 'offset' | 'box'> {
  const fill = readColor(cursor);
  const color = readColor(cursor);
  const width = Math.max(cursor.i32(), 0);
  const style = cursor.u32();
  const pen: Omit<Stroke, 'color'> = {
    width,
    join: JOINS[style & 3] ?? 'miter',
    endCap: CAPS[(style >> 2) & 3] ?? 'butt',
    startCap: CAPS[(style >> 4) & 3] ?? 'butt',
    triangle: { halfWidth: ((style >> 16) & 0xff) / 16, length: (style >>> 24) / 16 },
    dashes: style & DASHED ? readDashes(cursor) : undefined,
  };
  const strokes = color ? [{ ...pen, color }] : [];
  // Vector can paint the fill colour along the middle of the line instead.
  const innerShare = isLayered ? ((style >> 8) & 0xff) / 100 : 0;
  if (innerShare > 0 && fill) strokes.push({ ...pen, color: fill, width: width * innerShare });

  const figures: Figure[] = [];
  report.attempt('a path ends early', () => readFigures(cursor, figures));
  const isPlain = figures.every(({ isFilled, gaps }) => isFilled && !gaps);
  return {
    kind: 'path',
    fill: innerShare > 0 ? undefined : fill,
    evenOdd: (style & EVEN_ODD) !== 0,
    strokes,
    filled: isPlain ? figures : figures.filter(({ isFilled }) => isFilled),
    stroked: isPlain ? figures : figures.flatMap(splitAtGaps),
  };
}
