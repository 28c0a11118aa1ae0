/** The code page that goes with each of Windows' languages. */

import { WINDOWS_LANGUAGES, windowsLanguageOf } from '../model/windows-languages.ts';
import { baseLanguage } from '../shared/language-tag.ts';
import { encodingOfCodePage } from './code-pages.ts';

export function languageOfLcid(lcid: number): { tag: string; encoding: string } | undefined {
  const language = windowsLanguageOf(lcid);
  return language && { tag: language.tag, encoding: encodingOfCodePage(language.codePage) };
}

/** `pt-BR` has the code page of `pt`. */
export function encodingOfLanguage(tag: string): string | undefined {
  const language =
    WINDOWS_LANGUAGES.find((each) => each.tag.toLowerCase() === tag.toLowerCase()) ??
    WINDOWS_LANGUAGES.find((each) => each.tag === baseLanguage(tag));
  return language && encodingOfCodePage(language.codePage);
}
