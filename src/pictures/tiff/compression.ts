/**
 * Expands one strip or tile. utif2's own directory reader and its LZW and fax decoders can loop
 * for ever on a damaged file, so it is trusted only with JPEG data whose size has been checked.
 */

import { createRequire } from 'node:module';
import { constants, inflateSync } from 'node:zlib';
import type * as Utif from 'utif2';
import { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Size } from '../../model/nodes.ts';
import { expandLzw } from '../lzw.ts';
import { webImageFormat } from '../web-images.ts';
import { type Directory, unsupported } from './directory.ts';
import { expandFax } from './fax.ts';

export const JPEG = 7;

export interface Block extends Size {
  packed: Uint8Array;
  /** The number of bytes that it expands to. */
  length: number;
}

/** Gives fewer bytes than the block's length where its data ends early. */
type Expander = (block: Block) => Uint8Array;

export function expanderFor(directory: Directory): Expander {
  const compression = directory.value('compression', 1);
  if (compression === JPEG) return jpegExpander(directory);
  const isTwoDimensional = (directory.value('faxOptions', 0) & 1) !== 0;
  const expanders: Readonly<Record<number, Expander>> = {
    1: ({ packed, length }) => packed.subarray(0, length),
    2: (block) => expandFax(block, 'runs'),
    3: (block) => expandFax(block, isTwoDimensional ? 'mixed' : 'lines'),
    4: (block) => expandFax(block, 'differences'),
    5: ({ packed, length }) => expandLzw(packed, length),
    8: inflate,
    32773: expandPackBits,
    32946: inflate,
  };
  const expand = expanders[compression];
  if (!expand) throw unsupported(`compression ${compression}`);
  const isLowBitFirst = directory.value('fillOrder', 1) === 2;
  return ({ packed, ...block }) =>
    expand({ ...block, packed: isLowBitFirst ? packed.map(reverseBits) : packed });
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

function expandPackBits({ packed, length }: Block): Uint8Array {
  const output = new Uint8Array(Math.min(length, packed.length * 64));
  let written = 0;
  for (let read = 0; read + 1 < packed.length && written < output.length;) {
    const code = packed[read++] ?? 0;
    if (code < 128) {
      const literal = packed.subarray(read, (read += code + 1)).subarray(0, length - written);
      output.set(literal, written);
      written += literal.length;
    } else if (code > 128) {
      output.fill(packed[read++] ?? 0, written, (written += 257 - code));
    }
  }
  return output.subarray(0, written);
}

function inflate({ packed, length }: Block): Uint8Array {
  try {
    return inflateSync(packed, { maxOutputLength: length, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return new Uint8Array();
  }
}

function jpegExpander(directory: Directory): Expander {
  const tables = Uint8Array.from(directory.values('jpegTables'));
  const samples = directory.value('samplesPerPixel', 1);
  if (samples !== 1 && samples !== 3) throw unsupported(`JPEG data with ${samples} samples`);
  // The decoder gives red, green and blue, even for a grey picture.
  const tags = { t258: [8, 8, 8], t259: [JPEG], t262: [2], t277: [3] };
  return ({ packed, width, height }) => {
    // The shared tables end, and the block starts, with a marker of two bytes.
    const parts = tables.length > 4 ? [tables.subarray(0, -2), packed.subarray(2)] : [packed];
    const jpeg = Uint8Array.from(Buffer.concat(parts));
    const size = webImageFormat(jpeg)?.size(new Cursor(jpeg));
    if (size?.width !== width || size.height > height) {
      throw new FormatError('a JPEG part of the TIFF picture has the wrong size');
    }
    const utif = createRequire(import.meta.url)('utif2') as typeof Utif;
    const strip = { t256: [width], t257: [size.height], t273: [0], t279: [jpeg.length] };
    const image = { ...tags, ...strip } as unknown as Utif.IFD;
    try {
      utif.decodeImage(jpeg.buffer, image);
      return samples === 1 ? image.data.filter((_, index) => index % 3 === 0) : image.data;
    } catch {
      return new Uint8Array();
    }
  };
}
