/** The small values that WinHelp's records are made of. */

import type { Cursor } from '../../../binary/cursor.ts';

export type Rgb = readonly [red: number, green: number, blue: number];

export function readRgb(cursor: Cursor): Rgb {
  return [cursor.u8(), cursor.u8(), cursor.u8()];
}

/** The strings that fill the rest of the cursor, without the empty ones. */
export function readStrings(cursor: Cursor): Uint8Array[] {
  const strings: Uint8Array[] = [];
  while (!cursor.atEnd) {
    const string = cursor.zeroTerminated();
    if (string.length > 0) strings.push(string);
  }
  return strings;
}

// In a compressed number, the lowest bit tells the long form from the short one.

export function compressedU16(cursor: Cursor): number {
  const first = cursor.u8();
  return (first >> 1) + (first & 1 ? cursor.u8() * 0x80 : 0);
}

export function compressedI16(cursor: Cursor): number {
  const first = cursor.u8();
  return (first >> 1) + (first & 1 ? cursor.u8() * 0x80 - 0x4000 : -0x40);
}

export function compressedU32(cursor: Cursor): number {
  const low = cursor.u16();
  return (low >> 1) + (low & 1 ? cursor.u16() * 0x8000 : 0);
}

export function compressedI32(cursor: Cursor): number {
  const first = cursor.u16();
  return (first >> 1) + (first & 1 ? cursor.u16() * 0x8000 - 0x4000_0000 : -0x4000);
}
