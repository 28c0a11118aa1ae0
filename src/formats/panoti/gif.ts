/** A browser lets no page say how often a GIF plays, so the file itself has to. */

import { hasSignature } from '../../binary/cursor.ts';

const EXTENSION = 0x21;
const IMAGE = 0x2c;
const LOOP_EXTENSION = '\x21\xff\x0bNETSCAPE2.0';
const ENDLESS_LOOP = `${LOOP_EXTENSION}\x03\x01\0\0\0`;

/** The flags of the screen, and of each image, say how large a palette follows them. */
const paletteSize = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

function endOfBlock(bytes: Uint8Array, start: number): number {
  let at = start + (bytes[start] === IMAGE ? 11 + paletteSize(bytes[start + 9]) : 2);
  for (let size = bytes[at]; size; size = bytes[at]) at += 1 + size;
  return at + 1;
}

/** The same animation, playing for ever or once. Any other file comes back as it is. */
export function withRepeat(bytes: Uint8Array, repeats: boolean): Uint8Array {
  if (!hasSignature(bytes, 'GIF8')) return bytes;
  const start = 13 + paletteSize(bytes[10]);
  let at = start;
  while (
    bytes[at] === IMAGE ||
    (bytes[at] === EXTENSION && !hasSignature(bytes, LOOP_EXTENSION, at))
  ) {
    at = endOfBlock(bytes, at);
  }
  const hasLoop = bytes[at] === EXTENSION;
  if (repeats ? hasSignature(bytes, ENDLESS_LOOP, at) : !hasLoop) return bytes;
  return Buffer.concat([
    Buffer.from('GIF89a'),
    bytes.subarray(6, start),
    Buffer.from(repeats ? ENDLESS_LOOP : '', 'latin1'),
    bytes.subarray(start, at),
    bytes.subarray(hasLoop ? endOfBlock(bytes, at) : at),
  ]);
}
