import { describe, expect, it } from 'vitest';
import { shorten, tidy } from '../../src/model/text.ts';

describe('tidy', () => {
  it.each([
    ['Trim the wick', 'Trim the wick'],
    [' Trim  the wick ', 'Trim the wick'],
    ['Trim\tthe\u0001wick', 'Trim the wick'],
    ['Trim\u00a0the \u00ad wi\u00adck\r\n', 'Trim the wick'],
  ])('puts %j on one line', (text, line) => {
    expect(tidy(text)).toBe(line);
  });
});

describe('shorten', () => {
  it('ends on a whole word where there is one', () => {
    expect(shorten('Trim the wick daily', 16)).toBe('Trim the wick…');
    expect(shorten('Lighthousekeeper', 6)).toBe('Light…');
  });

  it('counts a surrogate pair as one character', () => {
    expect(shorten('𠮷𠮷𠮷', 3)).toBe('𠮷𠮷𠮷');
    expect(shorten('𠮷𠮷𠮷𠮷', 3)).toBe('𠮷𠮷…');
  });
});
