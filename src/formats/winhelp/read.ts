/** The second step: from the records of a help file to a book. */

import { decode } from '../../binary/code-pages.ts';
import { AssetStore } from '../../model/assets.ts';
import type { Book, Topic } from '../../model/book.ts';
import type { Reader } from '../../model/reader.ts';
import { shorten, tidy } from '../../model/text.ts';
import { Baggage } from './book/baggage.ts';
import { buildIndexes } from './book/indexes.ts';
import { localeOf } from './book/locale.ts';
import { readNotes } from './book/notes.ts';
import { EmbeddedObjects } from './book/objects.ts';
import { Places } from './book/places.ts';
import { mainWindowOf, TopicBuilder } from './book/topics.ts';
import { Typography } from './book/typography.ts';
import { readContentsFile } from './contents/read.ts';
import { runStartupMacros, type Startup } from './macros/evaluate.ts';
import { type HelpFile, readHelpFile } from './records/help-file.ts';
import { toPicture } from '../../pictures/convert.ts';

const LONGEST_TITLE = 60;

/** Compilers write offset 0, the first topic, where the author names no contents topic. */
function startOf(
  help: HelpFile,
  places: Places,
  startup: Startup,
  hasContents: boolean,
): string | undefined {
  const byMacro = places.mapNumbers[startup.startMapNumber ?? -1];
  if (byMacro) return byMacro.topic;
  const declared = help.isVersion30 ? help.topicOffsets[0] : help.system.contentsOffset;
  if (hasContents && !declared) return undefined;
  return (places.locate(declared) ?? places.locate(help.topics[0]?.start))?.topic;
}

/** Baggage that no topic shows was for macros and DLLs. It gets a page, named after the files. */
function baggageTopic(baggage: Baggage, objects: EmbeddedObjects): Topic[] {
  const files = baggage.unused();
  if (files.length === 0) return [];
  const title = shorten(files.map(({ name }) => name).join(', '), LONGEST_TITLE);
  const figures = files.map((file) => ({
    type: 'figure' as const,
    caption: file.name,
    children: [objects.showFile(file)],
  }));
  const gallery = { type: 'gallery' as const, children: figures };
  return [{ id: 'baggage', title, content: { type: 'root', layout: 'flow', children: [gallery] } }];
}

export const readWinHelp: Reader = (file, context) => {
  const { report } = context;
  const help = readHelpFile(file.bytes, report);
  const { system } = help;
  const locale = localeOf(help, context);
  const { encoding, language } = locale;
  const text = (bytes?: Uint8Array): string => (bytes ? tidy(decode(bytes, encoding)) : '');
  const scope = { encoding, report };
  const assets = new AssetStore();
  const places = new Places(help);
  const baggage = new Baggage(help, encoding, context);
  const objects = new EmbeddedObjects(help.container, baggage, { assets, ...scope });

  const mainWindow = mainWindowOf(help);
  const macros = [...system.macros, ...(mainWindow?.macros ?? [])];
  const startup = runStartupMacros(
    macros.map((macro) => decode(macro, encoding)),
    scope,
  );
  const contents = readContentsFile(file, text(system.contentsFile), encoding, context);
  const hasContents = contents !== undefined && contents.entries.length > 0;
  const start = startOf(help, places, startup, hasContents);
  const indexes = buildIndexes(help, places, scope);
  const annotations = context.sideFile(`${file.stem}.ann`);
  const notes = annotations ? readNotes(annotations, places, encoding, report) : new Map();
  const typography = new Typography(help.fonts, locale);
  const topics = new TopicBuilder(help, {
    typography,
    places,
    objects,
    scope,
    startup,
    notes,
  }).buildAll();
  topics.push(...baggageTopic(baggage, objects));

  const iconBytes = system.icon;
  const icon =
    iconBytes && report.attempt('the icon', () => toPicture(iconBytes, { assets, report }));
  const copyright = text(system.copyright) || text(system.citation);
  const book: Book = {
    source: file.path,
    name: file.stem,
    title: text(system.title) || contents?.title || text(mainWindow?.caption) || file.stem,
    language,
    encoding,
    topics,
    ...(start !== undefined && { start }),
    ...(hasContents && { contents: contents.entries }),
    ...(indexes.length > 0 && { indexes }),
    ...(contents?.indexFiles.length && { sharesIndexWith: contents.indexFiles }),
    ...(contents?.linkFiles.length && { sharesLinksWith: contents.linkFiles }),
    contexts: places.contexts,
    mapNumbers: places.mapNumbers,
    ...(startup.buttons.length > 0 && { buttons: startup.buttons }),
    assets: assets.list(),
    ...(icon && { icon: icon.asset }),
    ...(copyright && { copyright }),
  };
  return [book];
};
