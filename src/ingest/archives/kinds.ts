/** The one table of archives. A disk image is one too. */

import { isCabinet, openCabinet } from './cabinet/index.ts';
import { isFat, openFat } from './images/fat.ts';
import { isIso, openIso } from './images/iso.ts';
import { payloadOf } from './program.ts';
import type { ArchiveContext, ByteSource, StoredFile } from './types.ts';
import { findEnd, startsAsZip } from './zip/detect.ts';

/** Enough of a file to tell what it is. A CD image shows only in its seventeenth sector. */
export const HEAD_LENGTH = 40 * 1024;

export interface ArchiveKind {
  name: string;
  /** Its files count as loose ones, and it is never loaded whole. */
  isImage?: boolean;
  /** As a `Book`'s. */
  newcomer?: boolean;
  matches(head: Uint8Array): boolean;
  open(source: ByteSource, context: ArchiveContext): StoredFile[] | Promise<StoredFile[]>;
}

export interface Archive {
  kind: ArchiveKind;
  source: ByteSource;
}

const cabinet: ArchiveKind = { name: 'cabinet', matches: isCabinet, open: openCabinet };
const zip: ArchiveKind = {
  name: 'ZIP archive',
  matches: startsAsZip,
  open: async (...given) => (await import('./zip/index.ts')).openZip(...given),
};
const kinds: readonly ArchiveKind[] = [
  cabinet,
  zip,
  { name: 'CD image', isImage: true, newcomer: true, matches: isIso, open: openIso },
  { name: 'FAT disk image', isImage: true, newcomer: true, matches: isFat, open: openFat },
];

export function archiveKindOf(head: Uint8Array): ArchiveKind | undefined {
  return kinds.find((kind) => kind.matches(head));
}

/** The archive that a file is, or that it holds as a self-extracting program. */
export function archiveIn(name: string, source: ByteSource): Archive | undefined {
  const kind = archiveKindOf(source.read(0, HEAD_LENGTH));
  if (kind) return { kind, source };
  const isNamedZip = /\.zip$/i.test(name);
  const payload = payloadOf(source);
  if (payload) {
    const held = payload.isZip ? zip : cabinet;
    const kind = { ...held, name: `self-extracting ${held.name}`, newcomer: !isNamedZip };
    return { kind, source: payload.source };
  }
  // The last part of a spanned ZIP archive, or one with a damaged start, has only its end to show.
  return isNamedZip && findEnd(source) ? { kind: zip, source } : undefined;
}

export function isNamedAsArchive(name: string): boolean {
  return /\.(cab|zip|iso|ima)$/i.test(name);
}
