/** Opens the indexes that a page searches, on first use. */

import { LANGUAGES_PATH } from '../../shared/search/tables.ts';
import { baseLanguage } from '../../shared/language-tag.ts';
import { currentBook, isLoaded, loadTable } from '../page/site.ts';
import { SearchEngine } from './engine/index.ts';
import type { Search } from './load.ts';

/** In a book, its language. Elsewhere, all the site's: the visitor's first, then the page's. */
async function languagesToSearch(): Promise<string[]> {
  if (currentBook) return [currentBook.replace(/\/.*/, '')];
  const wanted = [...navigator.languages, document.documentElement.lang].map(baseLanguage);
  const liking = (tag: string): number => wanted.toReversed().lastIndexOf(baseLanguage(tag));
  return (await loadTable<string[]>(LANGUAGES_PATH)).toSorted((a, b) => liking(b) - liking(a));
}

let latest: Pick<Search, 'pause' | 'signal'> | undefined;

/** A search starts at once with the files that are here. For others it waits out its pause. */
export function loadFor(search: Search): void {
  latest = search;
}

async function loadAfterPause<Table>(pathFromRoot: string): Promise<Table> {
  if (latest && !isLoaded(pathFromRoot)) {
    const { pause, signal } = latest;
    await pause;
    signal.throwIfAborted();
  }
  return loadTable(pathFromRoot);
}

let opening: Promise<SearchEngine> | undefined;

/** Keeps the first success. After a failure the next call tries again. */
export function openEngine(): Promise<SearchEngine> {
  opening ??= languagesToSearch()
    .then((languages) => SearchEngine.open(languages, loadAfterPause))
    .catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
  return opening;
}
