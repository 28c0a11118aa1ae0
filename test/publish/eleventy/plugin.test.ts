import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Eleventy } from '@11ty/eleventy';
import { describe, expect, it } from 'vitest';
import { redirectLinks } from '../../../src/publish/eleventy/redirect-links.ts';
import { textFile } from '../../builders/text-file.ts';
import { inFolder, rehelp, runProgram } from '../../support/cli.ts';
import { projectRoot } from '../../support/corpus.ts';
import { scratchFolder, snapshotOf } from '../../support/scratch.ts';

const words = 'The kettle is on the second shelf, and the tea is in the tin.';

/** A CommonJS project, as `npm init -y` makes. */
function host(files = {}) {
  const folder = scratchFolder({
    'help/notes.tdct': textFile(`Notes\n${words}`),
    'help/more.tdct': textFile(`More\n${words}`),
    'eleventy.config.js': `
      const rehelp = require(${JSON.stringify(join(projectRoot, 'lib/eleventy.js'))});
      if (rehelp.default !== rehelp) throw new Error('.default is gone');
      module.exports = (config) => {
        config.addPlugin(rehelp, { input: 'help', siteUrl: 'https://example.org/', search: false });
        config.addPassthroughCopy({ public: '/' });
        config.addTransform('sign', (html) => html.replace('</body>', 'SIGNED</body>'));
        config.addGlobalData('eleventyComputed', { permalink: (data) => data.page.filePathStem + '.html' });
        return { dir: { input: 'pages' } };
      };`,
    'pages/about.md': 'About us',
    ...files,
  });
  const command = join(projectRoot, 'node_modules/@11ty/eleventy/cmd.cjs');
  return {
    folder,
    runCommand: (...args) => runProgram(process.execPath, [command, ...args], folder),
    run: () =>
      inFolder(folder, () =>
        new Eleventy().write().then(
          () => 0,
          () => 1,
        ),
      ),
    read: (path) => readFileSync(join(folder, '_site', path), 'utf8'),
    paths: () => Object.keys(snapshotOf(join(folder, '_site'))),
  };
}

describe('the Eleventy plugin without a path', () => {
  it('gives way to the host’s files, and the help still works', async () => {
    const { folder, run, read, paths } = host({
      'pages/index.md': 'Our home',
      'public/sitemap.xml': 'our map',
      'public/assets/site.css': 'our styles',
    });
    const isHostWhole = () =>
      expect(['index.html', 'about.html', 'sitemap.xml', 'assets/site.css'].map(read)).toEqual([
        '<p>Our home</p>\n',
        '<p>About us</p>\n',
        'our map',
        'our styles',
      ]);
    for (let round = 0; round < 2; round += 1) {
      const { status, stderr } = await run();
      expect(status).toBe(0);
      expect(stderr).toMatch(/file-clash \(3\)[^]*assets\/site\.css: is your own/);
      isHostWhole();
    }
    const page = read('en/notes/notes.html');
    expect(page).toContain('href="../../assets/site.rehelp.css"');
    expect(page).toContain('href="../../index.rehelp.html"');
    expect(read('assets/site.rehelp.css')).toContain('.sidebar');
    expect(read('index.rehelp.html')).toMatch(/en\/notes\/index\.html.*SIGNED/s);
    expect(paths()).toContain('404.html');

    expect((await rehelp(folder, ['build', 'help', '--out', '_site'])).status).toBe(2);
    isHostWhole();
  });

  it('removes its stale pages, and a later build leaves the host’s', async () => {
    const { folder, run, read, paths } = host();
    await run();
    rmSync(join(folder, 'help/more.tdct'));
    expect((await run()).stderr).toContain('book-dropped');
    expect(paths().filter((path) => /more|\.rehelp\.html/.test(path))).toEqual([]);
    expect(read('index.html')).toContain('SIGNED');
    expect((await rehelp(folder, ['build', 'help', '--out', '_site'])).status).toBe(0);
    expect(read('about.html')).toBe('<p>About us</p>\n');
  });

  it('fails where --formats leaves its pages out, and says how to keep them', async () => {
    const { runCommand: run, read } = host();
    expect(await run('--formats=md')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Add rehelp1 to the list'),
    });
    expect((await run('--formats=md,rehelp1')).status).toBe(0);
    expect(read('en/notes/notes.html')).toContain('kettle');
  });
});

