/** Answers each run that it is sent: with what it wrote, or with what went wrong. */

import { relative } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { Eleventy } from '@11ty/eleventy';
import { displayPath } from '../../ingest/input.ts';
import { packagePath } from '../../site/package-files.ts';
import { writtenFile } from '../output/draft.ts';
import { addPages } from './pages.ts';
import type { Answer, Run } from './thread.ts';

let pages: Run['pages'] = new Map();
let eleventy: Eleventy | undefined;

/** Eleventy wraps what goes wrong in errors of its own, which say less. */
function failureOf(error: Error & { originalError?: Error }): Answer {
  return error.originalError && error.name !== 'TemplateError'
    ? failureOf(error.originalError)
    : { failure: error, name: error.name };
}

function start({ input, output }: Run): Eleventy {
  // Eleventy garbles an absolute input whose path begins with the working folder's, as /ab with /a.
  const started = new Eleventy(relative('.', input), output, {
    configPath: packagePath('lib/publish/eleventy/config.js'),
    quietMode: true,
    // Or it would ask whatever package.json lies in the working folder.
    loader: 'esm',
    config: (config) =>
      addPages(config, {
        paths: () => [...pages.keys()],
        sourceOf: (path) => pages.get(path),
        templates: workerData as string | undefined,
        isGuest: false,
      }),
  });
  started.disableLogger();
  return started;
}

/** One Eleventy writes again and again, as it does when it watches. */
async function write(run: Run): Promise<Answer> {
  ({ pages } = run);
  const [, results] = await (eleventy ??= start(run)).write();
  const written = results.map(({ outputPath, content }) =>
    writtenFile(displayPath(relative(run.output, outputPath)), Buffer.from(content)),
  );
  return { written };
}

let previous = Promise.resolve();
parentPort?.on('message', (run: Run) => {
  previous = previous.then(async () => parentPort?.postMessage(await write(run).catch(failureOf)));
});
