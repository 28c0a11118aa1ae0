import type { Edition, LinkedSite } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import { alphabeticalIn, shorten } from '../../model/text.ts';
import type { Page, SiteSettings } from '../types.ts';
import { bookDetails, placesOf } from './book-details.ts';
import { absoluteUrl, frameOf, HOME_PATH, type Plan } from './frame.ts';
import { byLanguage, languageName, type Version } from './languages.ts';
import { fill } from './strings.ts';

export const NOT_FOUND_PATH = '404.html';

const DESCRIPTION_LENGTH = 160;
/** How many entries of its contents a lone book shows on the home page. */
const CHAPTERS = 12;

export type HomeLanguage = Pick<Edition, 'language' | 'direction'>;

/** The user's choice, or else the language of most books; English wins a tie. */
export function homeLanguage({ editions }: LinkedSite, settings: SiteSettings): HomeLanguage {
  const counts = new Map([['en', 0.5]]);
  for (const { language } of editions) counts.set(language, (counts.get(language) ?? 0) + 1);
  const [[commonest] = ['en']] = [...counts].sort(([, one], [, other]) => other - one);
  const language = settings.defaultLanguage ?? commonest;
  const direction = editions.find((edition) => edition.language === language)?.direction ?? 'ltr';
  return { language, direction };
}

/** Several books get a home page in each of their languages. One book's start pages serve as well. */
export function homePathOf(site: LinkedSite, main: HomeLanguage, language: string): string {
  return language === main.language || site.works.length < 2
    ? HOME_PATH
    : `${language}/${HOME_PATH}`;
}

const baseOf = (language: string): string | undefined => language.split('-')[0];

function closestEdition(work: Edition[], languages: string[]): Edition | undefined {
  const matches = languages.flatMap((wanted) => [
    work.find(({ language }) => language === wanted),
    work.find(({ language }) => baseOf(language) === baseOf(wanted)),
  ]);
  return matches.find(Boolean) ?? work[0];
}

function cardOf(
  { site, stringsFor }: Plan,
  edition: Edition,
  from: string,
  language: string,
): object {
  const editions = [edition, ...edition.translations].sort(byLanguage);
  const labelled = editions.length > 1 || edition.language !== language;
  return {
    ...bookDetails(edition, from),
    initial: /[\p{L}\p{N}]/u.exec(edition.book.title)?.[0],
    description: edition.start && site.articleOf(edition.start).description,
    size: fill(stringsFor(language).topicCount, edition.pages.size),
    editions: (labelled ? editions : []).map((each) => ({
      language: each.language,
      name: languageName(each.language),
      href: relativeUrl(from, each.startPath),
    })),
  };
}

/** The first entries of a book's contents, below any entry that holds all the others. */
function chaptersOf(edition: Edition, from: string): object[] {
  let entries = edition.contents.filter(({ leftovers }) => !leftovers);
  while (entries.length === 1 && entries[0]?.children.length) entries = entries[0].children;
  return entries.slice(0, CHAPTERS).flatMap((entry) => {
    let first: typeof entry | undefined = entry;
    while (first && first.destination?.kind !== 'page') first = first.children[0];
    return first?.destination?.kind === 'page' && entry.label
      ? { label: entry.label, href: relativeUrl(from, first.destination.path) }
      : [];
  });
}

function renderHome(
  plan: Plan,
  own: HomeLanguage,
  main: HomeLanguage,
  versions: Version[],
): string {
  const { language } = own;
  const path = plan.homeOf(language);
  const strings = plan.stringsFor(language);
  const compare = alphabeticalIn(language);
  const editions = plan.site.works
    .flatMap((work) => closestEdition(work, [language, main.language]) ?? [])
    .sort((one, other) => compare(one.book.title, other.book.title));
  const lone = editions.length === 1 ? editions[0] : undefined;
  const title = plan.settings.title ?? lone?.book.title ?? strings.siteTitle;
  const summary = lone?.start && plan.site.articleOf(lone.start).description;
  const description = summary || editions.map(({ book }) => book.title).join(', ') || title;
  const cards = (native: boolean): object[] =>
    editions
      .filter((edition) => (baseOf(edition.language) === baseOf(language)) === native)
      .map((edition) => cardOf(plan, edition, path, language));

  return plan.render('home', {
    ...frameOf(plan, {
      ...own,
      path,
      title,
      description: shorten(description, DESCRIPTION_LENGTH),
      versions,
    }),
    offers: (path === HOME_PATH && versions.length > 1 ? versions : []).map((version) => ({
      language: version.language,
      href: relativeUrl(path, version.path),
      label: fill(plan.stringsFor(version.language).readInLanguage, languageName(version.language)),
    })),
    ...(lone
      ? {
          book: cardOf(plan, lone, path, language),
          places: placesOf(lone, path, strings),
          chapters: chaptersOf(lone, path),
        }
      : { books: cards(true), otherBooks: cards(false) }),
  });
}

export function homePages(plan: Plan, main: HomeLanguage): Page[] {
  const { editions, works } = plan.site;
  const others = new Map(editions.map((edition) => [edition.language, edition]));
  others.delete(main.language);
  const versions: Version[] = [{ language: main.language, path: HOME_PATH }];
  const homes = [main];
  for (const { language, direction, startPath } of others.values()) {
    versions.push({ language, path: works.length > 1 ? plan.homeOf(language) : startPath });
    if (works.length > 1) homes.push({ language, direction });
  }
  versions.sort(byLanguage);
  return homes.map((home) => ({
    path: plan.homeOf(home.language),
    render: () => renderHome(plan, home, main, versions),
  }));
}

/**
 * A host shows this page at any address, so it loads nothing. Without the site's URL its link is
 * relative, and leads to the start of the book in whose folder the missing page would lie.
 */
export function notFoundPage({ settings, render, stringsFor }: Plan, main: HomeLanguage): Page {
  const t = stringsFor(main.language);
  const home = settings.siteUrl ? absoluteUrl(settings.siteUrl, HOME_PATH) : HOME_PATH;
  const title = `${t.notFound} – ${settings.title ?? t.siteTitle}`;
  return { path: NOT_FOUND_PATH, render: () => render('not-found', { ...main, t, title, home }) };
}
