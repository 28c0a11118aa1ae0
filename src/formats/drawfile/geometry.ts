/** Geometry in draw units, with y pointing up. */

import type { Point } from '../../model/style.ts';

export const UNITS_PER_POINT = 640;
export const UNITS_PER_PIXEL = 480;

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Holds no point, so its union with any box is that box. */
export const NOWHERE: Box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.top - box.bottom;
export const hasArea = (box: Box): boolean => widthOf(box) > 0 && heightOf(box) > 0;

export function boxAround(points: Iterable<Point>): Box {
  const box = { ...NOWHERE };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.bottom = Math.min(box.bottom, y);
    box.right = Math.max(box.right, x);
    box.top = Math.max(box.top, y);
  }
  return box;
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
    top: Math.max(a.top, b.top),
  };
}

export function grow({ left, bottom, right, top }: Box, by: number): Box {
  return { left: left - by, bottom: bottom - by, right: right + by, top: top + by };
}

export function cornersOf({ left, bottom, right, top }: Box): Point[] {
  return [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function transformBox(matrix: Matrix, box: Box): Box {
  return boxAround(cornersOf(box).map((corner) => transformPoint(matrix, corner)));
}

/** Applies `inner` first. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const { x, y } = transformPoint(outer, { x: inner[4], y: inner[5] });
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    x,
    y,
  ];
}

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0];

/** Anticlockwise, in radians. */
export function rotation(angle: number, { x, y }: Point): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return compose([cos, sin, -sin, cos, x, y], translation(-x, -y));
}

/** Stretches one box onto another. A side of no length is only moved. */
export function fitting(from: Box, to: Box): Matrix {
  const x = widthOf(from) > 0 ? widthOf(to) / widthOf(from) : 1;
  const y = heightOf(from) > 0 ? heightOf(to) / heightOf(from) : 1;
  return [x, 0, 0, y, to.left - x * from.left, to.bottom - y * from.bottom];
}
