/** Lays the files of the edits folder over one book. */

import { posix } from 'node:path';
import { Addresses, type Surroundings } from '../formats/markdown/addresses.ts';
import type { Shelf } from '../formats/markdown/directory.ts';
import { MediaFiles } from '../formats/markdown/media-files.ts';
import { readTopic } from '../formats/markdown/topic.ts';
import { AssetStore } from '../model/assets.ts';
import type { Book } from '../model/book.ts';
import type { SourceFolder } from '../model/source-folder.ts';
import type { Target } from '../model/targets.ts';
import { placed, relabelled } from './contents.ts';
import type { Edit } from './files.ts';
import { withFinders } from './finders.ts';
import { retargetTopic } from './targets.ts';
import { editedTopic } from './topic.ts';
import type { SettledBook, Unedited } from './types.ts';

/** A link to a list of related topics looks up what such a link of an edited topic did. */
function listsOf(unedited: Unedited, edits: Edit[]): Map<string, Target> {
  const edited = new Set(edits.map(({ topic }) => topic));
  const lists = new Map<string, Target>();
  for (const topic of unedited.book.topics.filter(({ id }) => edited.has(id))) {
    retargetTopic(topic, (target) => {
      const path = target.kind === 'keywords' && unedited.pathOf(target, topic.id);
      if (path) lists.set(posix.basename(path, '.html'), target);
      return target;
    });
  }
  return lists;
}

export function shelfOf(unedited: Unedited, edits: Edit[] = []): Shelf {
  const lists = listsOf(unedited, edits);
  const added = edits.filter(({ isNew }) => isNew).map(({ slug, topic }) => [slug, topic] as const);
  return {
    folder: unedited.folder,
    source: unedited.book.source,
    topics: new Map([...unedited.slugs, ...added]),
    listAt: (name) => lists.get(name),
  };
}

/** The book's own pictures need not lie in the folder. */
function readerOf(folder: SourceFolder, { assets }: Book): SourceFolder['read'] {
  const own = new Map(assets.map(({ name, bytes }) => [name, bytes]));
  const files = new Set(folder.files);
  return (path) =>
    (files.has(path) ? undefined : own.get(posix.basename(path))) ?? folder.read(path);
}

/** Links to the topics that it hides are still there. */
export async function editedBook(
  unedited: Unedited,
  edits: Edit[],
  folder: SourceFolder,
  around: Omit<Surroundings, 'media'>,
): Promise<SettledBook> {
  const book = unedited.settle();
  const topics = new Map(book.topics.map((topic) => [topic.id, topic]));
  const pages = new Map(book.settled.pages.map((page) => [page.id, page]));
  const redirects = [...book.settled.redirects];
  const slugOf = new Map([...around.shelf.topics].map(([slug, id]) => [id, slug]));
  const store = new AssetStore();
  const media = new MediaFiles(readerOf(folder, book), store);
  let { contents = [] } = book;

  for (const edit of edits) {
    const id = edit.topic;
    if (edit.isHidden) {
      topics.delete(id);
      pages.delete(id);
      redirects.push({ slug: slugOf.get(id) ?? edit.slug });
      continue;
    }
    const addresses = new Addresses(edit, { ...around, media });
    const [topic, page] = [topics.get(id), pages.get(id)];
    const result =
      topic && page
        ? await editedTopic({ topic, page }, edit, addresses, () => unedited.headingOf(id))
        : readTopic(edit, id, addresses);
    topics.set(id, result.topic);
    pages.set(id, result.page);
    if (page && page.title !== result.page.title) {
      contents = relabelled(contents, id, result.page.title);
    }
  }

  const slugs = new Map([...around.shelf.topics].filter(([, id]) => pages.has(id)));
  const titles = new Map([...pages].map(([id, { title }]) => [id, title]));
  const assets = new Map([...book.assets, ...store.list()].map((asset) => [asset.name, asset]));
  return {
    ...withFinders(book, edits, (id) => slugOf.get(id) ?? id),
    topics: [...topics.values()],
    start: topics.has(book.start ?? '') ? book.start : undefined,
    contents: placed(contents, edits, slugs, titles),
    settled: { ...book.settled, pages: [...pages.values()], redirects },
    assets: [...assets.values()],
  };
}
