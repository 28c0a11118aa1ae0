/** The files in one `<language>/<book>` folder as a book. */

import { AssetStore } from '../../model/assets.ts';
import type { Book, KeywordIndex, Topic } from '../../model/book.ts';
import { indexOfKey } from '../../model/markdown-form.ts';
import { LIST_NAME, LISTS_INDEX, type Settled } from '../../model/settled.ts';
import type { SourceFolder } from '../../model/source-folder.ts';
import { canonicalEncoding } from '../../text/code-pages.ts';
import { Addresses, type Surroundings } from './addresses.ts';
import { partsOf } from './directory.ts';
import type { Fields } from './fields.ts';
import { FinderTables, usualIndex } from './finders.ts';
import { readFrontPage, readList } from './front-page.ts';
import { MediaFiles } from './media-files.ts';
import type { MarkdownFile } from './source-file.ts';
import { buttonsIn, readTopic, TOPIC_KEYS } from './topic.ts';

const BOOK_KEYS = [
  ...['title', 'start', 'encoding', 'icon', 'translations', 'shares_index_with', 'indexes'],
  ...['aliases', 'buttons'],
];

export interface BookContext extends Omit<Surroundings, 'media'> {
  folder: SourceFolder;
}

function describedIndexes(fields: Fields): { index: KeywordIndex; own: Fields }[] {
  return fields.named('indexes').map(([key, own]) => {
    const usual = usualIndex(indexOfKey(key) ?? key);
    const index = {
      ...usual,
      title: own.text('title'),
      visible: own.flag('visible') ?? usual.visible,
      separators: own.rawText('separators') ?? usual.separators,
    };
    return { index, own };
  });
}

function detailsIn(front: MarkdownFile, addresses: Addresses): Partial<Book> {
  const { fields, report } = front;
  fields.tellOfSlips(BOOK_KEYS);
  const { heading, ...page } =
    report.attempt('the contents', () => readFrontPage(front, addresses)) ?? {};
  const title = fields.text('title') ?? heading;
  const [start] = fields.list('start').map((item) => addresses.pageOf(item));
  const [icon] = fields.list('icon').map(({ value, line }) => addresses.pictureOf(value, line));
  const encoding = fields.text('encoding');
  return {
    ...page,
    ...(title && { title }),
    start: start?.topic,
    icon: icon?.asset,
    encoding: encoding && canonicalEncoding(encoding),
    buttons: buttonsIn(fields, addresses),
    sharesIndexWith: fields
      .list('shares_index_with')
      .flatMap((item) => addresses.pageOf(item)?.shelf.source ?? []),
  };
}

/** The topics among `files` are in their order. */
export function readBook(files: MarkdownFile[], context: BookContext): Book {
  const { folder, shelf } = context;
  const assets = new AssetStore();
  const around = { ...context, media: new MediaFiles(folder.read, assets) };
  const front = files.find(({ path }) => partsOf(path).name.toLowerCase() === 'index');
  const fromFront = front && new Addresses(front, around);
  const described = front ? describedIndexes(front.fields) : [];
  const indexes = described.map(({ index }) => index);
  const finders = new FinderTables({ indexes }, (id) => `${id}.md`);
  for (const { index, own } of described) {
    for (const { value } of own.list('headings')) finders.addHeading(index.id, value);
  }
  const topics: Topic[] = [];
  const settled: Settled = { pages: [], redirects: [] };
  const addAliases = (fields: Fields, topic?: string): void => {
    for (const { value } of fields.list('aliases')) {
      settled.redirects.push({ slug: value.replace(/\.(md|html)$/i, ''), topic });
    }
  };

  for (const file of files.filter((each) => each !== front)) {
    const { name } = partsOf(file.path);
    const addresses = new Addresses(file, around);
    if (shelf.hidden?.has(name)) {
      settled.redirects.push({ slug: name });
      continue;
    }
    if (LIST_NAME.test(name)) {
      const hits = file.report.attempt('the list', () => readList(file, addresses)) ?? [];
      for (const hit of hits) finders.addHit(LISTS_INDEX, name, hit);
      continue;
    }
    file.fields.tellOfSlips(TOPIC_KEYS);
    if (file.fields.has('parent')) {
      const message = '`parent` is for edits; here, list the file in index.md';
      file.fields.warn(message, file.fields.lineOf('parent'));
    }
    const { topic, page } = readTopic(file, name, addresses, shelf.popups?.has(name));
    topics.push(topic);
    settled.pages.push(page);
    finders.add(name, file.fields);
    addAliases(file.fields, name);
  }
  if (front && fromFront) {
    addAliases(front.fields);
    settled.translations = front.fields
      .list('translations')
      .flatMap((item) => fromFront.pageOf(item)?.shelf.folder ?? []);
    for (const { index, own } of described) {
      for (const hit of own.tables('more')) {
        const dead = { kind: 'inert', reason: 'viewer', detail: '' } as const;
        const target = fromFront.linkIn(hit, 'link') ?? dead;
        finders.addHit(index.id, hit.text('keyword') ?? '', { target, label: hit.text('label') });
      }
    }
  }

  const [language = '', name = ''] = shelf.folder.split('/');
  return {
    source: shelf.source,
    name,
    newcomer: true,
    title: name,
    language,
    topics,
    ...(front && fromFront && detailsIn(front, fromFront)),
    ...finders.result(),
    settled,
    assets: assets.list(),
  };
}
