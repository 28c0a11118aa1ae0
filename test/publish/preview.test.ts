import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { build } from '../../src/publish/build.ts';
import { exportBooks } from '../../src/publish/export.ts';
import { Preview } from '../../src/publish/preview/index.ts';
import { projectRoot } from '../support/corpus.ts';
import { scratchFolder, snapshotOf } from '../support/scratch.ts';

const weather = join(projectRoot, 'content/weather');
const folder = scratchFolder({ 'intro.md': 'Welcome', 'own.css': 'b{}', 'edits/.keep': '' });
const at = (path) => join(folder, path);

function save(path, text) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), text);
}

const preview = new Preview(scratchFolder());
afterAll(() => preview.stop());

/** Gives the paths of the pages that were converted. */
async function update(options, input) {
  const converted = [];
  const rehypePlugins = [() => (_, file) => void converted.push(file.path)];
  await preview.update({ ...options, rehypePlugins }, { input, templates: '' });
  return converted;
}

async function expectCleanBuild(options, input) {
  const out = join(scratchFolder(), 'site');
  const report = await preview.update(options, { input, templates: '' });
  expect(report).toEqual(await build({ ...options, out }));
  for (const path of Object.keys(snapshotOf(out)).filter((each) => each !== '.rehelp.json')) {
    expect(String(await preview.read(path)), path).toBe(readFileSync(join(out, path), 'utf8'));
  }
}

it('converts only the topics that an edit touches, and shows what a clean build does', async () => {
  const own = { edits: at('edits'), intro: at('intro.md'), stylesheet: at('own.css') };
  const options = { input: weather, downloads: true, ...own };
  const [, ...pages] = await update(options, '1');
  const [first, second, third] = pages.map((page) => `edits/${page.replace(/html$/, 'md')}`);
  save('intro.md', 'Welcome aboard');
  save('own.css', 'b{color:teal}');
  expect(await update(options, '1')).toEqual([]);
  save(first, 'The <font color=red>anemometer</font> is new.');
  expect(await update(options, '1')).toEqual([pages[0]]);

  rmSync(at(first));
  save(second, '---\ntitle: Gusts\n---\nThe samovar is new.');
  save(third, '---\nhidden: true\n---\n');
  await expectCleanBuild(options, '1');
  expect(String(await preview.read(pages[1]))).toContain('samovar');
});

it('does the same for Markdown as the source', async () => {
  await exportBooks({ input: weather, format: 'markdown', out: at('source') });
  const options = { input: at('source'), search: false };
  const [, ...pages] = await update(options, '1');
  const [first, second] = pages.map((page) => `source/${page.replace(/html$/, 'md')}`);
  save(first, `${readFileSync(at(first))}\nSee [a new page](new.md).`);
  expect(await update(options, '2')).toEqual([pages[0]]);

  save('source/en/weather/new.md', '# New');
  rmSync(at(second));
  await expectCleanBuild(options, '3');
  expect(String(await preview.read(pages[0]))).toContain('<a href="new.html">a new page');
});
