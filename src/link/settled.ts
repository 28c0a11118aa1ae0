/** Publishes a book as its `settled` says, where any other's pages and contents are worked out. */

import type { Book, ContentsEntry } from '../model/book.ts';
import { LIST_NAME, type Settled, type SettledPage } from '../model/settled.ts';
import { alphabeticalIn } from '../model/text.ts';
import type { DraftEntry } from './derive/draft-entry.ts';
import { pageAt } from './library.ts';
import { baseName, settlePages } from './names.ts';
import type { Routes } from './routes.ts';
import type { Edition, TopicPage } from './types.ts';

/** A slug may have a suffix past the length at which a title is cut. */
function isUsable(slug: string): boolean {
  const stem = slug.replace(/(?<=.)-[\da-f]{6}(?:[\da-f]{10})?$/, '');
  return baseName(stem) === stem || /^duplicate\.\d+$/.test(slug);
}

function slugsOf(pages: SettledPage[]): Map<string, string> {
  const slugs = new Map<string, string>();
  const taken = new Set<string>();
  for (const { id, slug } of pages) {
    if (taken.has(slug) || !isUsable(slug)) continue;
    slugs.set(id, slug);
    taken.add(slug);
  }
  const rest = pages.filter(({ id }) => !slugs.has(id));
  for (const [{ id }, slug] of settlePages(rest, (page) => page.slug, taken)) slugs.set(id, slug);
  return slugs;
}

export function settledRoutes(book: Book, { pages, redirects }: Settled, folder: string): Routes {
  const slugs = slugsOf(pages);
  const taken = new Set(slugs.values());
  const pathOf = (id = ''): string => `${folder}/${slugs.get(id) ?? 'index'}.html`;
  return {
    topics: book.topics.map((topic) => ({ topic, title: '', path: pathOf(topic.id) })),
    redirects: new Map(
      redirects
        .map(({ slug, topic }) => ({ slug: isUsable(slug) ? slug : baseName(slug), topic }))
        .filter(({ slug }) => !taken.has(slug))
        .map(({ slug, topic }) => [`${folder}/${slug}.html`, pathOf(topic)]),
    ),
  };
}

/** A topic that the contents leave out is still listed, after them. */
function treeOf(edition: Edition): DraftEntry[] {
  const listed = new Set([edition.start]);
  function draftOf({ children, ...entry }: ContentsEntry): DraftEntry {
    const { target } = entry;
    if (target?.kind === 'topic' && !target.file) listed.add(pageAt(edition, target.address));
    return { ...entry, children: children.map(draftOf) };
  }
  const tree = (edition.book.contents ?? []).map(draftOf);
  const rest = [...edition.pages.values()]
    .filter((page) => (page.kind === 'topic' || page.kind === 'menu') && !listed.has(page))
    .map((page) => ({ label: page.title, page, children: [] }));
  if (rest.length === 0 || tree.length === 0) return [...tree, ...rest];
  const leftovers = tree.find((entry) => entry.leftovers);
  if (!leftovers) return [...tree, { label: '', leftovers: true, children: rest }];
  leftovers.children = leftovers.children.concat(rest);
  return tree;
}

/** Gives the edition's contents. */
export function arrangeSettled(edition: Edition, settled: Settled): DraftEntry[] {
  const popups: TopicPage[] = [];
  for (const {
    id,
    title,
    storedTitle = title,
    isNamed,
    kind,
    inGlossary,
    hasLeftTitle,
    wasInGlossary,
  } of settled.pages) {
    const page = edition.pages.get(id);
    if (!page) continue;
    Object.assign(page, { title, storedTitle, isNamed, kind, hasLeftTitle, wasInGlossary });
    if (inGlossary) popups.push(page);
  }
  const compare = alphabeticalIn(edition.language);
  edition.glossary = [
    ...popups.filter(({ isNamed }) => isNamed).sort((a, b) => compare(a.title, b.title)),
    ...popups.filter(({ isNamed }) => !isNamed),
  ];
  edition.start = edition.pages.get(edition.book.start ?? '');
  return treeOf(edition);
}

/** The path of a list that was written down. */
export function settledListPath({ book, folder }: Edition, [name = '']: string[]): string | false {
  return !!book.settled && LIST_NAME.test(name) && `${folder}/${name}.html`;
}

/** Pairs of editions that say they are one work. */
export function settledTranslations(editions: Edition[]): Edition[][] {
  const byFolder = new Map(editions.map((edition) => [edition.folder, edition]));
  return editions.flatMap((edition) =>
    (edition.book.settled?.translations ?? []).map((folder) =>
      [edition, byFolder.get(folder) ?? []].flat(),
    ),
  );
}

/** What a topic says of its translations wins over what their context ids suggest. */
export function pairSettledTopics(editions: Edition[]): void {
  for (const { book, pages, translations } of editions) {
    for (const { id, counterparts = [] } of book.settled?.pages ?? []) {
      for (const { folder, topic } of counterparts) {
        const other = translations.find((each) => each.folder === folder)?.pages.get(topic);
        if (other) pages.get(id)?.counterparts.set(other.edition, other);
      }
    }
  }
}
