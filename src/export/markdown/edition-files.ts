import type { Element, ElementContent, Root, RootContent } from 'hast';
import { slugAt } from '../../link/outline.ts';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import { diagnostic } from '../../model/diagnostics.ts';
import { HINTS, ORDER_FILE } from '../../model/markdown-form.ts';
import { counted } from '../../model/text.ts';
import { TopicConverter } from '../../site/articles/topic-converter.ts';
import type { SiteOptions } from '../../site/options.ts';
import { type Strings, stringsFor } from '../../site/strings.ts';
import { MEDIA_FOLDER, type OutputFile } from '../../site/types.ts';
import { element, text } from '../../transform/hast/element.ts';
import { colophonOf } from '../colophon.ts';
import type { ExportEvents } from '../events.ts';
import { contentsList, entryFor, indexPages, keywordPages, type ListedPage } from '../lists.ts';
import { noticeOf } from '../notice.ts';
import { convertedTopics } from '../topics.ts';
import { findAll } from './elements.ts';
import { EditionFields } from './front-matter.ts';
import { withHint } from './hints.ts';
import { type Addresses, addressesIn, assetPath, markdownPath } from './paths.ts';
import { simplify } from './simplify.ts';
import { type UnwrittenFile, written } from './unwritten.ts';

function markdownFile(
  { path, title }: Pick<ListedPage, 'path' | 'title'>,
  fields: object | undefined,
  content: RootContent[],
  to: Addresses,
): UnwrittenFile {
  return { path: markdownPath(path), title, fields, nodes: simplify(content, to) };
}

export function listedFile(page: ListedPage, to: Addresses, fields?: object): UnwrittenFile {
  const heading = element('h1', {}, [text(page.title)]);
  return markdownFile(page, fields, [heading, ...page.content], to);
}

function mark(node: Element | undefined, name: string): void {
  if (node) node.children = withHint(node.children, name);
}

function topicFile(
  page: TopicPage,
  tree: Root,
  fields: object,
  to: Addresses,
  strings: Strings,
): UnwrittenFile {
  const notice = noticeOf(page, strings);
  mark(notice[0], HINTS.omitted);
  return markdownFile(page, fields, [...tree.children, ...notice], to);
}

/** The book's title and whole contents, which may lead to anchors and to other books. */
function frontPage(edition: Edition, indexes: ListedPage[], strings: Strings): ListedPage {
  const { book, start, startPath } = edition;
  const outside = start?.trail.length === 0 ? [start] : [];
  const entries = [...outside.map(entryFor), ...edition.contents, ...indexes.map(entryFor)];
  const list = contentsList(edition, entries, strings);
  const items = findAll(list, 'li');
  if (outside.length > 0) mark(items[0], HINTS.omitted);
  mark(items[entries.findIndex(({ leftovers }) => leftovers)], HINTS.leftovers);
  const colophon = colophonOf(edition);
  if (book.producer?.name) mark(colophon[book.copyright ? 1 : 0], HINTS.producer);
  const src = book.preview && relativeUrl(startPath, `${MEDIA_FOLDER}/${book.preview.asset}`);
  const content: ElementContent[] = [
    ...(src ? [element('p', {}, [element('img', { src })])] : []),
    ...list,
    ...colophon,
  ];
  return { path: startPath, title: book.title, content };
}

function tellOfLayout({ book }: Edition, events: ExportEvents): void {
  const { length } = book.topics.filter(({ content }) => content.layout === 'designed');
  if (length === 0) return;
  const message = `Markdown keeps the words, pictures and links of ${counted(length, 'laid-out page')}, but not the layout`;
  const hint = 'To keep it, go on building from this file, and correct pages with rehelp edit.';
  events.onDiagnostic(diagnostic('info', 'unsupported-feature', book.source, message, { hint }));
}

/** Everything in one edition's folder. */
export async function* editionFiles(
  site: LinkedSite,
  edition: Edition,
  options: SiteOptions,
  events: ExportEvents,
): AsyncIterable<OutputFile | UnwrittenFile> {
  const strings = stringsFor(edition.language, options.templates);
  const to = addressesIn(site, edition);
  const fields = new EditionFields(site, edition, to);
  const converter = new TopicConverter(site, edition, options);
  tellOfLayout(edition, events);
  for await (const [page, tree] of convertedTopics(edition, converter, events)) {
    yield topicFile(page, tree, fields.ofTopic(page), to, strings);
  }
  const indexes = indexPages(edition, strings);
  yield listedFile(frontPage(edition, indexes, strings), to, fields.ofBook());
  for (const page of [...indexes, ...keywordPages(edition, strings)]) yield listedFile(page, to);
  const order = [...edition.pages.values()].map(({ path }) => `${slugAt(path)}.md\n`);
  yield { path: `${edition.folder}/${ORDER_FILE}`, content: order.join('') };
  for (const { name, bytes } of edition.book.assets) {
    yield { path: assetPath(edition, name), content: bytes };
  }
}

/** One topic with what an edit may change of it, and then the files that it shows. */
export async function filesToEdit(
  site: LinkedSite,
  page: TopicPage,
  { templates }: SiteOptions,
): Promise<[OutputFile, ...OutputFile[]]> {
  const { edition, topic } = page;
  const to = addressesIn(site, edition);
  // A user's plugins will run on the edited page, and must not run twice.
  const tree = await new TopicConverter(site, edition, { templates }).convert(page);
  const fields = new EditionFields(site, edition, to).findersOf(topic.id);
  const file = written(topicFile(page, tree, fields, to, stringsFor(edition.language, templates)));
  const shown = edition.book.assets.filter(({ name }) => file.content.includes(name));
  return [
    file,
    ...shown.map(({ name, bytes }) => ({ path: assetPath(edition, name), content: bytes })),
  ];
}
