/** Microsoft cabinets. */

import { FormatError } from '../../../model/diagnostics.ts';
import { spanned } from '../faults.ts';
import type { ArchiveContext, ByteSource, StoredFile, Unpacked } from '../types.ts';
import { type Directory, type FileEntry, type Folder, readDirectory } from './directory.ts';
import { FolderReader } from './folder-reader.ts';

export { isCabinet } from './directory.ts';

/** One goes through the documents, while the others fetch side files from further off. */
const READERS_KEPT = 3;

export function filesOf(
  { files, fileCount, neighbours }: Directory,
  source: ByteSource,
  { allowance, report }: ArchiveContext,
): StoredFile[] {
  if (files.length < fileCount) {
    report.warn('damaged', `its list of files ends after ${files.length} of ${fileCount}`);
  }
  if (neighbours.length > 0) {
    const { code, message, details } = spanned(
      `is one part of a spanned cabinet, next to ${neighbours.join(' and ')}`,
    );
    report.warn(code, message, details);
  }

  /** The last one used comes first. */
  let readers: FolderReader[] = [];
  function readerAt(folder: Folder, offset: number): FolderReader {
    const [reader = new FolderReader(folder, source, allowance)] = readers
      .filter((reader) => reader.folder === folder && reader.earliest <= offset)
      .sort((a, b) => b.earliest - a.earliest);
    readers = [...new Set([reader, ...readers])].slice(0, READERS_KEPT);
    return reader;
  }

  function read({ folder, offset }: FileEntry, length: number): Unpacked {
    if (length === 0) return { bytes: new Uint8Array(0) };
    if (!folder) throw new FormatError('is listed in its cabinet, but has no data there');
    if (folder.startsEarlier) throw spanned();
    return readerAt(folder, offset).read(offset, length);
  }

  return files
    .toSorted((a, b) => (a.folder?.offset ?? 0) - (b.folder?.offset ?? 0) || a.offset - b.offset)
    .map((file) => ({ name: file.name, size: file.size, read: (length) => read(file, length) }));
}

/** The files come in the order in which they are cheapest to read. */
export function openCabinet(source: ByteSource, context: ArchiveContext): StoredFile[] {
  return filesOf(readDirectory(source, context.encoding), source, context);
}
