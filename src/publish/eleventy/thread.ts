/**
 * Runs the layouts and Eleventy in a thread. There they load while the inputs are read and write
 * while topics are converted, and Eleventy's hooks and variables stay out of the caller's process.
 */

import { on } from 'node:events';
import { mkdirSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import type { Page, PageSource } from '../../site/types.ts';
import type { Draft, OutputFiles, WrittenFile } from '../output/draft.ts';
import { startThread } from '../start-thread.ts';

/** Eleventy keeps every page until its run ends, so a large site is written in several. */
const PAGES_PER_RUN = 200;
/** Conversion goes on while the thread is this far behind. */
const MOST_WAITING = 4;

export interface Run {
  /** An empty folder, since Eleventy needs one to look for templates in. */
  input: string;
  output: string;
  pages: Map<string, PageSource>;
}

/** An error's own name is lost on its way from a thread. */
export type Answer = { written: WrittenFile[] } | { failure: Error; name: string };

async function* batchesOf(pages: AsyncIterable<Page>): AsyncIterable<Run['pages']> {
  let batch: Run['pages'] = new Map();
  for await (const page of pages) {
    if (batch.set(page.path, page.source()).size < PAGES_PER_RUN) continue;
    yield batch;
    batch = new Map();
  }
  if (batch.size > 0) yield batch;
}

export class EleventyThread {
  readonly #worker: Worker;
  /** It throws what the thread throws. */
  readonly #answers: AsyncIterator<[Answer]>;

  /** `templates` is the folder of the user's own layouts. */
  constructor(templates: string | undefined) {
    this.#worker = startThread('eleventy', {
      workerData: templates,
      // Its resolver serves only watch mode, and slows every import.
      env: { ...process.env, ELEVENTY_SKIP_ESM_RESOLVER: 'true' },
    });
    this.#answers = on(this.#worker, 'message') as AsyncIterator<[Answer]>;
  }

  /** The other `files` are written while Eleventy is at its last runs. */
  async write(pages: AsyncIterable<Page>, files: OutputFiles, draft: Draft): Promise<void> {
    mkdirSync(draft.scratch);
    const places = { input: draft.scratch, output: draft.folder };
    let waiting = 0;
    try {
      for await (const batch of batchesOf(pages)) {
        this.#worker.postMessage({ ...places, pages: batch } satisfies Run);
        if (waiting === MOST_WAITING) await this.#endOfRun(draft);
        else waiting += 1;
      }
      await draft.write(files);
      for (; waiting > 0; waiting -= 1) await this.#endOfRun(draft);
    } catch (error) {
      // Nothing may be writing to the folder when it is removed.
      await this.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  async #endOfRun(draft: Draft): Promise<void> {
    const [answer] = (await this.#answers.next()).value as [Answer];
    if ('failure' in answer) throw Object.assign(answer.failure, { name: answer.name });
    for (const file of answer.written) draft.list(file);
  }
}
