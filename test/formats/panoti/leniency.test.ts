import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainGif, plainPng, wave } from '../../builders/panoti/files.ts';
import { writePpp } from '../../builders/panoti/ppp.ts';
import { writeTdct } from '../../builders/panoti/tdct.ts';
import type { TdhwSpec } from '../../builders/panoti/tdhw-spec.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { ARIAL } from '../../builders/panoti/text.ts';
import { convert } from '../../transform/support.ts';
import { fromPpp, fromTdct, fromTdhw, onePage, pagesOf } from './support.ts';

const png = plainPng(8, 4);
const sound = wave(new Uint8Array(2));
const runs = ['Trim the wick', { text: ' dai\u00adly', font: { ...ARIAL, style: 1 }, color: ~0 }];
const decoration = { file: { ...png, frames: 2 }, animation: [0, 9], shadow: [1, 1, 0] };
const box = { frame: [1, 1, 1, 1], curve: [2, 2], shadow: [1, 1, 0xff000000], border: 0xff000000 };

const project = {
  languages: ['en', 'de'],
  preview: png,
  icon: png,
  outlines: [
    {
      title: ['Lamp', 'Lampe'],
      ...box,
      page: [[{ text: [{ runs }, 'Docht kürzen'], ...box, decoration, hover: [1, 1], tip: 'Tip' }]],
      children: [{ title: 'Lens', page: [[{ image: { file: png, original: png } }, {}]] }],
    },
    {
      title: 'Horn',
      page: [
        [{ player: { type: 'sound', bytes: sound }, image: { file: png } }],
        [{ player: { type: 'video', url: 'https://example.org/v' } }, { text: 'Stand clear' }],
      ],
    },
  ],
};

const text = { runs, width: 90, thumbnail: png.bytes };

const archive = {
  entries: [
    { type: 'image', name: 'a.png', ...png, isCover: true },
    { type: 'sound', name: 'b.wav', bytes: sound },
    { type: 'gif', name: 'c.gif', bytes: plainGif() },
  ],
  groups: [{ name: 'Details', crops: [[1, 1, 2, 2, 0]] }],
};

/** By name: the numbers that say where later bytes lie, and those that are the words themselves. */
const MOVES_BYTES =
  /^(IDNumber|Flags|(Outline|Field\w*)Flags|PageFieldType|FieldPlayerUseImage|FileType|\w+GradientType|LetterImageAPosition|LetterSizeCount)$/;
const COUNTS_BYTES = /(Count|Length|Size)$/;
const COUNTS_NOTHING =
  /^(FileSize|FileMaxSize|FontSize|PaintLineSize|Outline(Child|Expanded|InfoIndex)?Count|OutlineTextLength|\w+(Item|Part)Count|\w+(Lever|Gradient)Length|Text(AlphaPalette|\w+Gradient)Count)$/;
const PICKS_WORDS = /^(FieldTextFont|FieldTextLetter|ImageIndex)$/;

/** The bits of each set of flags that announce further values. */
const TDHW_LAYOUT_BITS = {
  Flags: 0x7,
  OutlineFlags: 0x60,
  FieldTextFlags: 0x50,
  FieldImageFlags: 0x1,
  FieldPlayerFlags: 0x111,
  FieldFlags: 0x1e00,
  FieldVariousFlags: 0x9f,
};

/** Numbers that the site has no use for. */
const UNUSED =
  /^(File(Max)?Size|Preview|Icon|SettingWindow|SettingOutline|Letter(Use|Width|Image|SizeArray)|FontAscent|Expanded|Outline(Distance|Frame|Expanded|Text(Width|Height|Length)|Letter|Info)|FieldTextWordMax|Original|Display|\w+(Mode|Quality|Duration|PartCount|ItemWidth)$|\w*PlayerDisplay|Tool|Paint|Alpha|ColorGradient|GroupIndex|FontIndex|Image(Format|Flags))/;

const SETTERS = {
  u8: 'setUint8',
  u16: 'setUint16',
  u32: 'setInt32',
  i64: 'setBigInt64',
  f32: 'setFloat32',
  f64: 'setFloat64',
};

