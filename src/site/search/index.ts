import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import type { Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { LinkedSite, TopicPage } from '../../link/types.ts';
import type { OutputFile } from '../types.ts';
import { titleFiles } from './data.ts';
import { startFullTextIndex } from './full-text.ts';

export interface SearchIndex {
  /** Called for each topic, an edition at a time. The tree is not kept. */
  add(page: TopicPage, tree: Root): void;
  /** Called once, after the last topic. Each file is written and let go before the next is asked for. */
  files(): AsyncIterable<OutputFile> | Iterable<OutputFile>;
}

export function createSearchIndex(site: LinkedSite): SearchIndex {
  const articles = new Map<TopicPage, string>();
  return {
    add: (page, tree) => void articles.set(page, toHtml(tree)),
    async *files() {
      yield* titleFiles(site);
      const index = startFullTextIndex(site.editions.map(({ book }) => book));
      for (const [page, html] of articles) index.add(page, { html });
      const folder = mkdtempSync(join(tmpdir(), 'rehelp-search-'));
      try {
        await index.finish(folder);
        for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
          if (statSync(join(folder, path)).isDirectory()) continue;
          yield { path: path.replaceAll(sep, '/'), content: readFileSync(join(folder, path)) };
        }
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}
