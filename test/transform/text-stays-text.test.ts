import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Inline, Root } from '../../src/model/nodes.ts';
import { convert, designed, p, picture, to } from './support.ts';

const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '<script>',
        '</style>',
        '"',
        "'",
        '\\',
        '\n',
        '};',
        '{',
        'url(',
        '/*',
        '&lt;',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
  )
  .map((parts) => `x${parts.join('')}`);

/** Has `value` in every place where a document can put a string. */
function pageWith(value: string): Root {
  const shadow = { x: 1, y: 1, color: value };
  const box = { background: value, borderColor: value, gradient: [value], shadow };
  const inlines: Inline[] = [
    { type: 'text', value, style: { face: value, color: value } },
    picture(50, 50, {
      alt: value,
      hotspots: [{ x: 0, y: 0, width: 1, height: 1, name: value, target: to('a') }],
    }),
    { type: 'download', asset: 'a.bin', name: value, byteLength: 1 },
    { type: 'media', kind: 'video', source: { asset: 'a.mp4' }, name: value, background: value },
    { type: 'placeholder', name: value },
  ];
  return {
    ...designed(
      { type: 'row', children: [{ type: 'field', box, tooltip: value, children: [p(inlines)] }] },
      { type: 'banner', background: value, children: [p('a')] },
      { type: 'gallery', children: [{ type: 'figure', caption: value, children: [] }] },
      { type: 'drawing', asset: 'a.svg', name: value, lines: [value], width: 1, height: 1 },
    ),
    box,
  };
}

/** What is left when text, quoted values and the names of shared classes are taken out. */
function skeletonOf(value: string) {
  const { html, css } = convert(pageWith(value), { title: `${value} title` });
  return {
    tags: html.replace(/="[^"]*"/g, '').match(/<[^>]*>/g),
    rules: css
      .replace(/"(?:[^"\\\n<]|\\[0-9a-f]+ )*"|s[0-9a-f]{8}/g, '')
      .split('\n')
      .sort(),
  };
}

it('no text of a document changes the markup or the rules of its page', () => {
  const harmless = skeletonOf('x');
  fc.assert(
    fc.property(hostileText, (value) => void expect(skeletonOf(value)).toEqual(harmless)),
    { seed: 2, numRuns: 300 },
  );
});
