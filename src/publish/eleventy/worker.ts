/** Answers each run that it is sent: with what it wrote, or with what went wrong. */

import { relative } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { Eleventy } from '@11ty/eleventy';
import { loadLayouts } from '../../site/pages/layouts.ts';
import { writtenFile } from '../output/draft.ts';
import { addPages } from './pages.ts';
import type { Answer, Run } from './thread.ts';

const render = loadLayouts(workerData as string | undefined);

/** Eleventy wraps what goes wrong in errors of its own, which say less. */
function failureOf(error: Error & { originalError?: Error }): Answer {
  return error.originalError
    ? failureOf(error.originalError)
    : { failure: error, name: error.name };
}

async function write({ input, output, pages: sources }: Run): Promise<Answer> {
  const pages = new Map([...sources].map(([path, source]) => [path, Buffer.from(render(source))]));
  const written = [...pages].map(([path, content]) => writtenFile(path, content));
  // Eleventy garbles an absolute input whose path begins with the working folder's, as /ab with /a.
  const eleventy = new Eleventy(relative('.', input), output, {
    configPath: false,
    quietMode: true,
    config: (config) =>
      addPages(config, {
        paths: () => [...pages.keys()],
        render: (path) => pages.get(path),
        isGuest: false,
      }),
  });
  eleventy.disableLogger();
  await eleventy.write();
  // Eleventy's cache of compiled templates would keep them.
  pages.clear();
  return { written };
}

let previous = Promise.resolve();
parentPort?.on('message', (run: Run) => {
  previous = previous.then(async () => parentPort?.postMessage(await write(run).catch(failureOf)));
});
