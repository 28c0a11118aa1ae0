import type { Edition, LinkedSite } from '../../link/types.ts';
import { directionOf } from '../../link/editions.ts';
import { relativeUrl } from '../../link/urls.ts';
import { fill, shorten } from '../../model/text.ts';
import { baseLanguage } from '../../shared/language-tag.ts';
import type { SiteOptions } from '../options.ts';
import type { Articles, Page } from '../types.ts';
import { placesOf } from './book-details.ts';
import { cardOf, libraryOf, summaryOf } from './cards.ts';
import { absoluteUrl, frameOf, HOME_PATH, type PageContext } from './frame.ts';
import { HOME_FINDER } from './home-finder.ts';
import { introIn } from './intro.ts';
import { byLanguage, languageName, type Version } from './languages.ts';
import { redirectPages } from './redirect-pages.ts';
import { inShelfOrder } from './shelves.ts';

const NOT_FOUND_PATH = '404.html';

const DESCRIPTION_LENGTH = 160;

export type HomeLanguage = Pick<Edition, 'language' | 'direction'>;

/** The user's choice, or else the language of most books; English wins a tie. */
export function homeLanguage({ editions }: LinkedSite, options: SiteOptions): HomeLanguage {
  const counts = new Map([['en', 0.5]]);
  for (const { language } of editions) counts.set(language, (counts.get(language) ?? 0) + 1);
  const [[commonest] = ['en']] = [...counts].sort(([, one], [, other]) => other - one);
  const language = options.defaultLanguage ?? commonest;
  return { language, direction: directionOf(language) };
}

/** One book's start pages serve as the home pages of its other languages, unless these have an intro. */
export function homePathOf(
  { site, intros }: Pick<PageContext, 'site' | 'intros'>,
  main: HomeLanguage,
  language: string,
): string {
  const hasOwn = language !== main.language && (site.works.length > 1 || introIn(intros, language));
  return hasOwn ? `${language}/${HOME_PATH}` : HOME_PATH;
}

function closestEdition(work: Edition[], languages: string[]): Edition | undefined {
  const matches = languages.flatMap((wanted) => [
    work.find(({ language }) => language === wanted),
    work.find(({ language }) => baseLanguage(language) === baseLanguage(wanted)),
  ]);
  return matches.find(Boolean) ?? work[0];
}

function homeVariables(
  context: PageContext,
  articles: Articles,
  own: HomeLanguage,
  main: HomeLanguage,
  versions: Version[],
): object {
  const { language } = own;
  const path = context.homeOf(language);
  const strings = context.stringsFor(language);
  const editions = inShelfOrder(
    context.site.works.flatMap((work) => closestEdition(work, [language, main.language]) ?? []),
    language,
  );
  const lone = editions.length === 1 ? editions[0] : undefined;
  const { intros } = context;
  const intro = introIn(intros, language) ?? introIn(intros, main.language) ?? intros[0];
  const introLanguage = intro?.language ?? main.language;
  const title = context.options.title ?? lone?.book.title ?? intro?.heading ?? strings.siteTitle;
  const summary = intro?.description || (lone && summaryOf(articles, lone));
  const description = summary || editions.map(({ book }) => book.title).join(', ') || title;

  return {
    ...frameOf(context, {
      ...own,
      path,
      title,
      description: shorten(description, DESCRIPTION_LENGTH),
      versions,
    }),
    intro: intro && {
      heading: intro.heading,
      html: intro.html(path === HOME_PATH ? '' : '../'),
      language: introLanguage,
      direction: directionOf(introLanguage),
    },
    offers: (path === HOME_PATH && versions.length > 1 ? versions : []).map((version) => ({
      language: version.language,
      href: relativeUrl(path, version.path),
      label: fill(
        context.stringsFor(version.language).readInLanguage,
        languageName(version.language),
      ),
    })),
    ...(lone
      ? {
          book: cardOf(context, articles, lone, path, language),
          places: placesOf(lone, path, strings, context.options.downloads),
          chapters: context.treeOf(lone).chapters(path),
        }
      : libraryOf(context, articles, editions, language)),
  };
}

/** A language keeps its home page's address when its books become editions of one. */
function leadToStart(edition: Edition, siteUrl: string | undefined): Page[] {
  return redirectPages(edition, [[`${edition.language}/${HOME_PATH}`, edition.startPath]], siteUrl);
}

export function homePages(context: PageContext, articles: Articles, main: HomeLanguage): Page[] {
  const { editions } = context.site;
  const others = new Map(editions.map((edition) => [edition.language, edition]));
  others.delete(main.language);
  const versions: Version[] = [{ language: main.language, path: HOME_PATH }];
  const homes = [main];
  for (const { language, direction, startPath } of others.values()) {
    const path = context.homeOf(language);
    versions.push({ language, path: path === HOME_PATH ? startPath : path });
    if (path !== HOME_PATH) homes.push({ language, direction });
  }
  versions.sort(byLanguage);
  return [
    ...homes.map((home): Page => ({
      path: context.homeOf(home.language),
      source: () => ({
        layout: 'home',
        variables: homeVariables(context, articles, home, main, versions),
      }),
    })),
    ...[...others.values()]
      .filter(({ language }) => context.homeOf(language) === HOME_PATH)
      .flatMap((edition) => leadToStart(edition, context.options.siteUrl)),
  ];
}

/**
 * A host shows this page at any address, so it loads nothing. Without the site's URL its link is
 * relative, until a script has found the site's root.
 */
export function notFoundPage({ options, stringsFor }: PageContext, main: HomeLanguage): Page {
  const t = stringsFor(main.language);
  const home = options.siteUrl ? absoluteUrl(options.siteUrl, HOME_PATH) : HOME_PATH;
  const title = `${t.notFound} – ${options.title ?? t.siteTitle}`;
  const variables = {
    ...main,
    t,
    title,
    home,
    homeFinder: options.siteUrl ? undefined : HOME_FINDER,
  };
  return { path: NOT_FOUND_PATH, source: () => ({ layout: 'not-found', variables }) };
}
