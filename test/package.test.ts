/** The tarball, laid out in a project outside the checkout with only its declared dependencies. */

import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { textFile } from './builders/text-file.ts';
import { runProgram } from './support/cli.ts';
import { projectRoot } from './support/corpus.ts';
import { scratchFolder, snapshotOf } from './support/scratch.ts';

const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));

const project = scratchFolder({
  'package.json': '{"type": "module"}',
  'help/notes.tdct': textFile(
    'Notes\nThe {{ kettle }} is on the shelf, and the tea is in the tin.',
  ),
  'library.js': `
    import { toHtml } from 'hast-util-to-html';
    import { build, modelToHast, readDocument } from 'rehelp';
    import { unified } from 'unified';
    const { ok } = await build({ input: ['help'], out: 'by-library' });
    const { books } = await readDocument('help/notes.tdct');
    const tree = await unified().use(modelToHast).run(books[0].topics[0].content);
    console.log(ok, toHtml(tree));`,
  'typed.ts': `
    import { build, type Book, readDocument } from 'rehelp';
    import rehelp, { type PluginOptions } from 'rehelp/eleventy';
    export const books: Book[] = (await readDocument('a')).books;
    export const plugin: [typeof rehelp, PluginOptions] = [rehelp, { path: 'help' }];
    // @ts-expect-error
    await build({ out: 1 });`,
  'eleventy.config.js': `
    import rehelp from 'rehelp/eleventy';
    export default function (config) {
      config.addPlugin(rehelp, { input: ['help'], path: 'docs/help', siteUrl: 'https://example.org/' });
      config.addGlobalData('layout', 'base.njk');
      config.addGlobalData('eleventyComputed', { permalink: (data) => data.page.filePathStem + '.htm' });
      return { dir: { input: 'pages' }, templateFormats: ['md'] };
    }`,
  'pages/about.md': 'There is {{ collections.all.size }} page.',
  'pages/_includes/base.njk': 'HOST {{ content | safe }}',
});
const installed = join(project, 'node_modules/rehelp');
const node = (...args) => runProgram(process.execPath, args, project);
const read = (path) => readFileSync(join(project, path), 'utf8');

beforeAll(async () => {
  // Packing the checkout itself would compile it again under the other tests.
  const copy = scratchFolder();
  for (const name of readdirSync(projectRoot).filter(
    (name) => !/^(\.git|node_modules|dist)$/.test(name),
  )) {
    cpSync(join(projectRoot, name), join(copy, name), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  await runProgram('npm', ['pack'], copy);
  mkdirSync(installed, { recursive: true });
  const tarball = join(copy, `rehelp-${manifest.version}.tgz`);
  await runProgram('tar', ['-xzf', tarball, '--strip-components=1'], installed);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(projectRoot, 'node_modules', name), link, 'junction');
  }
});

describe('the package', () => {
  it('holds only what it needs', () => {
    const needed =
      /^(docs\/|lib\/|templates\/(export|layouts|strings|init)\/|(package\.json|README\.md|LICENSE)$)/;
    const paths = Object.keys(snapshotOf(installed));
    expect(paths).toContain(manifest.bin.rehelp);
    expect(paths.filter((path) => !needed.test(path))).toEqual([]);
  });

  it('holds every file that its README and docs link to', () => {
    const pages = Object.keys(snapshotOf(installed)).filter((path) => path.endsWith('.md'));
    const proseOf = (page) =>
      readFileSync(join(installed, page), 'utf8').replace(/```.*?```|`[^`\n]*`/gs, '');
    const targets = pages.flatMap((page) =>
      [...proseOf(page).matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, target]) =>
        join(dirname(page), target),
      ),
    );
    expect(targets).toContain(join('docs', 'cli.md'));
    expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
  });

  it('builds every format from the command line', async () => {
    const command = join(installed, manifest.bin.rehelp);
    const samples = join(projectRoot, 'content');
    const result = await node(command, 'build', 'help', samples, '--out', 'by-command', '--strict');
    expect(result).toMatchObject({ status: 0 });
    expect(read('by-command/en/notes/notes.html')).toContain('kettle');
    expect((await node(command, '--version')).stdout).toBe(`${manifest.version}\n`);
  });

  it('builds and reads as a library, without a word of its own', async () => {
    const { stdout, stderr } = await node('library.js');
    expect(stdout).toMatch(/^true <.*kettle.*>\n$/);
    expect(stderr).toBe('');
    expect(read('by-library/en/notes/notes.html')).toContain('kettle');
  });

  it('has types', async () => {
    const compiler = join(projectRoot, 'node_modules/typescript/bin/tsc');
    const options = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
    const result = await node(compiler, ...options, 'typed.ts');
    expect(result).toMatchObject({ status: 0, stdout: '' });
  });

  it('puts the help under a path of an Eleventy site, and leaves the rest alone', async () => {
    const eleventy = 'node_modules/@11ty/eleventy/cmd.cjs';
    await node(eleventy, '--dryrun');
    expect(existsSync(join(project, '_site'))).toBe(false);

    expect(await node(eleventy)).toMatchObject({ status: 0 });
    const paths = Object.keys(snapshotOf(join(project, '_site')));
    expect(paths.filter((path) => !path.startsWith('docs/help/'))).toEqual(['about.htm']);
    expect(paths.some((path) => path.endsWith('/assets/search/main.js'))).toBe(true);
    expect(read('_site/about.htm')).toBe('HOST <p>There is 1 page.</p>\n');
    const page = read('_site/docs/help/en/notes/notes.html');
    expect(page).toMatch(/^<!doctype html>.*\{\{ kettle \}\}/is);
    expect(page).toContain('href="https://example.org/docs/help/en/notes/');
  });
});
