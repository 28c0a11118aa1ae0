/** Gets the bytes of an input, from disk or from its archive, and unpacks them. */

import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { FormatError, type Reporter } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import type { SourceFile } from '../model/reader.ts';
import { isCabinet } from './archives/cabinet/index.ts';
import { archiveKindOf } from './archives/kinds.ts';
import { fileSource, memorySource, plainBytes } from './archives/source.ts';
import { readStoredFile } from './archives/stored-file.ts';
import type { ByteSource } from './archives/types.ts';
import { formatOf, pictureFormatOf } from './formats.ts';
import type { Input, Member } from './input.ts';
import { fromSystemError } from './system-errors.ts';
import { isPacked, unpack } from './unpack/index.ts';

/** Files larger than these are read whole only if their first bytes look like input. */
const LARGE_FILE = 64 * 1024 * 1024;
const LARGE_MEMBER = 1024 * 1024;
const HEAD_LENGTH = 512;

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

type HeadTest = (head: Uint8Array) => boolean;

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

function readFromArchive({ file }: Member, report: Reporter, isWanted?: HeadTest): Uint8Array {
  if (isWanted && file.size > LARGE_MEMBER) {
    const head = readStoredFile(file, report, HEAD_LENGTH);
    if (!isWanted(head) && !archiveKindOf(head)) return head;
  }
  return readStoredFile(file, report);
}

/** Undoes install-disk compression, and names the file as readers see it. */
export function toSourceFile(
  path: string,
  storedName: string,
  stored: Uint8Array,
  report: Reporter,
): SourceFile {
  const { name, bytes } = unpack(storedName, stored, report) ?? { name: storedName, bytes: stored };
  const stem = name.replace(/,[0-9a-f]{3}$/i, '').replace(/(?<=.)\.[^.]{1,5}$/s, '');
  return { path, name, stem, bytes };
}

function load(
  { location, path, member }: Input,
  report: Reporter,
  isWanted?: HeadTest,
): LoadedFile {
  const [stored, whole] = member
    ? [readFromArchive(member, report, isWanted)]
    : readFromDisk(location, isWanted);
  const file = toSourceFile(path, basename(location), stored, report);
  if (file.bytes !== stored) member?.allowance.spendBytes(file.bytes.length);
  const isArchived = member !== undefined || isCabinet(stored);
  return { file, source: whole ?? memorySource(file.bytes), isArchived };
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
