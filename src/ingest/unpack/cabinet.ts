/** A cabinet that stands for its one file, as `.HL_` does on the disks of Windows 2000 and XP. */

import { extname } from 'node:path';
import { readDirectory } from '../archives/cabinet/directory.ts';
import { filesOf, isCabinet } from '../archives/cabinet/index.ts';
import { memorySource } from '../archives/source.ts';
import type { ArchiveContext, StoredFile } from '../archives/types.ts';

/** Undefined for any other file, and for a cabinet with a name of its own, such as `HELP.CAB`. */
export function soleFileOf(
  name: string,
  bytes: Uint8Array,
  context: ArchiveContext,
): StoredFile | undefined {
  if (!isCabinet(bytes)) return undefined;
  const source = memorySource(bytes);
  const directory = readDirectory(source);
  const [file, ...others] = directory.files;
  if (!file || others.length > 0) return undefined;
  const isNamedAsFile =
    /[_$]$/.test(name) || extname(name).toLowerCase() === extname(file.name).toLowerCase();
  return isNamedAsFile ? filesOf(directory, source, context)[0] : undefined;
}
