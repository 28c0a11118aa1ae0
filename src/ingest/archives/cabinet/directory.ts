/** A cabinet's header, and its lists of folders and files. */

import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import { WESTERN } from '../../../text/code-pages.ts';
import { decodeName } from '../names.ts';
import type { ByteSource } from '../types.ts';

const Flag = { previousCabinet: 1, nextCabinet: 2, reserve: 4 } as const;
/** In place of a folder's number, for a file that is not whole in this cabinet. */
const Continued = { fromPrevious: 0xfffd, toNext: 0xfffe, both: 0xffff } as const;

const HEADER_SIZE = 36;
const FOLDER_SIZE = 8;
const FILE_SIZE = 16;
const LONGEST_NAME = 257;
/** With the largest reserve, and the names of two cabinets and their disks. */
const LONGEST_HEADER = HEADER_SIZE + 4 + 0xffff + 4 * LONGEST_NAME;

/** No directory, but a run of files that are compressed as one stream. */
export interface Folder {
  /** Of its first block, in the cabinet. */
  offset: number;
  blockCount: number;
  compression: number;
  /** Bytes between each block's header and its data. */
  blockReserve: number;
  startsEarlier: boolean;
  endsLater: boolean;
}

export interface FileEntry {
  name: string;
  size: number;
  /** Absent where the cabinet has no folder of the stated number. */
  folder?: Folder;
  /** In the folder's unpacked stream. */
  offset: number;
}

export interface Directory {
  files: FileEntry[];
  /** How many files the header promises. */
  fileCount: number;
  /** The names of the cabinets before and after this one in a spanned set. */
  neighbours: string[];
}

export function isCabinet(bytes: Uint8Array): boolean {
  // A text may start with the four letters, but has no zeros after them.
  return hasSignature(bytes, 'MSCF') && bytes.subarray(4, 8).includes(0);
}

function readName(cursor: Cursor, encoding?: string): string {
  return decodeName(cursor.zeroTerminated(), WESTERN, encoding);
}

function readFolder(entry: Cursor, blockReserve: number): Folder {
  const [offset, blockCount, compression] = [entry.u32(), entry.u16(), entry.u16()];
  return { offset, blockCount, compression, blockReserve, startsEarlier: false, endsLater: false };
}

function folderAt(number: number, folders: Folder[]): Folder | undefined {
  if (number < Continued.fromPrevious) return folders[number];
  const folder = folders.at(number === Continued.toNext ? -1 : 0);
  if (folder && number !== Continued.toNext) folder.startsEarlier = true;
  if (folder && number !== Continued.fromPrevious) folder.endsLater = true;
  return folder;
}

function readFiles(list: Cursor, count: number, folders: Folder[], encoding?: string): FileEntry[] {
  const files: FileEntry[] = [];
  while (files.length < count && list.remaining > FILE_SIZE) {
    const [size, offset, folder] = [list.u32(), list.u32(), folderAt(list.u16(), folders)];
    files.push({ size, offset, folder, name: readName(list.skip(6), encoding) });
  }
  return files;
}

export function readDirectory(source: ByteSource, encoding?: string): Directory {
  if (source.size < HEADER_SIZE) throw new FormatError('is a cabinet that ends in its header');
  const header = new Cursor(source.read(0, LONGEST_HEADER));
  const filesOffset = header.seek(16).u32();
  const [folderCount, fileCount, flags] = [header.seek(26).u16(), header.u16(), header.u16()];
  header.seek(HEADER_SIZE);
  const [headerReserve, folderReserve, blockReserve] =
    flags & Flag.reserve ? [header.u16(), header.u8(), header.u8()] : [0, 0, 0];
  header.skip(headerReserve);
  const neighbours = [Flag.previousCabinet, Flag.nextCabinet]
    .filter((flag) => flags & flag)
    .map(() => {
      const name = readName(header);
      // The label of its disk.
      header.zeroTerminated();
      return name;
    });

  const entrySize = FOLDER_SIZE + folderReserve;
  const entries = new Cursor(source.read(header.position, folderCount * entrySize));
  const folders: Folder[] = [];
  while (entries.remaining >= entrySize) {
    folders.push(readFolder(entries.slice(entrySize), blockReserve));
  }

  // The list ends where the first folder's data start.
  const room = (folders[0]?.offset ?? 0) - filesOffset;
  const length = Math.min(room > 0 ? room : Infinity, fileCount * (FILE_SIZE + LONGEST_NAME));
  const files = readFiles(
    new Cursor(source.read(filesOffset, length)),
    fileCount,
    folders,
    encoding,
  );
  return { files, fileCount, neighbours };
}
