import { setImmediate } from 'node:timers/promises';
import type { Root } from 'hast';
import type { Edition, TopicPage } from '../link/types.ts';
import type { TopicConverter } from '../site/articles/topic-converter.ts';
import type { ExportEvents } from './events.ts';

/** Ctrl+C is noticed only between turns of the event loop. */
const TOPICS_PER_TURN = 32;

/** Each topic of an edition with its linked hast. */
export async function* convertedTopics(
  edition: Edition,
  converter: TopicConverter,
  events: ExportEvents,
): AsyncIterable<[TopicPage, Root]> {
  let done = 0;
  for (const page of edition.pages.values()) {
    yield [page, await converter.convert(page)];
    events.onTopic(page);
    if ((done += 1) % TOPICS_PER_TURN === 0) await setImmediate();
  }
  for (const diagnostic of converter.diagnostics) events.onDiagnostic(diagnostic);
}
