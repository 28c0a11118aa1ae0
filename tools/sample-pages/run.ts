/** Draws random pages of over 500 characters by seed, and screenshots them, six to a sheet. */

import { readFileSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { toHtml } from 'hast-util-to-html';
import { chromium } from 'playwright-core';
import { writeFiles } from '../../src/publish/output/files.ts';
import { MEDIA_FOLDER } from '../../src/site/types.ts';
import { drawPages, type DrawnPage } from './draw.ts';

const PAGES_PER_SHEET = 6;
const SHEET = { width: 1950, height: 1700 };
const SHEET_STYLE = `
  body { display: grid; grid: 1fr 1fr / repeat(3, 1fr); height: 100vh; margin: 0 }
  section { min-width: 0; overflow: hidden; padding: 0 20px; outline: 1px solid; zoom: .8 }
  section > small { display: block; margin-bottom: 8px; color: #b00 }`;

function sheetOf(pages: DrawnPage[], first: number): string {
  const styles = [...new Set(pages.map(({ css }) => css)), SHEET_STYLE].join('');
  const sections = pages.map(({ name, html }, index) => {
    const caption = toHtml({ type: 'text', value: `${first + index}. ${name}` });
    return `<section><small>${caption}</small>${html}</section>`;
  });
  return `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="../../site.css">
    <style>${styles}</style>${sections.join('')}`;
}

const { values, positionals: sets } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '40' },
  },
});
const [seed, count] = [Number(values.seed), Number(values.count)];
if (sets.length === 0 || !Number.isInteger(seed) || !(count > 0)) {
  console.error('Usage: npm run sample-pages -- [--seed N] [--count N] FOLDER...');
  process.exit(2);
}

const pages = await drawPages(sets, count, seed);
const out = await mkdtemp(join(tmpdir(), `rehelp-sample-${seed}-`));
const media = pages.flatMap((page) => [...page.media]);
writeFiles(out, [
  {
    path: 'site.css',
    content: readFileSync(new URL('../../lib/browser/site.css', import.meta.url)),
  },
  ...media.map(([name, content]) => ({ path: `${MEDIA_FOLDER}/${name}`, content })),
]);

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-gpu', '--disable-quic'],
});
try {
  const tab = await browser.newPage({ viewport: SHEET });
  for (let first = 0; first < pages.length; first += PAGES_PER_SHEET) {
    const number = first / PAGES_PER_SHEET + 1;
    // As deep as a topic's page, so that its pictures are found.
    const path = `sheets/html/${number}.html`;
    writeFiles(out, [
      { path, content: sheetOf(pages.slice(first, first + PAGES_PER_SHEET), first + 1) },
    ]);
    await tab.goto(pathToFileURL(join(out, path)).href);
    await tab.screenshot({ path: join(out, `${number}.png`) });
  }
} finally {
  await browser.close();
}
pages.forEach(({ name }, index) => console.log(`${index + 1}. ${name}`));
console.log(`The sheets are in ${out}`);
