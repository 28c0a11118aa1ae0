import { describe, expect, it } from 'vitest';
import type { Book } from '../../../src/model/book.ts';
import { emfHeader, mp4Header, plainBmp, plainPng, wave } from '../../builders/panoti/files.ts';
import { writePpp, type EntrySpec, type PppSpec } from '../../builders/panoti/ppp.ts';
import { writeTdct } from '../../builders/panoti/tdct.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { assetName, fromPpp, fromTdct, fromTdhw, onePage, pagesOf } from './support.ts';

const png = plainPng(40, 20);
const picture = { type: 'picture', asset: assetName(png.bytes, 'png'), width: 40, height: 20 };
const image: EntrySpec = { type: 'image', name: 'lens.png', ...png };
const other = (name: string, bytes: Uint8Array = Buffer.from('text')): EntrySpec => ({
  type: 'other',
  name,
  bytes,
});

const figuresOf = (book: Book) => book.topics[0].content.children[0].children;

async function read(spec: PppSpec, context?: object) {
  const { book, books, faults } = await fromPpp(writePpp(spec).bytes, context);
  const figures = figuresOf(book);
  return { book, books, faults, figures, nodes: figures.flatMap(({ children }) => children) };
}

describe('a PicturePaint project', () => {
  it('is a gallery with each entry under its name', async () => {
    const { book, faults } = await read({ entries: [{ ...image, isCover: true }] });
    const shown = { ...picture, alt: 'lens.png', enlarged: picture.asset };
    const figure = { type: 'figure', caption: 'lens.png', children: [shown] };
    const children = [{ type: 'gallery', children: [figure] }];
    expect([book, faults]).toEqual([
      {
        source: 'album.ppp',
        name: 'album',
        title: 'album',
        language: 'en',
        start: 'gallery',
        topics: [
          { id: 'gallery', title: 'album', content: { type: 'root', layout: 'flow', children } },
        ],
        preview: picture,
        assets: [{ name: picture.asset, bytes: png.bytes }],
      },
      [],
    ]);
  });

  it('shows pictures and players, the players with their previews', async () => {
    const entries: EntrySpec[] = [
      { type: 'image', name: 'a.bmp', ...plainBmp() },
      { type: 'video', name: 'b.mp4', ...png, bytes: mp4Header(), preview: png.bytes },
      { type: 'sound', name: 'c.wav', bytes: wave(new Uint8Array(2)) },
    ];
    expect(await read({ entries })).toMatchObject({
      nodes: [
        { type: 'picture', asset: expect.stringMatching(/\.png$/) },
        { type: 'media', kind: 'video', poster: picture.asset, width: 40, height: 20 },
        { type: 'media', kind: 'audio', name: 'c.wav' },
      ],
      faults: [],
    });
  });

  it('offers what cannot be shown for download, with a warning', async () => {
    const entries: EntrySpec[] = [
      { type: 'image', name: 'a.emf', ...emfHeader() },
      { type: 'animation', name: 'b.tda', bytes: Uint8Array.of(1), preview: png.bytes },
    ];
    expect(await read({ entries })).toMatchObject({
      nodes: [
        { type: 'download', name: 'a.emf' },
        { type: 'download', name: 'b.tda', preview: picture },
      ],
      faults: [/^download-only.*a\.emf/, /^download-only.*b\.tda/].map((one) =>
        expect.stringMatching(one),
      ),
    });
  });

  it.each(['../../page.html', 'CON.svg'])(
    'does not let %s name a file of the site',
    async (name) => {
      const bytes = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>');
      const { book } = await read({ entries: [other(name, bytes), { ...image, bytes }] });
      expect(book.assets.map((asset) => asset.name)).toEqual([assetName(bytes, 'bin')]);
    },
  );

  it('shows a group as its crops, counting images only', async () => {
    const groups: PppSpec['groups'] = [{ name: 'Details', crops: [[5, 6, 7, 8, 0]] }];
    const { book } = await read({ entries: [other('a.txt'), image], groups });
    const crop = { x: 5, y: 6, width: 7, height: 8, of: { width: 40, height: 20 } };
    const children = [
      { ...picture, width: 7, height: 8, alt: 'lens.png', enlarged: picture.asset, crop },
    ];
    expect(book.topics[0].content.children.slice(1)).toEqual([
      { type: 'heading', depth: 2, children: [{ type: 'text', value: 'Details' }] },
      { type: 'gallery', children: [{ type: 'figure', caption: 'lens.png', children }] },
    ]);
  });

  it('gives a group that has no crops no section, and keeps its name', async () => {
    const groups = ['Spares', ''].map((name) => ({ name, crops: [] }));
    const { book } = await read({ entries: [image], groups });
    expect(book.topics[0].content.children).toMatchObject([
      { type: 'gallery', emptyGroups: ['Spares'] },
    ]);
  });

  it('keeps entries that share a name, or have none, or a very long one', async () => {
    const names = ['a.txt', 'a.txt', '', `${'n'.repeat(300)}.txt`];
    const { figures, faults } = await read({ entries: names.map((name) => other(name)) });
    expect([figures.map(({ caption }) => caption), faults]).toEqual([names, []]);
  });

  it('is a warning when it is empty', async () => {
    expect(await fromPpp(writePpp({ entries: [] }).bytes)).toEqual({
      books: [],
      faults: ['empty-document: the archive holds no files'],
    });
  });
});

