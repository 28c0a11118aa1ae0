import { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { latin1 } from '../../../text/code-pages.ts';
import { readTree } from './btree.ts';

export const FILE_HEADER_SIZE = 9;

/** Where the FILEHEADER of each internal file stands, by the file's name. */
export type Directory = Map<string, number>;

/** The content of the internal file whose FILEHEADER stands at `offset`, as far as it is there. */
export function openInternalFile(bytes: Uint8Array, offset: number): Cursor {
  if (offset < 0 || offset + FILE_HEADER_SIZE > bytes.length) {
    throw new FormatError('it lies past the end of the file', { offset: bytes.length });
  }
  const cursor = new Cursor(bytes).seek(offset + 4);
  const usedSpace = cursor.u32();
  cursor.skip(1);
  return cursor.slice(Math.min(usedSpace, cursor.remaining));
}

export function readDirectoryAt(bytes: Uint8Array, offset: number, report: Reporter): Directory {
  const name = 'the directory';
  const file = report.attempt(name, () => openInternalFile(bytes, offset));
  const readEntry = (page: Cursor): [string, number] => [latin1(page.zeroTerminated()), page.i32()];
  return new Map(file && readTree(name, file, readEntry, report));
}

/** Reads the container's header and as much of its directory as is there. */
export function readDirectory(bytes: Uint8Array, report: Reporter): Directory {
  const directoryStart = report.attempt('the header', () => {
    const header = new Cursor(bytes).skip(4);
    const start = header.i32();
    const size = header.skip(4).u32();
    if (size > bytes.length) {
      report.warn('damaged', `is cut short: ${bytes.length} of its ${size} bytes are there`, {
        offset: bytes.length,
      });
    }
    return start;
  });
  return directoryStart === undefined ? new Map() : readDirectoryAt(bytes, directoryStart, report);
}
