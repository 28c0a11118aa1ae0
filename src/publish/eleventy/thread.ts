/**
 * Runs Eleventy in a thread. There it loads while the inputs are read and writes while topics are
 * converted, and its hooks and variables stay out of the caller's process.
 */

import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page, PageSource } from '../../site/types.ts';
import type { Draft, WrittenFile } from '../output/draft.ts';
import type { SiteContent } from '../site-content.ts';
import { Thread } from '../thread.ts';

/** Eleventy keeps every page until its run ends, so a large site is written in several. */
const PAGES_PER_RUN = 200;
/** Conversion goes on while the thread is this far behind. */
const MOST_WAITING = 4;
/** Eleventy is slow to load, so a program that builds again this soon gets the same thread. */
const SPARE_MILLISECONDS = 10_000;

export interface Run {
  /** An empty folder, since Eleventy needs one to look for templates in. */
  input: string;
  output: string;
  /** The folder of the user's own layouts. */
  templates: string | undefined;
  pages: Map<string, PageSource>;
}

/** An error's own name is lost on its way from a thread. */
export type Answer = { written: WrittenFile[] } | { failure: Error; name: string };

let spare: { thread: Thread<Run, Answer>; expiry: NodeJS.Timeout } | undefined;

function takeThread(): Thread<Run, Answer> {
  const taken = spare;
  spare = undefined;
  clearTimeout(taken?.expiry);
  taken?.thread.ref();
  if (taken) return taken.thread;
  return new Thread('eleventy', {
    // Its resolver serves only watch mode, and slows every import.
    env: { ...process.env, ELEVENTY_SKIP_ESM_RESOLVER: 'true' },
    // It prints there how long filters took, however quiet it is told to be. Faults come as answers.
    stderr: true,
  });
}

export class EleventyThread {
  readonly #thread = takeThread();
  readonly #templates: string | undefined;
  /** Whether it has written a whole site without a fault, and so can serve again. */
  #isDone = false;

  constructor(templates: string | undefined) {
    this.#templates = templates;
  }

  /** The other files are written while Eleventy is at its last runs. */
  async write(content: SiteContent, draft: Draft): Promise<void> {
    mkdirSync(draft.scratch);
    let pages: Run['pages'] = new Map();
    let waiting = 0;
    const send = async (): Promise<void> => {
      this.#send({ input: draft.scratch, output: draft.folder, pages });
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
      this.#isDone = true;
    } catch (error) {
      // Nothing may be writing to the folder when it is removed.
      await this.stop();
      throw error;
    }
  }

  /** Writes one page, and gives its content. Both folders must be the same at every call. */
  async render(page: Page, places: Pick<Run, 'input' | 'output'>): Promise<Buffer> {
    this.#send({ ...places, pages: new Map([[page.path, page.source()]]) });
    await this.#endOfRun();
    return readFileSync(join(places.output, page.path));
  }

  async stop(): Promise<void> {
    const thread = this.#thread;
    if (!this.#isDone || spare) return void (await thread.terminate());
    const expiry = setTimeout(() => {
      spare = undefined;
      void thread.terminate();
    }, SPARE_MILLISECONDS).unref();
    thread.unref();
    spare = { thread, expiry };
  }

  #send(run: Omit<Run, 'templates'>): void {
    this.#thread.send({ ...run, templates: this.#templates });
  }

  async #endOfRun(draft?: Draft): Promise<void> {
    const answer = await this.#thread.nextAnswer();
    if ('failure' in answer) throw Object.assign(answer.failure, { name: answer.name });
    for (const file of answer.written) draft?.list(file);
  }
}
