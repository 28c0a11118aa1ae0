import { fromHtml } from 'hast-util-from-html';
import { expect, it } from 'vitest';
import { readArticle } from '../../../src/site/search/topic-text.ts';

const read = (html) => readArticle(fromHtml(html, { fragment: true }), 'Title');

it.each([
  [
    'parts blocks and cells',
    '<p>one</p><table><td>two</td><td>three</td></table>',
    'one two three',
  ],
  ['keeps a word whole across styles', '<p><strong>F</strong>ile<br>menu</p>', 'File menu'],
  ['drops soft hyphens', 'Druck\u00adluft', 'Druckluft'],
  ['gives letters their usual width', 'ﾌﾟﾘﾝﾀ ＡＢＣ１。', 'プリンタ ABC1。'],
  ['drops half of a surrogate pair', 'a\ud800b 😀', 'ab 😀'],
  ['drops a heading that repeats the title', '<h1>Title</h1><p>text</p>', 'text'],
  ['keeps any other heading', '<h1>Other</h1><p>text</p>', 'Other text'],
  [
    'drops the hint of a dead link',
    'See <span>it<span role="tooltip">Gone</span></span>',
    'See it',
  ],
])('%s', (_, html, expected) => {
  expect(read(html).sections).toEqual([[expected]]);
});

it('starts a section at each heading with an id, at any depth', () => {
  expect(read('one<div><h2 id="a">A</h2>two</div>three<h3 id="b">B</h3>').sections).toEqual([
    ['one'],
    ['two three', 'A', 'a'],
    ['', 'B', 'b'],
  ]);
});

it('tells a list of links from prose with links', () => {
  const page = (words) => `<p><a href="x.html">A topic</a> ${words}</p>`.repeat(8);
  expect([read(page('')).isList, read(page('says more about it')).isList]).toEqual([true, false]);
});
