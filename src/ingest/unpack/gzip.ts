/** A gzip file stands for the one file that it holds (RFC 1952). */

import { gunzipSync } from 'node:zlib';
import { Cursor, hasSignature } from '../../binary/cursor.ts';
import { checkLimit, limits } from '../../model/limits.ts';
import { latin1 } from '../../text/code-pages.ts';
import type { Allowance } from '../archives/allowance.ts';
import { cutShort, undecodable, wrongChecksum } from '../archives/faults.ts';
import { inflate, inflateUpToFault } from '../archives/inflate.ts';
import { plainBytes } from '../archives/source.ts';
import type { StoredFile, Unpacked } from '../archives/types.ts';

const Flag = { headerChecksum: 2, extra: 4, name: 8, comment: 16 } as const;
const MOST = limits['unpacked size'];
/** Enough to tell any file by, and too little to expand to more than a few megabytes. */
const PACKED_HEAD = 8192;

export function isGzip(head: Uint8Array): boolean {
  return hasSignature(head, '\x1f\x8b\x08');
}

function expandAll(bytes: Uint8Array, packed: Uint8Array): Unpacked {
  try {
    return { bytes: plainBytes(gunzipSync(bytes, { maxOutputLength: MOST })) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') checkLimit('unpacked size', MOST + 1);
    const whole = inflate(packed, MOST);
    if (!whole) return { bytes: inflateUpToFault(packed, MOST), fault: undecodable() };
    return { bytes: whole, fault: code === 'Z_BUF_ERROR' ? cutShort() : wrongChecksum() };
  }
}

/** Its `name` is the one in the header, if any. */
export function gzippedFileOf(bytes: Uint8Array, allowance: Allowance): StoredFile | undefined {
  if (!isGzip(bytes)) return undefined;
  const file = new Cursor(bytes);
  const flags = file.seek(3).u8();
  file.skip(6);
  if (flags & Flag.extra) file.skip(file.u16());
  const name = flags & Flag.name ? latin1(file.zeroTerminated()) : '';
  if (flags & Flag.comment) file.zeroTerminated();
  if (flags & Flag.headerChecksum) file.skip(2);
  const packed = file.bytes(file.remaining);
  // It only tells whether to look before expanding: in a file that is cut short, it is any number.
  const size = Math.min(file.seek(bytes.length - 4).u32(), MOST);

  function read(length: number): Unpacked {
    const head = length < size && inflate(packed.subarray(0, PACKED_HEAD), MOST);
    const unpacked = head ? { bytes: head } : expandAll(bytes, packed);
    allowance.spendBytes(unpacked.bytes.length);
    return unpacked;
  }
  return { name, size, read };
}
