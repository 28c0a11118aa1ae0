import { describe, expect, it } from 'vitest';
import type { Block } from '../../../src/model/nodes.ts';
import { bare, bold, fixed, hanging, htmlOf, indented, italic, p, styled } from '../support.ts';

const convert = (...blocks: Block[]): string =>
  htmlOf(p('Fields.'), ...blocks).replace('<p>Fields.</p>', '');
const shapeOf = (...blocks: Block[]): string => bare(convert(...blocks));

const MEANING = 'How many cups the pot is to make.';
const entries = (term: (text: string) => ReturnType<typeof bold>) =>
  ['Cups', 'Heat'].flatMap((name) => [p(term(name)), indented(MEANING)]);
const LIST = `<dt>Cups</dt><dd>${MEANING}</dd><dt>Heat</dt><dd>${MEANING}</dd>`;

describe('definition lists', () => {
  it.each([
    ['bold', bold],
    ['italic', italic],
    ['plain', (text: string) => styled({}, text)],
    ['fixed-pitch', fixed],
  ])('are made from %s terms with indented explanations', (_, term) => {
    expect(shapeOf(...entries(term))).toBe(`<dl>${LIST}</dl>`);
  });

  it('are made from a term, a line break and a hanging indent', () => {
    expect(
      shapeOf(hanging(bold('Cups'), `\n${MEANING}`), hanging(bold('Heat'), `\n${MEANING}`)),
    ).toBe(`<dl>${LIST}</dl>`);
  });

  it('let terms share an explanation', () => {
    const [one, other] = [p(italic('x')), p(italic('y'))];
    expect(shapeOf(one, other, indented(MEANING))).toBe(
      `<dl><dt>x</dt><dt>y</dt><dd>${MEANING}</dd></dl>`,
    );
  });

  it('take the labels of their two columns', () => {
    const html = convert(p(bold('Field     Use')), ...entries(bold));
    expect(html).toContain('<dl class="headed">');
    expect(bare(html)).toBe(`<dl><dt>Field</dt><dd>Use</dd>${LIST}</dl>`);
  });

  it('are not made from a sentence before a quotation', () => {
    expect(shapeOf(p('The kettle then says this:'), indented(MEANING))).not.toContain('<dl>');
  });
});
