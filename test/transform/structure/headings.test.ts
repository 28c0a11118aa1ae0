import { describe, expect, it } from 'vitest';
import type { Block } from '../../../src/model/nodes.ts';
import {
  apart,
  bold,
  convert,
  flow,
  formatted,
  htmlOf,
  indented,
  large,
  link,
  p,
  picture,
  shapeInBook,
  shapeOf,
  styled,
  table,
  to,
} from '../support.ts';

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

describe('a heading', () => {
  const TEXT = 'Pour the water over the leaves and wait.';

  it.each([
    ['before a line break', [apart(bold('Green Tea'), `\n${TEXT}`)]],
    [
      'that is indented',
      [formatted({ indentStart: 24, spaceAbove: 12 }, bold('Green Tea')), indented(TEXT)],
    ],
    ['after a small picture', [apart(picture(10, 10), bold(' Green Tea')), p(TEXT)]],
    ['after a picture and a tab', [apart(picture(6, 9), '\t', bold('Green tea')), p(TEXT)]],
    ['in capitals', [apart('GREEN TEA'), p(TEXT)]],
    ['that is underlined', [apart(styled({ underline: true }, 'Green Tea')), p(TEXT)]],
    ['that is underlined with signs', [apart('Green Tea'), p('========='), p(TEXT)]],
  ])('is found %s', (_, blocks) => {
    expect(shapeOf(p('Opening.'), ...blocks)).toMatch(/<h2>(<img>)?\s*Green Tea<\/h2><p>Pour/i);
  });

  it('may be plain words that recur above links', () => {
    const topic = [p(TEXT), p('Zie ook'), p(link(to('a'), 'Pots'))];
    expect(shapeInBook([topic, topic, topic])).toContain('<h2>Zie ook</h2>');
    expect(shapeInBook([topic])).not.toContain('<h2>');
  });

  it('may follow another', () => {
    expect(shapeOf(p('a'), apart(large('Teas')), apart(bold('Green')), p(TEXT))).toContain(
      '<h2>Teas</h2><h3>Green</h3>',
    );
  });

  it('may be a sentence that is set as the other headings are', () => {
    const asked = ['Why is it bitter?', 'Why is it cold?', 'The lid is stuck.'].flatMap((text) => [
      apart(styled({ bold: true, color: '#000080' }, text)),
      p(TEXT),
    ]);
    expect(shapeOf(p('a'), ...asked)).toContain('<h2>The lid is stuck.</h2>');
  });

  it('may be a letter of an index', () => {
    expect(shapeOf(p('a'), apart(bold('- K -')), p(link(to('a'), 'Kettle')))).toContain(
      '<h2>- K -</h2>',
    );
  });

  it.each(['CTRL+K', 'Shift+Tab', 'F5', 'Ctrl-Alt-K', 'Pour(cup);', 'End Sub'])(
    'is not made from %s',
    (text) => {
      expect(shapeOf(p('a'), apart(bold(text)), p(TEXT))).not.toMatch(/<h\d/);
    },
  );
});
