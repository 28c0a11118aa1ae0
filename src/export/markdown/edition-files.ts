import type { ElementContent, RootContent } from 'hast';
import type { Edition, LinkedSite } from '../../link/types.ts';
import { TopicConverter } from '../../site/articles/topic-converter.ts';
import type { SiteOptions } from '../../site/options.ts';
import { type Strings, stringsFor } from '../../site/strings.ts';
import { MEDIA_FOLDER, type OutputFile } from '../../site/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import { element, text } from '../../transform/hast/element.ts';
import { colophonOf } from '../colophon.ts';
import type { ExportEvents } from '../events.ts';
import { contentsList, entryFor, indexPages, keywordPages, type ListedPage } from '../lists.ts';
import { noticeOf } from '../notice.ts';
import { convertedTopics } from '../topics.ts';
import { frontMatter, frontMatterIn } from './front-matter.ts';
import { assetPath, markdownPath, urlRewriter } from './paths.ts';
import { serialize } from './serialize.ts';
import { type RewriteUrl, simplify } from './simplify.ts';
import { mdastOf } from './to-mdast.ts';

function markdownFile(
  pagePath: string,
  head: string,
  content: RootContent[],
  url: RewriteUrl,
): OutputFile {
  const body = serialize(mdastOf(simplify(content, url)));
  return { path: markdownPath(pagePath), content: body ? `${head}\n${body}` : head };
}

export function listedFile({ path, title, content }: ListedPage, url: RewriteUrl): OutputFile {
  const heading = element('h1', {}, [text(title)]);
  return markdownFile(path, frontMatter(title), [heading, ...content], url);
}

/** The book's title and whole contents, which may lead to anchors and to other books. */
function frontPage(edition: Edition, indexes: ListedPage[], strings: Strings): ListedPage {
  const { book, start, startPath } = edition;
  const outside = start?.trail.length === 0 ? [start] : [];
  const entries = [...outside.map(entryFor), ...edition.contents, ...indexes.map(entryFor)];
  const src = book.preview && relativeUrl(startPath, `${MEDIA_FOLDER}/${book.preview.asset}`);
  const content: ElementContent[] = [
    ...(src ? [element('p', {}, [element('img', { src })])] : []),
    ...contentsList(edition, entries, strings),
    ...colophonOf(edition),
  ];
  return { path: startPath, title: book.title, content };
}

/** Everything in one edition's folder. */
export async function* editionFiles(
  site: LinkedSite,
  edition: Edition,
  options: SiteOptions,
  events: ExportEvents,
): AsyncIterable<OutputFile> {
  const strings = stringsFor(edition.language, options.templates);
  const url = urlRewriter(site, edition);
  const headOf = frontMatterIn(edition);
  const converter = new TopicConverter(site, edition, options);
  for await (const [page, tree] of convertedTopics(edition, converter, events)) {
    yield markdownFile(
      page.path,
      headOf(page),
      [...tree.children, ...noticeOf(page, strings)],
      url,
    );
  }
  const indexes = indexPages(edition, strings);
  const front = frontPage(edition, indexes, strings);
  for (const page of [front, ...indexes, ...keywordPages(edition, strings)]) {
    yield listedFile(page, url);
  }
  for (const { name, bytes } of edition.book.assets) {
    yield { path: assetPath(edition, name), content: bytes };
  }
}
