import { constants, inflateRawSync } from 'node:zlib';
import { plainBytes } from './source.ts';

/** No deflated byte stands for more than this many. */
export const DEFLATE_RATIO = 1032;
const HALVINGS = 10;

/** Undefined for data that make no sense or pass `most` bytes. Data cut short give what they have. */
export function inflate(
  packed: Uint8Array,
  most: number,
  history?: Uint8Array,
): Uint8Array | undefined {
  try {
    return plainBytes(
      inflateRawSync(packed, {
        maxOutputLength: Math.max(most, 1),
        finishFlush: constants.Z_SYNC_FLUSH,
        ...(history?.length && { dictionary: history }),
      }),
    );
  } catch {
    return undefined;
  }
}

/** zlib keeps nothing of data with a fault, so this looks for the longest start without one. */
export function inflateUpToFault(
  packed: Uint8Array,
  most: number,
  history?: Uint8Array,
): Uint8Array {
  let best: Uint8Array = new Uint8Array(0);
  let [sound, faulty] = [0, packed.length];
  for (let count = 0; count < HALVINGS && faulty - sound > 1; count++) {
    const middle = Math.floor((sound + faulty) / 2);
    const bytes = inflate(packed.subarray(0, middle), most, history);
    if (bytes) [best, sound] = [bytes, middle];
    else faulty = middle;
  }
  return best;
}
