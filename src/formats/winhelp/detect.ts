import { hasSignature } from '../../binary/cursor.ts';
import { Reporter } from '../../model/diagnostics.ts';
import { readDirectory } from './records/directory.ts';

const PARTS_OF_A_BOOK = ['|SYSTEM', '|TOPIC', '|FONT', '|TTLBTREE', '|CONTEXT', '|TOMAP'];

/** Whether the bytes are WinHelp's container: a help file, or one of the files kept beside it. */
export function isWinHelp(bytes: Uint8Array): boolean {
  return hasSignature(bytes, '?_\x03\x00');
}

/** Whether the bytes are a sound container that holds no book: .gid, .ann, .bmk, .cac or .aux. */
export function isWinHelpSideFile(bytes: Uint8Array): boolean {
  if (!isWinHelp(bytes)) return false;
  const report = new Reporter('');
  const directory = readDirectory(bytes, report);
  return report.diagnostics.length === 0 && !PARTS_OF_A_BOOK.some((name) => directory.has(name));
}
