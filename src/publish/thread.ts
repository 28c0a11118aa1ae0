import { on } from 'node:events';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { packagePath } from '../site/package-files.ts';

/** By default each thread takes 48 MB for short-lived objects, and is hardly faster for it. */
const YOUNG_GENERATION_MB = 12;

/** A worker whose answers wait until they are asked for. */
export class Thread<Message, Answer> extends Worker {
  readonly #answers = on(this, 'message') as AsyncIterator<[Answer]>;

  /** `folder` is the one under publish/ that holds the thread's `worker`. */
  constructor(folder: 'eleventy' | 'markdown' | 'search', options: WorkerOptions = {}) {
    super(packagePath('lib/publish', folder, 'worker.js'), {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      ...options,
    });
  }

  send(message: Message): void {
    this.postMessage(message);
  }

  /** It throws what the thread throws. */
  async nextAnswer(): Promise<Answer> {
    return ((await this.#answers.next()).value as [Answer])[0];
  }
}
