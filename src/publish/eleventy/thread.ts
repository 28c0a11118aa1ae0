/**
 * Runs Eleventy in a thread. There it loads while the inputs are read and writes while pages are
 * rendered, and its module hooks and environment variables stay out of the caller's process.
 */

import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../site/package-files.ts';
import type { PreparedSite } from '../prepared-site.ts';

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

  async write(site: PreparedSite, output: string, input: string): Promise<void> {
    mkdirSync(input);
    const paths = site.pagePaths;
    let previous: Promise<void> | undefined;
    for (let start = 0; start < paths.length; start += PAGES_PER_RUN) {
      const batch = paths.slice(start, start + PAGES_PER_RUN);
      const pages = new Map(batch.map((path) => [path, site.renderPage(path)]));
      await previous;
      previous = this.#run({ input, output, pages });
      previous.catch(() => undefined);
    }
    await previous;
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