function withNumber(bytes: Uint8Array, { type, offset }, value: number): Uint8Array {
  const copy = Uint8Array.from(bytes);
  const number = type === 'i64' ? BigInt(value | 0) : value;
  new DataView(copy.buffer)[SETTERS[type]](offset, number, true);
  return copy;
}

describe.each([
  ['TDHW', fromTdhw, writeTdhw(project), /^FileCount$/, TDHW_LAYOUT_BITS],
  ['TDCT', fromTdct, writeTdct(text), /^LetterMaxCount$/, { Flags: 0xf }],
  ['PPP', fromPpp, writePpp(archive), /^$/, { ImageFlags: 0 }],
])('a number of a %s that moves no byte', (_, read, { bytes, numbers }, alsoFree, layoutBits) => {
  const isFree = ({ name }) =>
    alsoFree.test(name) ||
    (COUNTS_NOTHING.test(name) && name !== 'GroupItemCount') ||
    !(MOVES_BYTES.test(name) || COUNTS_BYTES.test(name) || PICKS_WORDS.test(name));
  const free = numbers.filter(isFree);
  const oneOfEach = [...new Map(free.map((number) => [number.name, number])).values()];
  // As published. A player that becomes a link adds its name, so words may be gained.
  const wordsOf = ({ books }) =>
    books.map(({ topics }) =>
      topics.map(({ title, content }) => {
        const { html, css } = convert(content);
        expect(html + css).not.toMatch(/NaN|Infinity|undefined/);
        return `${title} ${html.replace(/<[^>]+>/g, ' ')}`.split(/\s+/);
      }),
    );

  async function expectAllWords(changes, runs: number, examples = []) {
    const expected = wordsOf(await read(bytes)).map((pages) =>
      pages.map((words) => expect.arrayContaining(words)),
    );
    const property = fc.asyncProperty(changes, async (pairs) => {
      const changed = pairs.reduce((old, [number, value]) => withNumber(old, number, value), bytes);
      expect(wordsOf(await read(changed))).toEqual(expected);
    });
    await fc.assert(property, { seed: 16, numRuns: examples.length + runs, examples });
  }

  it('costs no page and no word, whatever it and the others are', async () => {
    const value = fc.oneof(fc.integer(), fc.integer({ min: -2, max: 300 }), fc.double());
    const change = fc.tuple(fc.constantFrom(...free), value);
    const examples = oneOfEach.flatMap((number) =>
      [0, -1, 2 ** 31 - 1].map((one) => [[[number, one]]]),
    );
    await expectAllWords(
      fc.array(change, { minLength: 1, maxLength: 60, size: 'max' }),
      200,
      examples,
    );
  });

  it('may be a flag', async () => {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const flags = numbers.filter(({ name }) => name in layoutBits);
    const changes = flags.map((number) => {
      const [old, kept] = [view.getUint16(number.offset, true), layoutBits[number.name]];
      return fc.nat(0xffff).map((bits) => [number, (old & kept) | (bits & ~kept)]);
    });
    expect(flags).not.toEqual([]);
    await expectAllWords(fc.tuple(...changes), 50);
  });

  it('costs no warning either, where it is not used', async () => {
    const unused = oneOfEach.filter(({ name }) => UNUSED.test(name));
    expect(unused).not.toEqual([]);
    for (const number of unused) {
      const { faults } = await read(withNumber(bytes, number, -77));
      expect([number.name, faults]).toEqual([number.name, []]);
    }
  });
});

