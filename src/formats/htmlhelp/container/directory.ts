/** The header of the container, and its list of members. */

import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';

export interface Entry {
  name: Uint8Array;
  isCompressed: boolean;
  /** From the start of its section. */
  offset: number;
  length: number;
}

export interface Directory {
  /** Most often that of the machine that compiled the file. */
  lcid: number;
  /** Where the stored section starts in the file. */
  base: number;
  entries: Entry[];
}

const CHUNK_HEADER = 0x14;

/** Seven bits a byte, the highest first. */
function readNumber(cursor: Cursor): number {
  for (let value = 0; value < 2 ** 45;) {
    const byte = cursor.u8();
    value = value * 128 + (byte & 0x7f);
    if (byte < 0x80) return value;
  }
  throw new FormatError('a number has no end', { offset: cursor.offset });
}

function readChunk(chunk: Cursor, size: number, entries: Entry[]): void {
  const end = size - chunk.seek(4).u32();
  chunk.seek(CHUNK_HEADER);
  while (chunk.position < end) {
    const name = chunk.bytes(readNumber(chunk));
    const isCompressed = readNumber(chunk) !== 0;
    entries.push({ name, isCompressed, offset: readNumber(chunk), length: readNumber(chunk) });
  }
}

/** The chain of chunks is wrong in some files, so every chunk is looked at. */
function readEntries(bytes: Uint8Array, start: number, length: number, report: Reporter): Entry[] {
  if (start >= bytes.length) throw new FormatError('is cut off before its directory');
  if (!hasSignature(bytes, 'ITSP', start)) {
    throw new FormatError('has no directory where its header says', { offset: start });
  }
  const header = new Cursor(bytes.subarray(start), start);
  const first = start + header.seek(0x08).u32();
  const size = header.seek(0x10).u32();
  if (size <= CHUNK_HEADER) throw new FormatError(`has directory chunks of ${size} bytes`);
  const entries: Entry[] = [];
  for (let at = first; at < Math.min(start + length, bytes.length); at += size) {
    const chunk = new Cursor(bytes.subarray(at, at + size), at);
    if (hasSignature(chunk.data, 'PMGL')) {
      report.attempt('the directory', () => readChunk(chunk, size, entries));
    } else if (!hasSignature(chunk.data, 'PMGI') && chunk.data.some(Boolean)) {
      report.warn('damaged', 'a part of the directory cannot be read', { offset: at });
    }
    checkLimit('archive files', entries.length, at);
  }
  return entries;
}

function reportCut(bytes: Uint8Array, sizeBlock: number, report: Reporter): void {
  if (!(sizeBlock >= 0 && sizeBlock + 16 <= bytes.length)) return;
  const size = new Cursor(bytes).seek(sizeBlock + 8).i64();
  if (size > bytes.length) report.warn('damaged', `is cut off: ${bytes.length} of ${size} bytes`);
}

export function readDirectory(bytes: Uint8Array, report: Reporter): Directory {
  const header = new Cursor(bytes);
  const version = header.seek(0x04).u32();
  const lcid = header.seek(0x14).u32();
  reportCut(bytes, header.seek(0x38).i64(), report);
  const [start, length] = [header.seek(0x48).i64(), header.i64()];
  const base = version < 3 ? start + length : header.i64();
  if (start < 0 || base < 0) throw new FormatError('has a damaged header');
  return { lcid, base, entries: readEntries(bytes, start, length, report) };
}
