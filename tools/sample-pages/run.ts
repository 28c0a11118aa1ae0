/** Draws random pages of over 500 characters by seed, and screenshots them in columns. */

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { toHtml } from 'hast-util-to-html';
import { chromium } from 'playwright-core';

import { MEDIA_FOLDER } from '../../src/site/types.ts';
import { drawPages, type DrawnPage } from './draw.ts';

const SHEET = { width: 1950, height: 1700 };
/** As deep as a topic's page, so that its pictures are found. */
const SHEET_PATH = 'sheets/html/all.html';
const COLUMNS = 4;
/** In pixels. A longer page is shown down to here. */
const LONGEST_PAGE = 2 * SHEET.height;
const SHEET_STYLE = `
  body { display: block; height: 100vh; margin: 0; columns: ${COLUMNS}; column-gap: 0; column-fill: auto }
  section { padding: 0 20px 24px; border-top: 3px solid #b00; zoom: .8 }
  section > small { display: block; margin-bottom: 8px; color: #b00 }
  .scroller, pre { overflow: clip !important }`;

function sheetOf(pages: DrawnPage[]): string {
  const styles = [...new Set(pages.map(({ css }) => css)), SHEET_STYLE].join('');
  const sections = pages.map(({ name, html }, index) => {
    const caption = toHtml({ type: 'text', value: `${index + 1}. ${name}` });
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
    dark: { type: 'boolean' },
  },
});
const [seed, count] = [Number(values.seed), Number(values.count)];
if (sets.length === 0 || !Number.isInteger(seed) || !(count > 0)) {
  console.error('Usage: npm run sample-pages -- [--seed N] [--count N] [--dark] FOLDER...');
  process.exit(2);
}

const pages = await drawPages(sets, count, seed);
const out = await mkdtemp(join(tmpdir(), `rehelp-sample-${seed}-`));
const media = pages.flatMap((page) => [...page.media]);
const files = [
  {
    path: 'site.css',
    content: readFileSync(new URL('../../lib/browser/site.css', import.meta.url)),
  },
  { path: SHEET_PATH, content: sheetOf(pages) },
  ...media.map(([name, content]) => ({ path: `${MEDIA_FOLDER}/${name}`, content })),
];
for (const { path, content } of files) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-gpu', '--disable-quic'],
});
try {
  const tab = await browser.newPage({
    viewport: SHEET,
    colorScheme: values.dark ? 'dark' : 'light',
  });
  await tab.goto(pathToFileURL(join(out, SHEET_PATH)).href);
  const width = await tab.evaluate((longest) => {
    const beyond = [...document.querySelectorAll('article')].flatMap((article) => {
      let height = 0;
      return [...article.children].filter((block) => {
        const isBeyond = height > longest;
        for (const box of block.getClientRects()) height += box.height;
        return isBeyond;
      });
    });
    for (const block of beyond) block.remove();
    return document.documentElement.scrollWidth;
  }, LONGEST_PAGE);
  for (let sheet = 0; sheet * SHEET.width < width; sheet += 1) {
    await tab.evaluate(
      (left) => window.scrollTo({ left, behavior: 'instant' }),
      sheet * SHEET.width,
    );
    await tab.screenshot({ path: join(out, `${sheet + 1}.png`) });
  }
} finally {
  await browser.close();
}
pages.forEach(({ name }, index) => console.log(`${index + 1}. ${name}`));
console.log(`The sheets are in ${out}`);