describe('a project that differs from the description', () => {
  const hello = (rest?: Partial<TdhwSpec>) => onePage([{ text: 'Hello' }], rest);
  const wide = (length: number, item) => Array(length).fill(item);

  it.each([
    ['version 1', hello(), { Version: 1 }],
    ['version 1 without a document factor', hello({ lacksFactor: true }), { Version: 1 }],
    ['a font with no letters', hello({ fonts: [{ font: { name: '', size: 9 }, letters: [] }] })],
    ['no expand icons', hello({ hasExpandIcon: false })],
    ['no flag for two-letter languages', hello(), { Flags: 0 }],
    ['a title index of another reference value', hello(), { OutlineInfoIndexCount: 40 }],
    ['a title index that is too short', hello(), { OutlineInfoIndexSlack: -9 }],
    ['a text index of another reference value', hello(), { FieldTextIndexCount: 40 }],
    ['a text index whose reference value is 1', hello(), { FieldTextIndexCount: 1 }],
    ['longer arrays', hello(), { FieldTextIndexSlack: 1, FieldTextInfoTypeSlack: 1 }],
    ['much longer arrays', hello(), { FieldTextIndexSlack: 99, FieldTextInfoTypeSlack: 99 }],
    ['colours without alpha', hello(), { FieldTextColor: 0, OutlineColor: 0, FieldBackColor: 0 }],
    ['an odd shadow that is switched off', hello(), { FieldShadowXY: -5 }],
    ['empty strings', onePage([{ text: 'Hello', id: '', jump: '', tip: '', link: '' }])],
    ['long strings', onePage([{ text: 'Hello', id: 'i'.repeat(101), tip: 't'.repeat(16_001) }])],
    ['over 1000 fields', onePage([{ text: 'Hello' }, ...wide(1000, {})])],
    [
      'over 1000 lines',
      { outlines: [{ title: 'Page', page: [[{ text: 'Hello' }], ...wide(1000, [])] }] },
    ],
    ['an empty text', onePage([{ text: { runs: [] } }, { text: 'Hello' }])],
  ])('is read without a warning when it has %s', async (_, spec, overrides?) => {
    const { book, faults } = await fromTdhw(writeTdhw(spec, overrides).bytes);
    expect([...pagesOf(book), ...faults]).toEqual(['Page: Hello']);
  });

  it.each([
    [{ FieldTextLength: 0 }, /FieldTextLength is 0, but the text has about 5/],
    [{ FieldTextLength: 2 }, /FieldTextLength is 2/],
    [{ FieldTextLength: 2 ** 31 - 1 }, /FieldTextLength is 2147483647/],
    [{ FieldTextInfoTypeSlack: -2 }, /FieldTextInfoType has 0 bytes, too few for 5 characters/],
    [{ Version: 3 }, /Version is 3, which has no published layout/],
  ])('is read with a warning when it has %j', async (overrides, warning) => {
    const { book, faults } = await fromTdhw(writeTdhw(hello(), overrides).bytes);
    expect([...pagesOf(book), ...faults]).toEqual(['Page: Hello', expect.stringMatching(warning)]);
  });

  it.each([false, true])('has a title of one letter, with an index: %s', async (isIndexed) => {
    const outlines = [{ title: 'A', page: [[{ text: 'Hello' }]] }];
    const { bytes } = writeTdhw({ outlines, alwaysIndexesTitles: isIndexed });
    const { book, faults } = await fromTdhw(bytes);
    expect([...pagesOf(book), ...faults]).toEqual(['A: Hello']);
  });

  it('keeps a page with no lines, and one with no title', async () => {
    const outlines = [
      { title: 'Blank', page: [] },
      { title: '', page: [[{ text: 'Hello' }]] },
    ];
    const { book } = await fromTdhw(writeTdhw({ outlines }).bytes);
    expect(pagesOf(book)).toEqual(['Blank: ', 'undefined: Hello']);
  });

  it('takes language codes of any length', async () => {
    const languages = ['deu', 'fil', 'pt_BR', 'zh-hans'];
    const { books, faults } = await fromTdhw(writeTdhw(hello({ languages })).bytes);
    expect([...books.map(({ language }) => language), ...faults]).toEqual([
      'de',
      'fil',
      'pt-BR',
      'zh-Hans',
    ]);
  });
});

it.each([0, 3, 5000])('reads all of a text whose length is given as %d', async (LetterLength) => {
  const { book } = await fromTdct(
    writeTdct({ runs: ['Trim the wick daily'] }, { LetterLength }).bytes,
  );
  expect(book.title).toBe('Trim the wick daily');
});
