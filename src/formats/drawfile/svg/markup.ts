/** Draw's units and axes as SVG's: CSS pixels, with y pointing down. */

import type { Element } from 'hast';
import { s } from 'hastscript';
import type { Point } from '../../../model/style.ts';
import {
  type Box,
  heightOf,
  type Matrix,
  NOWHERE,
  union,
  UNITS_PER_PIXEL,
  widthOf,
} from '../geometry.ts';
import type { Subpath } from '../records/objects.ts';

export type Paint = Record<string, string | number | undefined>;

/** One painted element. */
export interface Shape {
  element: Element;
  /** The attributes that it could inherit, and so share with its neighbours. */
  paint?: Paint;
  bounds: Box;
}

export function extentOf(shapes: Shape[]): Box {
  return shapes.reduce((box, { bounds }) => union(box, bounds), NOWHERE);
}

function rounded(value: number, places: number): number {
  const scale = 10 ** places;
  return Math.round(value * scale) / scale;
}

/** To a hundredth of a pixel, which is still unseen at thirty times the size. */
export const pixels = (units: number): number => rounded(units / UNITS_PER_PIXEL, 2);

/** For a line width or a dash, where an error shows sooner or adds up. */
export const finePixels = (units: number): number => rounded(units / UNITS_PER_PIXEL, 3);

const pair = ({ x, y }: Point): string => `${pixels(x)} ${pixels(-y)}`;

export function transformOf([a, b, c, d, e, f]: Matrix): string {
  const linear = [a, -b, -c, d].map((factor) => Number(factor.toPrecision(6))).join(' ');
  const shift = pair({ x: e, y: f });
  return linear === '1 0 0 1' ? `translate(${shift})` : `matrix(${linear} ${shift})`;
}

export function rectangle(box: Box): Element {
  return s('rect', {
    x: pixels(box.left),
    y: pixels(-box.top),
    width: pixels(widthOf(box)),
    height: pixels(heightOf(box)),
  });
}

export function pathData(subpaths: Subpath[]): string {
  let data = '';
  for (const { segments, closed } of subpaths) {
    segments.forEach(({ from, controls, to }, index) => {
      if (index === 0) data += `M${pair(from)}`;
      if (controls) data += `C${pair(controls[0])} ${pair(controls[1])} ${pair(to)}`;
      else if (!closed || index < segments.length - 1) data += `L${pair(to)}`;
    });
    if (closed) data += 'Z';
  }
  return data;
}

/** Neighbours that are painted alike go in a group that states their paint once. */
export function toElements(shapes: Shape[]): Element[] {
  const runs: { key: string; paint: Paint; elements: Element[] }[] = [];
  for (const { element, paint = {} } of shapes) {
    const key = JSON.stringify(paint);
    const run = runs.at(-1);
    if (run?.key === key) run.elements.push(element);
    else runs.push({ key, paint, elements: [element] });
  }
  return runs.flatMap(({ key, paint, elements }) => {
    const group = s('g', paint);
    if (elements.length > 1 && key !== '{}') return { ...group, children: elements };
    return elements.map((one) => ({
      ...one,
      properties: { ...group.properties, ...one.properties },
    }));
  });
}
