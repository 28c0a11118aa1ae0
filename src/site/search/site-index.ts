/** The index of a whole site. It is given plain data only, so it can run in a thread. */

import { readFileSync } from 'node:fs';
import { cached } from '../../model/collections.ts';
import { type BookName, LANGUAGES_PATH, SCRIPT_PATH } from '../../shared/search/tables.ts';
import { packagePath } from '../package-files.ts';
import { tableScript } from '../table-script.ts';
import type { OutputFile } from '../types.ts';
import { LanguageIndex } from './language-index.ts';
import type { TopicText } from './topic-text.ts';

export interface SearchEntry {
  language: string;
  book: BookName;
  /** Absent where a page has nothing to read. Its language still gets an index. */
  text?: TopicText;
}

export class SiteIndex {
  readonly #languages = new Map<string, LanguageIndex>();

  /** The topics of one book must come together. */
  add({ language, book, text }: SearchEntry): void {
    const index = cached(this.#languages, language, () => new LanguageIndex(language));
    if (text) index.add(book, text);
  }

  /** Called once, after the last topic. Each file is made when it is asked for. */
  *files(): Generator<OutputFile> {
    yield { path: SCRIPT_PATH, content: readFileSync(packagePath('lib/browser/search.js')) };
    yield tableScript(LANGUAGES_PATH, [...this.#languages.keys()]);
    for (const [language, index] of this.#languages) {
      this.#languages.delete(language);
      yield* index.files();
    }
  }
}
