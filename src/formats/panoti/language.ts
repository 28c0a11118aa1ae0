import { guessLanguage } from '../../text/language.ts';
import type { Topic } from '../../model/book.ts';
import type { ReadContext } from '../../model/reader.ts';
import { textOf } from '../../model/text.ts';

/** A stored code as a BCP 47 tag: `de` for `DE` and `deu` alike. Undefined if it names no language. */
export function languageTag(code: string): string | undefined {
  if (/^[a-z]{2}$/i.test(code)) return code.toLowerCase();
  try {
    const [tag = ''] = Intl.getCanonicalLocales(code.trim().replaceAll('_', '-'));
    const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return names.of(new Intl.Locale(tag).language) && tag;
  } catch {
    return undefined;
  }
}

/** For a document that does not name its language. */
export function unstatedLanguage(topics: Topic[], context: ReadContext): string {
  return (
    context.language ??
    guessLanguage(topics.map((topic) => textOf(topic.content)).join('')) ??
    context.defaultLanguage
  );
}
