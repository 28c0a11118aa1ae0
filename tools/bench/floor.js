// The floor: Eleventy alone writes a site's finished pages again.
// It is plain JavaScript so that no compiler's start-up is timed with it.

import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { Eleventy } from '@11ty/eleventy';

const [site, out] = process.argv.slice(2);
const paths = readdirSync(site, { recursive: true }).filter((path) => path.endsWith('.html'));
const input = join(out, 'empty');
mkdirSync(input, { recursive: true });

const eleventy = new Eleventy(input, out, {
  configPath: false,
  quietMode: true,
  config(config) {
    config.addTemplate('pages.11ty.js', ({ path }) => readFileSync(join(site, path), 'utf8'), {
      paths,
      pagination: { data: 'paths', size: 1, alias: 'path' },
      permalink: ({ path }) => path,
      eleventyExcludeFromCollections: true,
    });
  },
});
eleventy.disableLogger();
await eleventy.write();
