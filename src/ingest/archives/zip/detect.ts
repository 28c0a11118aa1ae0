/** Tells a ZIP archive by its first bytes, or by its last. */

import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import type { ByteSource } from '../types.ts';

export const Signature = {
  localHeader: 'PK\x03\x04',
  end: 'PK\x05\x06',
  /** Starts the first part of a spanned archive, and the sizes that follow a file's data. */
  marker: 'PK\x07\x08',
  /** In place of that marker, where one part proved to be enough. */
  unspanned: 'PK00PK',
} as const;

const END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
/** In a field that is too small, and whose value is in the ZIP64 record. */
const SEE_ZIP64 = 0xffff;

export interface End {
  /** Of the archive, without the padding that file transfers added to many old ones. */
  size: number;
  isLaterPart: boolean;
  countsAgree: boolean;
}

export function startsAsZip(bytes: Uint8Array): boolean {
  return Object.values(Signature).some((signature) => hasSignature(bytes, signature));
}

export function findEnd(source: ByteSource): End | undefined {
  const start = Math.max(0, source.size - END_SIZE - LONGEST_COMMENT);
  const tail = Buffer.from(source.read(start, source.size - start));
  const at = tail.lastIndexOf(Signature.end, -END_SIZE, 'latin1');
  if (at < 0) return undefined;
  const end = new Cursor(tail).seek(at + 4);
  const [part, countHere, count] = [end.u16(), end.skip(2).u16(), end.u16()];
  return {
    size: Math.min(source.size, start + at + END_SIZE + end.skip(8).u16()),
    isLaterPart: part !== 0 && part !== SEE_ZIP64,
    countsAgree: countHere === count,
  };
}
