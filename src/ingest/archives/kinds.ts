/** The one table of archives. */

import { isCabinet, openCabinet } from './cabinet/index.ts';
import type { ArchiveContext, ByteSource, StoredFile } from './types.ts';
import { findEnd, startsAsZip } from './zip/detect.ts';

export interface ArchiveKind {
  name: string;
  matches(head: Uint8Array): boolean;
  open(source: ByteSource, context: ArchiveContext): StoredFile[] | Promise<StoredFile[]>;
}

const cabinet: ArchiveKind = { name: 'cabinet', matches: isCabinet, open: openCabinet };
const zip: ArchiveKind = {
  name: 'ZIP archive',
  matches: startsAsZip,
  open: async (...given) => (await import('./zip/index.ts')).openZip(...given),
};

export function archiveKindOf(head: Uint8Array): ArchiveKind | undefined {
  return [cabinet, zip].find((kind) => kind.matches(head));
}

/** The last part of a spanned ZIP archive, or one with a damaged start, has only its end to show. */
export function archiveKindByEnd(name: string, source: ByteSource): ArchiveKind | undefined {
  return /\.zip$/i.test(name) && findEnd(source) ? zip : undefined;
}

export function isNamedAsArchive(name: string): boolean {
  return /\.(cab|zip)$/i.test(name);
}
