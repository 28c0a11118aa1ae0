import { s } from 'hastscript';
import { limits } from '../../../model/limits.ts';
import { type Box, boxAround, grow, union, UNITS_PER_PIXEL } from '../geometry.ts';
import type { Dashes, PathObject, Stroke, Subpath } from '../records/objects.ts';
import { type Canvas, HAIRLINE } from './canvas.ts';
import { capShapes, MITRE_LIMIT, mitreTips } from './caps.ts';
import { countDashes, cutIntoDashes, endOf, extremesOf } from './curves.ts';
import { finePixels, type Paint, pathData, type Shape } from './markup.ts';

/** RISC OS draws no line thinner than a pixel; a browser would let one this thin fade away. */
const HAIRLINE_WIDTH = UNITS_PER_PIXEL / 10;

/** About how many path commands a dash takes. They count against the limit on repeats. */
const DASH_COST = { plain: 2, capped: 16 };

export const boundsOf = (subpaths: Subpath[]): Box => boxAround(extremesOf(subpaths));

function pathShape(subpaths: Subpath[], paint: Paint, bounds = boundsOf(subpaths)): Shape[] {
  if (subpaths.length === 0) return [];
  return [{ element: s('path', { d: pathData(subpaths) }), paint, bounds }];
}

/** The dashes as subpaths of their own, or undefined where there would be too many. */
function separateDashes(
  canvas: Canvas,
  subpaths: Subpath[],
  dashes: Dashes,
  cost: number,
): Subpath[] | undefined {
  const total = canvas.dashCost + cost * countDashes(subpaths, dashes);
  if (total > limits['repeat count']) {
    canvas.report.warn(
      'limit-exceeded',
      `dashes past the limit on repeat count (${limits['repeat count']}) are drawn plainly`,
    );
    return undefined;
  }
  canvas.dashCost = total;
  return subpaths.flatMap((subpath) => cutIntoDashes(subpath, dashes));
}

function dashPaint(dashes?: Dashes): Paint {
  return {
    strokeDashArray: dashes?.lengths.map(finePixels).join(' '),
    strokeDashOffset: dashes?.offset ? finePixels(dashes.offset) : undefined,
  };
}

/** SVG would measure a hairline's dashes on the screen, so that they would not grow with the zoom. */
function drawHairline(
  canvas: Canvas,
  subpaths: Subpath[],
  { color, dashes }: Stroke,
  fill: Paint,
): Shape[] {
  const separate = dashes && separateDashes(canvas, subpaths, dashes, DASH_COST.plain);
  const paint = { ...fill, stroke: color, ...dashPaint(separate ? undefined : dashes) };
  const shapes = pathShape(separate ?? subpaths, paint);
  for (const { element } of shapes) element.properties.className = [HAIRLINE];
  canvas.classes.add(HAIRLINE);
  return shapes;
}

/** SVG has one cap for both ends, and no triangles: other caps are drawn as shapes. */
function drawLine(canvas: Canvas, subpaths: Subpath[], stroke: Stroke, fill: Paint): Shape[] {
  const { color, width, join, startCap, endCap, dashes } = stroke;
  const isNative = startCap === endCap && startCap !== 'triangle';
  const separate =
    dashes && !isNative ? separateDashes(canvas, subpaths, dashes, DASH_COST.capped) : undefined;
  const lines = separate ?? subpaths;
  const caps = capShapes(lines, stroke);
  const paint = {
    ...fill,
    stroke: color,
    strokeWidth: finePixels(width),
    strokeLineJoin: join === 'miter' ? undefined : join,
    strokeLineCap: isNative && startCap !== 'butt' ? startCap : undefined,
    ...dashPaint(separate ? undefined : dashes),
  };
  const tips = boxAround(join === 'miter' ? mitreTips(lines, width) : []);
  const bounds = [grow(boundsOf(lines), width / 2), tips, boundsOf(caps)].reduce(union);
  return [
    ...pathShape(lines, paint, bounds),
    ...pathShape(isNative ? [] : caps, { fill: color, fillRule: 'nonzero' }),
  ];
}

export function drawPath(canvas: Canvas, path: PathObject): Shape[] {
  const { fill, evenOdd, filled, stroked, strokes } = path;
  // The root's rule is even-odd, which is Draw's default.
  const fillPaint = fill ? { fill, fillRule: evenOdd ? undefined : 'nonzero' } : {};
  const [first] = strokes;
  const sharesElement = first !== undefined && !first.dashes && filled === stroked;
  const lines = strokes.flatMap((stroke) => {
    // Only round caps make a dot of a subpath with no length; in SVG square ones would too.
    const isSquared = stroke.startCap === 'square';
    const subpaths = isSquared
      ? stroked.filter(({ segments }) => endOf(segments, 'start'))
      : stroked;
    const draw = stroke.width <= HAIRLINE_WIDTH ? drawHairline : drawLine;
    return draw(canvas, subpaths, stroke, sharesElement ? fillPaint : {});
  });
  return [...pathShape(fill && !sharesElement ? filled : [], fillPaint), ...lines];
}

export const PATH_DEFAULTS: Paint = {
  fill: 'none',
  fillRule: 'evenodd',
  strokeMiterLimit: MITRE_LIMIT,
};
