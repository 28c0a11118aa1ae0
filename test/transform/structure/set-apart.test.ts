import { describe, expect, it } from 'vitest';
import { apart, bold, fixed, hanging, htmlOf, p, picture, shapeOf, table } from '../support.ts';

const WARNING = 'The lid gets very hot.';

describe('callouts', () => {
  it.each([
    ['a label and a colon', [p(`Note: ${WARNING}`)]],
    ['a bold label', [p(bold('Caution'), ` ${WARNING}`)]],
    ['a label in a column', [hanging(bold('Tip'), `\t${WARNING}`)]],
    ['a label of two words', [p(bold('Safety Tip:'), ` ${WARNING}`)]],
    ['a label on its own line', [apart(bold('Hinweis')), p(WARNING)]],
    ['a label after an icon', [p(picture(16, 16), ' ', bold('Warning:'), ` ${WARNING}`)]],
    [
      'a label with an icon in the margin',
      [hanging(picture(16, 16), '\t', bold('Warning:'), ` ${WARNING}`)],
    ],
  ])('are made from %s', (_, blocks) => {
    expect(htmlOf(p('Pour.'), ...blocks)).toMatch(
      /^<p>Pour.<\/p><div class="callout" role="note">.*very hot.<\/p><\/div>$/,
    );
  });

  it('take a short section under their label', () => {
    expect(
      htmlOf(
        p('Pour.'),
        apart(bold('Note')),
        p('These get hot:'),
        p('the lid'),
        apart(bold('Washing')),
        p('Rinse.'),
      ),
    ).toContain('the lid</p></div><h2>Washing</h2>');
  });

  it.each(['Note that the lid gets hot.', 'Default: four cups.', 'Tip the pot slowly.'])(
    'are not made from "%s"',
    (text) => {
      expect(htmlOf(p(text))).toBe(`<p>${text}</p>`);
    },
  );
});

describe('rules', () => {
  it.each(['____________________', '--------------------', '_ _ _ _ _ _ _ _ _ _ _ _'])(
    'are made from %s',
    (row) => {
      expect(shapeOf(p('Above.'), p(row), p('Below.'))).toBe('<p>Above.</p><hr><p>Below.</p>');
    },
  );

  it('are not made from a blank in a form', () => {
    expect(shapeOf(p('Name: ________________'))).toBe('<p>Name: ________________</p>');
  });
});

describe('typed addresses', () => {
  it.each([
    ['See http://example.org/tea.', 'http://example.org/tea'],
    ['(at www.example.org)', 'http://www.example.org/'],
    ['Write to tea@example.org, please.', 'mailto:tea@example.org'],
  ])('are links: %s', (text, href) => {
    for (const block of [p(text), hanging(`•\t${text}`), table([p('Where'), p(text)])])
      expect(htmlOf(block)).toContain(`<a href="${href}"`);
  });

  it('are links on a line of their own in a typewriter face', () => {
    expect(htmlOf(p(fixed('http://example.org/tea')))).toContain(
      '<a href="http://example.org/tea"',
    );
  });

  it('are left as they are in a program', () => {
    expect(htmlOf(p(fixed('open("http://example.org/tea");')))).not.toContain('<a');
  });
});
