/** The picture formats that browsers show as they are. Only their sizes are read. */

import { Cursor, hasSignature } from '../binary/cursor.ts';
import { FormatError } from '../model/diagnostics.ts';
import type { Size } from '../model/nodes.ts';

interface WebImageFormat {
  extension: string;
  matches(bytes: Uint8Array): boolean;
  size(cursor: Cursor): Size;
}

const formats: WebImageFormat[] = [
  {
    extension: 'png',
    matches: (bytes) => hasSignature(bytes, '\x89PNG\r\n\x1a\n'),
    size: (cursor) => ({ width: bigEndian(cursor.skip(16), 4), height: bigEndian(cursor, 4) }),
  },
  { extension: 'jpg', matches: (bytes) => hasSignature(bytes, '\xff\xd8\xff'), size: jpegSize },
  {
    extension: 'gif',
    matches: (bytes) => hasSignature(bytes, 'GIF87a') || hasSignature(bytes, 'GIF89a'),
    size: (cursor) => ({ width: cursor.skip(6).u16(), height: cursor.u16() }),
  },
  {
    extension: 'webp',
    matches: (bytes) => hasSignature(bytes, 'RIFF') && hasSignature(bytes, 'WEBPVP8', 8),
    size: webpSize,
  },
];

export function webImageFormat(bytes: Uint8Array): WebImageFormat | undefined {
  return formats.find((format) => format.matches(bytes));
}

function bigEndian(cursor: Cursor, length: number): number {
  return cursor.bytes(length).reduce((value, byte) => value * 256 + byte, 0);
}

const FRAME_MARKERS = [
  0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf,
];
const EXIF_MARKER = 0xe1;
const SCAN_MARKER = 0xda;

function jpegSize(cursor: Cursor): Size {
  let isTurned = false;
  for (cursor.skip(2); ;) {
    while (cursor.u8() !== 0xff);
    let marker = cursor.u8();
    while (marker === 0xff) marker = cursor.u8();
    if (marker === SCAN_MARKER) {
      throw new FormatError('the JPEG picture states no size', { offset: cursor.offset });
    }
    const segment = cursor.slice(bigEndian(cursor, 2) - 2);
    if (marker === EXIF_MARKER) isTurned ||= isQuarterTurned(segment.data);
    if (!FRAME_MARKERS.includes(marker)) continue;
    const height = bigEndian(segment.skip(1), 2);
    const width = bigEndian(segment, 2);
    return isTurned ? { width: height, height: width } : { width, height };
  }
}

/** Browsers obey Exif's orientation, and its values from 5 to 8 swap the sides. */
function isQuarterTurned(segment: Uint8Array): boolean {
  const tiffStart = 6;
  if (!hasSignature(segment, 'Exif\0\0') || segment.length < tiffStart + 8) return false;
  const tiff = new DataView(
    segment.buffer,
    segment.byteOffset + tiffStart,
    segment.length - tiffStart,
  );
  const isLittleEndian = hasSignature(segment, 'II', tiffStart);
  const directory = tiff.getUint32(4, isLittleEndian);
  for (let at = directory + 2; at + 12 <= tiff.byteLength; at += 12) {
    const tag = tiff.getUint16(at, isLittleEndian);
    // Tags are in ascending order.
    if (tag >= 274) return tag === 274 && tiff.getUint16(at + 8, isLittleEndian) >= 5;
  }
  return false;
}

function webpSize(cursor: Cursor): Size {
  const variant = String.fromCharCode(cursor.seek(15).u8());
  if (variant === 'X') {
    const side = (): number => cursor.u16() + cursor.u8() * 0x10000 + 1;
    cursor.seek(24);
    return { width: side(), height: side() };
  }
  if (variant === 'L') {
    const sides = cursor.seek(21).u32();
    return { width: (sides & 0x3fff) + 1, height: ((sides >> 14) & 0x3fff) + 1 };
  }
  return { width: cursor.seek(26).u16() & 0x3fff, height: cursor.u16() & 0x3fff };
}
