/** Finds the files of a ZIP archive that has lost its list, by the header before each. */

import { Cursor } from '../../../binary/cursor.ts';
import { checkLimit, limits } from '../../../model/limits.ts';
import { DEFLATE_RATIO } from '../inflate.ts';
import type { ByteSource } from '../types.ts';
import { Signature } from './detect.ts';
import { Flag, LOCAL_HEADER_SIZE, nameOf, type ZipEntry } from './entry.ts';

type Sizes = Pick<ZipEntry, 'checksum' | 'packedSize' | 'size'>;

const SIZES_LENGTH = 12;
const LONGEST_NAME = 1024;
/** In a field that is too small, and whose value is in the ZIP64 field. */
const SEE_ZIP64 = 0xffffffff;

function readSizes(cursor: Cursor): Sizes {
  return { checksum: cursor.u32(), packedSize: cursor.u32(), size: cursor.u32() };
}

/** A packer that writes a stream puts the sizes after the data, where only they show the end. */
function sizesAfter(bytes: Buffer, dataOffset: number): Sizes {
  for (let at = dataOffset; (at = bytes.indexOf(Signature.marker, at, 'latin1')) >= 0; at++) {
    if (at + Signature.marker.length + SIZES_LENGTH > bytes.length) break;
    const sizes = readSizes(new Cursor(bytes).seek(at + Signature.marker.length));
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
    const [flags, method, stated] = [header.u16(), header.u16(), readSizes(header.skip(4))];
    const [nameLength, fieldsLength] = [header.u16(), header.u16()];
    const dataOffset = nameOffset + nameLength + fieldsLength;
    from = headerOffset + 1;
    if (nameLength === 0 || nameLength > LONGEST_NAME || dataOffset > length) continue;

    const name = nameOf(bytes.subarray(nameOffset, nameOffset + nameLength));
    const isStated = !(flags & Flag.sizesFollowData) && stated.packedSize !== SEE_ZIP64;
    const sizes = isStated ? stated : sizesAfter(bytes, dataOffset);
    entries.push({ name, flags, method, headerOffset, ...sizes });
    from = dataOffset + sizes.packedSize;
  }
  return entries;
}
