/** Expands files as they lie on install disks. */

import { Cursor, hasSignature } from '../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { SourceFile } from '../../model/reader.ts';
import { Allowance } from '../archives/allowance.ts';
import { type HeadTest, readStoredFile } from '../archives/stored-file.ts';
import type { ArchiveContext } from '../archives/types.ts';
import { soleFileOf } from './cabinet.ts';
import { gzippedFileOf, isGzip } from './gzip.ts';
import { type Header, PACKINGS } from './headers.ts';
import { Output } from './output.ts';

/** For headers that do not keep the letter which the underscore replaced. */
const EXTENSIONS = ['hlp', 'cnt', 'mvb', 'ann', 'gid', 'fts', 'bmk', 'cac', 'aux', 'shg', 'mrb'];

const LZSS_RATIO = 9;
/** What the rest of a disk's sector can expand to, where a copy took the whole of it. */
const MOST_PADDING = 512 * LZSS_RATIO;

export interface UnpackOptions {
  /** That of the archive which the file lies in. */
  allowance?: Allowance;
  isWanted?: HeadTest;
}

function originalName(stored: string, lastLetter = ''): string {
  if (/.\.gz$/i.test(stored)) return stored.slice(0, -3);
  const [, start] = /\.([^.]{2})[_$z]$/i.exec(stored) ?? [];
  if (start === undefined) return stored;
  const letter = /^[a-z\d]$/i.test(lastLetter)
    ? lastLetter
    : EXTENSIONS.find((extension) => extension.startsWith(start.toLowerCase()))?.[2];
  if (letter === undefined) return stored;
  const isUpperCase = start === start.toUpperCase();
  return stored.slice(0, -1) + (isUpperCase ? letter.toUpperCase() : letter.toLowerCase());
}

/** A fault costs the bytes after it. */
function expand(
  packed: Cursor,
  header: Header,
  packing: string,
  { allowance, report }: ArchiveContext,
): Uint8Array {
  // A stated size may be damaged, so it counts only as far as the bytes could bear it out.
  checkLimit('unpacked size', Math.min(header.size ?? 0, packed.remaining * LZSS_RATIO));
  const output = new Output();
  try {
    header.expand(packed, output);
    if (output.length < (header.size ?? 0)) {
      throw new FormatError(`it ends after ${output.length} of ${header.size} bytes`, {
        offset: packed.offset,
      });
    }
  } catch (error) {
    if (!(error instanceof FormatError) || error.code !== 'damaged') throw error;
    if (output.length === 0) throw error;
    report.warn('damaged', `${packing} packing: ${error.message}`, error.details);
  } finally {
    allowance.spendBytes(output.length);
  }
  const { size = output.length } = header;
  if (output.length - size <= MOST_PADDING && size > 0) return output.bytes.subarray(0, size);
  if (output.length > size) {
    report.warn('damaged', `${packing} packing: it holds ${output.length} bytes, not ${size}`);
  }
  return output.bytes;
}

export function isPacked(head: Uint8Array): boolean {
  return isGzip(head) || PACKINGS.some(({ signature }) => hasSignature(head, signature));
}

/** Undefined for a file that is not packed. Throws where nothing can be expanded. */
export function unpack(
  name: string,
  bytes: Uint8Array,
  report: Reporter,
  { allowance = new Allowance(), isWanted }: UnpackOptions = {},
): Pick<SourceFile, 'name' | 'bytes'> | undefined {
  const sole = soleFileOf(name, bytes, { allowance, report }) ?? gzippedFileOf(bytes, allowance);
  if (sole) {
    const lastLetter = /\...(.)$/.exec(sole.name)?.[1];
    return { name: originalName(name, lastLetter), bytes: readStoredFile(sole, report, isWanted) };
  }
  const packing = PACKINGS.find(({ signature }) => hasSignature(bytes, signature));
  if (!packing) return undefined;
  const file = new Cursor(bytes).skip(packing.signature.length);
  try {
    const header = packing.readHeader(file);
    return {
      name: originalName(name, header.lastLetter),
      bytes: expand(file, header, packing.name, { allowance, report }),
    };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { message, code, details } = error;
    throw new FormatError(`${packing.name} packing: ${message}`, { code, ...details });
  }
}
