import { Worker, type WorkerOptions } from 'node:worker_threads';
import { packagePath } from '../site/package-files.ts';

/** By default each thread takes 48 MB for short-lived objects, and is hardly faster for it. */
const YOUNG_GENERATION_MB = 12;

/** `folder` is the one under publish/ that holds the thread's `worker`. */
export function startThread(
  folder: 'eleventy' | 'markdown' | 'search',
  options: WorkerOptions = {},
): Worker {
  return new Worker(packagePath('lib/publish', folder, 'worker.js'), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    ...options,
  });
}
