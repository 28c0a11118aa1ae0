/**
 * The pictures of Microsoft's developer titles, which their `EWGraphic` windows show. One file of
 * baggage holds them all, packed, and small tables say where. No description of this is known:
 * the layout is inferred from a real title.
 */

import { inflateRawSync } from 'node:zlib';
import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';

export const ART_FILE = 'msdnart.dat';

const SIGNATURE = 'art ';
const Table = { entriesAt: 4, countAt: 12, entrySize: 28 } as const;
const BLOCK_SIGNATURE = 'CK';
/** How far back a block may refer, into the blocks before it too. */
const WINDOW_SIZE = 32_768;

export interface ArtEntry {
  offset: number;
  size: number;
}

export function readArtTable(bytes: Uint8Array): ArtEntry[] {
  if (!hasSignature(bytes, SIGNATURE)) throw new FormatError('it is no table of pictures');
  const table = new Cursor(bytes);
  const count = table.seek(Table.countAt).u32();
  table.seek(table.seek(Table.entriesAt).u32()).need(count * Table.entrySize);
  return Array.from({ length: count }, () => {
    const entry = table.slice(Table.entrySize);
    const offset = entry.u32();
    // The size as it is packed, which the blocks repeat.
    entry.u32();
    return { offset, size: entry.u32() };
  });
}

function inflate(block: Uint8Array, size: number, history: Uint8Array): Uint8Array {
  if (!hasSignature(block, BLOCK_SIGNATURE)) throw new FormatError('a block has no signature');
  try {
    return inflateRawSync(block.subarray(BLOCK_SIGNATURE.length), {
      maxOutputLength: size,
      ...(history.length > 0 && { dictionary: history }),
    });
  } catch {
    throw new FormatError('a block cannot be unpacked');
  }
}

/** A bitmap or metafile. It is stored as MSZIP blocks, each after its two sizes. */
export function unpackArt(file: Uint8Array, { offset, size }: ArtEntry): Uint8Array {
  checkLimit('unpacked size', size);
  const cursor = new Cursor(file).seek(offset);
  const picture = new Uint8Array(size);
  for (let length = 0; length < size;) {
    const blockSize = Math.min(cursor.u16(), size - length);
    const history = picture.subarray(Math.max(0, length - WINDOW_SIZE), length);
    const block = inflate(cursor.bytes(cursor.u16()), blockSize, history);
    if (block.length === 0) throw new FormatError('a block is empty');
    picture.set(block, length);
    length += block.length;
  }
  return picture;
}
