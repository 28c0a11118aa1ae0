/** Builds the search index in a thread, while the next topics are converted. */

import type { SearchEntry } from '../../site/search/site-index.ts';
import type { OutputFile } from '../../site/types.ts';
import { Thread } from '../thread.ts';

const ENTRIES_PER_MESSAGE = 64;

export interface Entries {
  entries: SearchEntry[];
  isLast: boolean;
}

export class SearchThread {
  readonly #thread = new Thread<Entries, OutputFile | undefined>('search');
  #entries: SearchEntry[] = [];

  add(entry: () => SearchEntry): void {
    if (this.#entries.push(entry()) === ENTRIES_PER_MESSAGE) this.#send(false);
  }

  /** The thread starts on them at once. */
  files(): AsyncIterable<OutputFile> {
    this.#send(true);
    return this.#received();
  }

  async stop(): Promise<void> {
    await this.#thread.terminate();
  }

  #send(isLast: boolean): void {
    this.#thread.send({ entries: this.#entries, isLast });
    this.#entries = [];
  }

  async *#received(): AsyncIterable<OutputFile> {
    for (;;) {
      const file = await this.#thread.nextAnswer();
      if (!file) return;
      yield file;
    }
  }
}
