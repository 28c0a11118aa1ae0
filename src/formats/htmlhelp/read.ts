/** From a .chm file to a book. */

import type { Book, ContentsEntry, Topic } from '../../model/book.ts';
import { groupBy } from '../../model/collections.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Reader } from '../../model/reader.ts';
import { counted, tidy } from '../../model/text.ts';
import { Attachments, someOf } from './book/attachments.ts';
import { contentsOf, standingsIn } from './book/contents.ts';
import { Entrances } from './book/entrances.ts';
import { Indexes } from './book/indexes.ts';
import { settleLanguages } from './book/language.ts';
import { locationOf, Targets } from './book/targets.ts';
import { TopicReader } from './book/topics.ts';
import { HelpFile, type Member, PAGE_NAME } from './help-file.ts';

/** What tools write where the author gave no title. */
const PLACEHOLDER_TITLE =
  /^(untitled|html help|help|(table of )?contents|index|title of this.*|new window.*|(new )?(help )?project ?\d*|<.*>)$/i;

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

function reportLeftOut(
  file: HelpFile,
  { scripted, drawn }: { scripted: string[]; drawn: string[] },
  isUsed: (member: Member) => boolean,
): void {
  if (scripted.length > 0) {
    const message = `has ${counted(scripted.length, 'page')} that only a script would fill: ${someOf(scripted)}`;
    file.report.info('unsupported-feature', message);
  }
  if (drawn.length > 0) {
    const message = `has ${counted(drawn.length, 'page')} whose inline SVG is left out: ${someOf(drawn)}`;
    file.report.info('unsupported-feature', message);
  }
  const unused = [...file.members.values()].filter(
    (member) => !MACHINERY.test(member.key) && !isUsed(member),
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

function titleOf({ settings, encodings }: HelpFile, start: Topic | undefined): string | undefined {
  return [settings.title, ...settings.captions]
    .map((bytes) => (bytes ? tidy(encodings.name(bytes)) : ''))
    .concat(start?.title ?? [])
    .find((text) => text && !PLACEHOLDER_TITLE.test(text));
}

function commonest(texts: string[]): string | undefined {
  return [...groupBy(texts, String).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

export const readHtmlHelp: Reader = (source, context) => {
  const file = new HelpFile(source, context);
  const { settings, records, encodings, members } = file;
  const attachments = new Attachments(context.report);
  const targets = new Targets(file, attachments);
  const contents = contentsOf(file, targets);
  const indexes = new Indexes(file, targets);
  const entrances = new Entrances(file, targets);

  const reader = new TopicReader({
    file,
    targets,
    attachments,
    indexes,
    standings: standingsIn(contents),
  });
  const pages = [...members.values()].filter(({ path }) => PAGE_NAME.test(path));
  const topics = [
    ...reader.readPages(pages),
    ...[...targets.otherPages].flatMap((member) => reader.readOther(member)),
    ...targets.popups.values(),
  ];
  if (topics.length === 0) {
    if (pages.length > 0 || members.size === 0)
      throw new FormatError('has no page that can be read');
    context.report.info('empty-document', 'holds no pages, only files for other books');
    return [];
  }
  const byId = new Map(topics.map((topic) => [topic.id, topic]));
  replaceFramesets(reader.framesets, byId, contents);
  attachments.reportMissing();
  reportLeftOut(
    file,
    reader,
    (member) =>
      PAGE_NAME.test(member.key) ||
      byId.has(member.key) ||
      attachments.wasUsed(member) ||
      entrances.wasUsed(member),
  );

  const first = entrances.startAmong(byId, contents.length > 0);
  const start = first && (reader.framesets.get(first) ?? first);
  const copyright = commonest(reader.copyrights);
  const merged = records.mergedFiles().map((name) => encodings.name(name));
  const book: Book = {
    source: source.path,
    name: source.stem,
    ...(settings.compiled && { compiled: settings.compiled }),
    title: titleOf(file, byId.get(start ?? '')) ?? source.stem,
    language: settleLanguages(topics, settings.lcid ?? file.container.lcid, context),
    encoding: encodings.ofBook,
    topics,
    ...(start && { start }),
    ...(contents.length > 0 && { contents }),
    indexes: [...indexes.list(), ...targets.lists.values()],
    ...(merged.length > 0 && { sharesIndexWith: merged }),
    ...(targets.linkedBooks.size > 0 && { sharesLinksWith: [...targets.linkedBooks] }),
    ...entrances.tablesFor(byId),
    assets: attachments.assets.list(),
    ...(copyright && { copyright }),
  };
  return [book];
};
