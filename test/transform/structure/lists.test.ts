import { describe, expect, it } from 'vitest';
import {
  bold,
  fixed,
  formatted,
  hanging,
  htmlOf,
  link,
  p,
  picture,
  table,
  to,
} from '../support.ts';

const inner = { indentStart: 48, indentFirstLine: -24 };

describe('lists', () => {
  it.each(['•', '·', '■', '-', 'o'])('come from hanging paragraphs that open with %s', (bullet) => {
    expect(htmlOf(hanging(`${bullet}\tOne`), hanging(`${bullet}\tTwo`))).toBe(
      '<ul><li>One</li><li>Two</li></ul>',
    );
  });

  it('come from bullets before spaces, and from lines of one paragraph', () => {
    expect(htmlOf(p('Choose:\n• One\n• Two'))).toBe(
      '<p>Choose:</p><ul><li>One</li><li>Two</li></ul>',
    );
  });

  it.each([
    ['1.', '2.', '<ol>'],
    ['1', '2', '<ol>'],
    ['１．', '２．', '<ol>'],
    ['(4)', '(5)', '<ol start="4">'],
    ['a)', 'b)', '<ol type="a">'],
    ['I.', 'II.', '<ol type="I">'],
  ])('count %s and %s', (first, second, opening) => {
    expect(htmlOf(hanging(`${first}\tOne`), hanging(`${second}\tTwo`))).toBe(
      `${opening}<li>One</li><li>Two</li></ol>`,
    );
  });

  it('nest by indent, and take the paragraphs and code under an item', () => {
    expect(
      htmlOf(
        hanging('1.\tOpen'),
        formatted(inner, '•\tA file'),
        hanging('2.\tType'),
        formatted({ indentStart: 24 }, fixed('dir')),
        p('Done'),
      ),
    ).toBe(
      '<ol><li><p>Open</p><ul><li>A file</li></ul></li>' +
        '<li><p>Type</p><pre tabindex="0" dir="ltr"><code>dir</code></pre></li></ol><p>Done</p>',
    );
  });

  it('go on counting after an interruption', () => {
    expect(htmlOf(hanging('1\tOne'), p(bold('Later')), hanging('2\tTwo'))).toBe(
      '<ol><li>One</li></ol><h2>Later</h2><ol start="2"><li>Two</li></ol>',
    );
  });

  it('keep a picture bullet, and its link', () => {
    expect(htmlOf(hanging(link(to('a'), picture(8, 8)), '\tOne'))).toBe(
      '<ul><li class="marked"><span class="marker"><a href="a.html" title="About a" aria-label="About a">' +
        '<img src="a.png" alt="" width="8" height="8" class="glyph"></a></span><div><p>One</p></div></li></ul>',
    );
  });

  it('come from a table with markers in its first column', () => {
    expect(htmlOf(table([p('1.'), p('One')], [p('2.'), p('Two')]))).toBe(
      '<ol><li>One</li><li>Two</li></ol>',
    );
  });

  it('leave rows of small pictures, and a wide column of icons, alone', () => {
    const tiles = p(picture(15, 26), picture(15, 26));
    const key = formatted({ indentStart: 60, indentFirstLine: -60 }, picture(24, 22), '\tSave');
    expect(htmlOf(tiles, tiles, key, key)).not.toContain('<ul');
  });

  it('leave values that do not count up to a table', () => {
    expect(htmlOf(hanging('1\tRead'), hanging('2\tWrite'), hanging('4\tRun'))).toBe(
      '<table><tr><td>1</td><td>Read</td></tr><tr><td>2</td><td>Write</td></tr><tr><td>4</td><td>Run</td></tr></table>',
    );
  });

  it.each(['A. Lovelace wrote it.', '- and so on', '3. Mai 1994'])('leave "%s" alone', (text) => {
    expect(htmlOf(p(text))).toBe(`<p>${text}</p>`);
  });
});
