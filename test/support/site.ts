import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serveFile } from '../../src/cli/serve/static-files.ts';
import { build, publish } from '../../src/publish/build.ts';
import { cleanUps } from './clean-ups.ts';
import { scratchFolder } from './scratch.ts';

const SUB_PATH = '/some/project';

/** Serves a folder under a sub-path, as GitHub Pages does. Gives its URL, ending in a slash. */
export async function serve(folder) {
  const server = createServer(({ url, headers }, response) => {
    if (!url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    serveFile(
      (path) => readFile(join(folder, path)).catch(() => undefined),
      { url: url.slice(SUB_PATH.length), headers },
      response,
    );
  });
  cleanUps.push(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}${SUB_PATH}/`;
}

/** Builds a site from `books` (the model) or from `input` (paths). The rest are build options. */
export async function buildSite({ books, ...options }) {
  const out = join(scratchFolder(), 'site');
  const report = books
    ? await publish({ ...options, out }, books)
    : await build({ ...options, out });
  return {
    folder: out,
    report,
    read: (path) => readFileSync(join(out, path), 'utf8'),
    fileUrl: `${pathToFileURL(out)}/`,
    serve: () => serve(out),
  };
}
