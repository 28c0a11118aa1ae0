import { posix } from 'node:path';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import type { PublishedBook } from './record.ts';

function isSameFile(former: PublishedBook, { file = '' }: PublishedBook): boolean {
  if (former.file !== undefined) return former.file.toLowerCase() === file.toLowerCase();
  return posix.basename(former.folder) === posix.parse(file).name.toLowerCase();
}

/** Links from elsewhere to a book break when a rebuild drops it or gives it another folder. */
export function lostBooks(
  out: string,
  before: PublishedBook[],
  after: PublishedBook[],
): Diagnostic[] {
  const [former, current] = [before, after].map(
    (books) => new Set(books.map(({ folder }) => folder)),
  );
  const added = after.filter(({ folder }) => !former?.has(folder));
  return before
    .filter(({ folder }) => !current?.has(folder))
    .map((book) => {
      const place = posix.join(out, book.folder);
      const moved = added.filter((other) => isSameFile(book, other)).map(({ folder }) => folder);
      return moved.length > 0
        ? diagnostic('warning', 'book-moved', place, `has moved to ${moved.join(' or ')}`)
        : diagnostic('warning', 'book-dropped', place, 'is no longer published');
    });
}
