/**
 * Runs Eleventy in a thread. There it loads while the inputs are read and writes while pages are
 * rendered, and its module hooks and environment variables stay out of the caller's process.
 */

import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../site/package-files.ts';
import type { Page } from '../../site/types.ts';
import type { Draft, OutputFiles } from '../output/draft.ts';
import { type Batch, batchesOf } from './batches.ts';

export interface Run extends Batch {
  /** An empty folder, since Eleventy needs one to look for templates in. */
  input: string;
  output: string;
}

export class EleventyThread {
  readonly #worker = new Worker(packagePath('lib/publish/eleventy/worker.js'), {
    execArgv: [],
    // Its resolver serves only watch mode, and slows every import.
    env: { ...process.env, ELEVENTY_SKIP_ESM_RESOLVER: 'true' },
  });
  readonly #crash = once(this.#worker, 'error');

  /** The other `files` are written while Eleventy is at its last run. */
  async write(pages: AsyncIterable<Page>, files: OutputFiles, draft: Draft): Promise<void> {
    mkdirSync(draft.scratch);
    let previous: Promise<void> | undefined;
    try {
      for await (const batch of batchesOf(pages)) {
        for (const [path, content] of batch.pages) draft.list(path, content);
        await previous;
        previous = this.#run({ ...batch, input: draft.scratch, output: draft.folder });
        previous.catch(() => undefined);
      }
      await draft.write(files);
      await previous;
    } catch (error) {
      // Nothing may be writing to the folder when it is removed.
      await this.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  async #run(run: Run): Promise<void> {
    this.#worker.postMessage(run, [run.memory]);
    const [failure] = await Promise.race([once(this.#worker, 'message'), this.#crash]);
    if (failure) throw failure;
  }
}
