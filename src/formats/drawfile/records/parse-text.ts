import { latin1 } from '../../../text/code-pages.ts';
import type { Cursor } from '../../../binary/cursor.ts';
import { IDENTITY } from '../geometry.ts';
import type { TextAreaObject, TextObject } from './objects.ts';
import { readBoxList, readColor, readMatrix, readPoint } from './values.ts';

const KERNED = 1;
const RIGHT_TO_LEFT = 2;
const UNDERLINED = 4;
const VECTOR_KERNED = 0x100;

export function parseFontTable(cursor: Cursor): Map<number, string> {
  const names = new Map<number, string>();
  while (!cursor.atEnd) {
    const number = cursor.u8();
    if (number === 0) break;
    names.set(number, latin1(cursor.zeroTerminated()));
  }
  return names;
}

export function parseText(
  cursor: Cursor,
  isTransformed: boolean,
  isLayered: boolean,
): Omit<TextObject, 'offset' | 'box'> {
  const [a, b, c, d, e, f] = isTransformed ? readMatrix(cursor) : IDENTITY;
  const flags = isTransformed ? cursor.u32() : 0;
  const color = readColor(cursor);
  const style = cursor.skip(4).u32();
  const [xSize, ySize] = [cursor.i32(), cursor.i32()];
  const start = readPoint(cursor);
  return {
    kind: 'text',
    color,
    fontNumber: style & 0xff,
    xSize,
    ySize,
    matrix: [a, b, c, d, e + start.x, f + start.y],
    kerned: (flags & KERNED) !== 0 || (isLayered && (style & VECTOR_KERNED) !== 0),
    rightToLeft: (flags & RIGHT_TO_LEFT) !== 0,
    underlined: (flags & UNDERLINED) !== 0,
    ...(isLayered && {
      lines: { align: Math.min((style >> 12) & 3, 2) / 2, spacing: (style >>> 16 || 100) / 100 },
    }),
    characters: cursor.zeroTerminated(),
  };
}

export function parseTextArea(cursor: Cursor): Omit<TextAreaObject, 'offset' | 'box'> {
  const columns = readBoxList(cursor);
  const color = readColor(cursor.skip(8));
  return { kind: 'textArea', columns, color, source: cursor.skip(4).zeroTerminated() };
}
