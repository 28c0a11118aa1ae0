import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hallPhrases, oldPhrases } from '../../builders/winhelp/compression.ts';
import { outline, read } from './support.ts';

const WORDS = ['lantern', 'wick', 'paraffin', 'chimney', 'a-very-long-phrase-of-many-letters'];
const FILLER = Array.from({ length: 400 }, (_, number) => `#${number}#`);

const STORAGES = {
  '3.0': { version: '3.0' },
  '3.0 with phrases': { version: '3.0', phrases: oldPhrases(WORDS, '3.0') },
  '3.1': { version: '3.1' },
  '3.1 with LZ77 and phrases': { version: '3.1', flags: 4, phrases: oldPhrases(WORDS, '3.1') },
  '3.1 with small blocks': { version: '3.1', flags: 8 },
  '4.0 with Hall phrases': { flags: 4, phrases: hallPhrases(WORDS) },
  '4.0 with two-byte Hall codes': { phrases: hallPhrases([...FILLER, ...WORDS], 3) },
  '4.0 with Hall lengths of no low bits': { phrases: hallPhrases(WORDS, 0) },
  'MediaView with its own phrase layout': { version: 'mvb', phrases: oldPhrases(WORDS, 'mvb') },
};

const sentence = (maxLength) =>
  fc
    .array(fc.constantFrom(...WORDS, 'of', 'café'), { minLength: 1, maxLength, size: 'max' })
    .map((words) => words.join(' '));
const outlines = fc.array(fc.tuple(sentence(3), sentence(150), sentence(20)), {
  minLength: 1,
  maxLength: 14,
  size: 'max',
});

describe.each(Object.entries(STORAGES))('a file stored as %s', (_, storage) => {
  it('gives back its text and its map numbers, across blocks', async () => {
    await fc.assert(
      fc.asyncProperty(outlines, async (expected) => {
        const topics = expected.map(([title, ...body], mapNumber) => ({ title, body, mapNumber }));
        const { book, diagnostics } = await read({ ...storage, topics });
        expect(outline(book)).toEqual(expected);
        expect(Object.values(book.mapNumbers)).toEqual(
          book.topics.map(({ id }) => ({ topic: id })),
        );
        expect(diagnostics).toEqual([]);
      }),
      { seed: 1, numRuns: 8 },
    );
  });
});

it('reads every leaf of a tree of two levels', async () => {
  const topics = Array.from({ length: 200 }, (_, n) => ({ context: `t${n}`, body: [`Text ${n}`] }));
  const { book, diagnostics } = await read({ topics });
  expect(Object.keys(book.contexts)).toHaveLength(200);
  expect(diagnostics).toEqual([]);
});
