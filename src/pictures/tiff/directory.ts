/** The tags of the first image in a TIFF file. */

import { Cursor, hasSignature } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';

const TAGS = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  faxOptions: 292,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileLength: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
} as const;

type Tag = keyof typeof TAGS;

/** By field type: BYTE, SHORT, LONG and UNDEFINED. No tag above has another. */
const VALUE_SIZES: Readonly<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1 };
const ENTRY_SIZE = 12;

export interface Directory {
  isBigEndian: boolean;
  hasMoreImages: boolean;
  /** Empty for a tag that is absent. */
  values(tag: Tag): number[];
  /** Without a default, the tag has to be there. */
  value(tag: Tag, byDefault?: number): number;
}

export function isTiff(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'II*\0') || hasSignature(bytes, 'MM\0*');
}

export function readDirectory(bytes: Uint8Array): Directory {
  const isBigEndian = hasSignature(bytes, 'MM');
  const read = (cursor: Cursor, size: number): number => {
    const digits = cursor.bytes(size);
    return (isBigEndian ? digits : digits.toReversed()).reduce((sum, byte) => sum * 256 + byte, 0);
  };
  const file = new Cursor(bytes).skip(4);
  file.seek(read(file, 4));
  const entries = new Map<number, Cursor>();
  for (let left = read(file, 2); left > 0; left--) {
    const entry = file.slice(ENTRY_SIZE);
    entries.set(read(entry, 2), entry);
  }
  const values = (tag: Tag): number[] => {
    const entry = entries.get(TAGS[tag])?.seek(2);
    const size = entry && VALUE_SIZES[read(entry, 2)];
    if (!size) return [];
    const count = read(entry, 4);
    const source = count * size <= 4 ? entry : new Cursor(bytes).seek(read(entry, 4));
    source.need(count * size);
    return Array.from({ length: count }, () => read(source, size));
  };
  return {
    isBigEndian,
    hasMoreImages: file.remaining >= 4 && read(file, 4) !== 0,
    values,
    value(tag, byDefault) {
      const value = values(tag)[0] ?? byDefault;
      if (value === undefined) throw new FormatError(`the TIFF picture lacks tag ${TAGS[tag]}`);
      return value;
    },
  };
}

export function unsupported(feature: string): FormatError {
  return new FormatError(`TIFF ${feature} is not supported`, { code: 'unsupported-feature' });
}
