/** Builds the search index in a thread, while the next topics are converted. */

import { on } from 'node:events';
import type { SearchEntry } from '../../site/search/site-index.ts';
import type { OutputFile } from '../../site/types.ts';
import { startThread } from '../start-thread.ts';

const ENTRIES_PER_MESSAGE = 64;

export interface Entries {
  entries: SearchEntry[];
  isLast: boolean;
}

export class SearchThread {
  readonly #worker = startThread('search');
  /** It holds the messages until they are asked for, and throws what the thread throws. */
  readonly #answers = on(this.#worker, 'message') as AsyncIterable<[OutputFile | undefined]>;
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
    await this.#worker.terminate();
  }

  #send(isLast: boolean): void {
    this.#worker.postMessage({ entries: this.#entries, isLast } satisfies Entries);
    this.#entries = [];
  }

  async *#received(): AsyncIterable<OutputFile> {
    for await (const [file] of this.#answers) {
      if (!file) return;
      yield file;
    }
  }
}
