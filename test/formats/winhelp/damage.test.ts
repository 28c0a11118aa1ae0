import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FormatError } from '../../../src/model/diagnostics.ts';
import { damage, seededRandom } from '../../builders/damage.ts';
import { hallPhrases, oldPhrases } from '../../builders/winhelp/compression.ts';
import { container } from '../../builders/winhelp/container.ts';
import { fontFile } from '../../builders/winhelp/fonts.ts';
import { blackBitmap, helpFile, windowRecord } from '../../builders/winhelp/help-file.ts';
import * as write from '../../builders/winhelp/text.ts';
import { messages, outline, read, readBytes } from './support.ts';

const { paragraph } = write;
const TITLES = ['Wick', 'Oil', 'Glass', 'Handle'];
const topics = TITLES.map((title) => ({ title, context: title, body: [`About the ${title}.`] }));
const WHOLE = TITLES.map((title) => [title, `About the ${title}.`]);
const sound = (description) => Buffer.from(helpFile({ topics, ...description }));
/** Where the TOPICLINK of a topic's header starts. */
const headerOf = (file, title) => file.indexOf(title) - 28 - 21;

it('keeps the topics before a cut, and says where it is', async () => {
  const file = sound();
  const end = file.indexOf('About the Glass') + 9;
  const { book, diagnostics } = await readBytes(file.subarray(0, end));
  expect(outline(book)).toEqual([...WHOLE.slice(0, 2), ['Glass', 'About the']]);
  expect(diagnostics[0]).toMatchObject({
    code: 'damaged',
    message: `is cut short: ${end} of its ${file.length} bytes are there`,
    offset: end,
  });
});

it.each([
  ['leads nowhere', 12, 0x7fff0000],
  ['leads back', 12, 12],
  ['ends too soon', 12, -1],
])('picks up a chain of records that %s', async (_, field, value) => {
  const file = sound();
  file.writeInt32LE(value, headerOf(file, 'Oil') + field);
  const { book, diagnostics } = await readBytes(file);
  expect(outline(book)).toEqual(WHOLE);
  expect(diagnostics).toMatchObject([
    { message: '|TOPIC: the text breaks off in block 0', offset: headerOf(file, 'Oil') },
  ]);
});

it.each([0, 0x7f])(
  'takes the title of a header overwritten with %i from |TTLBTREE',
  async (byte) => {
    const file = sound();
    file.fill(byte, headerOf(file, 'Oil'), headerOf(file, 'Oil') + 16);
    const { book } = await readBytes(file);
    expect(outline(book)).toEqual(WHOLE);
    expect(Object.keys(book.contexts)).toHaveLength(4);
  },
);

it('finds the parts of a file whose directory is lost, and shows its pictures apart', async () => {
  const file = sound({ phrases: hallPhrases(['About the ']), files: { '|bm0': blackBitmap() } });
  const { book, diagnostics } = await readBytes(file.fill(0, 4, 200));
  expect(outline(book)).toEqual([...WHOLE, ['found-1.shg', 'found-1.shg']]);
  expect(Object.keys(book.contexts)).toHaveLength(4);
  expect(messages(diagnostics).at(-1)).toMatch(/^the directory is damaged; a scan found/);
});

it('works out the compression where |SYSTEM is lost', async () => {
  const { book, diagnostics } = await read({ topics, flags: 4, files: { '|SYSTEM': 'junk' } });
  expect(outline(book)).toEqual(WHOLE);
  expect(messages(diagnostics)).toEqual([
    '|SYSTEM: its signature is wrong',
    '|TOPIC: its size or its compression is not as stated',
  ]);
});

it('keeps the text after an unknown command', async () => {
  const { book, diagnostics } = await read({
    topics: [{ title: 'Wick', body: [paragraph('a', write.command(0x99), 'b')] }],
  });
  expect(outline(book)).toEqual([['Wick', 'a', 'b']]);
  expect(diagnostics).toMatchObject([
    {
      message: '|TOPIC: some text has lost its formatting: 0x99 is no formatting command',
      topic: 'Wick',
    },
  ]);
});

it('marks the words of a lost table of phrases', async () => {
  const phrases = oldPhrases(['About'], '3.1');
  const { book, diagnostics } = await read({ topics, phrases, files: { '|Phrases': undefined } });
  expect(outline(book)[0]).toEqual(['Wick', '? the Wick.']);
  expect(messages(diagnostics)).toEqual([
    '|TOPIC: 4 words are not in the table of phrases, and show as "?"',
  ]);
});

it('mends links by their text where |CONTEXT is lost', async () => {
  const menu = { body: [paragraph(write.jump('Oil', 'oil'), write.jump('Glass', 'here'))] };
  const { book, diagnostics } = await read({
    topics: [...topics, menu],
    files: { '|CONTEXT': undefined },
  });
  expect(book.contexts).toEqual({ [write.hashOf('Oil')]: { topic: book.topics[1].id } });
  expect(messages(diagnostics)).toEqual(['|CONTEXT: 1 lost link target guessed from titles']);
});

it('counts the topics of version 3.0 where |TOMAP is lost', async () => {
  const { book } = await read({
    version: '3.0',
    topics: [{ ...topics[0], next: 2 }, ...topics.slice(1)],
    files: { '|TOMAP': undefined },
  });
  expect(book.topics[0].next).toBe(book.topics[2].id);
});

it('ends a tree whose leaf leads to itself', async () => {
  const file = sound();
  const nextPageOfLastTree = file.lastIndexOf('\x3b\x29\x02\0', undefined, 'latin1') + 38 + 6;
  file.writeInt16LE(0, nextPageOfLastTree);
  const { book, diagnostics } = await readBytes(file);
  expect(Object.keys(book.contexts)).toHaveLength(4);
  expect(messages(diagnostics)).toEqual(['|CONTEXT: page 0 leads back to itself']);
});

it('refuses a file with no topics', async () => {
  await expect(readBytes(container({ '|FONT': 'x' }))).rejects.toThrow(FormatError);
});

it.each([
  ['3.0', 0, 'old', oldPhrases(['About'], '3.0')],
  ['3.1', 4, 'old', oldPhrases(['About'], '3.1')],
  ['4.0', 0, 'old', hallPhrases(['About the '])],
  ['mvb', 8, 'mvb', oldPhrases(['About'], 'mvb')],
])(
  'gives a book or a FormatError for any damage to version %s',
  async (version, flags, layout, phrases) => {
    const body = [
      write.formatted(
        { left: 9, border: 1, tabs: [[300, 1]] },
        write.font(1),
        'a',
        write.picture(0),
      ),
      paragraph(write.embeddedWindow('!a,Next()'), write.jumpOut({ context: 'a', file: 'b' }, 'c')),
      ...(version === '3.0' ? [] : [write.row({ widths: [9, 9] }, 'a', 'b')]),
    ];
    const file = helpFile({
      version,
      flags,
      phrases,
      topics: [...topics, { body, banner: 1, next: 0, mapNumber: 1, keywords: { KW: ['a'] } }],
      system: [windowRecord({ name: 'main' })],
      files: { '|FONT': fontFile([{ face: 'Arial' }, {}], layout), '|bm0': blackBitmap() },
    });
    await fc.assert(
      fc.asyncProperty(fc.nat(), async (seed) => {
        const outcome = await readBytes(damage(file, seededRandom(seed))).catch((error) => error);
        if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(FormatError);
        const ids = outcome.book.topics.map(({ id }) => id);
        expect(new Set(ids).size).toBe(ids.length);
      }),
      { seed: 1, numRuns: 150 },
    );
  },
);
