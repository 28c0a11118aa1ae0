import { describe, expect, it } from 'vitest';
import type { Block } from '../../../src/model/nodes.ts';
import {
  apart,
  bare,
  bold,
  convert,
  flow,
  large,
  link,
  p,
  shapeInBook,
  styled,
  to,
} from '../support.ts';

const titled = (title: string, ...blocks: Block[]): string =>
  bare(convert(flow(...blocks), { title }).html);

describe('the title', () => {
  it('is not cut at a bracket or a link', () => {
    expect(
      titled('Pour', p(large('Pour ('), link(to('a'), large('Pot')), large(' menu)')), p('Text')),
    ).toBe('<h1>Pour (<a>Pot</a> menu)</h1><p>Text</p>');
    expect(titled('Pour', p(bold('Pour'), ' (Pot menu)'), p('Text'))).toBe(
      '<h1>Pour (Pot menu)</h1><p>Text</p>',
    );
  });

  it('is the opening heading where the stored one is stale', () => {
    expect(titled('Topic 12', p(large('Warming the pot')), p('Text'))).toBe(
      '<h1>Warming the pot</h1><p>Text</p>',
    );
  });

  it('is a bold line in another language, where the book opens its topics so', () => {
    const topics = ['Die Kanne wärmen', 'Eingießen', 'Umrühren'].map((name) => [
      apart(bold(name)),
      p('Text'),
    ]);
    expect(shapeInBook(topics, 'Pot')).toBe('<h1>Die Kanne wärmen</h1><p>Text</p>');
  });

  it('is set smaller where it is a whole message', () => {
    expect(convert(flow(p('Text')), { title: 'The pot is cold. '.repeat(6) }).html).toContain(
      '<h1 class="wordy">',
    );
  });

  it('does not look like a link', () => {
    const blue = styled({ bold: true, size: 18, underline: true, color: '#0000ff' }, 'Pouring');
    expect(convert(flow(p(blue), p('Text')), { title: 'Pouring' }).html).toBe(
      '<h1>Pouring</h1><p>Text</p>',
    );
  });
});
