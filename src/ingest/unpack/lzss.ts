import type { Cursor } from '../../binary/cursor.ts';
import type { Output } from './output.ts';

const SHORTEST_MATCH = 3;

/** A match names a place in a ring, into which the first byte was written at `ringStart`. */
export function expandLzss(packed: Cursor, output: Output, ringStart: number): void {
  while (!packed.atEnd) {
    // The bit above the flags marks how many of them are left.
    for (let flags = packed.u8() | 0x100; flags > 1 && !packed.atEnd; flags >>= 1) {
      const first = packed.u8();
      if (flags & 1) {
        output.add(first);
      } else if (!packed.atEnd) {
        const second = packed.u8();
        const place = first | ((second & 0xf0) << 4);
        output.repeat(ringStart + output.length - place, (second & 0x0f) + SHORTEST_MATCH);
      }
    }
  }
}
