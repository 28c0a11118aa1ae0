/** Opens the indexes that a page searches, on first use. */

<<<<<<< ours
import { LANGUAGES_PATH } from '../../shared/search/tables.ts';
import { primaryLanguage } from '../../shared/search/terms.ts';
import { currentBook, loadTable } from '../page/site.ts';
import { SearchEngine } from './engine/index.ts';

/** In a book, its language. Elsewhere, all the site's: the visitor's first, then the page's. */
async function languagesToSearch(): Promise<string[]> {
  if (currentBook) return [currentBook.replace(/\/.*/, '')];
  const wanted = [...navigator.languages, document.documentElement.lang].map(primaryLanguage);
  const liking = (tag: string): number => wanted.toReversed().lastIndexOf(primaryLanguage(tag));
=======
import { baseLanguage } from '../../shared/language-tag.ts';
import { LANGUAGES_PATH, titlesPath } from '../../shared/tables.ts';
import type { TitleTable } from '../../shared/tables.ts';
import { currentBook, isFromDisk, loadTable } from '../page/site.ts';
import { openFullText } from './full-text.ts';
import { namesOf } from './rank.ts';
import type { Name, Topic } from './rank.ts';

export interface Titles {
  names: Name[];
  topicsByPath: Map<string, Topic>;
  bookCount: number;
  languageCount: number;
}

/** Keeps the first success. After a failure the next call tries again. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/** In a book, its language. Elsewhere, all the site's: the visitor's first, then the page's. */
const loadLanguages = once(async () => {
  const { lang } = document.documentElement;
  if (currentBook) return [lang];
  const wanted = [...navigator.languages, lang].map(baseLanguage).reverse();
  const liking = (language: string): number => wanted.lastIndexOf(baseLanguage(language));
>>>>>>> theirs
  return (await loadTable<string[]>(LANGUAGES_PATH)).toSorted((a, b) => liking(b) - liking(a));
}

let opening: Promise<SearchEngine> | undefined;

/** Keeps the first success. After a failure the next call tries again. */
export function openEngine(): Promise<SearchEngine> {
  opening ??= languagesToSearch()
    .then((languages) => SearchEngine.open(languages, loadTable))
    .catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
  return opening;
}
