/** The contents as mdBook and MkDocs want them: every file once, and no anchors. */

import type { Edition } from '../../link/types.ts';
import { indexTitle, type Strings } from '../../site/strings.ts';
import { readingOrder, type Section } from '../reading-order.ts';
import { markdownPath } from './paths.ts';
import { printable } from './yaml.ts';

export interface Chapter {
  label: string;
  /** From the export's root. Absent for a heading. */
  path?: string;
  children: Chapter[];
}

export function chapter(label: string, pagePath?: string, children: Chapter[] = []): Chapter {
  return { label: printable(label) || '…', path: pagePath && markdownPath(pagePath), children };
}

function chapterOf({ label, page, children }: Section): Chapter {
  return chapter(label, page?.path, children.map(chapterOf));
}

/** The book's `index.md`, with all its other files under it. mdBook builds no file left out. */
export function chapterOfBook(edition: Edition, strings: Strings): Chapter {
  const { chapters, appendices } = readingOrder(edition, strings);
  const lists = [...edition.lists.values()].map(({ keywords, path }) =>
    chapter(keywords.join('; '), path),
  );
  return chapter(edition.book.title, edition.startPath, [
    ...[...chapters, ...appendices].map(chapterOf),
    ...(lists.length > 0 ? [chapter(strings.relatedTopics, undefined, lists)] : []),
    ...edition.indexes.map(({ path }, position) =>
      chapter(indexTitle(edition, position, strings), path),
    ),
  ]);
}
