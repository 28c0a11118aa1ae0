import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { fingerprint } from '../../../src/model/assets.ts';
import { startFullTextIndex } from '../../../src/site/search/full-text.ts';
import { book, topic } from '../../builders/model.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { buildSite } from '../../support/site.ts';

let children;
const onSpawn = ({ process }) => children.push(process);
const running = () => children.filter((child) => child.exitCode === null && !child.signalCode);

beforeEach(() => {
  children = [];
  subscribe('child_process', onSpawn);
});
afterEach(() => {
  unsubscribe('child_process', onSpawn);
  vi.unstubAllEnvs();
});

/** An index that has been fed `counts[language]` topics. */
function fedIndex(counts, html = (n) => `<p>word${n} shared${n % 7} text</p>`) {
  const books = Object.entries(counts).map(([language, length]) =>
    book('b', Array.from({ length }), { language }),
  );
  const index = startFullTextIndex(books);
  for (const { language, topics } of books) {
    const edition = { language, folder: `${language}/b` };
    topics.forEach((_, n) => {
      index.add({ path: `${language}/b/${n}.html`, title: `T${n}`, edition }, { html: html(n) });
    });
  }
  return index;
}

async function written(index) {
  const folder = scratchFolder();
  await index.finish(folder);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return {
    parts: JSON.parse(readFileSync(join(folder, 'assets/search/parts.json'), 'utf8')),
    hashes: Object.fromEntries(
      files.map((file) => [relative(folder, file), fingerprint(readFileSync(file))]),
    ),
  };
}

it('deals a large language out to several indexes, with the same bytes each time', async () => {
  const counts = { de: 5, en: 1500, ja: 5 };
  const first = await written(fedIndex(counts));
  expect(first.parts).toEqual([
    ['de', 1],
    ['en', 2],
    ['ja', 1],
  ]);
  expect(await written(fedIndex(counts))).toEqual(first);
  expect(children).toHaveLength(4);
  expect(running()).toEqual([]);
});

it('writes none of Pagefind’s own interfaces', async () => {
  const { hashes } = await written(fedIndex({ en: 1 }));
  const code = Object.keys(hashes).flatMap((path) => /[\w-]+\.(js|css)$/.exec(path)?.[0] ?? []);
  expect(code.sort()).toEqual(['pagefind-worker.js', 'pagefind.js']);
});

it('writes no index where no topic has text', async () => {
  const { parts, hashes } = await written(fedIndex({ en: 2 }, () => '<img alt="">'));
  expect([parts, Object.keys(hashes).length, running()]).toEqual([[], 1, []]);
});

it('does not fail where the only text is punctuation', async () => {
  const { parts } = await written(fedIndex({ en: 1 }, () => '<p>...</p>'));
  expect(parts).toEqual([['en', 1]]);
});

it('leaves no process when it is given up', async () => {
  const index = fedIndex({ en: 10 });
  expect(running()).toHaveLength(1);
  await index.abort();
  await index.abort();
  expect(running()).toEqual([]);
});

it('stops the other processes when one dies', async () => {
  const index = fedIndex({ en: 1500 });
  children[1].kill('SIGKILL');
  await expect(index.finish(scratchFolder())).rejects.toThrow('Pagefind stopped (SIGKILL)');
  expect(running()).toEqual([]);
});

it('publishes the site with a warning when the binary is missing', async () => {
  vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', join(scratchFolder(), 'missing'));
  const { report, read } = await buildSite({ books: [book('manual', [topic('a', 'Printing')])] });
  expect(report.ok).toBe(true);
  expect(report.diagnostics).toMatchObject([
    {
      severity: 'warning',
      code: 'search-failed',
      message: expect.stringContaining('did not start'),
    },
  ]);
  expect(read('assets/search/en.js')).toContain('Printing');
});
