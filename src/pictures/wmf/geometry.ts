import type { Cursor } from '../../binary/cursor.ts';
import type { Rectangle } from '../../model/nodes.ts';
import type { Point } from '../../model/style.ts';

/** Most records list their parameters last first, so y comes before x. */
export function readPoint(cursor: Cursor): Point {
  const y = cursor.i16();
  return { x: cursor.i16(), y };
}

/** A point in a list or a structure. */
export function readListedPoint(cursor: Cursor): Point {
  return { x: cursor.i16(), y: cursor.i16() };
}

export function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function between(a: Point, b: Point): Rectangle {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rectangle): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** With its edges between pixels, so that neighbours meet with no seam. */
export function onPixelGrid({ x, y, width, height }: Rectangle): Rectangle {
  const left = Math.round(x);
  const top = Math.round(y);
  return {
    x: left,
    y: top,
    width: Math.max(Math.round(x + width) - left, 1),
    height: Math.max(Math.round(y + height) - top, 1),
  };
}

/** To a hundredth of a pixel. */
export function short(value: number): number {
  return Math.round(value * 100) / 100;
}

export function pair({ x, y }: Point): string {
  return `${short(x)} ${short(y)}`;
}

export function pathThrough(points: readonly Point[], isClosed: boolean): string {
  return `M${points.map(pair).join(' ')}${isClosed ? 'Z' : ''}`;
}

export function pathOfRectangles(rectangles: readonly Rectangle[]): string {
  return rectangles.map((rectangle) => pathThrough(cornersOf(rectangle), true)).join('');
}
