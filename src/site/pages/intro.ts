/** The user's own words for the home page. */

import type { LinkedSite } from '../../link/types.ts';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import { baseLanguage } from '../../shared/language-tag.ts';
import type { SiteOptions } from '../options.ts';
import type { IntroText } from './intro-markdown.ts';

export interface Intro extends IntroText {
  /** Absent where one file serves every language. */
  language?: string;
}

export async function loadIntros(
  { editions }: LinkedSite,
  { intro, static: staticFolder }: SiteOptions & { static?: string },
  onDiagnostic: (found: Diagnostic) => void,
): Promise<Intro[]> {
  if (intro === undefined) return [];
  const { readIntro } = await import('./intro-markdown.ts');
  if (typeof intro === 'string') return [readIntro(intro, staticFolder, onDiagnostic)];
  const languages = new Set(editions.map(({ language }) => language));
  return Object.entries(intro).map(([language, file]) => {
    if (![...languages].map(baseLanguage).includes(baseLanguage(language))) {
      const message = `is the intro for ${language}, but no book is in that language`;
      const hint = `The books are in ${[...languages].join(', ')}. Check the code in the config.`;
      onDiagnostic(diagnostic('warning', 'unused-setting', file, message, { hint }));
    }
    return { ...readIntro(file, staticFolder, onDiagnostic), language };
  });
}

/** The files that these intros show, whether or not they exist. */
export async function picturesOfIntros(files: string[]): Promise<string[]> {
  return files.length === 0 ? [] : files.flatMap((await import('./intro-markdown.ts')).picturesOf);
}

export function introIn(intros: Intro[], language: string): Intro | undefined {
  return (
    intros.find((intro) => intro.language === language) ??
    intros.find(
      (intro) => intro.language && baseLanguage(intro.language) === baseLanguage(language),
    )
  );
}
