/** `rehelp inspect --contents`: the tree that a build would publish, as a file to edit. */

import { basename } from 'node:path';
import { contentsFileOf, type ReadResult } from '../ingest/index.ts';
import { linkBooks } from '../link/index.ts';
import type { NavEntry } from '../link/types.ts';
import type { ContentsEntry } from '../model/book.ts';
import { stringsFor } from '../site/strings.ts';

export async function contentsToEdit(file: string, result: ReadResult): Promise<string> {
  const { format, files, books } = result;
  if (files && books.length !== 1) {
    throw new Error(`${file}: holds ${books.length} books. Unpack it, and name one help file.`);
  }
  const [edition] = linkBooks(books).site.editions;
  const formats = [format, ...(files ?? []).map((member) => member.format)];
  if (!edition || !formats.includes('WinHelp')) {
    throw new Error(`${file}: is no WinHelp file (${format}), and only those read a .cnt file.`);
  }
  const { otherTopics } = stringsFor(edition.language);
  const entryOf = ({ label, leftovers, target, children }: NavEntry): ContentsEntry => ({
    label: leftovers ? otherTopics : label,
    target,
    children: children.map(entryOf),
  });
  return contentsFileOf(edition.book, edition.contents.map(entryOf), basename(edition.book.source));
}
