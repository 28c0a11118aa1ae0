import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { describe, expect, it } from 'vitest';
import { serialize } from '../../src/export/markdown/serialize.ts';
import { simplify } from '../../src/export/markdown/simplify.ts';
import { mdastOf } from '../../src/export/markdown/to-mdast.ts';
import { escape } from '../../src/site/pages/markup.ts';
import { elementsOf, readMarkdown, wordsOf } from './support.ts';

const markdownOf = (html) =>
  serialize(
    mdastOf(
      simplify(fromHtml(html, { fragment: true }).children, { url: (url) => url, sizeOf() {} }),
    ),
  ).trimEnd();

const cases = (table) =>
  it.each(table)('%s', (_, html, ...lines) => expect(markdownOf(html)).toBe(lines.join('\n')));

const row = (tag, ...cells) => `<tr>${cells.map((c) => `<${tag}>${c}</${tag}>`).join('')}</tr>`;

const spot = (href, left, shape = '') =>
  `<a href="${href}" aria-label="${href.toUpperCase()}" style="left:${left}%;top:0%;width:25%;height:50%${shape}"></a>`;

describe('text', () => {
  cases([
    ['keeps spaces outside emphasis', '<p>a<strong> b </strong>c</p>', 'a **b** c'],
    ['joins emphasis across a space', '<p><em>a</em> <em>b</em></p>', '*a b*'],
    [
      'keeps a sign that touches a letter outside',
      '<p><strong>「a」</strong>の</p>',
      '「**a**」の',
    ],
    ['joins the halves of a link', '<p><a href="x">a</a><a href="x">b</a></p>', '[ab](x)'],
    ['breaks a line with two spaces', '<p><em>a <br> b</em></p>', '*a*  ', '*b*'],
    ['parts paragraphs at an empty line', '<p>a<br><br>b<br></p>', 'a', '', 'b'],
    [
      'escapes a tag as MkDocs can read',
      '<p>&lt;b> &amp;amp; R&amp;D 2</p>',
      '&lt;b> &amp;amp; R&D 2',
    ],
    ['leaves a lone tilde', '<p>PROGRA~1</p>', 'PROGRA~1'],
    ['escapes tildes that would strike out', '<p>~a~</p>', '&#126;a&#126;'],
    ['keeps the braces of a heading', '<h2>Sets {#a}</h2>', '## Sets {#a\\}'],
    ['keeps a subscript in its line', '<p>H<sub>2</sub>O</p>', 'H<sub>2</sub>O'],
    ['keeps an anchor in its line', '<p>a <span id="b"></span>c</p>', 'a <a id="b"></a>c'],
    [
      'leaves brackets that make no link',
      '<p>[FILES] [ab](c) [TOC]</p>',
      '[FILES] \\[ab]\\(c) \\[TOC]',
    ],
    ['leaves dollars that are no mathematics', '<p>$5, or $6</p>', '$5, or $6'],
    ['keeps dollars from GitHub', '<p>$<em>a</em>$</p>', '<span>&#36;</span>*a*<span>&#36;</span>'],
    ['leaves dollars in code', '<p><code>$a$</code></p>', '`$a$`'],
    ['drops soft hyphens', '<p>hous\u00ading</p>', 'housing'],
    ['writes a dead link as text', '<p><span class="dead-end" title="Gone">a</span></p>', 'a'],
  ]);

  it('stays text, whatever it is and wherever it stands', () => {
    const signs = [
      ...'\\`*_{}[]()<>#+-.!|~=&:;"^ ',
      'a',
      'é',
      'の',
      '1',
      '<b>',
      '&lt;',
      '<br>',
      '[ab]',
    ];
    const words = fc.string({ unit: fc.constantFrom(...signs), maxLength: 6 }).map(escape);
    const run = fc
      .tuple(fc.constantFrom('span', 'strong', 'em', 'code', 'a href="x"', 'br'), words)
      .map(([tag, value]) => (tag === 'br' ? '<br>' : `<${tag}>${value}</${tag.split(' ')[0]}>`));
    const places = fc.constantFrom(
      (line) => `<p>${line}</p>`,
      (line) => `<h2>${line}</h2>`,
      (line) => `<p><strong>${line}</strong></p>`,
      (line) => `<table><tr><td colspan="2">${line}</td></tr>${row('td', 'a', 'b')}</table>`,
      (line) => `<ul><li>${line}</li></ul>`,
      (line) => `<table>${row('th', 'a', 'b')}${row('td', line, 'c')}</table>`,
    );
    const known = /^(p|h2|ul|li|table|thead|tbody|tr|th|td|strong|em|code|a|br)$/;
    const letters = (tree) => wordsOf(tree).replace(/\s/g, '');
    fc.assert(
      fc.property(places, fc.array(run, { maxLength: 5 }), (place, runs) => {
        const html = place(runs.join('').replace(/<a href="x"> *<\/a>/g, ''));
        const { tree } = readMarkdown(markdownOf(html));
        expect(letters(tree)).toBe(letters(fromHtml(html, { fragment: true })));
        expect(elementsOf(tree, ({ tagName }) => !known.test(tagName))).toEqual([]);
      }),
      { numRuns: 300, seed: 17 },
    );
  });
});

