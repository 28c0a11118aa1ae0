import type { Reporter } from '../../model/diagnostics.ts';
import { checkLimit, limits } from '../../model/limits.ts';
import { archiveKindOf, HEAD_LENGTH } from './kinds.ts';
import { mayExtractItself } from './program.ts';
import type { StoredFile } from './types.ts';

const LARGE_FILE = 1024 * 1024;

export type HeadTest = (head: Uint8Array) => boolean;

/** A file with a fault gives what there is of it, with a warning. Throws where there is nothing. */
function readStart(file: StoredFile, length: number, report: Reporter): Uint8Array {
  checkLimit('unpacked size', length);
  const { bytes, fault } = file.read(length);
  if (fault && bytes.length === 0) throw fault;
  if (fault) report.warn(fault.code, fault.message, fault.details);
  return bytes;
}

/** Gives just the first bytes of a large file that is neither wanted nor an archive. */
export function readStoredFile(
  file: StoredFile,
  report: Reporter,
  isWanted?: HeadTest,
): Uint8Array {
  if (isWanted && file.size > LARGE_FILE) {
    const head = readStart(file, HEAD_LENGTH, report);
    const mayBeArchive =
      archiveKindOf(head) ?? (file.size < limits['unpacked size'] && mayExtractItself(head));
    if (!isWanted(head) && !mayBeArchive) return head;
  }
  return readStart(file, file.size, report);
}
