/** The owner's corrections, laid over the books as they were read. docs/edits.md describes them. */

import { Directory } from '../formats/markdown/directory.ts';
import { PlaceCheck } from '../formats/markdown/places.ts';
import type { Book } from '../model/book.ts';
import { required } from '../model/collections.ts';
import type { Diagnostic, Reporter } from '../model/diagnostics.ts';
import type { SourceFolder } from '../model/source-folder.ts';
import { withoutLeftAssets } from './assets.ts';
import { editedBook, shelfOf } from './book.ts';
import { type Edit, editsIn } from './files.ts';
import { replaceIn } from './replace.ts';
import { retargetBook } from './targets.ts';
import type { Edited, Rule, SettledBook, Unedited } from './types.ts';

/** The paths of the pages that are hidden. */
function hiddenBy(edits: Map<Unedited, Edit[]>): Set<string | undefined> {
  return new Set(
    [...edits].flatMap(([{ pathOf }, own]) =>
      own
        .filter(({ isHidden }) => isHidden)
        .flatMap(({ topic }) => pathOf({ kind: 'topic', address: { topic } }) ?? []),
    ),
  );
}

/**
 * It changes nothing in place. A book or topic that no edit touches stays the same object. `rules`
 * have been applied to the books, and are now applied to what the files say.
 */
export async function applyEdits(
  all: Unedited[],
  folder: SourceFolder,
  rules: Rule[] = [],
): Promise<Edited & { diagnostics: Diagnostic[] }> {
  const reports: Reporter[] = [];
  const edits = editsIn(folder, all, reports);
  const shelves = new Map(all.map((each) => [each, shelfOf(each, edits.get(each))]));
  const directory = new Directory([...shelves.values()]);
  const places = new PlaceCheck();
  const hidden = hiddenBy(edits);
  const used = new Set<Rule>();
  // A file may hold the new words already, so a rule that would find its own result is left out.
  const repeatable = rules.filter(({ from, to }) => !to.includes(from));

  async function withOwnEdits(unedited: Unedited, own: Edit[]): Promise<SettledBook> {
    const shelf = required(shelves, unedited);
    const edited = new Set(own.map(({ topic }) => topic));
    let book = await editedBook(unedited, own, folder, { directory, shelf, places });
    // The headings of any other topic are not known yet.
    places.learn(
      shelf,
      book.topics.filter(({ content }) => content.layout === 'stated'),
    );
    for (const rule of repeatable.filter((each) => each.appliesTo(unedited.book))) {
      const before = book;
      book = replaceIn(book, rule, (topic) => edited.has(topic));
      if (book !== before) used.add(rule);
    }
    return book;
  }

  const books: Book[] = [];
  for (const unedited of all) {
    const own = edits.get(unedited);
    if (!own && hidden.size === 0) {
      books.push(unedited.book);
      continue;
    }
    const settled = unedited.settle();
    let book: Book = own ? await withOwnEdits(unedited, own) : settled;
    if (hidden.size > 0) {
      book = retargetBook(book, (target, from) =>
        hidden.has(unedited.pathOf(target, from)) ? undefined : target,
      );
    }
    if (book === settled) books.push(unedited.book);
    else if (book.topics.length > 0) {
      books.push({ ...withoutLeftAssets(book, settled), uneditedTopics: unedited.book.topics });
    }
  }
  places.finish();
  return { books, used, diagnostics: reports.flatMap((report) => report.diagnostics) };
}
