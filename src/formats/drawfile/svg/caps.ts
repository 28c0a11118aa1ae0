/** The parts of a stroke that reach beyond its line: caps and mitres. */

import type { Point } from '../../../model/style.ts';
import { transformPoint, UNITS_PER_PIXEL } from '../geometry.ts';
import type { Cap, Segment, Stroke, Subpath } from '../records/objects.ts';
import { type End, endOf } from './curves.ts';

export const MITRE_LIMIT = 10;

/** How far the control points of a quarter circle stand from its ends. */
const ARC = 0.5523;

/** In line widths: x runs out of the line, and y across it. A curve has three points. */
type Outline = [x: number, y: number][][];

function outlineOf(cap: Exclude<Cap, 'butt'>, { halfWidth, length }: Stroke['triangle']): Outline {
  // prettier-ignore
  switch (cap) {
    case 'square':
      return [[[0.5, -0.5]], [[0.5, 0.5]], [[0, 0.5]]];
    case 'round':
      return [[[ARC / 2, -0.5], [0.5, -ARC / 2], [0.5, 0]], [[0.5, ARC / 2], [ARC / 2, 0.5], [0, 0.5]]];
    case 'triangle':
      return [[[0, -halfWidth]], [[length, 0]], [[0, halfWidth]], [[0, 0.5]]];
  }
}

function capShape(outline: Outline, { at, outward }: End, width: number): Subpath {
  const [along, across] = [outward.x * width, outward.y * width];
  const place = ([x, y]: [number, number]): Point =>
    transformPoint([along, across, -across, along, at.x, at.y], { x, y });
  // The cap reaches a little way into the line, or a pale seam would show where the two meet.
  const overlap = Math.min(0.25, UNITS_PER_PIXEL / width);
  const steps: Outline = [...outline, [[-overlap, 0.5]], [[-overlap, -0.5]], [[0, -0.5]]];
  let from = place([0, -0.5]);
  const segments = steps.map((step): Segment => {
    const [first = from, second, third] = step.map(place);
    const segment: Segment =
      second && third ? { from, controls: [first, second], to: third } : { from, to: first };
    from = segment.to;
    return segment;
  });
  return { segments, closed: true };
}

/** The caps at both ends of every open subpath, as shapes to fill. */
export function capShapes(subpaths: Subpath[], stroke: Stroke): Subpath[] {
  return subpaths.flatMap(({ segments, closed }) =>
    (['start', 'end'] as const).flatMap((which) => {
      const cap = stroke[`${which}Cap`];
      if (closed || cap === 'butt') return [];
      const end = endOf(segments, which);
      return end ? capShape(outlineOf(cap, stroke.triangle), end, stroke.width) : [];
    }),
  );
}

export function* mitreTips(subpaths: Subpath[], width: number): Generator<Point> {
  for (const { segments, closed } of subpaths) {
    let before = closed ? endOf(segments, 'end') : undefined;
    for (const segment of segments) {
      const after = endOf([segment], 'start');
      if (!after) continue;
      if (before) {
        const x = before.outward.x + after.outward.x;
        const y = before.outward.y + after.outward.y;
        const cosine = Math.hypot(x, y) / 2;
        const sine = Math.sqrt(1 - cosine ** 2);
        const reach = width / (4 * sine * cosine);
        if (cosine > 0.01 && sine * MITRE_LIMIT >= 1) {
          yield { x: after.at.x + x * reach, y: after.at.y + y * reach };
        }
      }
      before = endOf([segment], 'end');
    }
  }
}
