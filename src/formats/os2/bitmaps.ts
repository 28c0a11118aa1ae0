/** OS/2 bitmaps, whose rows a help file packs in blocks. */

import { Cursor, hasSignature } from '../../binary/cursor.ts';
import type { AssetStore } from '../../model/assets.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Picture } from '../../model/nodes.ts';
import { readDibHeader } from '../../pictures/bitmap/dib.ts';
import { lengthOfRows, rowsToPng } from '../../pictures/bitmap/rows.ts';
import { expandLzw } from '../../pictures/lzw.ts';

const FILE_HEADER_SIZE = 14;
const LONG_RUN = 0x80;

function expandRuns(packed: Uint8Array, length: number): Uint8Array {
  const rows = new Uint8Array(length);
  const cursor = new Cursor(packed);
  let at = 0;
  while (!cursor.atEnd && at < length) {
    const code = cursor.u8();
    if (code > LONG_RUN) for (const byte of cursor.bytes(code - LONG_RUN + 1)) rows[at++] = byte;
    else rows.fill(cursor.u8(), at, (at += 1 + (code === LONG_RUN ? cursor.u16() : code)));
  }
  return rows.subarray(0, at);
}

/** By a block's first byte. */
const EXPANDERS = [
  (packed: Uint8Array, length: number): Uint8Array => packed.subarray(0, length),
  expandRuns,
  expandLzw,
];

/** `spend` is told the size of the rows before they are unpacked, and may refuse it. */
export function readBitmap(
  file: Cursor,
  assets: AssetStore,
  spend: (size: number) => void,
): Picture {
  const { offset } = file;
  if (!hasSignature(file.data, 'bM', file.position)) {
    throw new FormatError('it is no bitmap, and OS/2 metafiles are not drawn', {
      code: 'unsupported-feature',
      offset,
    });
  }
  const header = readDibHeader(file.skip(FILE_HEADER_SIZE));
  const length = lengthOfRows(header);
  spend(length);
  const blocks = file.slice(file.u32());
  const blockLength = blocks.u16();
  const parts: Uint8Array[] = [];
  for (let left = length; left > 0;) {
    const block = blocks.slice(blocks.u16());
    const expand = EXPANDERS[block.u8()];
    const part = expand?.(block.bytes(block.remaining), Math.min(left, blockLength));
    if (!part?.length) throw new FormatError('a block of rows cannot be unpacked', { offset });
    parts.push(part);
    left -= part.length;
  }
  const asset = assets.add(rowsToPng(new Cursor(Buffer.concat(parts)), header), 'png');
  return { type: 'picture', asset, width: header.width, height: header.height };
}
