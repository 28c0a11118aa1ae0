/** ZIP archives. */

import { hasSignature } from '../../../binary/cursor.ts';
import { limits } from '../../../model/limits.ts';
import { spanned } from '../faults.ts';
import type { ArchiveContext, ByteSource, StoredFile } from '../types.ts';
import { findEnd, Signature } from './detect.ts';
import { readDirectory } from './directory.ts';
import { Flag, nameOf, readEntry, type ZipEntry } from './entry.ts';
import { salvageEntries } from './salvage.ts';

/** One more than may be read, so that the limit is met and reported. */
const MOST_ENTRIES = limits['archive files'] + 1;

async function listEntries(source: ByteSource, { report }: ArchiveContext): Promise<ZipEntry[]> {
  const end = findEnd(source);
  if (end ? end.isLaterPart : hasSignature(source.read(0, 4), Signature.marker)) {
    const { code, message, details } = spanned('is one part of a spanned ZIP archive');
    report.warn(code, message, details);
    return salvageEntries(source, MOST_ENTRIES);
  }
  const { entries = [], isSound } = end ? await readDirectory(source, end.size, MOST_ENTRIES) : {};
  if (isSound && end?.countsAgree) return entries;

  const listed = new Set(entries.map(({ headerOffset }) => headerOffset));
  const found = salvageEntries(source, MOST_ENTRIES).filter(
    ({ headerOffset }) => !listed.has(headerOffset),
  );
  // Strong encryption also hides the list.
  if (!end || found.length === 0 || found.some(({ flags }) => !(flags & Flag.encrypted))) {
    report.warn('damaged', `its list of files is ${end ? 'damaged' : 'missing'}`);
  }
  return [...entries, ...found];
}

export async function openZip(source: ByteSource, context: ArchiveContext): Promise<StoredFile[]> {
  return (await listEntries(source, context)).map((entry) => ({
    name: nameOf(entry, context.encoding),
    size: entry.size,
    read: (length) => readEntry(entry, length, source, context.allowance),
  }));
}
