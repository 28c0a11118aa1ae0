/** What a book says about itself: its title, its contents and the topic that it opens with. */

import type { Topic } from '../../../model/book.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import { type Contents, readContentsFile } from '../contents/read.ts';
import type { Startup } from '../macros/evaluate.ts';
import type { HelpFile } from '../records/help-file.ts';
import { contentsFromCache } from '../records/viewer-cache.ts';
import type { Places } from './places.ts';

/** Words with which the title of a start topic says what the topic is. */
const START_PAGE_WORDS =
  /\b(?:help|index|contents|table of|manual|guide|hilfe|inhalt|aide|sommaire|ayuda|contenido)\b/gi;

/** From the .cnt file, or else from the copy of it that the viewer left in a .gid file. */
export function findContents(
  file: SourceFile,
  declaredName: string,
  encoding: string,
  context: ReadContext,
): Contents | undefined {
  const contents = readContentsFile(file, declaredName, encoding, context);
  const cache = contents ? undefined : context.sideFile(`${file.stem}.gid`);
  const bytes = cache && contentsFromCache(cache.bytes);
  if (!cache || !bytes) return contents;
  const sideFile = (): SourceFile => ({ ...cache, bytes });
  return readContentsFile(file, undefined, encoding, { ...context, sideFile });
}

/** Compilers write offset 0, the first topic, where the author names no contents topic. */
export function startOf(
  help: HelpFile,
  places: Places,
  { startMapNumber = -1 }: Startup,
  hasContents: boolean,
): string | undefined {
  const byMacro = places.mapNumbers[startMapNumber];
  if (byMacro) return byMacro.topic;
  const declared = help.isVersion30 ? help.topicOffsets[0] : help.system.contentsOffset;
  if (hasContents && !declared) return undefined;
  return (places.locate(declared) ?? places.locate(help.topics[0]?.start))?.topic;
}

/** "Lantern Help Index" names a book. "Contents" and "Introduction" do not. */
export function titleFromStart(start: Topic | undefined): string | undefined {
  const title = start?.title ?? '';
  const rest = title.replace(START_PAGE_WORDS, '');
  return rest !== title && /\p{L}{3}/u.test(rest) ? title : undefined;
}
