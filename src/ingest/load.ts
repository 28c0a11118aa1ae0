import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { FormatError, type Reporter } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import type { SourceFile } from '../model/reader.ts';
import type { Input } from './find.ts';
import { formatOf } from './formats.ts';
import { fromSystemError } from './system-errors.ts';
import { isPacked, unpack } from './unpack/index.ts';

/** A file larger than this is read whole only if its first bytes look like input. */
const LARGE_FILE = 64 * 1024 * 1024;
const HEAD_LENGTH = 512;

function readHead(location: string): Uint8Array {
  const head = new Uint8Array(HEAD_LENGTH);
  const descriptor = openSync(location, 'r');
  try {
    readSync(descriptor, head);
    return head;
  } finally {
    closeSync(descriptor);
  }
}

function readBytes(location: string, onlyIfKnown: boolean): Uint8Array {
  try {
    const stats = statSync(location);
    if (!stats.isFile()) throw new FormatError('is not a plain file', { code: 'unreadable-file' });
    if (onlyIfKnown && stats.size > LARGE_FILE) {
      const head = readHead(location);
      if (!formatOf(head) && !isPacked(head)) return head;
    }
    checkLimit('input size', stats.size);
    const { buffer, byteOffset, length } = readFileSync(location);
    // Views of a plain Uint8Array are much cheaper to make than views of a Buffer.
    return new Uint8Array(buffer, byteOffset, length);
  } catch (error) {
    throw error instanceof FormatError ? error : fromSystemError(error);
  }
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

/** With `onlyIfKnown`, a large file of no known format yields just its first bytes. */
export function loadFile(input: Input, report: Reporter, onlyIfKnown = false): SourceFile {
  const bytes = readBytes(input.location, onlyIfKnown);
  return toSourceFile(input.path, basename(input.location), bytes, report);
}
