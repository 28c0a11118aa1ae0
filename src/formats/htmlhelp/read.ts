/** From a .chm file to a book. */

import type { Book, ContentsEntry, Topic } from '../../model/book.ts';
import { groupBy } from '../../model/collections.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Reader } from '../../model/reader.ts';
import type { Location } from '../../model/targets.ts';
import { counted, tidy } from '../../model/text.ts';
import { Attachments, someOf } from './book/attachments.ts';
import { contentsOf, standingsIn } from './book/contents.ts';
import { Indexes } from './book/indexes.ts';
import { languageOf } from './book/language.ts';
import { locationOf, Targets } from './book/targets.ts';
import { TopicReader } from './book/topics.ts';
import { HelpFile, PAGE_NAME } from './help-file.ts';

/** What tools write where the author gave no title. */
const PLACEHOLDER_TITLE = /^(untitled|html help|help|(new )?(help )?project ?\d*|<.*>)$/i;
const USUAL_START = /^(index|default|main|home|start)\.html?$/;
/** What serves the pages and the viewer, and is of no use without them. */
const MACHINERY =
  /\.(css|js|vbs|htc|hh[ckp]|brs|xml|xsl|dtd|ico|gif|png|jpe?g|bmp|svg|h|ali|glo|lng)$|(^|\/)[#$_][^.]*$/i;

/** A frameset is its main frame, which takes its place in the contents and, if need be, its title. */
function replaceFramesets(
  framesets: Map<string, string>,
  topics: Map<string, Topic>,
  contents: ContentsEntry[],
): void {
  for (const [id, frameId] of framesets) {
    const [title, frame] = [topics.get(id)?.title, topics.get(frameId)];
    if (frame && title) frame.title ??= title;
  }
  const visit = (entries: ContentsEntry[]): void => {
    for (const { target, children } of entries) {
      const location = locationOf(target);
      if (location) location.topic = framesets.get(location.topic) ?? location.topic;
      visit(children);
    }
  };
  visit(contents);
}

/** Without an anchor that its topic lacks. */
function existing(
  location: Location | undefined,
  topics: Map<string, Topic>,
): Location | undefined {
  const topic = location && topics.get(location.topic);
  if (!topic) return undefined;
  return location.anchor && topic.anchors?.includes(location.anchor)
    ? location
    : { topic: topic.id };
}

function reportLeftOut(file: HelpFile, scripted: string[], isUsed: (key: string) => boolean): void {
  if (scripted.length > 0) {
    const message = `has ${counted(scripted.length, 'page')} that only a script would fill: ${someOf(scripted)}`;
    file.report.info('unsupported-feature', message);
  }
  const unused = [...file.members.values()].filter(
    ({ key }) => !MACHINERY.test(key) && !isUsed(key),
  );
  if (unused.length > 0) {
    const names = someOf(unused.map(({ path }) => path));
    file.report.info(
      'skipped-file',
      `holds ${counted(unused.length, 'file')} that no page links to: ${names}`,
      {
        hint: 'The viewer did not show them either.',
      },
    );
  }
}

export const readHtmlHelp: Reader = (source, context) => {
  const file = new HelpFile(source, context);
  const { settings, records, encodings, members } = file;
  const attachments = new Attachments(context.report);
  const targets = new Targets(file, attachments);
  const placeOf = (name: Uint8Array): Location | undefined =>
    locationOf(targets.ofPlace(encodings.name(name)));

  const contents = contentsOf(file, targets);
  const standings = standingsIn(contents);
  const indexes = new Indexes(file, targets);
  const starts = settings.startPages.map(placeOf);
  const numbered = records.contextNumbers().map(([number, url]) => [number, placeOf(url)] as const);
  const reader = new TopicReader({ file, targets, attachments, indexes, standings });
  const pages = [...members.values()].filter(({ path }) => PAGE_NAME.test(path));
  const read = [
    ...reader.readPages(pages),
    ...[...targets.otherPages].flatMap((member) => reader.readOther(member)),
  ];
  if (read.length === 0) {
    if (pages.length > 0 || members.size === 0)
      throw new FormatError('has no page that can be read');
    context.report.info('empty-document', 'holds no pages, only files for other books');
    return [];
  }
  const topics = new Map(read.map((topic) => [topic.id, topic]));
  replaceFramesets(reader.framesets, topics, contents);
  attachments.reportMissing();
  reportLeftOut(file, reader.scripted, (key) => {
    const member = members.get(key);
    return PAGE_NAME.test(key) || topics.has(key) || (!!member && attachments.wasUsed(member));
  });

  const usualStart =
    contents.length === 0 ? read.find(({ id }) => USUAL_START.test(id))?.id : undefined;
  const named = starts.find((location) => existing(location, topics))?.topic ?? usualStart;
  const start = named && (reader.framesets.get(named) ?? named);
  const title = [settings.title, ...settings.captions]
    .map((bytes) => (bytes ? tidy(encodings.name(bytes)) : ''))
    .find((text) => text && !PLACEHOLDER_TITLE.test(text));
  const [[copyright] = []] = [...groupBy(reader.copyrights, String)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const merged = records.mergedFiles().map((name) => encodings.name(name));
  const book: Book = {
    source: source.path,
    name: source.stem,
    newcomer: true,
    ...(settings.compiled && { compiled: settings.compiled }),
    title: title ?? topics.get(start ?? '')?.title ?? source.stem,
    language: languageOf(read, settings.lcid ?? file.container.lcid, context),
    encoding: encodings.ofBook,
    topics: [...read, ...targets.popups.values()],
    ...(start && { start }),
    ...(contents.length > 0 && { contents }),
    indexes: [...indexes.list(), ...targets.lists.values()],
    ...(merged.length > 0 && { sharesIndexWith: merged }),
    ...(targets.linkedBooks.size > 0 && { sharesLinksWith: [...targets.linkedBooks] }),
    contextNames: Object.fromEntries(
      read.map(({ id }) => [members.get(id)?.path ?? id, { topic: id }]),
    ),
    mapNumbers: Object.fromEntries(
      numbered.flatMap(([number, location]) => {
        const found = existing(location, topics);
        return found ? [[number, found]] : [];
      }),
    ),
    assets: attachments.assets.list(),
    ...(copyright && { copyright }),
  };
  return [book];
};
