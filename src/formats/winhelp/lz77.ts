/** A flag byte and eight matches take 17 bytes and yield at most 144. */
const GREATEST_RATIO = 9;
const SHORTEST_MATCH = 3;

/**
 * Expands the LZ77 scheme of help files and their pictures. Any bytes expand to something: the
 * result ends where the input does, or at `maxLength`.
 */
export function expandLz77(packed: Uint8Array, maxLength: number): Uint8Array {
  const capacity = Math.max(0, Math.min(maxLength, packed.length * GREATEST_RATIO));
  const output = new Uint8Array(capacity);
  let read = 0;
  let written = 0;
  // The bit above the flags marks how many of them are left.
  let flags = 1;
  while (read < packed.length && written < capacity) {
    const byte = packed[read++] ?? 0;
    if (flags === 1) {
      flags = byte | 0x100;
      continue;
    }
    if (flags & 1) {
      if (read === packed.length) break;
      const match = byte | ((packed[read++] ?? 0) << 8);
      const distance = (match & 0xfff) + 1;
      const end = Math.min(capacity, written + (match >> 12) + SHORTEST_MATCH);
      // What lies before the start is zeros.
      if (written < distance) written = Math.min(distance, end);
      for (; written < end; written++) output[written] = output[written - distance] ?? 0;
    } else {
      output[written++] = byte;
    }
    flags >>= 1;
  }
  return output.subarray(0, written);
}
