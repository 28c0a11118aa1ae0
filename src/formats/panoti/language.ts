import { guessLanguage } from '../../text/language.ts';
import type { Topic } from '../../model/book.ts';
import type { ReadContext } from '../../model/reader.ts';
import { textOf } from '../../model/text.ts';

/** For a document that does not name its language. */
export function unstatedLanguage(topics: Topic[], context: ReadContext): string {
  return (
    context.language ??
    guessLanguage(topics.map((topic) => textOf(topic.content)).join('')) ??
    context.defaultLanguage
  );
}
