import { BitReader } from '../binary/bit-reader.ts';

const LZW_CLEAR = 256;
const LZW_END = 257;
const LZW_CODES = 4096;

/** Codes of 9 to 12 bits, as TIFF and OS/2 help have them. Gives fewer bytes where they end early. */
export function expandLzw(packed: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(Math.min(length, packed.length * LZW_CODES));
  const bits = new BitReader(packed);
  // Where each code since the last clearing was written. Entry n is string n and one byte more.
  let starts: number[] = [];
  let written = 0;
  while (written < output.length) {
    const code = bits.bits(Math.min(12, 32 - Math.clz32(LZW_END + 1 + starts.length)));
    if (bits.isOverrun || code === LZW_END) break;
    if (code === LZW_CLEAR) {
      starts = [];
      continue;
    }
    starts.push(written);
    if (code < LZW_CLEAR) {
      output[written++] = code;
      continue;
    }
    const from = starts[code - LZW_END - 1];
    const last = starts[code - LZW_END];
    if (from === undefined || last === undefined) break;
    for (let at = from; at <= last; at++) output[written++] = output[at] ?? 0;
  }
  return output.subarray(0, written);
}
