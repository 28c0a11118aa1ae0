import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { convert } from './support.ts';

const TAGS =
  'p div span b font code sub h1 h3 h6 pre ul ol li dl dt dd table tr td th caption blockquote details summary center q form button object svg x-y';

const ACTIVE = [
  '<script>alert(1)</script>',
  '<style>p{background:url(//example.org/alert)}</style>',
  '<iframe src="javascript:alert(1)"></iframe>',
  '<a href="javascript:alert(1)">',
  '<a href="data:text/html,alert">',
  '<img src="javascript:alert/" onerror="alert(1)">',
  '<div onclick="alert(1)" style="x:alert" id="&quot;><">',
  '<meta http-equiv=refresh content="0;url=alert">',
  '<font color="red;x:alert" face="alert">',
];

/** Tag soup in which each `#` becomes a number of its own. */
const soup = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...TAGS.split(' ')).map((tag) => `<${tag}>`) },
      { weight: 2, arbitrary: fc.constantFrom(...TAGS.split(' ')).map((tag) => `</${tag}>`) },
      { weight: 3, arbitrary: fc.constantFrom(' word# ', '<img src=picture#>', '<br>', '<hr>') },
      fc.constantFrom('<a href=link#>', '</a>', '<a href=link#></a>'),
      fc.constantFrom(...ACTIVE),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((parts) => parts.map((part, at) => part.replace('#', `${at}`)).join(''));

const found = (text, pattern) => [...new Set(text.match(pattern))].sort();
const seeded = { seed: 21, numRuns: 600 };

it('loses no word, picture or link target of any markup', () => {
  const keepsAll = fc.property(soup, (source) => {
    // The parser itself drops a few tags, so what it gives is the measure.
    const given = toHtml(fromHtml(source, { fragment: true }));
    const things = /(word|picture|link)\d+/g;
    expect(found(convert(source).html, things)).toEqual(found(given, things));
  });
  fc.assert(keepsAll, seeded);
});

it('lets nothing active through, and no link into another', () => {
  const isInert = fc.property(soup, (source) => {
    const { tree, html, css } = convert(source);
    expect(html + css).not.toMatch(/alert/);
    visit(tree, 'element', (node) => {
      expect(node.tagName).not.toMatch(/^(script|style|iframe|object|form|button|svg|meta|x-y)$/);
      expect(Object.keys(node.properties).join()).not.toMatch(/\bon[A-Z]/);
      if (node.tagName === 'a') expect(toHtml(node.children)).not.toContain('<a ');
    });
  });
  fc.assert(isInert, seeded);
});
