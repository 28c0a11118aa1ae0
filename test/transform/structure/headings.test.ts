import { describe, expect, it } from 'vitest';
import type { Block } from '../../../src/model/nodes.ts';
import { bold, convert, flow, formatted, htmlOf, large, link, p, table, to } from '../support.ts';

const titled = (title: string, ...blocks: Block[]): string =>
  convert(flow(...blocks), { title }).html;

describe('the title', () => {
  it('is not said twice', () => {
    expect(titled('Saving files', p('Saving Files:'), p('Text'))).toBe(
      '<h1>Saving Files:</h1><p>Text</p>',
    );
  });

  it('may have been typed as two paragraphs', () => {
    expect(titled('Saving files', p(large('Saving')), p(large('files')), p('Text'))).toBe(
      '<h1>Saving files</h1><p>Text</p>',
    );
  });

  it('is added where the topic does not say it', () => {
    expect(titled('Saving', p('Text'))).toBe('<h1>Saving</h1><p>Text</p>');
  });

  it('may be in other words', () => {
    expect(titled('Saving a file', p(bold('To save a file')), p('Text'))).toBe(
      '<h1>To save a file</h1><p>Text</p>',
    );
  });

  it('is not the heading of the first section', () => {
    expect(titled('open', p(large('Syntax')), p('a'), p(large('Remarks')), p('b'))).toBe(
      '<h1>open</h1><h2>Syntax</h2><p>a</p><h2>Remarks</h2><p>b</p>',
    );
  });

  it('is found in a banner, after a bar of links', () => {
    const banner: Block = {
      type: 'banner',
      children: [p(link(to('a'), 'Up')), p(large('Saving'))],
    };
    expect(titled('Saving', banner)).toBe(
      '<header class="banner"><p><a href="a.html">Up</a></p><h1>Saving</h1></header>',
    );
  });

  it('is parted from the links and lines that share its paragraph or table', () => {
    const expected = '<h1>Saving</h1><p><a href="a.html">See also</a></p>';
    expect(titled('Saving', p(large('Saving'), link(to('a'), 'See also')))).toBe(expected);
    expect(titled('Saving', table([p(large('Saving')), p(link(to('a'), 'See also'))]))).toBe(
      expected,
    );
    expect(titled('Saving', p(bold('Saving'), '\nText'))).toBe('<h1>Saving</h1><p>Text</p>');
  });

  it('is hidden where it is only the first words of the text', () => {
    expect(convert(flow(p('Closes it.')), { title: 'Closes it.', titled: false }).html).toBe(
      '<h1 class="unseen">Closes it.</h1><p>Closes it.</p>',
    );
  });
});

describe('headings', () => {
  it('take their levels from their sizes', () => {
    expect(
      htmlOf(
        p('a'),
        p(large('One', 20)),
        p(large('Two', 16)),
        p('b'),
        p(large('Three', 20)),
        p('c'),
      ),
    ).toBe('<p>a</p><h2>One</h2><h3>Two</h3><p>b</p><h2>Three</h2><p>c</p>');
  });

  it.each([
    ['a sentence', [p(bold('Do not do this.')), p('b')]],
    ['syntax', [p(bold('copy [from] to')), p('b')]],
    ['a term in small letters', [p(bold('count')), p('b')]],
    ['a link', [p(link(to('a'), bold('Next'))), p('b')]],
    ['an indented term', [formatted({ indentStart: 24 }, bold('Term')), p('b')]],
    ['a run of bold lines', [p(bold('One')), p(bold('Two')), p('b')]],
    ['the last line', [p(bold('The end'))]],
  ])('are not made from %s', (_, blocks) => {
    expect(htmlOf(p('a'), ...blocks)).not.toMatch(/<h\d/);
  });
});
