import { readFileSync } from 'node:fs';
import type { Root } from 'hast';
import type { LinkedSite, PageKind, TopicPage } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import { LANGUAGES_PATH, SCRIPT_PATH } from '../../shared/search/tables.ts';
import { packagePath } from '../package-files.ts';
import { tableScript } from '../table-script.ts';
import type { OutputFile } from '../types.ts';
import { keywordsByPath } from './keywords.ts';
import { LanguageIndex } from './language-index.ts';
import { topicText } from './topic-text.ts';

export interface SearchIndex {
  /** Called for each topic, an edition at a time. The tree is not kept. */
  add(page: TopicPage, tree: Root): void;
  /** Called once, after the last topic. Each file is written and let go before the next is asked for. */
  files(): Iterable<OutputFile>;
}

const NOTHING_TO_READ: ReadonlySet<PageKind> = new Set(['forwarder', 'launcher', 'empty']);

export function createSearchIndex({ editions }: LinkedSite): SearchIndex {
  const keywords = keywordsByPath(editions);
  const indexes = new Map<string, LanguageIndex>();
  return {
    add(page, tree) {
      const { language, folder, book } = page.edition;
      const index = cached(indexes, language, () => new LanguageIndex(language));
      if (NOTHING_TO_READ.has(page.kind)) return;
      const text = topicText(page, tree, keywords.get(page.path) ?? []);
      index.add({ folder, title: book.title }, text);
      keywords.delete(page.path);
    },
    *files() {
      yield { path: SCRIPT_PATH, content: readFileSync(packagePath('lib/browser/search.js')) };
      yield tableScript(LANGUAGES_PATH, [...indexes.keys()]);
      for (const [language, index] of indexes) {
        indexes.delete(language);
        yield* index.files();
      }
    },
  };
}
