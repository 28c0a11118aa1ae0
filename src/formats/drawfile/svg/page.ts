/** Settles which part of the plane a drawing shows. */

import type { Reporter } from '../../../model/diagnostics.ts';
import { counted } from '../../../model/text.ts';
import { type Box, grow, hasArea, heightOf, union, widthOf } from '../geometry.ts';
import { extentOf, type Shape } from './markup.ts';

/** How many times the size of the stated box away a shape has to be to count as a stray. */
const STRAY_DISTANCE = 10;
const LARGEST_COORDINATE = 2 ** 31;

const longestSide = (box: Box): number => Math.max(widthOf(box), heightOf(box));

/** Copies of stretched copies can outgrow any number. */
function withinCoordinates({ left, bottom, right, top }: Box): Box {
  const clamp = (value: number): number =>
    Math.min(Math.max(value || 0, -LARGEST_COORDINATE), LARGEST_COORDINATE);
  return { left: clamp(left), bottom: clamp(bottom), right: clamp(right), top: clamp(top) };
}

function liesIn(outer: Box): (shape: Shape) => boolean {
  return ({ bounds: { left, bottom, right, top } }) =>
    left >= outer.left && bottom >= outer.bottom && right <= outer.right && top <= outer.top;
}

/** One damaged coordinate would shrink all the rest to a dot, where the header's box is right. */
function withoutStrays(stated: Box, shapes: Shape[], report: Reporter): Shape[] {
  const size = longestSide(stated);
  const near = shapes.filter(liesIn(grow(stated, STRAY_DISTANCE * size)));
  const inside = near.filter(liesIn(grow(stated, size / 10)));
  if (near.length === shapes.length || inside.length < 0.75 * shapes.length) return shapes;
  const strays = counted(shapes.length - near.length, 'shape');
  report.warn('damaged', `the page is not widened for ${strays} far outside it`);
  return near;
}

/** The header's box may leave a margin on purpose. It never crops, and a far larger one is wrong. */
export function pageOf(stated: Box, shapes: Shape[], report: Reporter): Box {
  if (!hasArea(stated)) return withinCoordinates(extentOf(shapes));
  const drawn = withinCoordinates(extentOf(withoutStrays(stated, shapes, report)));
  const both = union(stated, drawn);
  return longestSide(both) <= 2 * longestSide(drawn) ? both : drawn;
}
