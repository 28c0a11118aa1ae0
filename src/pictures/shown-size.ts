/** The size at which a browser shows a picture file that is published as it is. */

import { Cursor } from '../binary/cursor.ts';
import { FormatError } from '../model/diagnostics.ts';
import type { Size } from '../model/nodes.ts';
import { webImageFormat } from './web-images.ts';

const OPENING_LENGTH = 4096;
const PIXELS: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

function svgTagOf(bytes: Uint8Array): string | undefined {
  const opening = new TextDecoder().decode(bytes.subarray(0, OPENING_LENGTH));
  return /^\s*</.test(opening) ? /<svg\s[^>]*/.exec(opening)?.[0] : undefined;
}

export const isSvg = (bytes: Uint8Array): boolean => svgTagOf(bytes) !== undefined;

function svgSize(tag: string): Size {
  const valueOf = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']\\s*([^"']*)`).exec(tag)?.[1] ?? '';
  const lengthOf = (name: string): number => {
    const [, number, unit = ''] = /^([\d.]+)([a-z]*)$/.exec(valueOf(name)) ?? [];
    return Number(number) * (PIXELS[unit] ?? 0);
  };
  const [, , across, down] = valueOf('viewBox').split(/[\s,]+/);
  return {
    width: lengthOf('width') || Number(across) || 300,
    height: lengthOf('height') || Number(down) || 150,
  };
}

export function shownSizeOf(bytes: Uint8Array): Size | undefined {
  try {
    const size = webImageFormat(bytes)?.size(new Cursor(bytes));
    const tag = size ? undefined : svgTagOf(bytes);
    return tag === undefined ? size : svgSize(tag);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
