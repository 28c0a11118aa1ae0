/** The objects of a Drawfile that show something. Lengths are in draw units. */

import type { Color, Point } from '../../../model/style.ts';
import type { Box, Matrix } from '../geometry.ts';

interface Stored {
  offset: number;
  /** As the file states it: it may be zero, inverted or wrong. */
  box: Box;
}

/** A straight line, or with `controls` a cubic Bézier curve. */
export interface Segment {
  from: Point;
  controls?: readonly [Point, Point];
  to: Point;
}

export interface Subpath {
  segments: Segment[];
  closed: boolean;
}

export type Cap = 'butt' | 'round' | 'square' | 'triangle';

export interface Dashes {
  /** How far into the pattern each subpath starts. */
  offset: number;
  lengths: number[];
}

export interface Stroke {
  color: Color;
  /** Zero for the thinnest line that the screen can show. */
  width: number;
  join: 'miter' | 'round' | 'bevel';
  startCap: Cap;
  endCap: Cap;
  /** In line widths. */
  triangle: { halfWidth: number; length: number };
  dashes?: Dashes;
}

export interface PathObject extends Stored {
  kind: 'path';
  fill?: Color;
  evenOdd: boolean;
  /** In the order of painting. Only Vector has a second one. */
  strokes: Stroke[];
  filled: Subpath[];
  /** The same array as `filled`, unless the path has gaps or parts that are only stroked. */
  stroked: Subpath[];
}

export interface TextObject extends Stored {
  kind: 'text';
  color?: Color;
  fontNumber: number;
  xSize: number;
  ySize: number;
  /** From the start of the baseline to the page. */
  matrix: Matrix;
  kerned: boolean;
  rightToLeft: boolean;
  underlined: boolean;
  /** Vector's text may have several lines. `align` is 0 for left, 1/2 for centre, 1 for right. */
  lines?: { align: number; spacing: number };
  characters: Uint8Array;
}

export interface TextAreaObject extends Stored {
  kind: 'textArea';
  columns: Box[];
  color?: Color;
  source: Uint8Array;
}

export interface SpriteObject extends Stored {
  kind: 'sprite';
  /** Without one, the sprite is stretched to its box. */
  matrix?: Matrix;
  dataOffset: number;
  data: Uint8Array;
}

export interface JpegObject extends Stored {
  kind: 'jpeg';
  width: number;
  height: number;
  matrix: Matrix;
  data: Uint8Array;
}

export interface GroupObject extends Stored {
  kind: 'group';
  children: DrawObject[];
}

export interface ClipObject extends Stored {
  kind: 'clip';
  child: DrawObject;
  outline: PathObject;
}

export type RepeatPattern =
  | { kind: 'grid'; columns: number; rows: number; step: Point }
  | { kind: 'diagonal'; count: number; step: Point }
  | { kind: 'boxes'; boxes: Box[] }
  | { kind: 'radial'; count: number; angle: number; pivot: Point };

export interface RepeatObject extends Stored {
  kind: 'repeat';
  pattern: RepeatPattern;
  child: DrawObject;
}

export type DrawObject =
  | PathObject
  | TextObject
  | TextAreaObject
  | SpriteObject
  | JpegObject
  | GroupObject
  | ClipObject
  | RepeatObject;

export interface Drawfile {
  box: Box;
  fontNames: Map<number, string>;
  objects: DrawObject[];
}
