import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readMarkdownBooks } from '../../../src/formats/markdown/read.ts';
import { encode } from '../../../src/text/code-pages.ts';
import { RED_SQUARE } from '../../export/books.ts';
import { folderOf, siteOf, told } from './support.ts';

const INDEX = '---\ntitle: Birds\n---\n\n# Birds\n\n- [Owls](owls.md)\n';

/** The paths of `files` are from the book's folder. */
async function read(files) {
  const all = Object.entries({ 'index.md': INDEX, 'owls.md': '# Owls\n', ...files });
  const folder = folderOf(
    new Map(all.map(([name, content]) => [posix.join('en/birds', name), content])),
  );
  const { books, diagnostics } = readMarkdownBooks(folder);
  const site = (await siteOf(books, { withHtml: true }))['en/birds'];
  const lines = told(diagnostics).map((line) => line.replace('source/en/birds/', ''));
  return { ...site, html: site.pages.owls.html, told: lines };
}

describe('Markdown as people type it', () => {
  it.each([
    ['a table', 'a | b\n-|-\n1 | 2', /<th[^>]*>a<\/th>.*<td[^>]*>2<\/td>/],
    ['a table in a quotation', '> | a | b |\n> |:-:|--|\n> | 1 | 2 |', /<blockquote>.*<table/],
    ['struck text', '~~gone~~', /<del[^>]*>gone/],
    ['a task', '- [x] done', /☑ done/],
    ['a bare address', 'See www.example.org now', /href="http:\/\/www.example.org\/"/],
    ['a footnote', 'Yes[^a]\n\n[^a]: Mostly.', /href="owls.html#user-content-fn-a".*Mostly/],
    ['an alert', '> [!TIP]\n> Listen.', /role="note".*<strong>Tip: <\/strong>Listen/],
    ['a labelled quotation', '> **Note** Listen.', /class="callout"/],
    ['a quotation', '> Hoot.', /<blockquote>/],
    ['HTML', '<dl><dt>Owlet<dd>A <b>young</b> owl</dl>', /<dt>Owlet<\/dt><dd>A <strong>young/],
    ['a link to a heading', '## Their call\n\n[up](#their-call)', /href="owls.html#their-call"/],
    ['a popup', '[owls](OWLS.md "popup")', /href="owls.html" aria-haspopup/],
  ])('has %s', async (_, body, expected) => {
    const { html, told } = await read({ 'owls.md': `# Owls\n\n${body}\n` });
    expect(html).toMatch(expected);
    expect(told).toEqual([]);
  });

  it('takes a small picture for the bullet of its item', async () => {
    const { html } = await read({
      'owls.md': '- ![](a.svg)<!-- 20x20 --> Hoot',
      'a.svg': RED_SQUARE,
    });
    expect(html).toMatch(/<li class="marked"><span class="marker"><img[^>]*width="20".*<p>Hoot/);
  });

  it('lets nothing run', async () => {
    const { html, told } = await read({
      'owls.md': '<script>x()</script>\n\n[a](javascript:x()) <b onclick="x()">b</b> ![c](c.svg)',
      'c.svg': RED_SQUARE.replace('<path', '<script>x()</script><path'),
    });
    expect(html).not.toMatch(/x\(\)|<img/);
    expect(told).toEqual([
      'owls.md:3: javascript:x() is neither a web address nor in the folder',
      'owls.md:3: c.svg holds a script or a link that could run one',
    ]);
  });

  const source = '---\ntitle: Chouette à l’aube\ncontext_ids: [7]\n---\n\nUn  \ndeux [x](x.md)\n';
  const crlf = source.replaceAll('\n', '\r\n');
  it.each([
    ['CRLF', crlf],
    ['CR', source.replaceAll('\n', '\r')],
    ['a byte-order mark', `\ufeff${source}`],
    ['UTF-16', Buffer.from(`\ufeff${crlf}`, 'utf16le')],
    ['big-endian UTF-16', encode(`\ufeff${crlf}`, 'utf-16be')],
  ])('is read with %s', async (_, saved) => {
    const plain = await read({ 'owls.md': source });
    expect(plain.told).toEqual(['owls.md:7: x.md is no page of these books']);
    expect(await read({ 'owls.md': saved })).toEqual(plain);
  });
});