describe('a host of the Eleventy plugin', () => {
  const hostWith = (settings, files) =>
    host({
      'eleventy.config.js': `
        const { readdirSync, writeFileSync } = require('node:fs');
        const rehelp = require(${JSON.stringify(join(projectRoot, 'lib/eleventy.js'))});
        module.exports = (config) => {
          ${settings}
          return { dir: { input: 'pages' } };
        };`,
      ...files,
    });

  it('lends layouts its filters, shortcodes and data, and gets the books', async () => {
    const { run, read } = hostWith(
      `config.addPlugin(rehelp, { input: 'help/notes.tdct', path: 'help', templates: 'own' });
      config.addPlugin(rehelp, { input: 'help/more.tdct', path: 'more' });
      config.addFilter('shout', (text) => text.toUpperCase());
      config.addShortcode('year', async () => '<b>1995</b>');`,
      {
        'own/topic.njk':
          '{% extends "rehelp/topic.njk" %}{% block footer %}{{ maker | shout }} {% year %}{% endblock %}',
        'pages/_data/maker.json': '"Lamp & Co"',
        'pages/books.njk':
          '{% for book in rehelp.books %}{{ book.title }} {{ book.language }} {{ book.url }};{% endfor %}',
      },
    );
    expect((await run()).status).toBe(0);
    expect(read('help/en/notes/notes.html')).toContain('LAMP &amp; CO <b>1995</b></body>');
    expect(read('books/index.html')).toBe(
      'Notes en /help/en/notes/index.html;More en /more/en/more/index.html;',
    );
  });

  it('changes no page by its own layouts, options or data', async () => {
    const layouts = join(projectRoot, 'templates/layouts');
    const tags = readdirSync(layouts).flatMap(
      (name) => readFileSync(join(layouts, name), 'utf8').match(/\{[{%].*?[%}]\}/g) ?? [],
    );
    const names = new Set(tags.join().match(/(?<![.\w])[a-z]\w*/g));
    for (const own of ['content', 'page']) names.delete(own);
    const plugin = `config.addPlugin(rehelp, { input: 'help', path: 'help', title: '<Tea>' });`;
    const hosts = [
      hostWith(plugin),
      hostWith(
        `${plugin}
        config.setNunjucksEnvironmentOptions({ autoescape: false, throwOnUndefined: true });
        for (const name of ${JSON.stringify([...names])}) config.addGlobalData(name, ['theirs']);`,
        { 'pages/_includes/base.njk': 'Their layout' },
      ),
    ];
    for (const { run } of hosts) await run();
    const [plain, busy] = hosts.map(({ folder }) => snapshotOf(join(folder, '_site/help')));
    expect(hosts[1].read('help/index.html')).toContain('<title>&lt;Tea&gt;</title>');
    expect(busy).toEqual(plain);
  });

  it('shows transforms and other plugins the final addresses', async () => {
    const { folder, run, read } = hostWith(
      `config.addTransform('sign', function (html) {
        return html + this.page.url + ' ' + this.page.outputPath;
      });
      config.on('eleventy.after', ({ results }) => {
        const seen = { files: readdirSync('_site'), urls: results.map(({ url }) => url) };
        writeFileSync('seen.json', JSON.stringify(seen));
      });
      config.addPlugin(rehelp, { input: 'help', search: false });`,
      { 'pages/lost.md': '---\npermalink: 404.html\neleventyExcludeFromCollections: true\n---' },
    );
    await run();
    expect(read('index.html')).toMatch(/\n\/ \.\/_site\/index\.html$/);
    expect(read('404.rehelp.html')).toMatch(/\n\/404\.rehelp\.html \.\/_site\/404\.rehelp\.html$/);
    const { files, urls } = JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'));
    expect(files).toEqual(expect.arrayContaining(['assets', 'index.html']));
    expect(urls).toContain('/');
    expect([...files, ...urls].join()).not.toContain('index.rehelp');
  });
});

it('builds in silence, beside a malformed package.json and with a slow filter', async () => {
  const folder = scratchFolder({
    'package.json': '{ "name": ',
    'help/notes.tdct': textFile(`Notes\n${words}`),
    'own/home.njk': '{% for n in range(2000) %}{{ title | slugify }}{% endfor %}',
    'make.mjs': `
      import { build } from ${JSON.stringify(join(projectRoot, 'lib/index.js'))};
      await build({ input: 'help', templates: 'own', search: false });`,
  });
  const result = await runProgram(process.execPath, ['make.mjs'], folder);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(folder, 'dist/index.html'), 'utf8')).toBe('notes'.repeat(2000));
});

it('redirects the addresses in tags, and never a document’s text', () => {
  const html = '<link href=../a.css><a href="a.css">href="../a.css"</a><img src="../a.css#x">';
  expect(redirectLinks(html, 'en/p.html', new Map([['a.css', 'b.css']]))).toBe(
    '<link href=../b.css><a href="a.css">href="../a.css"</a><img src="../b.css#x">',
  );
});
