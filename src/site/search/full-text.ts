import { rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { TopicPage } from '../../link/types.ts';
import type { Article } from '../types.ts';
import { articleText } from './article-text.ts';
import { FULL_TEXT_FOLDER } from './tables.ts';

export interface FullTextIndex {
  /** Returns at once: Pagefind indexes in a process of its own. */
  add(page: TopicPage, article: Article): void;
  /** Writes the index into the site. Pagefind is shut down whether or not that succeeds. */
  finish(siteFolder: string): Promise<void>;
  abort(): Promise<void>;
}

const UNUSED_FILES = ['component-ui', 'modular-ui', 'ui']
  .flatMap((name) => [`pagefind-${name}.js`, `pagefind-${name}.css`])
  .concat('pagefind-highlight.js');

let users = 0;

export function startFullTextIndex(): FullTextIndex {
  users += 1;
  const errors: string[] = [];
  const pagefind = import('pagefind');
  const started = pagefind.then(async ({ createIndex }) => {
    const { index, errors } = await createIndex({ maxFragments: 500 });
    if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
    return index;
  });
  started.catch(() => undefined);
  let closed = false;
  const abort = async (): Promise<void> => {
    if (closed) return;
    closed = true;
    users -= 1;
    if (users === 0) await (await pagefind).close();
  };
  return {
    add({ path, title, edition }, { html }) {
      const record = {
        url: path,
        content: articleText(html, title),
        language: edition.language.toLowerCase(),
        meta: { title },
        filters: { book: [edition.folder] },
      };
      started
        .then((index) => index.addCustomRecord(record))
        .then((response) => errors.push(...response.errors))
        .catch((error: unknown) => errors.push(String(error)));
    },
    async finish(siteFolder) {
      try {
        const outputPath = resolve(siteFolder, FULL_TEXT_FOLDER);
        errors.push(...(await (await started).writeFiles({ outputPath })).errors);
        if (errors.length > 0) throw new Error(`Pagefind failed: ${errors[0]}`);
        await Promise.all(UNUSED_FILES.map((name) => rm(join(outputPath, name), { force: true })));
      } finally {
        await abort();
      }
    },
    abort,
  };
}
