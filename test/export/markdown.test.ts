import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../src/site/package-files.ts';
import { book, link, paragraph, topic, toTopic } from '../builders/model.ts';
import { entry, keywordIndex } from '../site/pages/books.ts';
import { library } from './books.ts';
import { asMarkdown, readMarkdown, tagged, wordsOf } from './support.ts';

const filesInNav = (nav) =>
  typeof nav === 'string' ? [nav] : Object.values(nav).flatMap(filesInNav);

describe('a Markdown export', () => {
  let files;
  beforeAll(async () => void (files = await asMarkdown(library())));

  it('gives a topic its title, keywords and context ids', () => {
    expect(files.get('en/guide/owls.md')).toBe(`---
title: Owls
keywords:
  - birds
  - "no"
context_ids: [1001]
context_hashes: [-5]
---

# Owls

Back to the [start](welcome.md "start").

Or the [contents](index.md).

Or the [index](index.keywords.md).
`);
  });

  it('links to pictures beside the topic, to anchors and to other books', () => {
    const source = files.get('en/guide/welcome.md');
    const [, picture] = /!\[Picture\]\((media\/\w+\.svg)\)\n\n- \[Owls\]\(owls.md\)/.exec(source);
    expect(files.has(`en/guide/${picture}`)).toBe(true);
    expect(source).toContain('- [Wrens](wrens.md#song)');
    expect(source).toContain('[trees](../../de/wald/bäume.md)');
    expect(source).toContain('(https://example.org/a_%28b%29?c&d)');
  });

  it("has the whole contents in the book's index.md", () => {
    expect(files.get('en/guide/index.md')).toContain(`# The guide

- [Welcome](welcome.md)
- Birds
    - [Owls](owls.md)
    - [Wrens](wrens.md)
    - [Their song](wrens.md#song)
`);
    expect(files.get('en/guide/index.md')).toContain('© The wardens');
  });

  it('lists every page once for mdBook and for MkDocs', () => {
    const pages = [...files.keys()].filter((path) => /(?<!SUMMARY)\.md$/.test(path)).sort();
    const summary = tagged(readMarkdown(files.get('SUMMARY.md')).tree, 'a');
    const listed = summary.map(({ properties }) => decodeURI(properties.href)).filter(Boolean);
    expect(listed.sort()).toEqual(pages);
    expect(files.get('SUMMARY.md')).toContain('- [Birds]()\n        - [Owls](en/guide/owls.md)');
    const { nav, hooks } = parse(files.get('mkdocs.yml'));
    expect(filesInNav(nav).sort()).toEqual(pages);
    expect(hooks.every((path) => files.has(path))).toBe(true);
  });

  it('keeps MkDocs to one folder where it has one language', async () => {
    const lone = await asMarkdown([book('notes', [topic('a', 'Summary')])]);
    const { docs_dir, hooks, nav, site_name } = parse(lone.get('mkdocs.yml'));
    expect([docs_dir, hooks, site_name]).toEqual(['en', ['mkdocs_deep_links.py'], 'The notes']);
    expect(filesInNav(nav)).toEqual(['index.md', 'notes/index.md', 'notes/summary.md']);
  });

  it('says what a topic without text did', async () => {
    const topics = [
      topic('a', 'Aim', ['Text.']),
      { ...topic('b', 'Onward', []), onOpen: toTopic('a') },
    ];
    const written = await asMarkdown([book('notes', topics)]);
    expect(written.get('en/notes/onward.md')).toContain(
      '# Onward\n\n[Aim](aim.md) <!-- not on the site -->\n',
    );
  });

  it('has a glossary, and one heading over all that the contents leave out', async () => {
    const terms = [...'abcde'].map((id) => topic(id, undefined, [`The meaning of ${id}.`]));
    const uses = terms.map(({ id }) =>
      paragraph('It is a ', link(`term ${id}`, toTopic(id, { popup: true })), ' here.'),
    );
    const topics = [
      topic('top', 'Top', uses),
      topic('far', 'Far', ['Text.']),
      topic('void', undefined, []),
      ...terms,
    ];
    const written = await asMarkdown([book('notes', topics, { contents: [entry('Top', 'top')] })]);
    expect(written.get('SUMMARY.md').match(/(?<=\[).*(?=\]\(\))/g)).toEqual([
      'Other topics',
      'Glossary',
    ]);
  });

  it("lists a keyword link's topics, without the keywords, which are often codes", () => {
    const [, source] = [...files].find(([path]) => path.includes('index.related-'));
    expect(source).toContain('# Related topics\n\n- [Owls](owls.md)\n- [Wrens](wrens.md)\n');
  });

  it('hides front matter from mdBook, and tells it the context numbers', () => {
    const chapter = (content, sub_items = [], path) => ({ Chapter: { content, sub_items, path } });
    const ids = '---\ncontext_ids: [1, -1]\nanchors:\n  x:\n    context_ids: [1]\n---\n';
    const book = chapter('', [chapter(ids, [], 'en/b/a.md')], 'en/b/index.md');
    const items = [chapter('---\ntitle: A\n---\n# A\n\n---\n', [chapter('---\ntitle: B\n---\nB')])];
    const script = packagePath('templates/export/mdbook-front-matter.mjs');
    const output = execFileSync(process.execPath, [script], {
      input: JSON.stringify([{}, { items: [...items, book] }]),
    });
    const [first, second] = JSON.parse(output).items;
    expect(first).toEqual(chapter('# A\n\n---\n', [chapter('B')]));
    expect(second.Chapter.content).toContain('{"1":"en/b/a.html#x","4294967295":"en/b/a.html"}');
  });
});

it.each([
  '<script>x</script>',
  'a: b #c',
  '=',
  '<<',
  'No',
  '1:30',
  '--- "a" \\',
  '*a* [b](c)',
  '0o7',
])('keeps the title and keyword %s as text', async (title) => {
  const indexes = [keywordIndex({ [title]: ['a'] })];
  const files = await asMarkdown([book('b', [topic('a', title, ['Text.'])], { title, indexes })]);
  const [, source] = [...files].find(([, content]) => content.includes('Text.'));
  const { data, tree } = readMarkdown(source);
  expect(data).toEqual({ title, keywords: [title] });
  expect(parse(source.split(/^---$/m)[1], { version: '1.1' })).toEqual(data);
  expect(wordsOf(tagged(tree, 'h1')[0])).toBe(title);
  expect(tagged(readMarkdown(files.get('SUMMARY.md')).tree, 'a').map(wordsOf)).toContain(title);
  expect(files.get('mkdocs.yml')).not.toContain('<');
  expect(files.get('book.toml')).toContain(`title = ${JSON.stringify(title)}\n`);
});
