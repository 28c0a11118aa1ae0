import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findTerms, termsIn } from '../../../src/browser/search/words.ts';

const marked = (text, query, shortestPrefix) =>
  findTerms(text, termsIn(text, query), shortestPrefix).map((span) => text.slice(...span));

it.each([
  ['the start of a word, in any case', 'Printer sprint', 'print', ['Print']],
  ['across accents', 'Éditer la fenêtre', 'editer FENETRE', ['Éditer', 'fenêtre']],
  ['across a soft hyphen', 'Druck\u00adluft', 'druckluft', ['Druck\u00adluft']],
  ['a letter that folds to two', 'die Straße hier', 'strasse', ['Straße']],
  ['a name whole where it is there', 'open by _dos_open', '_dos_open', ['_dos_open']],
  ['a name in parts where it is not', 'open in DOS', '_dos_open', ['open', 'DOS']],
  ['inside Japanese, in either width', 'このﾌﾟﾘﾝﾀで', 'プリンタ', ['ﾌﾟﾘﾝﾀ']],
  ['Arabic after its article, with vowels', 'الطِّباعة', 'طباعة', ['طِّباعة']],
])('marks %s', (_, text, query, expected) => {
  expect(marked(text, query)).toEqual(expected);
});

it('marks a short term only as a whole word', () => {
  expect(marked('an a and', 'a', 3)).toEqual(['a']);
});

it('gives spans that are in order, apart and inside the text', () => {
  const anyText = fc.string({ unit: fc.constantFrom(...'aAß _\u00ad\u0301é語😀') });
  fc.assert(
    fc.property(anyText, anyText, (text, query) => {
      const edges = [0, ...findTerms(text, termsIn(text, query)).flat(), text.length];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    }),
    { seed: 1 },
  );
});
