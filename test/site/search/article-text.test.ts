import { expect, it } from 'vitest';
import { articleText } from '../../../src/site/search/article-text.ts';

it.each([
  [
    'parts blocks and cells',
    '<p>one</p><table><td>two</td><td>three</td></table>',
    'one two three',
  ],
  ['keeps a word whole across styles', '<p><strong>F</strong>ile<br>menu</p>', 'File menu'],
  ['reads past a bracket in an attribute', '<a title="a > b">link</a>', 'link'],
  ['decodes entities once', '&#x3C;stdio.h> &#x26;amp; &lt;', '<stdio.h> &amp; <'],
  ['drops soft hyphens', 'Druck\u00adluft', 'Druckluft'],
  ['gives letters their usual width', 'ﾌﾟﾘﾝﾀ ＡＢＣ１。', 'プリンタ ABC1。'],
  ['drops half of a surrogate pair, which JSON cannot carry', 'a\ud800b 😀', 'ab 😀'],
  ['drops a heading that repeats the title', '<h1 class="x">Title</h1><p>text</p>', 'text'],
  ['keeps any other heading', '<h1>Other</h1><p>text</p>', 'Other text'],
])('%s', (_, html, expected) => {
  expect(articleText(html, 'Title')).toBe(expected);
});