describe('a book of Markdown files', () => {
  it('follows its index.md, and lists a new file after that', async () => {
    const { contents, copyright, pages } = await read({
      'index.md': '# Birds\n\n## Night\n\n1. [All owls](owls.md)\n    - [Gone](gone.md)\n\n© Us\n',
      'My Wrens.md': '# Wrens\n\nSmall.',
    });
    expect(contents).toEqual([
      ['Night', [['All owls', 'en/birds/owls.html']]],
      ['(other topics)', [['Wrens', 'en/birds/my-wrens.html']]],
    ]);
    expect([copyright, pages['my-wrens'].words]).toEqual(['© Us', 'WrensSmall.']);
  });

  it('keeps the URL of a renamed file, and that of a hidden one leads to the start', async () => {
    const { redirects, pages, told } = await read({
      'owls.md': '---\naliases: owl\n---\n[secret](secret.md)',
      'secret.md': '---\nhidden: true\n---\n',
    });
    expect(redirects).toEqual({
      'en/birds/owl.html': 'en/birds/owls.html',
      'en/birds/secret.html': 'en/birds/index.html',
    });
    expect([Object.keys(pages), pages.owls.links, told]).toEqual([['owls'], [], []]);
  });

  it('tells each fault with its file and line', async () => {
    const { told, deepLinks } = await read({
      'owls.md':
        '---\ncontext_ids: [0x10, ten]\nkeyword: a\n---\n[a](wrens.md#no)\n\n![b](b.png)\n[c](../../../c.pdf)',
      'wrens.md': '---\ntitle: Wrens\ncontext_ids:\n  - 16\n---\n',
      'yaml.md': '---\nlang: de\ntitle: a: b\n---\n',
    });
    expect(told).toEqual([
      'owls.md:3: `keyword` means nothing here; did you mean `keywords`?',
      'owls.md:7: b.png does not exist',
      'owls.md:8: ../../../c.pdf lies outside the folder',
      'owls.md:2: `context_ids` must hold whole numbers of 32 bits, not "ten"',
      'owls.md:5: wrens.md#no names no heading or anchor of its page',
      'wrens.md:4: context number 16 is also that of owls.md, which keeps it',
      expect.stringMatching(/^yaml.md:3: the front matter is not YAML/),
      'yaml.md:3: `title` must be text; put it in quotes',
    ]);
    expect(deepLinks.mapNumbers).toEqual({ 16: ['owls.html'] });
  });

  it('is read as 0.2.0 wrote it', async () => {
    const { contents, pages, indexes, lists, copyright, deepLinks, told } = await read({
      'index.md': `${INDEX}- [Index](index.keywords.md)\n\n© Us\n`,
      'index.keywords.md': '# Index\n',
      'index.related-0123456789ab.md': '# Related topics\n\n- [Owls](owls.md)\n- [W](wrens.md)\n',
      'owls.md': '---\ntitle: Owls\nkeywords:\n  - "no"\ncontext_hashes: [-5]\n---\n\n# Owls\n',
      'wrens.md': '# Wrens\n\n[Dusk](dusk.md)',
      'dusk.md': 'The end of the day.',
      '../../SUMMARY.md': '- [Owls](en/birds/owls.md)\n- [Dusk](en/birds/dusk.md)',
      'tits.md': '# Tits\n\n[More](index.related-0123456789ab.md)',
    });
    expect([contents[0], copyright, told]).toEqual([['Owls', 'en/birds/owls.html'], '© Us', []]);
    expect(indexes).toEqual([
      ['en/birds/index.keywords.html', [['no', ['en/birds/owls.html'], []]]],
    ]);
    expect(Object.keys(lists)).toEqual(['en/birds/index.related-0123456789ab.html']);
    expect([pages.dusk.kind, pages.wrens.kind, pages.wrens.links]).toEqual([
      'popup',
      'topic',
      ['dusk.html popup'],
    ]);
    expect(deepLinks.contexts).toEqual({ '-5': ['owls.html'] });
  });
});