describe('a stored document', () => {
  const nestedBy = (from: typeof fromTdct) => ({
    readNested: async (_: string, bytes: Uint8Array) => (await from(bytes)).books,
  });

  it('of one page becomes a page of the gallery, and stays a download', async () => {
    const entries = [other('note.tdct', writeTdct({ runs: ['Hello'] }).bytes)];
    const { book, books, figures } = await read({ entries }, nestedBy(fromTdct));
    expect(books.map(pagesOf)).toEqual([['album: note.tdct', 'Hello: Hello']]);
    expect(figures).toMatchObject([
      { target: { address: { topic: book.topics[1].id } }, children: [{ type: 'download' }] },
    ]);
  });

  it('of more becomes a book of its own, which its preview leads to', async () => {
    const { bytes } = writeTdhw(
      onePage([{ text: 'a' }], { languages: ['en', 'de'], preview: png }),
    );
    const entries = [other('guide.tdhw', bytes)];
    const { books, figures } = await read({ entries }, nestedBy(fromTdhw));
    expect(books.map(({ name }) => name)).toEqual(['album', 'guide', 'guide']);
    const target = { kind: 'place', place: 'start', file: 'guide.tdhw' };
    const children = [{ type: 'link', target, children: [picture] }, { type: 'download' }];
    expect(figures).toMatchObject([{ target, children }]);
    expect(books[0].assets.map(({ name }) => name)).toContain(picture.asset);
  });
});

describe('a faulty archive', () => {
  const spec: PppSpec = {
    entries: [image, other('b.txt'), other('c.txt')],
    groups: [{ name: 'Details', crops: [[0, 0, 40, 20, 0]] }],
  };
  const captionsOf = (book: Book) => figuresOf(book).map(({ caption }) => caption);

  it.each([
    ['ColorGradientType', 5, 'ColorGradientType is 5, but must be from 0 to 4'],
    ['PreviewImageSize', -2, 'PreviewImageSize is -2, but must be at least 0'],
    ['GroupItems', 1, 'GroupItems has a crop that leaves "lens.png"'],
    ['ImageIndex', 1, 'ImageIndex is 1, but must be 0'],
  ])('loses no entry to a bad %s', async (name, value, message) => {
    const { bytes, offsetOf } = writePpp(spec, { [name]: value });
    const { book, faults } = await fromPpp(bytes);
    expect([captionsOf(book), faults[0]]).toEqual([
      ['lens.png', 'b.txt', 'c.txt'],
      `damaged at ${offsetOf(name)}: ${message}`,
    ]);
  });

  it('loses only the entry that is broken', async () => {
    const { bytes, offsetOf } = writePpp(spec, { FileMemorySize: 2 ** 31 - 1 });
    const { book, faults } = await fromPpp(bytes);
    expect([captionsOf(book), faults]).toEqual([
      ['lens.png', 'c.txt'],
      [expect.stringContaining(`damaged at ${offsetOf('FileMemory')}: FileMemory needs`)],
    ]);
  });

  it('keeps the entries before the place where it is cut short', async () => {
    const { bytes, offsetOf } = writePpp(spec);
    const length = offsetOf('GroupCount') - 1;
    const { book, faults } = await fromPpp(bytes.subarray(0, length));
    expect([captionsOf(book), ...faults]).toEqual([
      ['lens.png', 'b.txt'],
      `damaged at ${length - 3}: FileMemory needs 4 bytes, but the data ends after 3`,
    ]);
  });
});
