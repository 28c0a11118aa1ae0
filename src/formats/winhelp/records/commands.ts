/** The formatting commands that stand between the strings of a paragraph. */

import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import { compressedI32, compressedU16 } from './values.ts';

const PICTURE = 0x03;
const EMBEDDED_WINDOW = 0x05;
const PICTURE_WITH_HOTSPOTS = 0x22;

export type HotspotAction =
  | { kind: 'macro'; macro: Uint8Array }
  | { kind: 'topicNumber'; number: number; popup: boolean }
  | { kind: 'context'; hash: number; popup: boolean; file?: Uint8Array };

export type EmbeddedObject =
  | { kind: 'numbered'; number: number }
  | { kind: 'stored'; bytes: Uint8Array }
  | { kind: 'window'; statement: Uint8Array }
  | { kind: 'unknown'; code: number };

export interface ObjectCommand {
  type: 'object';
  object: EmbeddedObject;
  float?: 'left' | 'right';
  /** Each of them counts as a character in a TOPICOFFSET. */
  hotspotCount: number;
}

export type Command =
  | { type: 'font'; number: number }
  | { type: 'hotspot'; action: HotspotAction; isPlain: boolean }
  | ObjectCommand
  | { type: 'lineEnd' }
  | { type: 'paragraphEnd' }
  | { type: 'tab' | 'hotspotEnd' | 'hardSpace' }
  | { type: 'ignored' }
  | { type: 'end' };

const WITHOUT_OPERAND: Readonly<Record<number, Command>> = {
  0x81: { type: 'lineEnd' },
  0x82: { type: 'paragraphEnd' },
  0x83: { type: 'tab' },
  0x89: { type: 'hotspotEnd' },
  0x8b: { type: 'hardSpace' },
  // A hyphen that must not end a line. The text holds the hyphen itself.
  0x8c: { type: 'ignored' },
  0xff: { type: 'end' },
};

function readEmbeddedObject(code: number, data: Cursor): EmbeddedObject {
  if (code === EMBEDDED_WINDOW) return { kind: 'window', statement: data.skip(6).zeroTerminated() };
  if (code !== PICTURE && code !== PICTURE_WITH_HOTSPOTS) return { kind: 'unknown', code };
  return data.u16() === 0
    ? { kind: 'numbered', number: data.u16() }
    : { kind: 'stored', bytes: data.bytes(data.remaining) };
}

function readObject(cursor: Cursor, float?: 'left' | 'right'): ObjectCommand {
  const code = cursor.u8();
  const size = compressedI32(cursor);
  const hotspotCount = code === PICTURE_WITH_HOTSPOTS ? compressedU16(cursor) : 0;
  return {
    type: 'object',
    object: readEmbeddedObject(code, cursor.slice(size)),
    float,
    hotspotCount,
  };
}

/** Windows become ordinary pages, so only the name of the file matters. */
function readExternalJump(data: Cursor, popup: boolean): HotspotAction {
  const type = data.u8();
  const hash = data.i32();
  if (type === 6) data.zeroTerminated();
  return { kind: 'context', hash, popup, ...(type & 4 && { file: data.zeroTerminated() }) };
}

function readHotspotAction(code: number, cursor: Cursor): HotspotAction {
  const popup = (code & 1) === 0;
  // Bit 0 tells a jump from a popup, and bit 2 takes the link colour away.
  switch (code & ~5) {
    case 0xc8:
      return { kind: 'macro', macro: cursor.padded(cursor.u16()) };
    case 0xe0:
      return { kind: 'topicNumber', number: cursor.u32(), popup };
    case 0xe2:
      return { kind: 'context', hash: cursor.i32(), popup };
    case 0xea:
      return readExternalJump(cursor.slice(cursor.u16()), popup);
    default:
      throw new FormatError(`0x${code.toString(16)} is no formatting command`);
  }
}

export function readCommand(cursor: Cursor): Command {
  const code = cursor.u8();
  switch (code) {
    // MediaView's marks for full-text search: {vfld} and {dtype}.
    case 0x20:
    case 0x21:
      cursor.skip(code === 0x20 ? 4 : 2);
      return { type: 'ignored' };
    case 0x80:
      return { type: 'font', number: cursor.u16() };
    case 0x86:
      return readObject(cursor);
    case 0x87:
      return readObject(cursor, 'left');
    case 0x88:
      return readObject(cursor, 'right');
    default:
      return (
        WITHOUT_OPERAND[code] ?? {
          type: 'hotspot',
          action: readHotspotAction(code, cursor),
          isPlain: (code & 4) !== 0,
        }
      );
  }
}
