import { intern } from '../../../test/builders/panoti/text.ts';
import { ByteWriter } from '../../../test/builders/byte-writer.ts';
import type { Canvas } from './canvas.ts';

const CLEAR = 256;
const END = 257;
const MAX_CODES = 4096;

function compress(indexes: number[]): number[] {
  const bytes: number[] = [];
  const codes = new Map<number, number>();
  let held = 0;
  let heldBits = 0;
  const emit = (code: number): void => {
    held |= code << heldBits;
    heldBits += 32 - Math.clz32(END + codes.size);
    for (; heldBits >= 8; heldBits -= 8, held >>= 8) bytes.push(held & 255);
  };
  emit(CLEAR);
  let prefix = indexes[0];
  for (const index of indexes.slice(1)) {
    const key = prefix * 256 + index;
    const known = codes.get(key);
    if (known === undefined) {
      emit(prefix);
      // A full table stays as it is.
      if (END + 1 + codes.size < MAX_CODES) codes.set(key, END + 1 + codes.size);
    }
    prefix = known ?? index;
  }
  emit(prefix);
  emit(END);
  return [...bytes, held];
}

/** Rounds the colours until a palette holds them. */
function indexColors(rgba: Uint8Array, step = 2): { palette: number[]; indexes: number[] } {
  const palette: number[] = [];
  const indexes: number[] = [];
  const rounded = (at: number): number => Math.min(Math.round(rgba[at] / step) * step, 255);
  for (let at = 0; at < rgba.length && palette.length <= 256; at += 4) {
    indexes.push(intern(palette, (rounded(at) << 16) | (rounded(at + 1) << 8) | rounded(at + 2)));
  }
  return palette.length <= 256 ? { palette, indexes } : indexColors(rgba, step + 2);
}

/** An endless animation of opaque frames, each shown for `hundredths` of a second. */
export function animatedGif(frames: Canvas[], hundredths: number): Uint8Array {
  const { width, height } = frames[0];
  const out = new ByteWriter().latin1('GIF89a').u16(width, height).u8(0, 0, 0);
  out.u8(0x21, 0xff, 11).latin1('NETSCAPE2.0').u8(3, 1, 0, 0, 0);
  for (const frame of frames) {
    const { palette, indexes } = indexColors(frame.rgba);
    out.u8(0x21, 0xf9, 4, 0).u16(hundredths).u8(0, 0);
    out.u8(0x2c).u16(0, 0, width, height).u8(0x87);
    for (const color of palette) out.u8(color >> 16, color >> 8, color);
    out.zeros(3 * (256 - palette.length)).u8(8);
    const data = compress(indexes);
    for (let at = 0; at < data.length; at += 255) {
      const block = data.slice(at, at + 255);
      out.u8(block.length).bytes(block);
    }
    out.u8(0);
  }
  return out.u8(0x3b).done();
}
