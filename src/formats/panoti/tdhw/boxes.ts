/** The look of outlines and fields. */

import type { Size } from '../../../model/nodes.ts';
import type { BoxStyle, Color, Point, Sides } from '../../../model/style.ts';
import { rgb } from '../../../model/style.ts';
import { opaqueColor, scale } from '../text-style.ts';
import {
  FieldFlag,
  OutlineFlag,
  type BoxRecord,
  type FieldSetting,
  type OutlineRecord,
} from './records.ts';

const GRADIENT_STOPS = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];

export function scalePoint({ x, y }: Point, factor: number): Point {
  return { x: scale(x, factor), y: scale(y, factor) };
}

export function scaleSize({ width, height }: Size, factor: number): Size {
  return { width: scale(width, factor), height: scale(height, factor) };
}

export function scaleSides({ top, right, bottom, left }: Sides, factor: number): Sides {
  return {
    top: scale(top, factor),
    right: scale(right, factor),
    bottom: scale(bottom, factor),
    left: scale(left, factor),
  };
}

/** Section 13.14: from the middle colour, a parabola leads to each of the outer ones. */
function gradientOf({ beginColor, backColor, endColor }: OutlineRecord): Color[] {
  return GRADIENT_STOPS.map((distance) => {
    const outer = distance < 0 ? beginColor : endColor;
    const share = distance * distance;
    const channel = (shift: number): number =>
      Math.round(((outer >>> shift) & 255) * share + ((backColor >>> shift) & 255) * (1 - share));
    return rgb(channel(16), channel(8), channel(0));
  });
}

/** Each part is in use where its number is not zero. */
type Parts = Record<'frame' | 'curve' | 'shadow' | 'border' | 'background', number>;

/** The descriptions allow only opaque colours. One with no opacity at all is taken for none. */
const shows = (argb: number): boolean => argb >>> 24 !== 0;

function toBox(box: BoxRecord, uses: Parts, factor: number): BoxStyle {
  return {
    margin: scaleSides(box.distance, factor),
    ...(uses.frame && { padding: scaleSides(box.frame, factor) }),
    ...(uses.curve && { radius: scalePoint(box.curve, factor) }),
    ...(uses.border && shows(box.borderColor) && { borderColor: opaqueColor(box.borderColor) }),
    ...(uses.background && shows(box.backColor) && { background: opaqueColor(box.backColor) }),
    ...(uses.shadow &&
      shows(box.shadowColor) && {
        shadow: { ...scalePoint(box.shadow, factor), color: opaqueColor(box.shadowColor) },
      }),
  };
}

export function outlineBox(outline: OutlineRecord, factor: number): BoxStyle {
  const { flags } = outline;
  const uses = {
    frame: 1,
    curve: flags & OutlineFlag.round,
    shadow: flags & OutlineFlag.shadow,
    border: flags & OutlineFlag.border,
    background: flags & (OutlineFlag.background | OutlineFlag.gradient),
  };
  return {
    ...toBox(outline, uses, factor),
    ...(flags & OutlineFlag.gradient && { gradient: gradientOf(outline) }),
  };
}

export function fieldBox(setting: FieldSetting, factor: number): BoxStyle {
  const { flags } = setting;
  const uses = {
    frame: flags & FieldFlag.frame,
    curve: flags & FieldFlag.curve,
    shadow: flags & FieldFlag.shadow,
    border: flags & FieldFlag.border,
    background: flags & FieldFlag.background,
  };
  return toBox(setting, uses, factor);
}
