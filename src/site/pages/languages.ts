import type { Edition } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import { byCodeUnit } from '../../model/text.ts';

/** The id of the notice on a start page that a topic has no counterpart in this edition. */
export const NO_TRANSLATION = 'no-translation';

/** A page in one language of the switch. */
export interface Version {
  language: string;
  path: string;
  /** As a `Page`'s. */
  canonicalPath?: string;
  /** The page has no counterpart in this language, and `path` is the edition's start. */
  missing?: boolean;
}

const names = new Map<string, string>();

/** A language's name in that language: `Deutsch`. */
export function languageName(language: string): string {
  return cached(names, language, () => {
    const locales = [language, 'en'];
    const display = new Intl.DisplayNames(locales, { type: 'language' }).of(language) ?? language;
    return display.charAt(0).toLocaleUpperCase(locales) + display.slice(1);
  });
}

export function byLanguage(one: { language: string }, other: { language: string }): number {
  return byCodeUnit(one.language, other.language);
}

/** A page and its translations. `counterpartIn` gives the same page's path in another edition. */
export function versionsOf(
  edition: Edition,
  path: string,
  counterpartIn: (other: Edition) => string | undefined,
): Version[] {
  const others = edition.translations.map((other): Version => {
    const counterpart = counterpartIn(other);
    return {
      language: other.language,
      path: counterpart ?? other.startPath,
      missing: !counterpart,
    };
  });
  return [{ language: edition.language, path }, ...others].sort(byLanguage);
}
