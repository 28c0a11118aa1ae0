/** The pens, brushes, fonts, palettes and regions of a metafile. */

import type { Rectangle } from '../../model/nodes.ts';
import type { Pixel, Raster } from '../raster.ts';

/** 0x00BBGGRR, or 0x0100 and an index into the selected palette. */
export type ColorRef = number;

export interface Pen {
  kind: 'pen';
  style: number;
  width: number;
  color: ColorRef;
}

export type Brush = { kind: 'brush' } & (
  | { style: 'none' }
  | { style: 'solid'; color: ColorRef }
  | { style: 'hatched'; color: ColorRef; hatch: number }
  /** A monochrome tile takes the colours of the text and its background. */
  | { style: 'tiled'; tile: Raster; isMonochrome: boolean }
);

export interface Font {
  kind: 'font';
  /** Of the em where negative, of the line where positive. */
  height: number;
  /** Of an average character; 0 for the face's own. */
  width: number;
  /** In tenths of a degree, anticlockwise. */
  escapement: number;
  weight: number;
  isItalic: boolean;
  isUnderlined: boolean;
  isStruck: boolean;
  charset: number;
  pitchAndFamily: number;
  face: Uint8Array;
}

export interface Palette {
  kind: 'palette';
  colors: Pixel[];
}

export interface Region {
  kind: 'region';
  rectangles: Rectangle[];
}

/** An object that could not be read still takes its place in the table. */
export type GraphicsObject = Pen | Brush | Font | Palette | Region | { kind: 'unreadable' };

export const SYSTEM_FONT: Font = {
  kind: 'font',
  height: 0,
  width: 0,
  escapement: 0,
  weight: 700,
  isItalic: false,
  isUnderlined: false,
  isStruck: false,
  charset: 0,
  pitchAndFamily: 0,
  face: new Uint8Array(),
};

/** A new object takes the lowest free number. */
export class ObjectTable {
  readonly #objects: (GraphicsObject | undefined)[] = [];
  #lowestFree = 0;

  create(read: () => GraphicsObject): void {
    const free = this.#objects.indexOf(undefined, this.#lowestFree);
    const index = free < 0 ? this.#objects.length : free;
    this.#lowestFree = index + 1;
    this.#objects[index] = { kind: 'unreadable' };
    this.#objects[index] = read();
  }

  get(index: number): GraphicsObject | undefined {
    return this.#objects[index];
  }

  delete(index: number): void {
    if (index >= this.#objects.length) return;
    this.#objects[index] = undefined;
    this.#lowestFree = Math.min(this.#lowestFree, index);
  }
}
