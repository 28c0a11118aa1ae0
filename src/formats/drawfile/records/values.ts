import type { Cursor } from '../../../binary/cursor.ts';
import { type Color, type Point, rgb } from '../../../model/style.ts';
import type { Box, Matrix } from '../geometry.ts';

const NO_COLOR = 0xffffffff;

/** 0xBBGGRRxx. Undefined for "none". */
export function readColor(cursor: Cursor): Color | undefined {
  const word = cursor.u32();
  return word === NO_COLOR ? undefined : rgb(word >> 8, word >> 16, word >> 24);
}

export function readPoint(cursor: Cursor): Point {
  return { x: cursor.i32(), y: cursor.i32() };
}

export function readBox(cursor: Cursor): Box {
  return { left: cursor.i32(), bottom: cursor.i32(), right: cursor.i32(), top: cursor.i32() };
}

export function readMatrix(cursor: Cursor): Matrix {
  const fixed = (): number => cursor.i32() / 0x10000;
  return [fixed(), fixed(), fixed(), fixed(), cursor.i32(), cursor.i32()];
}

/** ARM's floating-point unit stored the high word first. */
export function readDouble(cursor: Cursor): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setUint32(0, cursor.u32());
  view.setUint32(4, cursor.u32());
  return view.getFloat64(0);
}

/** Objects that are nothing but a box, up to a zero word. */
export function readBoxList(cursor: Cursor): Box[] {
  const boxes: Box[] = [];
  while (cursor.u32() !== 0) boxes.push(readBox(cursor.skip(4)));
  return boxes;
}
