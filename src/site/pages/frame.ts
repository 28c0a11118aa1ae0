import type { Edition, LinkedSite } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import type { EditionStyles } from '../articles/styles.ts';
import type { SiteOptions } from '../options.ts';
import { ASSETS_FOLDER } from '../types.ts';
import { brandingOf } from './branding.ts';
import type { Intro } from './intro.ts';
import type { ContentsTree } from './contents-tree.ts';
import { languageName, NO_TRANSLATION, type Version } from './languages.ts';
import type { Strings } from '../strings.ts';

export const HOME_PATH = 'index.html';

/** What every page of one build is made from. */
export interface PageContext {
  site: LinkedSite;
  styles: EditionStyles;
  options: SiteOptions;
  intros: Intro[];
  /** That of the home page at the site's root. */
  mainLanguage: string;
  stringsFor(language: string): Strings;
  treeOf(edition: Edition): ContentsTree;
  /** The path of the home page for readers of a language. */
  homeOf(language: string): string;
}

interface PageFacts extends Pick<Edition, 'language' | 'direction'> {
  path: string;
  /** As a `Page`'s. */
  canonicalPath?: string;
  /** For `<title>`. */
  title: string;
  description: string;
  /** The page in each language, its own included. */
  versions: Version[];
}

export function absoluteUrl(siteUrl: string, path: string): string {
  return siteUrl + relativeUrl('', path);
}

/**
 * The variables of base.njk. docs/templates.md describes them. Whatever a layout reads is set, if
 * only to undefined, or a host's global data of that name would show in its place.
 */
export function frameOf(
  { options, stringsFor, mainLanguage }: PageContext,
  facts: PageFacts,
): object {
  const { path, language, direction, title, description } = facts;
  const { siteUrl } = options;
  const root = '../'.repeat(path.split('/').length - 1);
  const versions = facts.versions.length > 1 ? facts.versions : [];
  const urlOf = (to: string): string =>
    siteUrl ? absoluteUrl(siteUrl, to) : relativeUrl(path, to);
  const translated = versions.filter(({ missing }) => !missing);
  const fallback = translated.find((each) => each.language === mainLanguage) ?? translated[0];
  const alternates = [
    ...translated,
    ...(siteUrl && fallback ? [{ ...fallback, language: 'x-default' }] : []),
  ].map((each) => ({ language: each.language, href: urlOf(each.canonicalPath ?? each.path) }));
  return {
    language,
    direction,
    title,
    description,
    t: stringsFor(language),
    book: undefined,
    root: root || './',
    assets: `${root}${ASSETS_FOLDER}/`,
    search: options.search !== false,
    customStylesheet: options.stylesheet !== undefined,
    ...brandingOf(options, root),
    canonical: (siteUrl || facts.canonicalPath) && urlOf(facts.canonicalPath ?? path),
    alternates: translated.length > 1 ? alternates : [],
    languageName: languageName(language),
    versions: versions.map((version) => {
      const href = relativeUrl(path, version.path);
      return {
        language: version.language,
        name: languageName(version.language),
        current: version.language === language,
        missing: version.missing,
        href: version.missing ? `${href}#${NO_TRANSLATION}` : href,
        alternate: urlOf(version.canonicalPath ?? version.path),
      };
    }),
  };
}
