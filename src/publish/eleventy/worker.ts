/** Answers each run that it is sent: with nothing once it is written, or with what went wrong. */

import { relative } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { Eleventy } from '@11ty/eleventy';
import { addPages } from './pages.ts';
import type { Run } from './thread.ts';

/** Eleventy wraps what goes wrong in errors of its own, which say less. */
function rootCause(error: unknown): unknown {
  const inner = (error as { originalError?: unknown } | undefined)?.originalError;
  return inner ? rootCause(inner) : error;
}

/** Eleventy takes no other kind of bytes. */
function asBuffer(bytes: Uint8Array | undefined): Buffer | undefined {
  return bytes && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

async function write({ input, output, pages }: Run): Promise<undefined> {
  // Eleventy garbles an absolute input whose path begins with the working folder's, as /ab with /a.
  const eleventy = new Eleventy(relative('.', input), output, {
    configPath: false,
    quietMode: true,
    config: (config) =>
      addPages(config, {
        paths: () => [...pages.keys()],
        render: (path) => asBuffer(pages.get(path)),
        isGuest: false,
      }),
  });
  eleventy.disableLogger();
  await eleventy.write();
  // Eleventy's cache of compiled templates would keep them.
  pages.clear();
}

parentPort?.on('message', async (run: Run) => {
  parentPort?.postMessage(await write(run).catch(rootCause));
});
