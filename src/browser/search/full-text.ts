/** Asks Pagefind. */

import { searchableText } from '../../shared/searchable-text.ts';
import { FULL_TEXT_PARTS_PATH, fullTextFolder } from '../../shared/tables.ts';
import type { FullTextParts } from '../../shared/tables.ts';
import { element } from '../page/elements.ts';
import { siteUrl } from '../page/site.ts';
import { fold } from './words.ts';

interface PagefindResult {
  score: number;
  data(): Promise<{ raw_url: string; excerpt: string; content: string; meta: { title: string } }>;
}

interface PagefindInstance {
  search(query: string, options?: object): Promise<{ results: PagefindResult[] }>;
}

interface PagefindModule {
  createInstance(options: object): PagefindInstance;
}

export interface TextHit {
  /** Fetches the topic's path, and an excerpt as text and marks. */
  load(): Promise<{ path: string; excerpt: DocumentFragment }>;
}

export type TextSearch = (query: string, book?: string) => Promise<TextHit[]>;

const OPTIONS = {
  excerptLength: 24,
  excerptEllipsis: '…',
  ranking: { metaWeights: { forms: 0.1 } },
};

/** How many of the best hits are read to see whether they hold a word that is still being typed. */
const SAMPLE = 3;

async function openPart(language: string, part: number): Promise<PagefindInstance> {
  const basePath = siteUrl(`${fullTextFolder(part)}/`).href;
  // A copy of the module holds one stemmer, so each language imports its own.
  const pagefind = (await import(`${basePath}pagefind.js?${language}`)) as PagefindModule;
  // Pagefind takes its language from the page and has no option for another.
  const page = document.documentElement;
  const own = page.lang;
  page.lang = language;
  const instance = pagefind.createInstance({ basePath, ...OPTIONS });
  page.lang = own;
  return instance;
}

/**
 * Pagefind answers a word that it does not know with whatever begins like it, "x" for "xyzzy", or
 * ignores the word. A word is real if it is found in quotes, or the best hits nearly spell it.
 */
async function isRealWord(
  word: string,
  instance: PagefindInstance,
  results: PagefindResult[],
): Promise<boolean> {
  const start = fold(word).slice(0, Math.max(4, word.length - 2));
  for (const result of results.slice(0, SAMPLE)) {
    const { content, meta } = await result.data();
    if (fold(`${meta.title} ${content}`).includes(start)) return true;
  }
  return (await instance.search(`"${word}"`)).results.length > 0;
}

async function searchPart(
  instance: PagefindInstance,
  query: string,
  book?: string,
): Promise<PagefindResult[]> {
  const { results } = await instance.search(query, { filters: book ? { book } : {} });
  if (results.length === 0) return results;
  for (const { segment, isWordLike } of new Intl.Segmenter([], { granularity: 'word' }).segment(
    query,
  )) {
    if (isWordLike && !(await isRealWord(segment, instance, results))) return [];
  }
  return results;
}

/** Pagefind escapes `<` and `>` in an excerpt, but not `&`, so it cannot be parsed as HTML. */
function parseExcerpt(excerpt: string): DocumentFragment {
  const fragment = new DocumentFragment();
  excerpt.split(/<\/?mark>/).forEach((part, position) => {
    const plain = part.replaceAll('&lt;', '<').replaceAll('&gt;', '>');
    fragment.append(position % 2 ? element('mark', {}, plain) : plain);
  });
  return fragment;
}

function hitOf(result: PagefindResult): TextHit {
  return {
    async load() {
      const { raw_url: path, excerpt } = await result.data();
      return { path, excerpt: parseExcerpt(excerpt) };
    },
  };
}

async function openLanguage(language: string, partCount: number): Promise<TextSearch> {
  const instances = await Promise.all(
    Array.from({ length: partCount }, (_, part) => openPart(language, part)),
  );
  return async (query, book) => {
    const found = await Promise.all(instances.map((each) => searchPart(each, query, book)));
    return found
      .flat()
      .sort((a, b) => b.score - a.score)
      .map(hitOf);
  };
}

/** The hits of earlier languages come first. */
export async function openFullText(languages: string[]): Promise<TextSearch> {
  const response = await fetch(siteUrl(FULL_TEXT_PARTS_PATH), { cache: 'no-cache' });
  const partCounts = new Map((await response.json()) as FullTextParts);
  const searches = await Promise.all(
    languages.map((language) => openLanguage(language, partCounts.get(language) ?? 0)),
  );
  return async (query, book) =>
    (await Promise.all(searches.map((search) => search(searchableText(query), book)))).flat();
}
