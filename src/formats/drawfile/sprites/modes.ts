/** What a sprite's mode word says about its pixels. */

import { FormatError } from '../../../model/diagnostics.ts';

/** The widths in bits of a pixel's fields, from the low bit up. */
type Fields = readonly [red: number, green: number, blue: number, top: number];

export interface SpriteMode {
  depth: number;
  xDpi: number;
  yDpi: number;
  /** `sameDepth`: laid out as the image is, with zero for transparent. */
  mask: 'sameDepth' | 'oneBit' | 'alpha';
  /** Absent where pixels are palette indices. */
  direct?: { fields: Fields; top: 'spare' | 'alpha' | 'black'; blueFirst: boolean };
}

/** Modes 2, 4, 5 and 10 store every pixel twice, so theirs are half as wide here as on screen. */
const NUMBERED_MODES: readonly [depth: number, xDpi: number, yDpi: number, modes: number[]][] = [
  [1, 90, 90, [18, 23, 25, 29]],
  [1, 90, 45, [0, 4, 33, 37, 41, 44]],
  [1, 45, 45, [50]],
  [2, 90, 90, [19, 26, 30]],
  [2, 90, 45, [3, 8, 11, 34, 38, 42, 45]],
  [2, 45, 45, [1, 5, 6, 51]],
  [4, 180, 90, [22]],
  [4, 90, 90, [20, 27, 31]],
  [4, 90, 45, [12, 14, 16, 17, 35, 39, 43, 46]],
  [4, 45, 90, [48]],
  [4, 45, 45, [2, 7, 9, 52]],
  [8, 90, 90, [21, 28, 32]],
  [8, 90, 45, [15, 24, 36, 40]],
  [8, 45, 90, [49]],
  [8, 45, 45, [10, 13, 47, 53]],
];

const DEPTH_BY_PALETTE_LENGTH: Readonly<Record<number, number>> = {
  2: 1,
  4: 2,
  16: 4,
  64: 8,
  256: 8,
};

const CMYK_TYPE = 7;
const FIELDS_BY_TYPE: Readonly<Record<number, Fields>> = {
  5: [5, 5, 5, 1],
  6: [8, 8, 8, 8],
  [CMYK_TYPE]: [8, 8, 8, 8],
  8: [8, 8, 8, 0],
  10: [5, 6, 5, 0],
  16: [4, 4, 4, 4],
};

const Family = { rgb: 0, cmyk: 1 } as const;
const BLUE_FIRST = 0x4000;
const HAS_ALPHA = 0x8000;
const USUAL_DPI = 90;

function unsupported(what: string): FormatError {
  return new FormatError(`${what} is not one that rehelp reads`, { code: 'unsupported-feature' });
}

function numberedMode(number: number, paletteLength: number): SpriteMode {
  // Other makers added modes of their own; only a palette tells how deep those are.
  const [depth, xDpi, yDpi] = NUMBERED_MODES.find(([, , , modes]) => modes.includes(number)) ?? [
    DEPTH_BY_PALETTE_LENGTH[paletteLength],
    USUAL_DPI,
    USUAL_DPI,
  ];
  if (!depth) throw unsupported(`screen mode ${number}`);
  return { depth, xDpi, yDpi, mask: 'sameDepth' };
}

export function spriteMode(word: number, paletteLength: number): SpriteMode {
  if (word < 256) return numberedMode(word, paletteLength);
  const isRiscOs5 = (word & 0x780f000f) === 0x78000001;
  const type = isRiscOs5 ? (word >> 20) & 0x7f : (word >> 27) & 0xf;
  const flags = isRiscOs5 ? word : 0;
  const common = {
    xDpi: isRiscOs5 ? 180 / 2 ** ((word >> 4) & 3) : (word >> 1) & 0x1fff || USUAL_DPI,
    yDpi: isRiscOs5 ? 180 / 2 ** ((word >> 6) & 3) : (word >> 14) & 0x1fff || USUAL_DPI,
    mask: word >>> 31 ? 'alpha' : 'oneBit',
  } as const;
  if (type >= 1 && type <= 4) return { ...common, depth: 1 << (type - 1) };

  const fields = FIELDS_BY_TYPE[type];
  const family = type === CMYK_TYPE ? Family.cmyk : (flags >> 12) & 3;
  if (!fields || family > Family.cmyk) throw unsupported(`sprite type ${type}`);
  const hasAlpha = (flags & HAS_ALPHA) !== 0 && fields[3] > 0;
  const top = family === Family.cmyk ? 'black' : hasAlpha ? 'alpha' : 'spare';
  return {
    ...common,
    depth: fields.reduce((sum, bits) => sum + bits),
    direct: { fields, top, blueFirst: (flags & BLUE_FIRST) !== 0 },
  };
}
