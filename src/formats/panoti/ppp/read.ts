/** PicturePaint projects (.ppp): a gallery, and pages or books for the documents among its files. */

import { fingerprint, type Asset } from '../../../model/assets.ts';
import type { Book, Topic } from '../../../model/book.ts';
import type { Figure, Node } from '../../../model/nodes.ts';
import type { ReadContext, Reader } from '../../../model/reader.ts';
import { unstatedLanguage } from '../language.ts';
import { bestReading, failureOf, reportFaults } from '../readings.ts';
import { StoredFiles } from '../stored-files.ts';
import { emptyGroupNames, entryFigure, groupBlocks } from './figures.ts';
import { parseArchive, type Entry } from './parse.ts';

const GALLERY_ID = 'gallery';

/** The documents that an archive holds. */
interface Nested {
  /** Those of a single page, which join the gallery's own book. */
  pages: Map<string, Topic>;
  /** What those pages and the previews of all documents show. */
  assets: Asset[];
  books: Book[];
}

function hasLinks(node: Node): boolean {
  return (
    'target' in node || 'hotspots' in node || ('children' in node && node.children.some(hasLinks))
  );
}

/** A page with links stays in its own book, where they are resolved. */
function singlePage(books: Book[]): Topic | undefined {
  const [topic, ...others] = books.flatMap((book) => book.topics);
  return topic && others.length === 0 && !hasLinks(topic.content) ? topic : undefined;
}

/** Points the figure of an entry at what the entry becomes, if its format is known. */
async function publishEntry(
  entry: Entry,
  figure: Figure,
  nested: Nested,
  context: ReadContext,
): Promise<void> {
  const books = await context.readNested(entry.name, entry.file.bytes);
  const [book] = books;
  if (!book) return;
  const page = singlePage(books);
  if (page) {
    const id = `${entry.name}~${fingerprint(entry.file.bytes, 8)}`;
    nested.pages.set(id, { id, title: page.title ?? figure.caption, content: page.content });
    for (const asset of book.assets) nested.assets.push(asset);
    figure.target = { kind: 'topic', address: { topic: id } };
  } else {
    nested.books.push(...books);
    figure.target = { kind: 'place', place: 'start', file: book.source };
  }
  const { preview } = book;
  const previewAsset = book.assets.find((asset) => asset.name === preview?.asset);
  if (!preview || !previewAsset) return;
  nested.assets.push(previewAsset);
  const picture = { ...preview, alt: figure.caption };
  figure.children.unshift({ type: 'link', target: figure.target, children: [picture] });
}

export const readPpp: Reader = async (file, context) => {
  const { report } = context;
  const { records: archive, reader } = bestReading(file.bytes, [undefined], parseArchive, context);
  const isEmpty = archive.entries.length === 0;
  const failure = failureOf(reader);
  if (isEmpty && failure) throw failure;
  reportFaults(reader, report);
  if (isEmpty) {
    report.warn('empty-document', 'the archive holds no files');
    return [];
  }

  const files = new StoredFiles(report);
  const nested: Nested = { pages: new Map(), assets: [], books: [] };
  const figures: Figure[] = [];
  for (const entry of archive.entries) {
    const figure = entryFigure(entry, files);
    if (entry.type === 'other') await publishEntry(entry, figure, nested, context);
    figures.push(figure);
  }
  const groups = archive.groups.flatMap((group) => groupBlocks(group, files, report));
  const emptyGroups = emptyGroupNames(archive.groups);
  const gallery: Topic = {
    id: GALLERY_ID,
    title: file.stem,
    content: {
      type: 'root',
      layout: 'flow',
      children: [
        { type: 'gallery', children: figures, ...(emptyGroups.length > 0 && { emptyGroups }) },
        ...groups,
      ],
    },
  };
  const pages = [...nested.pages.values()];
  const preview = archive.preview && files.picture(archive.preview, 'preview');
  const assets = new Map([...files.takeAssets(), ...nested.assets].map((one) => [one.name, one]));
  const book: Book = {
    source: file.path,
    name: file.stem,
    title: file.stem,
    // File names say little about a language.
    language: unstatedLanguage(pages, context),
    topics: [gallery, ...pages],
    start: GALLERY_ID,
    assets: [...assets.values()],
    ...(preview && { preview }),
  };
  return [book, ...nested.books];
};