describe('blocks', () => {
  cases([
    [
      'indents a nested list by four',
      '<ol start="3"><li><p>a</p><ul><li>b</li></ul></li><li>c</li></ol>',
      '3. a',
      '    - b',
      '4. c',
    ],
    [
      'sets an item off after a loose list',
      '<ol><li>a<ul><li><p>b</p><p>c</p></li></ul></li><li>d</li></ol>',
      '1. a\n\n    - b\n\n        c\n\n2. d',
    ],
    [
      'keeps letters',
      '<ol type="a" start="2"><li>x</li><li>y</li></ol>',
      '- b. x <!-- letters -->',
      '- c. y',
    ],
    [
      'keeps numerals',
      '<ol type="I" start="9"><li><p>x</p></li></ol>',
      '- IX. x <!-- numerals -->',
    ],
    [
      'indents code in a list',
      '<ul><li>a<pre>b\n c</pre></li></ul>',
      '-   a\n\n        b\n         c',
    ],
    [
      'lists the links of code under it',
      '<pre><code>f(<a href="t">T</a>  x);</code></pre>',
      '```\nf(T  x);\n```\n\n- [T](t) <!-- links in the code -->',
    ],
    [
      'writes terms as a list',
      '<dl><dt>a</dt><dd><p>b</p></dd><dt><em>c</em></dt><dd>d</dd></dl>',
      '- **a** <!-- terms -->\n\n    b\n\n- *c*\n\n    d',
    ],
    [
      'sets the label of a note in bold',
      '<div role="note"><h2>Tip</h2><p>a</p></div>',
      '> **Tip**\n>\n> a',
    ],
    [
      'numbers a row of fields once',
      '<ol><li class="row"><div class="field bullet"><p>1.</p></div><div class="field"><p>a</p></div></li></ol>',
      '1. a',
    ],
    [
      'lets the picture that marks a row lead its words',
      '<ul><li class="row"><div class="field bullet"><img src="p"></div><div class="field"><p>a</p></div></li></ul>',
      '- ![](p) a',
    ],
    [
      'does not link a picture to itself',
      '<a href="p" data-enlarge title="Enlarge"><img src="p" alt="Enlarge"></a>',
      '![](p)',
    ],
    [
      'names a sound once',
      '<figure><audio src="s" aria-label="Song"></audio><figcaption>Song</figcaption></figure>',
      '[Song](s)',
    ],
    ['quotes a note', '<div role="note"><p>a</p></div>', '> a <!-- callout -->'],
    [
      'keeps an anchor, and leaves a heading its own id',
      '<h2 id="a"><span id="here"></span>A</h2>',
      '<a id="here"></a>\n\n## A',
    ],
    [
      'lists hotspots under their picture, each once',
      `<p><span class="image-map"><img src="p" alt="P" width="200" height="90">${spot('x', 0)}${spot('x', 25)}${spot('y', 50, ';clip-path:polygon(0% 0%,100% 0%,50% 100%)')}</span></p>`,
      '![P](p)\n\n- [X](x) <!-- rect 0,0,50,45; rect 50,0,100,45 -->\n- [Y](y) <!-- poly 100,0,150,0,125,45 -->',
    ],
    ['links to a sound', '<audio src="s" aria-label="Song"></audio>', '[Song](s)'],
  ]);
});

