/** The headers of a Windows metafile, and the list of its records. */

import { Cursor, hasSignature } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Rectangle } from '../../model/nodes.ts';
import { between, readListedPoint } from './geometry.ts';

const PLACEABLE_SIGNATURE = '\xd7\xcd\xc6\x9a';
const PLACEABLE_SIZE = 22;
const HEADER_SIZE = 18;
const RECORD_HEADER_SIZE = 6;
const END_OF_FILE = 0;

export interface WmfRecord {
  type: number;
  parameters: Cursor;
}

export interface Wmf {
  /** From the placeable header, which only files on disk have. */
  placement?: { bounds: Rectangle; unitsPerInch: number };
  records: WmfRecord[];
  /** Why the list ends early. */
  fault?: FormatError;
}

function headerStart(bytes: Uint8Array): number {
  return hasSignature(bytes, PLACEABLE_SIGNATURE) ? PLACEABLE_SIZE : 0;
}

export function isWmf(bytes: Uint8Array): boolean {
  const at = headerStart(bytes);
  // A type, the size of the header in words, and version 1 or 3.
  return (
    (bytes[at] ?? 0) <= 2 &&
    (hasSignature(bytes, '\0\x09\0\0\x01', at + 1) || hasSignature(bytes, '\0\x09\0\0\x03', at + 1))
  );
}

export function readWmf(bytes: Uint8Array): Wmf {
  const start = headerStart(bytes);
  if (!hasSignature(bytes, '\x09\0', start + 2)) {
    throw new FormatError('the metafile has no header');
  }
  const cursor = new Cursor(bytes).seek(start + HEADER_SIZE);
  const wmf: Wmf = { records: [], ...(start > 0 && readPlacement(new Cursor(bytes))) };
  for (;;) {
    const { position, remaining } = cursor;
    // A size of 0 stands in for the last record in some writers' files.
    const size = remaining < RECORD_HEADER_SIZE ? Infinity : 2 * cursor.u32();
    const type = size === Infinity ? undefined : cursor.u16();
    if (type === END_OF_FILE && size <= RECORD_HEADER_SIZE + 2) return wmf;
    if (type === undefined || size < RECORD_HEADER_SIZE || size > remaining) {
      return { ...wmf, fault: new FormatError(`the metafile breaks off at byte ${position}`) };
    }
    wmf.records.push({ type, parameters: cursor.slice(size - RECORD_HEADER_SIZE) });
  }
}

function readPlacement(cursor: Cursor): Pick<Wmf, 'placement'> {
  const bounds = between(readListedPoint(cursor.skip(6)), readListedPoint(cursor));
  const unitsPerInch = cursor.u16() || 1440;
  return bounds.width > 0 && bounds.height > 0 ? { placement: { bounds, unitsPerInch } } : {};
}
