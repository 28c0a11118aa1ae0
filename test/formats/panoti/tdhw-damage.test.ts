import { describe, expect, it } from 'vitest';
import { plainPng, wave } from '../../builders/panoti/files.ts';
import type { OutlineSpec, TdhwSpec } from '../../builders/panoti/tdhw-spec.ts';
import { writeSplitTdhw, writeTdhw } from '../../builders/panoti/tdhw.ts';
import { fromTdhw, onePage, pagesOf } from './support.ts';

const png = plainPng(2, 2);
const project: TdhwSpec = {
  outlines: [
    {
      title: 'One',
      page: [[{ text: 'first', tip: 'tip', hover: [1, 1] }]],
      children: [{ title: 'Two', page: [[{ text: 'second' }, { image: { file: png } }]] }],
    },
    { title: 'Three', page: [[{ text: 'third' }]] },
  ],
};
const ALL_PAGES = ['One: first', 'Two: second', 'Three: third'];

async function readFaulty(name: string, value: number) {
  const { bytes, offsetOf } = writeTdhw(project, { [name]: value });
  const { book, faults } = await fromTdhw(bytes);
  return { book, pages: pagesOf(book), faults, start: `damaged at ${offsetOf(name)}: ${name} is` };
}

describe('a value that is shown, and out of its range', () => {
  it.each([
    ['SettingDocumentFactor', 0, '0, but must be from 1 to 4'],
    ['FontUnit', 7, '7, but must be from 0 to 6'],
    ['OutlineFontIndex', 9, '9, but must be 0'],
    ['PageLineHeight', -1, '-1, but must be from 0 to 200000'],
    ['FieldVariousHoverXY', -1, '-1, but must be from 0 to 127'],
    ['FieldImageDisplayIndex', 1, '1, but must be 0'],
  ])('is named with its offset, and costs no text: %s', async (name, value, complaint) => {
    const { pages, faults, start } = await readFaulty(name, value);
    expect([pages, faults]).toEqual([ALL_PAGES, [`${start} ${complaint}`]]);
  });
});

describe('a break', () => {
  it('in a page costs the rest of that page, and not the shape of the outline', async () => {
    const { book, pages, faults, start } = await readFaulty('PageFieldType', 9);
    expect(pages).toEqual(['One: ', 'Two: second', 'Three: third']);
    expect(book.contents.map(({ children }) => children.length)).toEqual([1, 0]);
    expect(faults).toEqual([`${start} 9, but must be from 0 to 3`]);
  });

  it('among the stored files costs no page', async () => {
    const { pages, faults, start } = await readFaulty('DisplayImageSize', -5);
    expect([pages, faults[0]]).toEqual([ALL_PAGES, `${start} -5, but must be at least 1`]);
  });

  it('leaves the pictures of lost pages on a page of their own', async () => {
    const { bytes, offsetOf } = writeTdhw(project);
    const offset = offsetOf('OutlineChildCount');
    const { book, faults } = await fromTdhw(bytes.subarray(0, offset + 1));
    expect([...pagesOf(book), book.assets.length, ...faults]).toEqual([
      'One: first',
      'guide.tdhw: 1',
      1,
      `damaged at ${offset}: OutlineChildCount needs 4 bytes, but the data ends after 1`,
    ]);
  });

  it('among the fonts leaves nothing', async () => {
    await expect(readFaulty('FontCount', 10_001)).rejects.toThrow('FontCount is 10001');
  });
});

it('names an unknown version where the file cannot be read as a known one', async () => {
  const { bytes } = writeTdhw(project, { Version: 3, FontCount: -7 });
  await expect(fromTdhw(bytes)).rejects.toMatchObject({
    code: 'unsupported-format',
    message: expect.stringMatching(/^Version is 3, which has no published layout.*FontCount is -7/),
  });
});

it('warns of a project that ends between two outlines', async () => {
  const { pages, faults } = await readFaulty('OutlineCount', 5);
  expect([pages, faults]).toEqual([
    ALL_PAGES,
    [expect.stringContaining('the counts call for 6 outlines, but the file has 3')],
  ]);
});

it('warns of bytes after the last outline', async () => {
  const { bytes } = writeTdhw(project, { FileMaxSize: 1_000_000 });
  expect((await fromTdhw(Buffer.concat([bytes, Buffer.alloc(2)]))).faults).toEqual([
    `damaged at ${bytes.length}: 2 bytes follow the end of the document`,
  ]);
});

it('keeps outlines that lie deeper than the limit', async () => {
  let outline: OutlineSpec = { title: 'a', page: [[]] };
  for (let depth = 1; depth < 70; depth++) outline = { ...outline, children: [outline] };
  const { book, faults } = await fromTdhw(writeTdhw({ outlines: [outline] }).bytes);
  expect([book.topics.length, ...faults]).toEqual([70, expect.stringMatching(/^limit-exceeded/)]);
});

describe('a split project', () => {
  const player = { type: 'sound', bytes: wave(new Uint8Array(0x200000)) } as const;
  const [first, second, third] = writeSplitTdhw(onePage([{ text: 'late' }, { player }]));

  it('is read across its parts', async () => {
    const sideFiles = { 'GUIDE.TDHW.001': second, 'guide.tdhw.002': third };
    const { book, faults } = await fromTdhw(first, { sideFiles });
    expect([...pagesOf(book), ...faults]).toEqual(['Page: late']);
    expect(Buffer.compare(book.assets[0].bytes, player.bytes)).toBe(0);
  });

  it('is read across its parts, whatever the header says of their number and size', async () => {
    const odd = Uint8Array.from(first).fill(0, 4, 16);
    const sideFiles = { 'guide.tdhw.001': second, 'guide.tdhw.002': third };
    const { book, faults } = await fromTdhw(odd, { sideFiles });
    expect([...pagesOf(book), ...faults]).toEqual(['Page: late']);
  });

  it('names the part that is missing', async () => {
    const sideFiles = { 'guide.tdhw.001': second };
    await expect(fromTdhw(first, { sideFiles })).rejects.toMatchObject({
      code: 'missing-part',
      message: 'part 3 of 3, "guide.tdhw.002", is missing',
    });
  });
});
