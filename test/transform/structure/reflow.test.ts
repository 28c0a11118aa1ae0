import { describe, expect, it } from 'vitest';
import { fixed, p, shapeOf } from '../support.ts';

const WRAPPED = [
  'Fill the kettle with fresh water and put it on its stand, so that',
  'the light in the handle comes on. While it heats, warm the pot and',
  'count out the leaves.',
];
const WHOLE = WRAPPED.join(' ');

describe('text with an end on every line', () => {
  it('is joined, whether paragraphs or line breaks end the lines', () => {
    expect(shapeOf(...WRAPPED.map((line) => p(line)))).toBe(`<p>${WHOLE}</p>`);
    expect(shapeOf(p(WRAPPED.join('\n')))).toBe(`<p>${WHOLE}</p>`);
  });

  it('ends a paragraph at a short line', () => {
    expect(shapeOf(...[...WRAPPED, ...WRAPPED].map((line) => p(line)))).toBe(
      `<p>${WHOLE}</p><p>${WHOLE}</p>`,
    );
  });

  it('is joined in a language that writes its nouns with capitals', () => {
    const lines = [
      'Füllen Sie frisches Wasser in den Kessel und warten Sie, bis die',
      'Lampe am Griff leuchtet. Wärmen Sie in der Zwischenzeit schon die',
      'Kanne vor.',
    ];
    expect(shapeOf(...lines.map((line) => p(line)))).toBe(`<p>${lines.join(' ')}</p>`);
  });

  it('gives lists their items, also in a typewriter face', () => {
    const item = WRAPPED.map((line, index) => p(fixed((index ? '   ' : ' - ') + line)));
    expect(shapeOf(...item, p(), ...item)).toBe(`<ul><li>${WHOLE}</li><li>${WHOLE}</li></ul>`);
  });

  it.each([
    ['an address', ['The Tea House', '4 Mill Lane', 'Leeds']],
    ['verse', ['The kettle sings upon the stove,', 'and no one hears it sing.']],
    [
      'long verse',
      [
        'The kettle sings upon the stove when all the house is still,',
        'And no one comes to lift it off, and no one ever will.',
      ],
    ],
    [
      'formulas',
      [
        'strength = leaves * minutes / cups + the rest of the last pot',
        'warmth = heat of the water - minutes * loss for every minute',
      ],
    ],
  ])('stays in lines where it is %s', (_, lines) => {
    expect(shapeOf(p(lines.join('\n')))).toBe(`<p>${lines.join('<br>')}</p>`);
  });
});
