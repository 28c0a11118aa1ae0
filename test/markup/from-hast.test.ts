import { fromHtml } from 'hast-util-from-html';
import { describe, expect, it, vi } from 'vitest';
import { fromHast } from '../../src/markup/index.ts';
import { convert, options } from './support.ts';

const html = (source, more) => convert(source, more).html;

describe('HTML in the model', () => {
  it.each([
    ['spaces', '<p> a <b> b </b> c <br> d </p>', '<p>a <strong>b </strong>c<br>d</p>'],
    ['an unknown element', '<x-y>a<constructor>b</constructor></x-y>', '<p>ab</p>'],
    ['lines between blocks', 'a<div></div>b<p>c</p>d', '<p>a</p><p>b</p><p>c</p><p>d</p>'],
    ['scripts', 'H<sub>2</sub>O<sup>+</sup>', '<p>H<sub>2</sub>O<sup>+</sup></p>'],
    ['a quotation', '<blockquote>a</blockquote>', '<blockquote><p>a</p></blockquote>'],
    ['code alone', '<code>a()</code>', '<p><code>a()</code></p>'],
    ['a rule', 'a<hr>b', '<p>a</p><hr><p>b</p>'],
    [
      'preformatted text',
      '<pre>\na  <b>b</b>\n\n  c\n</pre>',
      '<pre tabindex="0" dir="ltr"><code>a  <strong>b</strong>\n\n  c</code></pre>',
    ],
    [
      'a folding section',
      '<details open><summary>More</summary>a</details>',
      '<details class="fold" open><summary>More</summary><p>a</p></details>',
    ],
    [
      'a list beside its item',
      '<ol type=a start=3><li>a</li><ul><li>b</ul></ol>',
      '<ol type="a" start="3"><li><p>a</p><ul><li>b</li></ul></li></ol>',
    ],
    ['definitions', '<dl><dt>a<dd>b</dl>', '<dl><dt>a</dt><dd>b</dd></dl>'],
    [
      'a link round blocks',
      '<a href=x><p>a</p><p>b</p></a>',
      '<p><a href="x">a</a></p><p><a href="x">b</a></p>',
    ],
    [
      'anchors, named and nested',
      '<a name="search"></a><p id="a.b"><a href=x><i id=ü>a</i></a><b id=ü></b>',
      '<p><span id="at-search"></span><span id="a_2eb"></span><a href="x"><span id="ü"></span><em>a</em></a></p>',
    ],
    [
      'a picture on another host',
      '<img src="https://example.org/a.png" alt="Lamp">',
      '<p><a href="https://example.org/a.png">Lamp</a></p>',
    ],
    ['what was hidden', '<p hidden>a</p><script>b</script><style>c</style>d', '<p>d</p>'],
    ['typed bullets, as text', '<p>• a</p><p>• b</p>', '<p>• a</p><p>• b</p>'],
  ])('%s', (_, source, expected) => expect(html(source)).toBe(expected));

  it.each([
    ['123456', '', '123456'],
    ['1136', '', '1234'],
    ['2424', 'Other', '2323'],
    ['344', 'Heading', '122'],
  ])('makes the levels %s, under the title "%s", into %s', (levels, title, expected) => {
    const source = [...levels].map((level) => `<h${level}>Heading</h${level}>`).join('');
    expect(
      html(source, { title })
        .match(/(?<=<h)\d/g)
        .join(''),
    ).toBe(expected);
  });

  it('keeps spans and headers, and guesses none', () => {
    const rows = '<tr><td><th colspan=2>a<tr><th rowspan=9>b<td>c<td>d<tr><td>e';
    expect(/<table>.*<\/table>/.exec(html(`<table>${rows}</table>`))[0]).toBe(
      '<table><thead><tr><td></td><th scope="col" colspan="2">a</th></tr></thead><tbody>' +
        '<tr><th scope="row" rowspan="2">b</th><td>c</td><td>d</td></tr><tr><td>e</td></tr></tbody></table>',
    );
  });

  it('washes the colour behind a cell, a paragraph and a word', () => {
    const presentationOf = ({ tagName }) =>
      tagName === 'p' ? { format: { background: '#ff0000' } } : undefined;
    const source = '<table><tr bgcolor=Aqua><td>a</table><p>b</p><mark>c</mark>';
    const { html, css } = convert(source, { presentationOf });
    expect(html).toMatch(
      /<td class="s\w+">a.*<div class="frame washed s\w+"><p>b.*<span class="s\w+">c/,
    );
    expect(css.match(/background:light-dark/g)).toHaveLength(3);
  });

  it('gives an image map’s areas their shapes', () => {
    const areas =
      '<area shape=circle coords="50,25,10" href=x><area shape=poly coords="0,0,20,0,0,10" href=y>';
    expect(
      html(`<img src=a usemap=#M><map name=m>${areas}</map>`).match(/(?<=style=")[^"]+/g),
    ).toEqual([
      'left:40%;top:30%;width:20%;height:40%;z-index:716;clip-path:ellipse(50% 50% at 50% 50%)',
      'left:0%;top:0%;width:20%;height:20%;z-index:799;clip-path:polygon(0% 0%,100% 0%,0% 100%)',
    ]);
  });

  it('keeps the words of what nests past the limit, and says so once', () => {
    let deep = fromHtml('<p>lamp</p><script>oil</script>', { fragment: true }).children;
    for (let count = 0; count < 20_000; count += 1) {
      deep = [
        { type: 'element', tagName: count % 2 ? 'ul' : 'li', properties: {}, children: deep },
      ];
    }
    const onTooDeep = vi.fn();
    const root = JSON.stringify(
      fromHast({ type: 'root', children: deep }, { ...options, onTooDeep }),
    );
    expect([root.includes('lamp'), root.includes('oil')]).toEqual([true, false]);
    expect(onTooDeep).toHaveBeenCalledOnce();
  });
});
