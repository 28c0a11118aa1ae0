import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import nunjucks from 'nunjucks';
import { serveFile } from '../../src/cli/serve/static-files.ts';
import { publish } from '../../src/publish/build.ts';
import { checkOptions } from '../../src/publish/options/index.ts';
import { contentOf, indexHere } from '../../src/publish/site-content.ts';
import { Stages } from '../../src/publish/stages.ts';
import { layoutsIn } from '../../src/site/pages/layouts.ts';
import { cleanUps } from './clean-ups.ts';
import { scratchFolder } from './scratch.ts';

const SUB_PATH = '/some/project';

/** rehelp's own layouts, compiled once for all tests. */
export const layouts = layoutsIn(new nunjucks.Environment(), undefined);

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

/** A build's steps in this thread, with Nunjucks alone, which spares it the start of Eleventy. */
async function renderInMemory({ out, ...given }, books) {
  const checked = checkOptions('build', given);
  const stages = new Stages(checked);
  const site = stages.link(books ?? (await stages.read(out)));
  const index = checked.options.search ? indexHere() : undefined;
  const write = (path, content) => {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), content);
  };
  const files = await contentOf(
    site,
    checked.options,
    stages,
    index,
  )(({ path, source }) => {
    const page = source();
    write(path, page.layout ? layouts.render(`${page.layout}.njk`, page.variables) : page);
  });
  for await (const { path, content } of files) write(path, content);
  return stages.report();
}

/** Builds a site from `books` (the model) or from `input` (paths). The rest are build options. */
export const buildSite = (options) => siteBy(publish, options);

/** The same site, for a test that is not about the build itself. */
export const renderSite = (options) => siteBy(renderInMemory, options);

async function siteBy(make, { books, ...options }) {
  const out = join(scratchFolder(), 'site');
  const report = await make({ ...options, out }, books);
  return {
    folder: out,
    report,
    read: (path) => readFileSync(join(out, path), 'utf8'),
    fileUrl: `${pathToFileURL(out)}/`,
    serve: () => serve(out),
  };
}
