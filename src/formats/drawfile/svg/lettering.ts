/** One run of characters as SVG text, for text objects and text areas alike. */

import { s } from 'hastscript';
import { cached } from '../../../model/collections.ts';
import type { Color } from '../../../model/style.ts';
import { compose, type Matrix, scaling, transformBox } from '../geometry.ts';
import type { Face, Underline } from '../text/area-escapes.ts';
import type { Canvas } from './canvas.ts';
import { pixels, rectangle, type Shape, transformOf } from './markup.ts';

/** In ems: room for accents and descenders in any font that stands in. */
const ASCENT = 0.9;
const DESCENT = 0.25;

export interface Lettering {
  text: string;
  face: Face;
  color: Color;
  /** From the left end of the baseline to the page. */
  matrix: Matrix;
  /** Before the matrix, in draw units. Whatever font the reader has is fitted to it. */
  width: number;
  wordSpacing?: number;
  kerned?: boolean;
}

/** SVG drops a space at either end or after another, and browsers differ on how to stop that. */
const keepingSpaces = (text: string): string => text.replace(/^ | $| (?= )/g, '\u00a0');

export function drawLettering(canvas: Canvas, lettering: Lettering): Shape[] {
  const { text, face, color, matrix, width, wordSpacing = 0, kerned } = lettering;
  const { font, xSize, ySize } = face;
  if (text.trim() === '' || xSize <= 0 || ySize <= 0) return [];
  const stretch = xSize / ySize;
  const transform = transformOf(compose(matrix, scaling(stretch, 1)));
  const { fontClasses } = canvas;
  const paint = {
    class: cached(fontClasses, font.stack, () => `f${fontClasses.size}`),
    fill: color,
    fontSize: pixels(ySize),
    fontWeight: font.bold ? 'bold' : undefined,
    fontStyle: font.italic ? 'italic' : undefined,
    style: kerned ? 'font-kerning:normal' : undefined,
  };
  const properties = {
    ...(transform.startsWith('translate')
      ? { x: pixels(matrix[4]), y: pixels(-matrix[5]) }
      : { transform }),
    wordSpacing: pixels(wordSpacing / stretch) || undefined,
    // A single character has no neighbour to run into.
    ...(text.length > 1 && {
      textLength: pixels(width / stretch),
      lengthAdjust: 'spacingAndGlyphs',
    }),
  };
  const box = { left: 0, bottom: -DESCENT * ySize, right: width, top: ASCENT * ySize };
  const content = s('text', properties, keepingSpaces(text));
  return [{ element: content, paint, bounds: transformBox(matrix, box) }];
}

export function drawUnderline(
  { face, color, matrix, width }: Lettering,
  { position, thickness }: Underline,
): Shape {
  const unit = Math.abs(face.ySize) / 256;
  const box = {
    left: 0,
    bottom: (position - thickness) * unit,
    right: width,
    top: position * unit,
  };
  const line = rectangle(box);
  line.properties.transform = transformOf(matrix);
  return { element: line, paint: { fill: color }, bounds: transformBox(matrix, box) };
}