describe('tables', () => {
  cases([
    [
      'lines up a narrow one',
      `<table>${row('th', 'Key', 'Does')}${row('td', 'a|b', '<p>c</p><p>d</p>')}</table>`,
      '| Key  | Does   |',
      '| ---- | ------ |',
      '| a\\|b | c<br>d |',
    ],
    [
      'takes no row of data for a head',
      `<table>${row('td', 'a', 'b')}${row('td', 'c', 'd')}</table>`,
      '|   |   |\n| - | - |\n| a | b |\n| c | d |',
    ],
    [
      'writes code with a bar as HTML',
      `<table>${row('th', 'a', 'b')}${row('td', '<code>*|</code>', 'c')}</table>`,
      '| a                 | b |\n| ----------------- | - |\n| <code>\\*\\|</code> | c |',
    ],
    [
      'leaves a wide one unpadded',
      `<table>${row('th', 'a', 'b')}${row('td', 'c', 'd'.repeat(120))}</table>`,
      `| a | b |\n| --- | --- |\n| c | ${'d'.repeat(120)} |`,
    ],
    [
      'keeps a list in its cell',
      `<table>${row('th', 'a', 'b')}${row('td', 'c', '<p>d</p><ol start="2"><li>e</li></ol>')}</table>`,
      '| a | b                              |\n| - | ------------------------------ |',
      '| c | d<ol start="2"><li>e</li></ol> |',
    ],
    [
      'writes a cell of text in one line of HTML, with the sign that leaves its emphasis',
      `<table><tr><td colspan="2"><strong>d=</strong>x</td></tr>${row('td', 'a', 'b')}</table>`,
      '<table>\n<tr>\n<td colspan="2"><strong>d</strong>=x</td>\n</tr>',
      '<tr>\n<td>a</td>\n<td>b</td>\n</tr>\n</table>',
    ],
    ['opens up one that only placed things', `<table>${row('td', 'a', 'b')}</table>`, 'a\n\nb'],
    [
      'uses HTML for merged cells, and Markdown inside it for links',
      `<table><tr><th colspan="2">a &lt;</th></tr>${row('td', 'b', '<a href="x">c</a>')}</table>`,
      '<table markdown="block">\n<tr>\n<th colspan="2">a &lt;</th>\n</tr>',
      '<tr markdown="block">\n<td>b</td>\n<td markdown="block">\n\n[c](x)\n\n</td>\n</tr>\n</table>',
    ],
  ]);
});

describe('what authors state', () => {
  cases([
    [
      'a folding section',
      '<details><summary>a <em>b</em></summary><p>c</p></details>',
      '<details markdown="block">',
      '<summary>a <em>b</em></summary>',
      '',
      'c',
      '',
      '</details>',
    ],
    [
      'a cell over two rows',
      '<table><tr><td rowspan=2>a<td>b<tr><td>c</table>',
      '<table>',
      '<tr>',
      '<td rowspan="2">a</td>',
      '<td>b</td>',
      '</tr>',
      '<tr>',
      '<td>c</td>',
      '</tr>',
      '</table>',
    ],
    [
      'a deep heading over a quotation',
      '<h6>a</h6><blockquote>b</blockquote>',
      '###### a',
      '',
      '> b',
    ],
  ]);
});
