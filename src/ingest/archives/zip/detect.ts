/** Tells a ZIP archive by its first bytes, or by its last. */

import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import type { ByteSource } from '../types.ts';

export const Signature = {
  localHeader: 'PK\x03\x04',
  listed: 'PK\x01\x02',
  end64: 'PK\x06\x06',
  end: 'PK\x05\x06',
  /** Starts the first part of a spanned archive, and the sizes that follow a file's data. */
  marker: 'PK\x07\x08',
  /** In place of that marker, where one part proved to be enough. */
  unspanned: 'PK00PK',
} as const;

const END_SIZE = 22;
/** The ZIP64 record and its locator, which stand between the list and the end. */
const END_64_SIZE = 56 + 20;
const LONGEST_COMMENT = 0xffff;
/** In a field that is too small, and whose value is in the ZIP64 record. */
const SEE_ZIP64 = 0xffff;

export interface End {
  /** Of the archive, without the padding that file transfers added to many old ones. */
  size: number;
  isLaterPart: boolean;
  countsAgree: boolean;
  /** Where this record lies, and what it says of the list of files before it. */
  offset: number;
  list: { size: number; offset: number };
}

export function startsAsZip(bytes: Uint8Array): boolean {
  const { localHeader, end, marker, unspanned } = Signature;
  return [localHeader, end, marker, unspanned].some((signature) => hasSignature(bytes, signature));
}

export function findEnd(source: ByteSource): End | undefined {
  const start = Math.max(0, source.size - END_SIZE - LONGEST_COMMENT);
  const tail = Buffer.from(source.read(start, source.size - start));
  const at = tail.lastIndexOf(Signature.end, -END_SIZE, 'latin1');
  if (at < 0) return undefined;
  const end = new Cursor(tail).seek(at + 4);
  const [part, countHere, count] = [end.u16(), end.skip(2).u16(), end.u16()];
  const list = { size: end.u32(), offset: end.u32() };
  return {
    offset: start + at,
    list,
    size: Math.min(source.size, start + at + END_SIZE + end.u16()),
    isLaterPart: part !== 0 && part !== SEE_ZIP64,
    countsAgree: countHere === count,
  };
}

/** Where an archive that follows other bytes counts its offsets from: its own start, or the file's. */
export function startOfZip(source: ByteSource): number | undefined {
  const end = findEnd(source);
  if (!end) return undefined;
  let { offset, list } = end;
  const end64 = new Cursor(source.read(Math.max(0, offset - END_64_SIZE), END_64_SIZE));
  if (end64.remaining === END_64_SIZE && hasSignature(end64.data, Signature.end64)) {
    offset -= END_64_SIZE;
    list = { size: end64.seek(40).i64(), offset: end64.i64() };
  }
  const listAt = offset - list.size;
  const isThere =
    list.offset >= 0 &&
    listAt >= list.offset &&
    hasSignature(source.read(listAt, 4), Signature.listed);
  return isThere ? listAt - list.offset : undefined;
}
