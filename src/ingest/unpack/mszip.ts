/** KWAJ's method 4: blocks of deflate, each of which may refer to those before it. */

import { constants, inflateRawSync, type Zlib } from 'node:zlib';
import { type Cursor, hasSignature } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Output } from './output.ts';

const BLOCK_SIZE = 32 * 1024;

/** What zlib returns under the option `info`. */
interface Inflated {
  buffer: Uint8Array;
  engine: Zlib;
}

function inflateBlock(packed: Cursor, history: Uint8Array): Uint8Array {
  let inflated: Inflated;
  try {
    inflated = inflateRawSync(packed.data.subarray(packed.position), {
      info: true,
      maxOutputLength: BLOCK_SIZE,
      // A block that is cut short gives what it has.
      finishFlush: constants.Z_SYNC_FLUSH,
      ...(history.length > 0 && { dictionary: history }),
    }) as unknown as Inflated;
  } catch {
    throw new FormatError('a block cannot be inflated', { offset: packed.offset });
  }
  packed.skip(inflated.engine.bytesWritten);
  return inflated.buffer;
}

/** Deflate marks its own end, so a block's stated length matters only where it is 0: the last. */
export function expandMszip(packed: Cursor, output: Output): void {
  while (packed.u16() !== 0) {
    const { offset } = packed;
    if (!hasSignature(packed.bytes(2), 'CK')) {
      throw new FormatError('a block does not start with "CK"', { offset });
    }
    output.addAll(inflateBlock(packed, output.bytes.subarray(-BLOCK_SIZE)));
    if (packed.atEnd) return;
  }
}
