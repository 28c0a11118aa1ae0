import { FormatError } from './diagnostics.ts';

const MEBIBYTE = 1024 * 1024;

/** Far above any real file. docs/limits.md lists them for users. */
export const limits = {
  'input size': 1024 * MEBIBYTE,
  'unpacked size': 64 * MEBIBYTE,
  'expanded size': 128 * MEBIBYTE,
  'archive size': 1024 * MEBIBYTE,
  'archive files': 100_000,
  'archive nesting': 8,
  'picture pixels': 32_000_000,
  nesting: 64,
  'markup depth': 200,
  'page size': 16 * MEBIBYTE,
  'repeat count': 100_000,
} as const;

/** Call it before allocating, recursing or looping by a number that a file states. */
export function checkLimit(name: keyof typeof limits, value: number, offset?: number): void {
  if (value <= limits[name]) return;
  throw new FormatError(`${value} is past the limit on ${name} (${limits[name]})`, {
    code: 'limit-exceeded',
    ...(offset !== undefined && { offset }),
  });
}
