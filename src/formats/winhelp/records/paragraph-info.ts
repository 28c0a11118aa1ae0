import type { Cursor } from '../../../binary/cursor.ts';
import { compressedI16, compressedI32, compressedU16, latin1 } from './values.ts';

const TAB_HAS_TYPE = 0x4000;

export const paragraphFlags = {
  right: 0x0400,
  center: 0x0800,
  noWrap: 0x1000,
  rightToLeft: 0x2000,
} as const;

/** Lengths are in the unit of the file's font table, and 0 where the record leaves them out. */
export interface ParagraphInfo {
  /** Equal for equal formats. */
  key: string;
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

export function readParagraphInfo(cursor: Cursor): ParagraphInfo {
  const flags = cursor.skip(4).u16();
  const length = (flag: number): number => (flags & flag ? compressedI16(cursor) : 0);
  if (flags & 0x0001) compressedI32(cursor);
  const start = cursor.position;
  const info = {
    key: '',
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
  info.key = `${flags} ${latin1(cursor.data.subarray(start, cursor.position))}`;
  return info;
}
