import { checkLimit } from '../../../model/limits.ts';
import { expandLz77 } from '../lz77.ts';
import type { StoredPicture } from './records.ts';

const RUN_LENGTH = 1;
const LZ77 = 2;
const LONGEST_RUN = 0x7f;

/** At most `length` bytes: fewer where the packed data ends early. */
export function unpack({ packing, packed }: StoredPicture, length: number): Uint8Array {
  checkLimit('expanded size', length);
  if (!(packing & RUN_LENGTH)) return packing & LZ77 ? expandLz77(packed, length) : packed;
  // At their worst, runs take two bytes for each one that they stand for.
  return expandRuns(packing & LZ77 ? expandLz77(packed, 2 * length) : packed, length);
}

function expandRuns(runs: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(Math.min(length, (runs.length >> 1) * LONGEST_RUN));
  let written = 0;
  for (let read = 0; read + 1 < runs.length && written < output.length;) {
    const code = runs[read++] ?? 0;
    const end = Math.min(output.length, written + (code & LONGEST_RUN));
    if (code > LONGEST_RUN) {
      while (written < end && read < runs.length) output[written++] = runs[read++] ?? 0;
    } else {
      output.fill(runs[read++] ?? 0, written, end);
      written = end;
    }
  }
  return output.subarray(0, written);
}
