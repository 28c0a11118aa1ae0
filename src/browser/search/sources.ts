/** Loads what a page searches, on first use. */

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

const primary = (tag: string): string => tag.replace(/-.*/, '').toLowerCase();

/** In a book, its language. Elsewhere, all the site's: the visitor's first, then the page's. */
const loadLanguages = once(async () => {
  const { lang } = document.documentElement;
  if (currentBook) return [lang];
  const wanted = [...navigator.languages, lang].map(primary).reverse();
  const liking = (language: string): number => wanted.lastIndexOf(primary(language));
  return (await loadTable<string[]>(LANGUAGES_PATH)).toSorted((a, b) => liking(b) - liking(a));
});

export const loadTitles = once(async (): Promise<Titles> => {
  const paths = (await loadLanguages()).map(titlesPath);
  const tables = await Promise.all(paths.map((path) => loadTable<TitleTable>(path)));
  const names = tables.flatMap(namesOf);
  return {
    names,
    topicsByPath: new Map(
      names.flatMap(({ hits }) => hits.map(({ topic }) => [topic.path, topic])),
    ),
    bookCount: tables.flatMap(({ books }) => books).length,
    languageCount: tables.length,
  };
});

export const loadFullText = once(async () => openFullText(await loadLanguages()));

export function prepare(): Promise<Titles> {
  if (!isFromDisk) loadFullText().catch(() => undefined);
  return loadTitles();
}
