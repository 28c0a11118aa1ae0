import type { Cursor } from '../../../binary/cursor.ts';
import { cached } from '../../../model/collections.ts';
import { latin1 } from '../../../text/code-pages.ts';
import { compressedI16, compressedI32, compressedU16 } from './values.ts';

const TAB_HAS_TYPE = 0x4000;
const RECENT_FORMATS = 16;

export const paragraphFlags = {
  right: 0x0400,
  center: 0x0800,
  noWrap: 0x1000,
  rightToLeft: 0x2000,
  unused: 0xc000,
} as const;

/** Lengths are in the unit of the file's font table, and 0 where the record leaves them out. */
export interface ParagraphInfo {
  flags: number;
  spacingAbove: number;
  spacingBelow: number;
  spacingLines: number;
  leftIndent: number;
  rightIndent: number;
  firstLineIndent: number;
  borderBits: number;
  tabs: { position: number; type: number }[];
}

function readTabs(cursor: Cursor): ParagraphInfo['tabs'] {
  const count = compressedI16(cursor);
  cursor.need(count);
  return Array.from({ length: count }, () => {
    const stop = compressedU16(cursor);
    return {
      position: stop & ~TAB_HAS_TYPE,
      type: stop & TAB_HAS_TYPE ? compressedU16(cursor) : 0,
    };
  });
}

function readParagraphInfo(cursor: Cursor): ParagraphInfo {
  const flags = cursor.u16();
  const length = (flag: number): number => (flags & flag ? compressedI16(cursor) : 0);
  if (flags & 0x0001) compressedI32(cursor);
  return {
    flags,
    spacingAbove: length(0x0002),
    spacingBelow: length(0x0004),
    spacingLines: length(0x0008),
    leftIndent: length(0x0010),
    rightIndent: length(0x0020),
    firstLineIndent: length(0x0040),
    // The width that follows the bits holds junk.
    borderBits: flags & 0x0100 ? cursor.slice(3).u8() : 0,
    tabs: flags & 0x0200 ? readTabs(cursor) : [],
  };
}

interface Known {
  stored: Uint8Array;
  info: ParagraphInfo;
}

function startsWith({ data, position }: Cursor, bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (data[position + at] !== bytes[at]) return false;
  return true;
}

/** A file repeats a few formats thousands of times, so equal ones share one object. */
export class ParagraphInfoReader {
  readonly #known = new Map<string, Known>();
  readonly #recent: Known[] = [];

  read(cursor: Cursor): ParagraphInfo {
    const start = cursor.skip(4).position;
    for (const { stored, info } of this.#recent) {
      if (!startsWith(cursor, stored)) continue;
      cursor.skip(stored.length);
      return info;
    }
    const info = readParagraphInfo(cursor);
    const stored = cursor.data.subarray(start, cursor.position);
    const known = cached(this.#known, latin1(stored), () => ({ stored, info }));
    if (this.#recent.unshift(known) > RECENT_FORMATS) this.#recent.pop();
    return known.info;
  }
}
