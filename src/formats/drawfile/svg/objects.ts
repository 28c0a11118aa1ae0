/** Draws any object, and those that hold others: groups, clips and repeats. */

import { s } from 'hastscript';
import { checkLimit } from '../../../model/limits.ts';
import {
  type Box,
  fitting,
  hasArea,
  heightOf,
  type Matrix,
  rotation,
  transformBox,
  translation,
  widthOf,
} from '../geometry.ts';
import type { ClipObject, DrawObject, RepeatObject, RepeatPattern } from '../records/objects.ts';
import { type Canvas, define } from './canvas.ts';
import { drawJpeg, drawSprite } from './images.ts';
import { extentOf, pathData, type Shape, toElements, transformOf } from './markup.ts';
import { boundsOf, drawPath } from './paths.ts';
import { drawText, drawTextArea } from './text.ts';

function drawClip(canvas: Canvas, { child, outline }: ClipObject): Shape[] {
  const content = toElements(drawObject(canvas, child));
  const edge = drawObject(canvas, { ...outline, fill: undefined });
  if (outline.filled.length === 0) return edge;
  const clipRule = outline.evenOdd ? 'evenodd' : undefined;
  const path = s('path', { d: pathData(outline.filled), clipRule });
  const clipPath = `url(${define(canvas, s('clipPath', {}, [path]))})`;
  return [{ element: s('g', { clipPath }, content), bounds: boundsOf(outline.filled) }, ...edge];
}

function copyCount(pattern: RepeatPattern): number {
  if (pattern.kind === 'grid') return pattern.columns * pattern.rows;
  return pattern.kind === 'boxes' ? pattern.boxes.length : pattern.count;
}

function copyMatrix(pattern: RepeatPattern, index: number, original: Box): Matrix {
  switch (pattern.kind) {
    case 'grid': {
      const { columns, step } = pattern;
      return translation((index % columns) * step.x, Math.floor(index / columns) * step.y);
    }
    case 'diagonal':
      return translation(index * pattern.step.x, index * pattern.step.y);
    case 'boxes':
      return fitting(original, pattern.boxes[index] ?? original);
    case 'radial':
      return rotation(index * pattern.angle, {
        x: original.left + pattern.pivot.x * widthOf(original),
        y: original.bottom + pattern.pivot.y * heightOf(original),
      });
  }
}

function drawRepeat(canvas: Canvas, { pattern, child, offset }: RepeatObject): Shape[] {
  const countBefore = canvas.shapeCount;
  const shapes = drawObject(canvas, child);
  if (shapes.length === 0) return [];
  const length = copyCount(pattern);
  // Repeats of repeats multiply, and a browser has to paint every shape of every copy.
  const added = Math.max(length - 1, 0) * (canvas.shapeCount - countBefore);
  const drawCopies = (): Shape[] => {
    checkLimit('repeat count', canvas.repeatCount + added, offset);
    canvas.repeatCount += added;
    canvas.shapeCount += added;
    const href = define(canvas, s('g', {}, toElements(shapes)));
    const extent = extentOf(shapes);
    return Array.from({ length }, (_, index) => {
      const matrix = copyMatrix(pattern, index, hasArea(child.box) ? child.box : extent);
      const use = s('use', { href, transform: transformOf(matrix) });
      return { element: use, bounds: transformBox(matrix, extent) };
    });
  };
  return canvas.report.attempt('a repeated object is drawn only once', drawCopies) ?? shapes;
}

export function drawObject(canvas: Canvas, object: DrawObject): Shape[] {
  const counted = (shapes: Shape[]): Shape[] => {
    canvas.shapeCount += shapes.length;
    return shapes;
  };
  switch (object.kind) {
    case 'path':
      return counted(drawPath(canvas, object));
    case 'text':
      return counted(drawText(canvas, object));
    case 'textArea':
      return counted(drawTextArea(canvas, object));
    case 'sprite':
      return counted(drawSprite(canvas, object));
    case 'jpeg':
      return counted(drawJpeg(canvas, object));
    case 'clip':
      return counted(drawClip(canvas, object));
    case 'group':
      return object.children.flatMap((child) => drawObject(canvas, child));
    case 'repeat':
      return drawRepeat(canvas, object);
  }
}
