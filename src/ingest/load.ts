/** Gets the bytes of an input, from disk or from its archive, and unpacks them. */

import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { FormatError, type Reporter } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import type { SourceFile } from '../model/reader.ts';
import { isCabinet } from './archives/cabinet/index.ts';
import { archiveKindOf } from './archives/kinds.ts';
import { fileSource, memorySource, plainBytes } from './archives/source.ts';
import { HEAD_LENGTH, type HeadTest, readStoredFile } from './archives/stored-file.ts';
import type { ByteSource } from './archives/types.ts';
import { formatOf, pictureFormatOf } from './formats.ts';
import type { Input } from './input.ts';
import { fromSystemError } from './system-errors.ts';
import { isPacked, unpack, type UnpackOptions } from './unpack/index.ts';

/** A larger file is read whole only if its first bytes look like input. */
const LARGE_FILE = 64 * 1024 * 1024;

export interface LoadedFile {
  /** Of a large file that is no document, it has just the first bytes. */
  file: SourceFile;
  /** All of a file on disk, for an archive to be read from bit by bit. */
  source: ByteSource;
  /** It lay in an archive, or was a cabinet of one file. */
  isArchived: boolean;
}

/** A folder, device, pipe or socket. */
export class NotAFileError extends FormatError {}

function readFromDisk(location: string, isWanted?: HeadTest): [Uint8Array, ByteSource?] {
  try {
    const stats = statSync(location);
    if (!stats.isFile())
      throw new NotAFileError('is not a plain file', { code: 'unreadable-file' });
    if (isWanted && stats.size > LARGE_FILE) {
      const source = fileSource(location, stats.size);
      const head = source.read(0, HEAD_LENGTH);
      if (!isWanted(head)) return [head, source];
    }
    checkLimit('input size', stats.size);
    return [plainBytes(readFileSync(location))];
  } catch (error) {
    throw error instanceof FormatError ? error : fromSystemError(error);
  }
}

function sourceFileOf(
  path: string,
  { name, bytes }: Pick<SourceFile, 'name' | 'bytes'>,
): SourceFile {
  const stem = name.replace(/,[0-9a-f]{3}$/i, '').replace(/(?<=.)\.[^.]{1,5}$/s, '');
  return { path, name, stem, bytes };
}

/** Undoes install-disk compression, and names the file as readers see it. */
export function toSourceFile(
  path: string,
  name: string,
  bytes: Uint8Array,
  report: Reporter,
  options?: UnpackOptions,
): SourceFile {
  return sourceFileOf(path, unpack(name, bytes, report, options) ?? { name, bytes });
}

function load(
  { location, path, member }: Input,
  report: Reporter,
  isWanted?: HeadTest,
): LoadedFile {
  const name = basename(location);
  const [bytes, whole] = member
    ? [readStoredFile(member.file, report, isWanted)]
    : readFromDisk(location, isWanted);
  // With only its first bytes in hand, there is nothing to unpack.
  if (whole) return { file: sourceFileOf(path, { name, bytes }), source: whole, isArchived: false };
  const file = toSourceFile(path, name, bytes, report, { allowance: member?.allowance, isWanted });
  const isArchived = member !== undefined || isCabinet(bytes);
  return { file, source: memorySource(file.bytes), isArchived };
}

export function loadInput(input: Input, report: Reporter): LoadedFile {
  return load(input, report, (head) =>
    Boolean(formatOf(head) || isPacked(head) || (input.named && pictureFormatOf(head))),
  );
}

export function loadSideFile(input: Input, report: Reporter): SourceFile {
  return load(input, report).file;
}

/** By its first bytes alone, so a cabinet of one file counts. Never throws. */
export function looksLikeArchive({ location }: Input): boolean {
  try {
    const stats = statSync(location);
    return stats.isFile() && !!archiveKindOf(fileSource(location, stats.size).read(0, HEAD_LENGTH));
  } catch {
    // Reading the file will tell what is wrong with it.
    return false;
  }
}
