import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { visit } from 'unist-util-visit';
import { describe, expect, it } from 'vitest';
import { build } from '../../src/index.ts';
import { book, link, paragraph, topic, toTopic } from '../builders/model.ts';
import { textFile } from '../builders/text-file.ts';
import { scratchFolder, snapshotOf } from '../support/scratch.ts';
import { buildSite } from '../support/site.ts';

const guide = () =>
  book('guide', [
    topic('a', 'First', [
      paragraph(link('on', toTopic('b')), ' or ', link('off', toTopic('gone'))),
    ]),
    topic('b', 'Second', ['{{ 1 + 1 }} {% raw %} <b>']),
  ]);

describe('a build', () => {
  it('writes a page for each topic, and reports on each book', async () => {
    const { report, read, folder } = await buildSite({ books: [guide()], search: false });
    expect(report).toEqual({
      ok: true,
      books: [
        {
          source: 'guide.hlp',
          title: 'The guide',
          path: 'en/guide/index.html',
          language: 'en',
          topics: 2,
          links: { resolved: 1, unresolved: 1 },
          pictures: 0,
        },
      ],
      diagnostics: [expect.objectContaining({ code: 'broken-link', topic: 'First' })],
    });
    expect(read('en/guide/first.html')).toContain('<a href="second.html">on</a>');
    expect(read('en/guide/second.html')).toContain('{{ 1 + 1 }} {% raw %} &#x3C;b>');
    expect(Object.keys(snapshotOf(folder))).toEqual(
      expect.arrayContaining(['.nojekyll', '404.html']),
    );
  });

  it('writes every page of a book that takes Eleventy several runs', async () => {
    const topics = Array.from({ length: 1001 }, (_, id) => topic(String(id), `Page ${id}`));
    const { folder, read } = await buildSite({ books: [book('long', topics)], search: false });
    const pages = Object.keys(snapshotOf(folder)).filter((path) => path.includes('/page-'));
    expect(pages).toHaveLength(1001);
    expect(read('en/long/page-1000.html')).toContain('About Page 1000.');
  });

  it('runs the user’s rehype plugins on each topic', async () => {
    const signed = (options) => async (tree, file) =>
      visit(tree, 'text', (node) => {
        if (node.value === 'on') node.value = `${options.word} ${file.path}`;
      });
    const rehypePlugins = [[signed, { word: 'from' }]];
    const { read } = await buildSite({ books: [guide()], search: false, rehypePlugins });
    expect(read('en/guide/first.html')).toContain('>from en/guide/first.html</a>');
  });

  it('keeps the words of a topic that cannot be converted', async () => {
    const odd = topic('a', 'Odd', [paragraph('Still here', { type: 'unheard-of' })]);
    const { read, report } = await buildSite({ books: [book('odd', [odd])], search: false });
    expect(report.diagnostics).toMatchObject([{ code: 'internal-error', topic: 'Odd' }]);
    expect(read('en/odd/odd.html')).toContain('Still here');
  });

  it('leaves the previous site when a layout fails', async () => {
    const folder = scratchFolder({
      'in/a.tdct': textFile('Title'),
      'own/topic.njk': '{{ nothing() }}',
    });
    const options = { input: join(folder, 'in'), out: join(folder, 'site') };
    await build(options);
    const before = snapshotOf(folder);
    await expect(build({ ...options, templates: join(folder, 'own') })).rejects.toThrow(
      /topic\.njk/,
    );
    expect(snapshotOf(folder)).toEqual(before);
  });

  it('names an output folder that cannot be written', async () => {
    const folder = scratchFolder({ 'a.tdct': textFile('Title') });
    const options = { input: folder, out: join(folder, 'a.tdct/site'), search: false };
    await expect(build(options)).rejects.toThrow(`${options.out}: the site cannot be written`);
  });

  it('writes nothing where there is nothing to publish', async () => {
    const folder = scratchFolder();
    const report = await build({ input: folder, out: join(folder, 'site') });
    expect(report).toMatchObject({
      ok: false,
      books: [],
      diagnostics: [{ code: 'nothing-to-publish' }],
    });
    expect(existsSync(join(folder, 'site'))).toBe(false);
  });
});
