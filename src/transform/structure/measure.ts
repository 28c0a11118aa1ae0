/** Roughly where things stood in the old window, in pixels. */

import type { Inline } from '../../model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../../model/style.ts';
import { isFixedPitch } from '../body-text.ts';
import { columnCount } from '../inlines.ts';
import { FURTHEST_INDENT, SLACK } from '../thresholds.ts';

export const USUAL_SIZE = 13;
/** Of a fixed-pitch character, as a share of the font's size. */
export const FIXED_ADVANCE = 0.6;

const SPACE_ADVANCE = 0.28;
const USUAL_ADVANCE = 0.46;
const DEFAULT_TAB_DISTANCE = 48;

export function widthOf(node: Inline): number {
  if (node.type === 'link') return node.children.reduce((sum, child) => sum + widthOf(child), 0);
  if (node.type === 'picture') return node.width;
  if (node.type !== 'text') return 0;

  const advance = isFixedPitch(node.style) ? FIXED_ADVANCE : USUAL_ADVANCE;
  return columnCount(node.value) * advance * (node.style?.size ?? USUAL_SIZE);
}

export function spaceWidthOf(style: TextStyle | undefined): number {
  return (isFixedPitch(style) ? FIXED_ADVANCE : SPACE_ADVANCE) * (style?.size || USUAL_SIZE);
}

export function firstLineOf(format: ParagraphFormat | undefined): number {
  return (format?.indentStart ?? 0) + (format?.indentFirstLine ?? 0);
}

export function isHanging(format: ParagraphFormat | undefined): boolean {
  return (format?.indentFirstLine ?? 0) < -SLACK;
}

/** Where a tab at `position` leads. A hanging indent is a stop too. */
export function nextStop(format: ParagraphFormat | undefined, position: number): number {
  const indent = format?.indentStart ?? 0;
  const stop = Math.min(
    format?.tabs?.find((tab) => tab.position > position)?.position ?? Infinity,
    indent > position ? indent : Infinity,
  );
  if (stop < Infinity) return stop;
  return (Math.floor(position / DEFAULT_TAB_DISTANCE) + 1) * DEFAULT_TAB_DISTANCE;
}

export const withinWindow = (position: number): number =>
  Math.max(-FURTHEST_INDENT, Math.min(position, FURTHEST_INDENT));
