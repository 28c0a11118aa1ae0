import { s } from 'hastscript';
import { describe, expect, it } from 'vitest';
import { serializeSvg } from '../../src/pictures/svg.ts';

const body = (...children) =>
  new TextDecoder()
    .decode(serializeSvg(s('svg', children)))
    .replace(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg">(.*)<\/svg>$/, '$1');

describe('serializeSvg', () => {
  it('shortens colours and paths, and drops empty groups', () => {
    const path = s('path', { fill: '#ffffff', d: 'M100 100L110 100L110 105.5Z' });
    expect(body(s('g'), path)).toBe('<path fill="#fff" d="M100 100h10v5.5Z"/>');
  });

  it('keeps the empty segment that a round cap makes a dot of', () => {
    expect(body(s('path', { d: 'M5 5L5 5' }))).toBe('<path d="M5 5h0"/>');
  });

  it('writes any text as well-formed XML', () => {
    const text = s('text', { fontFamily: '<"a>' }, ' <b>"]]>&\0\ud800 ');
    expect(body(text)).toBe(
      '<text font-family="&lt;&quot;a&gt;"> &lt;b&gt;&quot;]]&gt;&amp; </text>',
    );
  });

  it('carries a large embedded picture', () => {
    const href = `data:image/png;base64,${'A'.repeat(300_000)}`;
    expect(body(s('image', { href }))).toBe(`<image href="${href}"/>`);
  });
});
