/** Cuts a run of bytes into objects, and finds the next one after damage. */

import { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { heightOf, widthOf } from '../geometry.ts';
import { hiddenLayersIn } from './layers.ts';
import { readBox } from './values.ts';

export const ObjectType = {
  fontTable: 0,
  text: 1,
  path: 2,
  sprite: 5,
  group: 6,
  tagged: 7,
  textArea: 9,
  textColumn: 10,
  options: 11,
  transformedText: 12,
  transformedSprite: 13,
  jpeg: 16,
  // DrawPlus and Vector
  libraryEntry: 100,
  editorSettings: 101,
  repeat: 102,
  copies: 103,
  copyBox: 104,
  clip: 105,
  radialRepeat: 106,
  constructionRepeat: 107,
  constructionCopies: 108,
} as const;

export interface Frame {
  offset: number;
  typeWord: number;
  /** What follows the type and the size. */
  body: Cursor;
}

const FRAME_HEADER = 8;
/** A group of nothing. */
const SMALLEST_DRAWN_OBJECT = 36;
const LAYER_AND_FLAG_BITS = 0x031f00;
const SETTINGS_WORD = 0x00010065;
const KNOWN_TYPES = new Set<number>(Object.values(ObjectType));

export function readFrame(cursor: Cursor): Frame {
  const { offset } = cursor;
  const typeWord = cursor.u32();
  const size = cursor.u32();
  if (size < FRAME_HEADER || size - FRAME_HEADER > cursor.remaining) {
    const left = cursor.remaining + FRAME_HEADER;
    throw new FormatError(`its size is given as ${size} bytes, where ${left} are left`, { offset });
  }
  return { offset, typeWord, body: cursor.slice(size - FRAME_HEADER) };
}

const isKnown = (typeWord: number): boolean => KNOWN_TYPES.has(typeWord & ~LAYER_AND_FLAG_BITS);

function looksLikeObject(cursor: Cursor, position: number): boolean {
  const typeWord = cursor.seek(position).u32();
  if ((typeWord & 0xff) === ObjectType.fontTable || !isKnown(typeWord)) return false;
  const size = cursor.u32();
  const end = position + size;
  if (size < SMALLEST_DRAWN_OBJECT || size % 4 !== 0 || end > cursor.data.length) return false;
  const box = readBox(cursor);
  if (widthOf(box) < 0 || heightOf(box) < 0) return false;
  return cursor.seek(end).remaining < 4 || isKnown(cursor.u32());
}

function nextObjectAfter(cursor: Cursor, broken: number): number {
  const { length } = cursor.data;
  for (let position = broken + 4; position + SMALLEST_DRAWN_OBJECT <= length; position += 4) {
    if (looksLikeObject(cursor, position)) return position;
  }
  return length;
}

/** The search after a broken object also finds the members of a group that was cut short. */
export function* readFrames(cursor: Cursor, report: Reporter): Generator<Frame> {
  while (!cursor.atEnd) {
    const start = cursor.position;
    const isPadding = cursor.data.subarray(start).every((byte) => byte === 0);
    if (isPadding) return;
    const frame = report.attempt('an object is cut short or is junk', () => readFrame(cursor));
    if (frame) yield frame;
    else cursor.seek(nextObjectAfter(cursor, start));
  }
}

/**
 * Whether type words hold a layer and flags, as DrawPlus and Vector write them, and which layers are
 * hidden. Their settings come last, so in a file that breaks off, a word of that shape has to be enough.
 */
export function readLayering(objects: Uint8Array): { isLayered: boolean; hidden: Set<number> } {
  const cursor = new Cursor(objects);
  const hidden = new Set<number>();
  let [hasSettings, hasLayeredWord, isCut] = [false, false, false];
  while (cursor.remaining >= FRAME_HEADER) {
    const typeWord = cursor.u32();
    hasSettings ||= typeWord === SETTINGS_WORD;
    hasLayeredWord ||= typeWord > 0xff && isKnown(typeWord);
    const length = cursor.u32() - FRAME_HEADER;
    isCut = length < 0 || length > cursor.remaining;
    if (isCut) break;
    const body = cursor.bytes(length);
    if (typeWord === SETTINGS_WORD) for (const layer of hiddenLayersIn(body)) hidden.add(layer);
  }
  return { isLayered: hasSettings || (hasLayeredWord && (isCut || !cursor.atEnd)), hidden };
}
