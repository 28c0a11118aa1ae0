/** The page that tells where a book came from, and the original files that it may offer. */

import { posix } from 'node:path';
import { slugOf } from '../../link/names.ts';
import type { Edition, LinkedSite } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import type { Origin, OriginFile } from '../../model/origin.ts';
import { byCodeUnit } from '../../model/text.ts';
import { MEDIA_FOLDER, type OutputFile } from '../types.ts';

export function sourcePathOf({ folder }: Edition): string {
  return `${folder}/index.source.html`;
}

/** Named after its content, so that the editions in one file share it. */
function originalPathOf({ path, sha256, original }: OriginFile): string {
  const name = slugOf(posix.parse(path).name);
  return `${MEDIA_FOLDER}/${name}-${sha256.slice(0, 16)}.${original?.extension}`;
}

export function originalFiles({ editions }: LinkedSite): OutputFile[] {
  const files = editions.flatMap(({ book }) => book.origin?.files ?? []);
  const byPath = new Map(files.map((file) => [originalPathOf(file), file.original]));
  return [...byPath].flatMap(([path, original]) =>
    original ? { path, content: original.bytes } : [],
  );
}

/** The `source` variable of source.njk. Its losses are whole once every link is resolved. */
export function sourceDetails(site: LinkedSite, edition: Edition, origin: Origin): object {
  const { book, language } = edition;
  const bytes = new Intl.NumberFormat([language, 'en'], {
    style: 'unit',
    unit: 'byte',
    unitDisplay: 'long',
  });
  const deadEnds = site
    .deadEndsOf(edition)
    .map(({ message, topic }) => (topic ? `${message} (in “${topic}”)` : message));
  return {
    format: origin.format,
    compiled: book.compiled,
    files: origin.files.map((file) => ({
      name: posix.basename(file.path),
      path: file.path,
      size: bytes.format(file.size),
      sha256: file.sha256,
      href: file.original && relativeUrl(sourcePathOf(edition), originalPathOf(file)),
    })),
    copies: (book.copies ?? []).map(({ path }) => path).sort(byCodeUnit),
    losses: [...origin.losses, ...deadEnds],
  };
}
