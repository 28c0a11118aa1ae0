import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { CustomRecord } from 'pagefind';
import type { TopicPage } from '../../link/types.ts';
import type { Book } from '../../model/book.ts';
import type { Article } from '../types.ts';
import { articleText } from './article-text.ts';
import { PagefindProcess } from './pagefind-process.ts';
import { searchableText } from '../../shared/searchable-text.ts';
import { FULL_TEXT_PARTS_PATH, fullTextFolder, type FullTextParts } from '../../shared/tables.ts';

export interface FullTextIndex {
  /** Returns at once. Pagefind is fed between turns of the event loop. */
  add(page: TopicPage, article: Pick<Article, 'html'>): void;
  /** Writes the index into the site. No process is left, whether or not that succeeds. */
  finish(siteFolder: string): Promise<void>;
  abort(): Promise<void>;
}

/**
 * Pagefind works on one core, so a large language is dealt out to several indexes. Their number
 * follows from the input alone, so that every machine writes the same files.
 */
const TOPICS_PER_PART = 750;
const MOST_PARTS = 4;

const UNUSED_FILES = ['component-ui', 'modular-ui', 'ui']
  .flatMap((name) => [`pagefind-${name}.js`, `pagefind-${name}.css`])
  .concat('pagefind-highlight.js');

/** Arabic joins "and" to the next word, and Pagefind's stemmer does not always take it off. */
const AFTER_ARABIC_AND = /(?<=(?:^|\s)و)\p{sc=Arabic}{3,}/gu;

function recordOf({ path, title, edition }: TopicPage, content: string): CustomRecord {
  const forms = edition.direction === 'rtl' && content.match(AFTER_ARABIC_AND);
  return {
    url: path,
    content,
    language: edition.language.toLowerCase(),
    meta: { title: searchableText(title), ...(forms && { forms: [...new Set(forms)].join(' ') }) },
    filters: { book: [edition.folder] },
  };
}

function partCounts(books: Book[]): Map<string, number> {
  const topics = new Map<string, number>();
  for (const { language, topics: own } of books) {
    topics.set(language, (topics.get(language) ?? 0) + own.length);
  }
  const partsFor = (count: number): number =>
    Math.max(1, Math.min(Math.floor(count / TOPICS_PER_PART), MOST_PARTS));
  return new Map([...topics].map(([language, count]) => [language, partsFor(count)]));
}

/** `books` tells how much is coming. */
export function startFullTextIndex(books: Book[] = []): FullTextIndex {
  const counts = partCounts(books);
  const partsOf = (language: string): number => counts.get(language) ?? 1;
  const added = new Map<string, number>();
  const parts: PagefindProcess[] = [];
  let failure: unknown;
  try {
    while (parts.length < Math.max(1, ...counts.values())) parts.push(new PagefindProcess());
  } catch (error) {
    failure = error;
  }

  const abort = async (): Promise<void> => {
    await Promise.all(parts.map((part) => part.stop()));
  };

  async function write(siteFolder: string): Promise<void> {
    if (failure) throw failure;
    const table: FullTextParts = [...added].map(([language, records]) => [
      language,
      Math.min(records, partsOf(language)),
    ]);
    const filled = parts.slice(0, Math.max(0, ...table.map(([, count]) => count)));
    await Promise.all(
      filled.map(async (part, position) => {
        const folder = resolve(siteFolder, fullTextFolder(position));
        await part.write(folder);
        for (const name of UNUSED_FILES) rmSync(join(folder, name), { force: true });
      }),
    );
    if (filled.length > 0)
      writeFileSync(join(siteFolder, FULL_TEXT_PARTS_PATH), JSON.stringify(table));
  }

  return {
    add(page, article) {
      const content = articleText(article.html, page.title);
      if (!content) return;
      const { language } = page.edition;
      const position = added.get(language) ?? 0;
      added.set(language, position + 1);
      parts[position % partsOf(language)]?.add(recordOf(page, content));
    },
    finish: (siteFolder) => write(siteFolder).finally(abort),
    abort,
  };
}
