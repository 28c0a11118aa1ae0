import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../../../src/model/diagnostics.ts';
import { textOf, tidy } from '../../../src/model/text.ts';
import { plainBmp, plainPng, wave } from '../../builders/panoti/files.ts';
import { writePpp } from '../../builders/panoti/ppp.ts';
import { writeTdct } from '../../builders/panoti/tdct.ts';
import type { OutlineSpec } from '../../builders/panoti/tdhw-spec.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { fromPpp, fromTdct, fromTdhw, pagesOf } from './support.ts';

const SETTINGS = { seed: 1823, numRuns: 100 };

const word = fc
  .string({ unit: 'grapheme', minLength: 1, maxLength: 12 })
  .filter((text) => tidy(text) === text);
const font = fc.constantFrom(...[10, 12, 14, 16, 18].map((size) => ({ name: 'Arial', size })));
const color = fc.integer({ min: 0xff000000, max: 0xffffffff });
const runs = fc.array(fc.record({ text: word, font, color }), { minLength: 1, maxLength: 8 });
const countWidth = fc.constantFrom('u8', 'u32');

describe('what the builders write comes back', () => {
  it('from a text, with the size and colour of each character', async () => {
    const spec = fc.record({ runs, fontCount: countWidth, colorCount: countWidth });
    const property = fc.asyncProperty(spec, async (text) => {
      const { book, faults } = await fromTdct(writeTdct(text).bytes);
      const read = book.topics[0].content.children[0].children.flatMap(({ value, style }) =>
        [...value].map((letter) => [letter, style.size, style.color]),
      );
      const written = text.runs.flatMap(({ text, font, color }) =>
        [...text].map((letter) => [letter, font.size, `#${color.toString(16).slice(2)}`]),
      );
      expect([read, faults]).toEqual([written, []]);
    });
    await fc.assert(property, SETTINGS);
  });

  it('from a project, in every language and by every reading', async () => {
    const pair = <T>(item: fc.Arbitrary<T>) => fc.tuple(item, item);
    const pages = fc.array(fc.record({ titles: pair(word), texts: pair(runs), id: word }), {
      minLength: 1,
      maxLength: 3,
    });
    const reading = fc.record({
      imageShadowOnlyWithImage: fc.boolean(),
      lastPassDecides: fc.boolean(),
    });
    const property = fc.asyncProperty(pages, reading, async (pages, reading) => {
      const outlines = pages.map(({ titles, texts, id }): OutlineSpec => ({
        title: titles,
        page: [[{ text: texts.map((runs) => ({ runs })), id, jump: id }]],
      }));
      const { bytes } = writeTdhw({ languages: ['en', 'ja'], outlines, ...reading });
      const { books, faults } = await fromTdhw(bytes);
      const written = [0, 1].map((at) =>
        pages.map(
          ({ titles, texts }) => `${titles[at]}: ${texts[at].map((run) => run.text).join('')}`,
        ),
      );
      expect([books.map(pagesOf), faults]).toEqual([written, []]);
    });
    await fc.assert(property, { ...SETTINGS, numRuns: 40 });
  });

  it('from an archive, under names that never become file names', async () => {
    const entry = fc.record({ name: word, bytes: fc.uint8Array({ minLength: 1 }) });
    const entries = fc.uniqueArray(entry, { minLength: 1, selector: ({ name }) => name });
    const property = fc.asyncProperty(entries, async (entries) => {
      const { bytes } = writePpp({ entries: entries.map((one) => ({ type: 'other', ...one })) });
      const { book, faults } = await fromPpp(bytes);
      const figures = book.topics[0].content.children[0].children;
      const read = figures.map((figure) => ({
        name: textOf(figure).trim(),
        bytes: book.assets.find(({ name }) => name === figure.children[0].asset).bytes,
      }));
      expect([read, faults]).toEqual([entries, []]);
      for (const { name } of book.assets) expect(name).toMatch(/^[\da-f]{16}\.\w+$/);
    });
    await fc.assert(property, SETTINGS);
  });
});

describe('any mutation gives books or a FormatError', () => {
  const png = plainPng(4, 2);
  const sound = wave(new Uint8Array(2));
  const styled = ['a\u00adb c\n', { text: 'de', font: { name: 'Symbol', size: 9 }, color: ~0 }];
  const tdhw = writeTdhw({
    languages: ['en', 'de'],
    icon: png,
    info: { producer: 'p' },
    outlines: [
      {
        title: ['a', 'b'],
        page: [[{ text: ['a', { runs: styled }], id: 'a', tip: ['a', 'b'], link: 'a.tdct' }]],
        children: [{ title: 'c', page: [[{ image: { file: plainBmp() }, jump: 'a' }], []] }],
      },
      {
        title: 'd',
        page: [
          [{ player: { type: 'sound', bytes: sound }, image: { file: png } }],
          [{ decoration: { file: { ...png, frames: 2 }, animation: [0, 1] } }],
        ],
      },
    ],
  });
  const ppp = writePpp({
    entries: [
      { type: 'image', name: 'a.png', ...png, isCover: true },
      { type: 'sound', name: 'b.wav', bytes: sound, preview: plainBmp().bytes },
      { type: 'animation', name: 'c.tda', bytes: sound },
    ],
    groups: [{ name: 'g', crops: [[1, 1, 1, 1, 0]] }],
  });

  it.each([
    ['TDHW', fromTdhw, tdhw],
    ['TDCT', fromTdct, writeTdct({ runs: styled, width: 9, thumbnail: png.bytes })],
    ['PPP', fromPpp, ppp],
  ])('of a %s', async (_, read, { bytes }) => {
    const position = fc.noBias(fc.nat(bytes.length - 1));
    const edit = fc.tuple(position, fc.oneof(fc.constantFrom(0, 1, 0x7f, 0xff), fc.nat(255)));
    const edits = fc.array(edit, { maxLength: 4 });
    const property = fc.asyncProperty(
      edits,
      fc.option(position, { freq: 2 }),
      async (edits, cut) => {
        const mutant = bytes.slice(0, cut ?? bytes.length);
        for (const [at, value] of edits) mutant[at] = value;
        const result = await read(mutant).catch((error) => error);
        if (result instanceof FormatError) return;
        if (result instanceof Error) throw result;
        // The model is plain data: NaN or Infinity would come back as null.
        const withoutBytes = result.books.map((book) => ({ ...book, assets: [] }));
        expect(JSON.stringify(withoutBytes)).not.toMatch(/[:,[]null/);
        if (cut !== null) expect(result.faults).not.toEqual([]);
      },
    );
    await fc.assert(property, { ...SETTINGS, numRuns: 600 });
  });
});
