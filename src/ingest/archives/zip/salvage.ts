/** Finds the files of a ZIP archive that has lost its list, by the header before each. */

import yauzl from 'yauzl';
import { Cursor } from '../../../binary/cursor.ts';
import { checkLimit, limits } from '../../../model/limits.ts';
import { DEFLATE_RATIO } from '../inflate.ts';
import type { ByteSource } from '../types.ts';
import { Signature } from './detect.ts';
import { Flag, LOCAL_HEADER_SIZE, type ZipEntry } from './entry.ts';

type Sizes = Pick<ZipEntry, 'checksum' | 'packedSize' | 'size'>;

const ZIP64_FIELD = 1;
const LONGEST_NAME = 1024;
/** In a field that is too small, and whose value is in the ZIP64 field. */
const SEE_ZIP64 = 0xffffffff;

function readSizes(cursor: Cursor, isWide = false): Sizes {
  const next = (): number => (isWide ? Math.max(0, cursor.i64()) : cursor.u32());
  return { checksum: cursor.u32(), packedSize: next(), size: next() };
}

function readFields(bytes: Buffer): yauzl.ExtraField[] {
  try {
    return yauzl.parseExtraFields(bytes);
  } catch {
    return [];
  }
}

/** The ZIP64 field has the sizes that did not fit, the unpacked one first. */
function widened(stated: Sizes, field: Uint8Array = new Uint8Array()): Sizes {
  const wide = new Cursor(field);
  const both = wide.remaining >= 16;
  const next = (narrow: number): number =>
    (both || narrow === SEE_ZIP64) && wide.remaining >= 8 ? Math.max(0, wide.i64()) : narrow;
  return { ...stated, size: next(stated.size), packedSize: next(stated.packedSize) };
}

/** A packer that writes a stream puts the sizes after the data, where only they show the end. */
function sizesAfter(bytes: Buffer, dataOffset: number, isWide: boolean): Sizes {
  for (let at = dataOffset; (at = bytes.indexOf(Signature.marker, at, 'latin1')) >= 0; at++) {
    const after = new Cursor(bytes).seek(at + Signature.marker.length);
    if (after.remaining < (isWide ? 20 : 12)) break;
    const sizes = readSizes(after, isWide);
    if (sizes.packedSize === at - dataOffset) return sizes;
  }
  const packedSize = bytes.length - dataOffset;
  const size = Math.min(packedSize * DEFLATE_RATIO, limits['unpacked size']);
  return { checksum: 0, packedSize, size };
}

/** Gives `most` entries at most. */
export function salvageEntries(source: ByteSource, most: number): ZipEntry[] {
  checkLimit('input size', source.size);
  const { buffer, byteOffset, length } = source.read(0, source.size);
  const bytes = Buffer.from(buffer, byteOffset, length);
  const entries: ZipEntry[] = [];
  for (let from = 0; entries.length < most;) {
    const headerOffset = bytes.indexOf(Signature.localHeader, from, 'latin1');
    const nameOffset = headerOffset + LOCAL_HEADER_SIZE;
    if (headerOffset < 0 || nameOffset > length) break;
    const header = new Cursor(bytes).seek(headerOffset + 6);
    const [flags, method, narrow] = [header.u16(), header.u16(), readSizes(header.skip(4))];
    const [nameLength, fieldsLength] = [header.u16(), header.u16()];
    const dataOffset = nameOffset + nameLength + fieldsLength;
    from = headerOffset + 1;
    if (nameLength === 0 || nameLength > LONGEST_NAME || dataOffset > length) continue;

    const name = Buffer.from(bytes.subarray(nameOffset, nameOffset + nameLength));
    const fields = readFields(Buffer.from(bytes.subarray(nameOffset + nameLength, dataOffset)));
    const zip64 = fields.find(({ id }) => id === ZIP64_FIELD)?.data;
    const stated = widened(narrow, zip64);
    const isStated = !(flags & Flag.sizesFollowData) && stated.packedSize !== SEE_ZIP64;
    const sizes = isStated ? stated : sizesAfter(bytes, dataOffset, zip64 !== undefined);
    entries.push({ name, fields, flags, method, headerOffset, ...sizes });
    from = dataOffset + sizes.packedSize;
  }
  return entries;
}
