/** Asks Pagefind. */

import { FULL_TEXT_FOLDER, FULL_TEXT_PARTS_PATH } from '../../../src/site/search/tables.ts';
import type { FullTextParts } from '../../../src/site/search/tables.ts';
import { siteUrl } from '../shared/site.ts';

interface PagefindResult {
  data(): Promise<{ raw_url: string; excerpt: string }>;
}

interface PagefindInstance {
  init(): Promise<void>;
  mergeIndex(url: string, options: object): Promise<void>;
  search(query: string, options: object): Promise<{ results: PagefindResult[] }>;
}

interface PagefindModule {
  createInstance(options: object): PagefindInstance;
}

export interface TextHit {
  /** Fetches the topic's path, and an excerpt as text and marks. */
  load(): Promise<{ path: string; excerpt: DocumentFragment }>;
}

export type TextSearch = (query: string, book?: string) => Promise<TextHit[]>;

const EXCERPT = { excerptLength: 24, excerptEllipsis: '…' };

/** Pagefind takes its language from the page and has no option for another. */
function createInstance(pagefind: PagefindModule, language: string, url: string): PagefindInstance {
  const page = document.documentElement;
  const own = page.lang;
  page.lang = language;
  const instance = pagefind.createInstance({ basePath: url, ...EXCERPT });
  page.lang = own;
  return instance;
}

async function openLanguage(language: string, folders: string[]): Promise<PagefindInstance> {
  // A copy of the module holds one stemmer, so each language imports its own.
  const script = `${siteUrl(`${FULL_TEXT_FOLDER}/pagefind.js`)}?${language}`;
  const [first = '', ...others] = folders.map((folder) => siteUrl(`${folder}/`).href);
  const instance = createInstance((await import(script)) as PagefindModule, language, first);
  await instance.init();
  await Promise.all(others.map((url) => instance.mergeIndex(url, EXCERPT)));
  return instance;
}

/** Pagefind escapes `<` and `>` in an excerpt, but not `&`, so it cannot be parsed as HTML. */
function parseExcerpt(excerpt: string): DocumentFragment {
  const fragment = new DocumentFragment();
  excerpt.split(/<\/?mark>/).forEach((part, position) => {
    const parent = position % 2 ? fragment.appendChild(document.createElement('mark')) : fragment;
    parent.append(part.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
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

/** The hits of earlier languages come first. */
export async function openFullText(languages: string[]): Promise<TextSearch> {
  const response = await fetch(siteUrl(FULL_TEXT_PARTS_PATH), { cache: 'no-cache' });
  const parts = new Map((await response.json()) as FullTextParts);
  const instances = await Promise.all(
    languages.flatMap((language) => {
      const folders = parts.get(language);
      return folders ? [openLanguage(language, folders)] : [];
    }),
  );
  return async (query, book) => {
    const options = { filters: book ? { book } : {} };
    const answers = await Promise.all(instances.map((each) => each.search(query, options)));
    return answers.flatMap(({ results }) => results.map(hitOf));
  };
}
