/** Books as Markdown to go on editing: a file a topic, with projects for mdBook and MkDocs. */

import type { Edition, LinkedSite } from '../../link/types.ts';
import type { SiteOptions } from '../../site/options.ts';
import { stringsFor } from '../../site/strings.ts';
import type { OutputFile } from '../../site/types.ts';
import { element, text } from '../../transform/hast/element.ts';
import type { ExportEvents } from '../events.ts';
import { configFiles } from './config.ts';
import { editionFiles, listedFile } from './edition-files.ts';
import { type Chapter, chapter, chapterOfBook } from './navigation.ts';
import { markdownPath, readableUrl } from './paths.ts';
import { mdbookFiles, mkdocsFiles, type Project } from './projects.ts';
import type { UnwrittenFile } from './unwritten.ts';

/** MkDocs leaves out a folder of this name at the top of its pages. */
const IGNORED_FOLDER = 'templates';

function soleFolderOf(editions: Edition[]): string | undefined {
  const language = editions[0]?.language;
  const fits = ({ folder }: Edition): boolean =>
    folder.startsWith(`${language}/`) && !folder.endsWith(`/${IGNORED_FOLDER}`);
  return editions.every(fits) ? language : undefined;
}

function homeFile(path: string, title: string, books: Chapter[]): UnwrittenFile {
  const items = books.map(({ label, path: book = '' }) => {
    const href = readableUrl(markdownPath(path), book);
    return element('li', {}, [element('a', { href }, [text(label)])]);
  });
  return listedFile(
    { path, title, content: [element('ul', {}, items)] },
    { url: (url) => url, sizeOf: () => undefined },
  );
}

export async function* markdownFiles(
  site: LinkedSite,
  options: SiteOptions,
  events: ExportEvents,
): AsyncIterable<OutputFile | UnwrittenFile> {
  const { editions } = site;
  const [first] = editions;
  if (!first) return;
  const isMixed = editions.some(({ language }) => language !== first.language);
  const books: Chapter[] = [];
  for (const edition of editions) {
    yield* editionFiles(site, edition, options, events);
    const book = chapterOfBook(edition, stringsFor(edition.language, options.templates));
    books.push(isMixed ? { ...book, label: `${book.label} (${edition.language})` } : book);
  }

  const language = isMixed ? (options.defaultLanguage ?? 'en') : first.language;
  const strings = stringsFor(language, options.templates);
  const isOneWork = site.works.length === 1;
  const ownTitle = (editions.find((each) => each.language === language) ?? first).book.title;
  const title = options.title ?? (isOneWork ? ownTitle : strings.siteTitle);
  const folder = soleFolderOf(editions);
  const homePath = folder === undefined ? 'index.html' : `${folder}/index.html`;
  yield homeFile(homePath, title, books);

  // The chapters of a lone book stand at the top of the tree.
  const lone = books.length === 1 ? books[0] : undefined;
  const tree = lone
    ? [{ ...lone, label: strings.contents, children: [] }, ...lone.children]
    : books;
  const chapters = [chapter(title, homePath), ...tree];
  const project: Project = { title, language, siteUrl: options.siteUrl, folder, chapters };
  yield* await configFiles(options);
  yield* mdbookFiles(project);
  yield* mkdocsFiles(project, first.language);
}
