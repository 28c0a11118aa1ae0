import { describe, expect, it } from 'vitest';
import { bodyTextOf } from '../../../src/transform/index.ts';
import { convert, fixed, flow, formatted, htmlOf, link, p, styled, to } from '../support.ts';

const pre = (lines: string): string => `<pre tabindex="0" dir="ltr"><code>${lines}</code></pre>`;

describe('code blocks', () => {
  it('join fixed-pitch lines, with the empty lines between them', () => {
    expect(htmlOf(p(fixed('a()')), p(), p(fixed('b()')), p(), p('Text'))).toBe(
      `${pre('a()\n\nb()')}<p>Text</p>`,
    );
  });

  it('are cut out of a paragraph of lines', () => {
    expect(htmlOf(p('Type:\n', fixed('dir\ncls')))).toBe(`<p>Type:</p>${pre('dir\ncls')}`);
  });

  it('turn indents and tabs into columns, and lose the indent that all lines share', () => {
    const tabs = [{ position: 78, align: 'left' as const }];
    expect(
      htmlOf(
        formatted({ tabs }, fixed('  if\tx')),
        formatted({ indentStart: 16, tabs }, fixed('  go\ty')),
      ),
    ).toBe(pre('if      x\n  go    y'));
  });

  it('keep links', () => {
    expect(htmlOf(p(link(to('a'), fixed('open')), fixed('()')))).toBe(
      pre('<a href="a.html">open</a>()'),
    );
  });

  it('leave a fixed-pitch word in a sentence inline', () => {
    expect(htmlOf(p('Type ', fixed('dir'), '.'))).toBe('<p>Type <code>dir</code>.</p>');
  });

  it('do not take East Asian prose, whose faces are all fixed-pitch', () => {
    expect(htmlOf(p(styled({ face: 'ＭＳ 明朝', generic: 'monospace' }, '本文')))).toBe(
      '<p>本文</p>',
    );
  });

  it('take only lined-up text from a book that is all in a typewriter face', () => {
    const content = flow(p(fixed('Some words.')), p(), p(fixed('Key    Use')));
    const body = bodyTextOf([{ id: 'a', content }]);
    expect(convert(content, { body }).html).toBe(`<p>Some words.</p>${pre('Key    Use')}`);
  });
});
