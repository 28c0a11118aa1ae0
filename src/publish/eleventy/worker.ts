/** Answers each run that it is sent: with what it wrote, or with what went wrong. */

import { relative } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { Eleventy } from '@11ty/eleventy';
import { displayPath } from '../../ingest/input.ts';
import { tidy } from '../../model/text.ts';
import { packagePath } from '../../site/package-files.ts';
import { TemplateError } from '../../site/template-error.ts';
import { writtenFile } from '../output/draft.ts';
import { addPages } from './pages.ts';
import type { Answer, Run } from './thread.ts';

let pages: Run['pages'] = new Map();
/** Each build has an `input` of its own. */
let current: { input: string; eleventy: Eleventy } | undefined;

/** Eleventy wraps what goes wrong in errors of its own, which say less. */
function failureOf(error: Error & { originalError?: Error }, run: Run): Answer {
  const isOfLayout = run.templates !== undefined && error.name === 'Template render error';
  if (!isOfLayout && error.originalError) return failureOf(error.originalError, run);
  // Nunjucks names each template on the way to a fault, and the first is only our pagination.
  const message = error.message.replace(/^\(.*\.rehelp\d+\).*\n\s*(Template render error: )?/, '');
  const failure = isOfLayout ? new TemplateError(tidy(message)) : error;
  return { failure, name: failure.name };
}

function start({ input, output, templates }: Run): Eleventy {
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
        templates,
        isGuest: false,
      }),
  });
  started.disableLogger();
  return started;
}

/** Within a build, one Eleventy writes again and again, as it does when it watches. */
async function write(run: Run): Promise<Answer> {
  ({ pages } = run);
  if (current?.input !== run.input) current = { input: run.input, eleventy: start(run) };
  const [, results] = await current.eleventy.write();
  const written = results.map(({ outputPath, content }) =>
    writtenFile(displayPath(relative(run.output, outputPath)), Buffer.from(content)),
  );
  return { written };
}

let previous = Promise.resolve();
parentPort?.on('message', (run: Run) => {
  previous = previous.then(async () =>
    parentPort?.postMessage(await write(run).catch((error: Error) => failureOf(error, run))),
  );
});
