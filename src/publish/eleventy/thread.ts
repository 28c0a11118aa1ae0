/**
 * Runs Eleventy in a thread. There it loads while the inputs are read and writes while topics are
 * converted, and its hooks and variables stay out of the caller's process.
 */

import { on } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { Page, PageSource } from '../../site/types.ts';
import type { Draft, WrittenFile } from '../output/draft.ts';
import type { SiteContent } from '../site-content.ts';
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
      // It prints there how long filters took, however quiet it is told to be. Faults come as answers.
      stderr: true,
    });
    this.#worker.stderr.resume();
    this.#answers = on(this.#worker, 'message') as AsyncIterator<[Answer]>;
  }

  /** The other files are written while Eleventy is at its last runs. */
  async write(content: SiteContent, draft: Draft): Promise<void> {
    mkdirSync(draft.scratch);
    let pages: Run['pages'] = new Map();
    let waiting = 0;
    const send = async (): Promise<void> => {
      this.#worker.postMessage({ input: draft.scratch, output: draft.folder, pages } satisfies Run);
      pages = new Map();
      if (waiting === MOST_WAITING) await this.#endOfRun(draft);
      else waiting += 1;
    };
    try {
      const files = await content(async (page) => {
        if (pages.set(page.path, page.source()).size === PAGES_PER_RUN) await send();
      });
      if (pages.size > 0) await send();
      await draft.write(files);
      for (; waiting > 0; waiting -= 1) await this.#endOfRun(draft);
    } catch (error) {
      // Nothing may be writing to the folder when it is removed.
      await this.stop();
      throw error;
    }
  }

  /** Writes one page, and gives its content. Both folders must be the same at every call. */
  async render(page: Page, places: Omit<Run, 'pages'>): Promise<Buffer> {
    this.#worker.postMessage({
      ...places,
      pages: new Map([[page.path, page.source()]]),
    } satisfies Run);
    await this.#endOfRun();
    return readFileSync(join(places.output, page.path));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  async #endOfRun(draft?: Draft): Promise<void> {
    const [answer] = (await this.#answers.next()).value as [Answer];
    if ('failure' in answer) throw Object.assign(answer.failure, { name: answer.name });
    for (const file of answer.written) draft?.list(file);
  }
}
