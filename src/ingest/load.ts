/** Gets the bytes of an input, from disk or from its archive, and unpacks them. */

import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { FormatError, type Reporter } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import type { SourceFile } from '../model/reader.ts';
import { isCabinet } from './archives/cabinet/index.ts';
import { archiveKindOf, HEAD_LENGTH } from './archives/kinds.ts';
import { isProgram } from './archives/program.ts';
import { fileSource, memorySource, plainBytes } from './archives/source.ts';
import { type HeadTest, readStoredFile } from './archives/stored-file.ts';
import type { ByteSource } from './archives/types.ts';
import { formatOf, pictureFormatOf } from './formats.ts';
import type { Input } from './input.ts';
import { fromSystemError } from './system-errors.ts';
import { isGzip } from './unpack/gzip.ts';
import { isPacked, unpack, type UnpackOptions } from './unpack/index.ts';

/** A larger file is read whole only if its first bytes look like input. */
const LARGE_FILE = 64 * 1024 * 1024;
const SIGNATURE_LENGTH = 8;

export interface LoadedFile {
  /** Of an image, a program, or a large file that is no document, it has just the first bytes. */
  file: SourceFile;
  /** All of the file, for an archive to be read from bit by bit. */
  source: ByteSource;
  /** As they lay in the input. */
  stored: Uint8Array;
  /** It lay in an archive, or was a cabinet of one file. */
  isArchived: boolean;
  /** As a `Book`'s. */
  newcomer: boolean;
}

/** A folder, device, pipe or socket. */
export class NotAFileError extends FormatError {}

function onDisk<T>(act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw error instanceof FormatError ? error : fromSystemError(error);
  }
}

function sourceOnDisk(location: string): ByteSource {
  const stats = onDisk(() => statSync(location));
  if (!stats.isFile()) throw new NotAFileError('is not a plain file', { code: 'unreadable-file' });
  return fileSource(location, stats.size);
}

/** The first bytes of a file that is better left where it lies. */
function glanceAt(source: ByteSource, isWanted: HeadTest): Uint8Array | undefined {
  if (source.size <= HEAD_LENGTH) return undefined;
  const head = source.read(0, HEAD_LENGTH);
  const isLarge = source.size > LARGE_FILE;
  if (isWanted(head)) return isLarge && isGzip(head) ? head : undefined;
  return isLarge || isProgram(head) || archiveKindOf(head)?.isImage ? head : undefined;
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
  const inPlace = member ? member.file.source : sourceOnDisk(location);
  const head = inPlace && isWanted && glanceAt(inPlace, isWanted);
  const { isArchived = false, newcomer = false, allowance } = member ?? {};
  if (head) {
    const file = sourceFileOf(path, { name, bytes: head });
    return { file, source: inPlace, stored: head, isArchived, newcomer };
  }
  if (!member) checkLimit('input size', inPlace?.size ?? 0);
  const stored = member
    ? readStoredFile(member.file, report, isWanted)
    : plainBytes(onDisk(() => readFileSync(location)));
  const file = toSourceFile(path, name, stored, report, { allowance, isWanted });
  return {
    file,
    source: memorySource(file.bytes),
    stored,
    isArchived: isArchived || isCabinet(stored),
    newcomer: newcomer || isGzip(stored),
  };
}

export function loadInput(input: Input, report: Reporter): LoadedFile {
  return load(input, report, (head) =>
    Boolean(formatOf(head) || isPacked(head) || (input.named && pictureFormatOf(head))),
  );
}

export function loadSideFile(input: Input, report: Reporter): LoadedFile {
  return load(input, report);
}

/** Whether it starts as a ZIP archive or a cabinet, even one of one file. Never throws. */
export function looksLikeArchive({ location }: Input): boolean {
  try {
    return archiveKindOf(sourceOnDisk(location).read(0, SIGNATURE_LENGTH)) !== undefined;
  } catch {
    // Reading the file will tell what is wrong with it.
    return false;
  }
}
