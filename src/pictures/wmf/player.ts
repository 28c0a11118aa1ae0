/** What the records of a metafile act on. */

import type { Cursor } from '../../binary/cursor.ts';
import type { Rectangle } from '../../model/nodes.ts';
import type { Point } from '../../model/style.ts';
import type { Canvas } from './canvas.ts';
import type { Brush, ColorRef, Font, ObjectTable, Palette, Pen } from './object-table.ts';

export interface Mapping {
  readonly mode: number;
  readonly windowOrigin: Point;
  readonly windowExtent: Point;
  readonly viewportOrigin: Point;
  readonly viewportExtent: Point;
  /** The pixels of the picture that one pixel of the recording device takes. */
  readonly devicePixel: Point;
}

/**
 * Windows' device context. Its values are replaced, so a shallow copy saves it. Only a palette's
 * colours change in place, and saved states share them.
 */
export interface DeviceState {
  mapping: Mapping;
  pen: Pen;
  brush: Brush;
  font: Font;
  palette?: Palette;
  /** Rectangles in pixels that do not overlap. Absent where nothing is clipped. */
  clip?: readonly Rectangle[] | undefined;
  position: Point;
  textColor: ColorRef;
  backgroundColor: ColorRef;
  /** Whether the background colour fills the gaps of text and hatching. */
  isOpaque: boolean;
  isWinding: boolean;
  /** How pens and brushes combine with what is there: a `BinaryOperation`. */
  operation: number;
  textAlign: number;
  /** Logical units after each character, and after each space. */
  letterSpacing: number;
  wordSpacing: number;
}

export interface Player {
  state: DeviceState;
  readonly savedStates: DeviceState[];
  readonly objects: ObjectTable;
  readonly canvas: Canvas;
  /** Whether the picture has a frame to fill, whatever unit it is drawn in. */
  readonly isStretched: boolean;
  /** For text whose font names no character set. */
  readonly encoding: string;
  /** The runs of text drawn so far, each with the start of its baseline. */
  readonly labels: (Point & { text: string })[];
}

/** By the type of record. A `FormatError` costs that record. */
export type Handlers = Readonly<Record<number, (player: Player, record: Cursor) => void>>;
