/** Finds the page that each file in the edits folder stands for. */

import { posix } from 'node:path';
import { closest } from 'fastest-levenshtein';
import { isMarkdown, isOwnPage, partsOf } from '../formats/markdown/directory.ts';
import { type MarkdownFile, readMarkdownFile } from '../formats/markdown/source-file.ts';
import { TOPIC_KEYS } from '../formats/markdown/topic.ts';
import { cached } from '../model/collections.ts';
import { Reporter } from '../model/diagnostics.ts';
import type { SourceFolder } from '../model/source-folder.ts';
import type { Unedited } from './types.ts';

export interface Edit extends MarkdownFile {
  /** The topic's id. */
  topic: string;
  slug: string;
  isNew: boolean;
  isHidden: boolean;
}

/** No reader gives a topic such an id. */
const newId = (slug: string): string => `edits/${slug}`;

export function nearest(name: string, names: Iterable<string>): string {
  const all = [...names];
  return all.length > 0 ? `; the nearest is ${closest(name, all)}` : '';
}

function editOf(file: MarkdownFile, unedited: Unedited): Edit | undefined {
  const { fields, report, path } = file;
  const slug = partsOf(path).name.normalize().toLowerCase();
  const { start, settled } = unedited.settle();
  const former = settled.redirects.find((each) => each.slug === slug);
  const topic = slug === 'index' ? start : (unedited.slugs.get(slug) ?? former?.topic);
  const isHidden = fields.flag('hidden') ?? false;
  fields.tellOfSlips(TOPIC_KEYS);
  if (topic !== undefined) return { ...file, topic, slug, isHidden, isNew: false };
  if (isOwnPage(slug)) {
    report.warn('unused-edit', 'stands for a page that rehelp makes, and for no topic', {
      hint: 'Give topics a `parent` to change the contents, and `keywords` to change the index.',
    });
  } else if (fields.text('parent') !== undefined) {
    return isHidden ? undefined : { ...file, topic: newId(slug), slug, isHidden, isNew: true };
  } else if (!(isHidden && former)) {
    const others = nearest(slug, unedited.slugs.keys());
    report.warn('unused-edit', `${unedited.folder} has no page ${slug}${others}`);
  }
  return undefined;
}

/** Each file's diagnostics go to a reporter that is added to `reports`. */
export function editsIn(
  folder: SourceFolder,
  books: Unedited[],
  reports: Reporter[],
): Map<Unedited, Edit[]> {
  const byFolder = new Map(
    books.flatMap((book) =>
      [book.folder, ...book.copyFolders].map((each) => [each.toLowerCase(), book]),
    ),
  );
  const edits = new Map<Unedited, Map<string, Edit>>();
  for (const path of folder.files.filter((each) => isMarkdown(each) && !/^readme\./i.test(each))) {
    const report = new Reporter(posix.join(folder.path, path));
    reports.push(report);
    const { folder: own, name } = partsOf(path);
    const book = byFolder.get(own.normalize().toLowerCase());
    if (!book || name === '') {
      const others = nearest(
        posix.dirname(path),
        books.map((each) => each.folder),
      );
      report.warn('unused-edit', `lies in the folder of no book${others}`, {
        hint: 'An edit is <language>/<book>/<slug>.md, as its page is on the site.',
      });
      continue;
    }
    const file = readMarkdownFile(folder, path, report);
    const edit = file && editOf(file, book);
    if (!edit) continue;
    const first = cached(
      cached(edits, book, () => new Map<string, Edit>()),
      edit.topic,
      () => edit,
    );
    if (first === edit) continue;
    report.warn('unused-edit', `stands for the same page as ${first.report.file}`, {
      hint: 'Join the two files.',
    });
  }
  return new Map([...edits].map(([book, byTopic]) => [book, [...byTopic.values()]]));
}
