/** What disk images share: files that lie uncompressed in runs of bytes, in a tree of folders. */

import { limits } from '../../../model/limits.ts';
import { byCodeUnit } from '../../../model/text.ts';
import { cutShort } from '../faults.ts';
import { plainBytes } from '../source.ts';
import type { ArchiveContext, ByteSource, StoredFile } from '../types.ts';

export interface Extent {
  offset: number;
  length: number;
}

export interface Entry {
  name: string;
  isFolder: boolean;
  size: number;
  extents: Extent[];
}

/** The extents, one after another. It ends early where the image does. */
export function joined(image: ByteSource, extents: Extent[]): ByteSource {
  const size = extents.reduce((sum, { length }) => sum + length, 0);
  function read(offset: number, length: number): Uint8Array {
    const parts: Uint8Array[] = [];
    let start = 0;
    for (const extent of extents) {
      const skipped = Math.max(0, offset - start);
      const wanted = Math.min(extent.length, offset + length - start) - skipped;
      start += extent.length;
      if (wanted <= 0) continue;
      const part = image.read(extent.offset + skipped, wanted);
      parts.push(part);
      if (part.length < wanted) break;
    }
    return plainBytes(Buffer.concat(parts));
  }
  return { size, read };
}

/** `list` gives a folder's entries, and must give none when it is led to the same bytes again. */
export function filesUnder(
  root: Entry,
  list: (folder: Entry) => Entry[],
  image: ByteSource,
  { allowance, report }: ArchiveContext,
): StoredFile[] {
  const files: StoredFile[] = [];
  let count = 0;
  function walk(folder: Entry, path: string, depth: number): void {
    if (depth > limits.nesting) {
      return report.warn('limit-exceeded', `has folders more than ${limits.nesting} deep`);
    }
    for (const entry of list(folder)) {
      // One more than may be read, so that the limit is met and reported.
      if (count++ > limits['archive files']) return;
      const name = path + entry.name + (entry.isFolder ? '/' : '');
      const source = joined(image, entry.extents);
      const read: StoredFile['read'] = (length) => {
        const bytes = source.read(0, length);
        allowance.spendBytes(bytes.length);
        return bytes.length < length ? { bytes, fault: cutShort() } : { bytes };
      };
      files.push({ name, size: entry.isFolder ? 0 : entry.size, read, source });
      if (entry.isFolder) walk(entry, name, depth + 1);
    }
  }
  walk(root, '', 0);
  return files.sort((a, b) => byCodeUnit(a.name, b.name));
}
