/**
 * Runs Eleventy in a thread. There it loads while the inputs are read and writes while pages are
 * rendered, and its module hooks and environment variables stay out of the caller's process.
 */

import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../site/package-files.ts';
import type { Page } from '../../site/types.ts';

/** Eleventy keeps every page until its run ends, so a large site is written in several. */
const PAGES_PER_RUN = 500;

export interface Run {
  /** An empty folder, since Eleventy needs one to look for templates in. */
  input: string;
  output: string;
  pages: Map<string, string>;
}

export class EleventyThread {
  readonly #worker = new Worker(packagePath('lib/publish/eleventy/worker.js'), {
    execArgv: [],
    // Its resolver serves only watch mode, and slows every import.
    env: { ...process.env, ELEVENTY_SKIP_ESM_RESOLVER: 'true' },
  });
  readonly #crash = once(this.#worker, 'error');

  /** `meanwhile` is other writing to the same folder, done while Eleventy is at its last run. */
  async write(
    pages: Page[],
    output: string,
    input: string,
    meanwhile: () => Promise<void>,
  ): Promise<void> {
    mkdirSync(input);
    let previous: Promise<void> | undefined;
    try {
      for (let start = 0; start < pages.length; start += PAGES_PER_RUN) {
        const batch = pages.slice(start, start + PAGES_PER_RUN);
        const rendered = new Map(batch.map((page) => [page.path, page.render()]));
        await previous;
        previous = this.#run({ input, output, pages: rendered });
        previous.catch(() => undefined);
      }
      await meanwhile();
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
    this.#worker.postMessage(run);
    const [failure] = await Promise.race([once(this.#worker, 'message'), this.#crash]);
    if (failure) throw failure;
  }
}
