/** The user's own words for the home page. */

import type { Diagnostic } from '../../model/diagnostics.ts';
import { baseLanguage } from '../../shared/language-tag.ts';
import type { SiteOptions } from '../options.ts';
import type { IntroText } from './intro-markdown.ts';

export interface Intro extends IntroText {
  /** Absent where one file serves every language. */
  language?: string;
}

export async function loadIntros(
  intro: SiteOptions['intro'],
  onDiagnostic: (found: Diagnostic) => void,
): Promise<Intro[]> {
  if (intro === undefined) return [];
  const { readIntro } = await import('./intro-markdown.ts');
  if (typeof intro === 'string') return [readIntro(intro, onDiagnostic)];
  return Object.entries(intro).map(([language, file]) => ({
    ...readIntro(file, onDiagnostic),
    language,
  }));
}

export function introIn(intros: Intro[], language: string): Intro | undefined {
  return (
    intros.find((intro) => intro.language === language) ??
    intros.find(
      (intro) => intro.language && baseLanguage(intro.language) === baseLanguage(language),
    )
  );
}
