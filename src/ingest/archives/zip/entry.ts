/** One file of a ZIP archive, from its header to its bytes. */

import { crc32 } from 'node:zlib';
import type yauzl from 'yauzl';
import { Cursor } from '../../../binary/cursor.ts';
import type { Allowance } from '../allowance.ts';
import { cutShort, encrypted, undecodable, unknownMethod, wrongChecksum } from '../faults.ts';
import { DEFLATE_RATIO, inflate, inflateUpToFault } from '../inflate.ts';
import { decodeName } from '../names.ts';
import type { ByteSource, Unpacked } from '../types.ts';

export const LOCAL_HEADER_SIZE = 30;
export const Flag = { encrypted: 1, sizesFollowData: 8, utf8: 0x800 } as const;
export const Method = { stored: 0, deflate: 8 } as const;

const METHOD_NAMES: Readonly<Record<number, string>> = {
  1: 'Shrink',
  2: 'Reduce',
  3: 'Reduce',
  4: 'Reduce',
  5: 'Reduce',
  6: 'Implode',
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};
const UNICODE_NAME_FIELD = 0x7075;
/** Room for the code tables that come before the first bytes. */
const DEFLATE_OVERHEAD = 1024;

export interface ZipEntry {
  name: Buffer;
  fields: yauzl.ExtraField[];
  flags: number;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

export function nameOf({ name, flags, fields }: ZipEntry, encoding?: string): string {
  if (flags & Flag.utf8) return decodeName(name, 'cp437');
  // The field has a checksum of the name, so that it is seen to be stale after a renaming.
  const unicode = fields.find(
    ({ id, data }) =>
      id === UNICODE_NAME_FIELD && data.length > 5 && data.readUInt32LE(1) === crc32(name),
  );
  return unicode?.data.subarray(5).toString() ?? decodeName(name, 'cp437', encoding);
}

export function readEntry(
  entry: ZipEntry,
  length: number,
  source: ByteSource,
  allowance: Allowance,
): Unpacked {
  const { flags, method, packedSize, size, headerOffset } = entry;
  if (flags & Flag.encrypted) throw encrypted();
  if (method !== Method.stored && method !== Method.deflate) {
    throw unknownMethod(METHOD_NAMES[method], method);
  }
  const header = new Cursor(source.read(headerOffset, LOCAL_HEADER_SIZE));
  if (header.remaining < LOCAL_HEADER_SIZE) throw cutShort();
  const dataOffset = headerOffset + LOCAL_HEADER_SIZE + header.seek(26).u16() + header.u16();
  const wanted = Math.min(packedSize, 2 * length + DEFLATE_OVERHEAD);
  const packed = source.read(dataOffset, wanted);

  const most = Math.min(size, packed.length * (method === Method.stored ? 1 : DEFLATE_RATIO));
  const unpacked = method === Method.stored ? packed.slice(0, length) : inflate(packed, most);
  allowance.spendBytes(Math.max(unpacked?.length ?? most, packed.length));
  const bytes = (unpacked ?? inflateUpToFault(packed, most)).subarray(0, length);
  if (bytes.length < length) return { bytes, fault: unpacked ? cutShort() : undecodable() };
  const isSound = length < size || crc32(bytes) === entry.checksum;
  return isSound ? { bytes } : { bytes, fault: wrongChecksum() };
}
