/** The second step: from the records of a help file to a book. */

import { decode } from '../../text/code-pages.ts';
import { AssetStore } from '../../model/assets.ts';
import type { Book } from '../../model/book.ts';
import { dayOf } from '../../model/origin.ts';
import type { Reader } from '../../model/reader.ts';
import { counted, tidy } from '../../model/text.ts';
import { toPicture } from '../../pictures/convert.ts';
import { Baggage } from './book/baggage.ts';
import { findContents, startOf, titleFromStart } from './book/details.ts';
import { buildIndexes } from './book/indexes.ts';
import { Labels } from './book/labels.ts';
import { localeOf } from './book/locale.ts';
import { mendContexts } from './book/mend-contexts.ts';
import { readNotes } from './book/notes.ts';
import { EmbeddedObjects } from './book/objects.ts';
import { Places } from './book/places.ts';
import { TopicBuilder } from './book/topics.ts';
import { Typography } from './book/typography.ts';
import { readProjectNames } from './contents/project-names.ts';
import { runStartupMacros } from './macros/evaluate.ts';
import { readHelpFile } from './records/help-file.ts';

/** What MediaView's compiler writes where the author gave none. */
const COMPILERS_TITLE = /^Untitled$/;

export const readWinHelp: Reader = (file, context) => {
  const { report } = context;
  const help = readHelpFile(file.bytes, report);
  const { system } = help;
  const locale = localeOf(help, context);
  const { language } = locale;
  const { encoding } = locale.decoding;
  const labels = new Labels(help, locale);
  const text = (bytes?: Uint8Array): string => (bytes ? tidy(labels.read(bytes)) : '');
  const scope = { encoding, report };

  const places = new Places(help);
  const macros = [...system.macros, ...(system.mainWindow?.macros ?? [])];
  const startup = runStartupMacros(
    macros.map((macro) => decode(macro, encoding)),
    scope,
  );
  const contents = findContents(file, text(system.contentsFile), encoding, context);
  const hasContents = contents !== undefined && contents.entries.length > 0;
  const start = startOf(help, places, startup, hasContents);
  const indexes = buildIndexes(help, places, labels, scope);

  const assets = new AssetStore();
  const baggage = new Baggage(help, file, encoding, context);
  const objects = new EmbeddedObjects(help.container, baggage, { assets, ...scope });
  const notes = readNotes(file, help.topics, places, encoding, context);
  const typography = new Typography(help.fonts, locale);
  const topics = new TopicBuilder(help, {
    locale,
    labels,
    typography,
    places,
    objects,
    scope,
    startup,
    notes,
  }).buildAll();
  const leftovers = objects.finish();
  topics.push(...leftovers.topics);

  const mended = help.hasLostContexts ? mendContexts(places.contexts, topics) : 0;
  if (mended > 0) {
    report.warn('damaged', `|CONTEXT: ${counted(mended, 'lost link target')} guessed from titles`);
  }

  const title =
    text(system.title).replace(COMPILERS_TITLE, '') ||
    contents?.title ||
    text(baggage.declaredTitle()) ||
    text(system.mainWindow?.caption) ||
    titleFromStart(topics.find(({ id }) => id === start));
  const icon = report.attempt(
    'the icon',
    () => system.icon && toPicture(system.icon, { assets, report }),
  );
  const copyright = text(system.copyright) || text(system.citation);
  const compiled = dayOf(system.date ?? 0);
  const contextNames = readProjectNames(file, places.contexts, context);
  const book: Book = {
    source: file.path,
    name: file.stem,
    title: title ?? file.stem,
    language,
    encoding,
    topics,
    ...(leftovers.withdrawnTopics && { withdrawnTopics: leftovers.withdrawnTopics }),
    ...(start !== undefined && { start }),
    ...(hasContents && { contents: labels.mendContents(contents.entries) }),
    ...(indexes.length > 0 && { indexes }),
    ...(contents?.indexFiles.length && { sharesIndexWith: contents.indexFiles }),
    ...(contents?.linkFiles.length && { sharesLinksWith: contents.linkFiles }),
    contexts: places.contexts,
    ...(contextNames && { contextNames }),
    mapNumbers: places.mapNumbers,
    ...(startup.buttons.length > 0 && { buttons: startup.buttons }),
    assets: assets.list(),
    ...(icon && { icon: icon.asset }),
    ...(copyright && { copyright }),
    ...(compiled && { compiled }),
  };
  return [book];
};
