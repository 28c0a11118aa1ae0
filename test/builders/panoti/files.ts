/** Small files of other formats, to store inside documents. */

import { encodePng } from '../../../src/pictures/png.ts';
import { ByteWriter } from '../byte-writer.ts';
import type { ImageFile } from './tdhw-spec.ts';

export function plainPng(width: number, height: number): ImageFile {
  const rgba = new Uint8Array(4 * width * height).fill(255);
  return { bytes: encodePng({ width, height, rgba }), width, height };
}

/** Two frames of one pixel. `loops` is the count of the loop extension, where 0 is for ever. */
export function plainGif(loops?: number): Uint8Array {
  const out = new ByteWriter().latin1('GIF89a').u16(1, 1).u8(0x80, 0, 0, 255, 0, 0, 0, 0, 255);
  if (loops !== undefined) out.u8(0x21, 0xff, 11).latin1('NETSCAPE2.0').u8(3, 1).u16(loops).u8(0);
  for (const pixel of [0x44, 0x4c]) {
    out.u8(0x21, 0xf9, 4, 0, 10, 0, 0, 0, 0x2c).u16(0, 0, 1, 1).u8(0, 2, 2, pixel, 1, 0);
  }
  return out.u8(0x3b).done();
}

/** One red pixel. */
export function plainBmp(): ImageFile {
  const out = new ByteWriter().latin1('BM').u32(58, 0, 54);
  out.u32(40, 1, 1).u16(1, 24).u32(0, 4, 0, 0, 0, 0).u8(0, 0, 255, 0);
  return { bytes: out.done(), width: 1, height: 1 };
}

/** Only as much as tells the format. */
export function emfHeader(): ImageFile {
  const bytes = new ByteWriter().u32(1, 88).zeros(32).latin1(' EMF').zeros(44).done();
  return { bytes, width: 10, height: 10 };
}

/** Only as much as tells the format. */
export function mp4Header(): Uint8Array {
  return new ByteWriter().u8(0, 0, 0, 16).latin1('ftypisom').zeros(4).done();
}

/** Mono sound, from unsigned 8-bit samples. */
export function wave(samples: Uint8Array, rate = 11_025): Uint8Array {
  const out = new ByteWriter().latin1('RIFF').u32(36 + samples.length);
  out.latin1('WAVEfmt ').u32(16).u16(1, 1).u32(rate, rate).u16(1, 8);
  return out.latin1('data').u32(samples.length).bytes(samples).done();
}
