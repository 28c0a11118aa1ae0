/** Writes the JavaScript and CSS of lib/. `tsc` adds the types. */

import { existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

/** The first with `light-dark()` and `:has()`. The styles get the prefixes that these need. */
const browsers = ['chrome123', 'edge123', 'firefox121', 'safari17.5', 'ios17.5'];
const forBrowsers = {
  bundle: true,
  minify: true,
  target: ['es2022', ...browsers],
  entryNames: '[name]',
};

// The types of existing modules stay, so that `tsc --build` can skip its work when nothing changed.
for (const path of globSync('lib/**')) {
  const source = path.replace(/^lib(\/.*)\.d\.ts$/, 'src$1.ts');
  if (source === path || !existsSync(source)) rmSync(path);
}

await Promise.all([
  // Node takes a millisecond to load a module, and a build needs hundreds of ours.
  build({
    entryPoints: [
      'src/index.ts',
      'src/eleventy.ts',
      'src/cli/main.ts',
      'src/publish/eleventy/config.ts',
      'src/publish/eleventy/worker.ts',
      'src/publish/markdown/worker.ts',
      'src/publish/search/worker.ts',
    ],
    outdir: 'lib',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20.20',
  }),
  build({
    ...forBrowsers,
    entryPoints: ['src/browser/*.ts', 'templates/styles/site.css'],
    outdir: 'lib/browser',
  }),
  build({
    ...forBrowsers,
    entryPoints: ['src/browser/book/book.ts', 'templates/styles/book.css'],
    outdir: 'lib/browser/book',
  }),
]);
