import { describe, expect, it } from 'vitest';
import { plainPng } from '../../builders/panoti/files.ts';
import type { OutlineSpec, TdhwSpec } from '../../builders/panoti/tdhw-spec.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { ARIAL_STYLE, assetName, fieldsOf, fromTdhw, onePage, pagesOf } from './support.ts';

async function read(spec: TdhwSpec) {
  const result = await fromTdhw(writeTdhw(spec).bytes);
  expect(result.faults).toEqual([]);
  return result;
}

const page = (title: string, text = title): OutlineSpec => ({ title, page: [[{ text }]] });
const shapeOf = ({ label, target, children }) => [
  label,
  target?.address.topic,
  ...children.map(shapeOf),
];

describe('the outline', () => {
  it('is the contents tree, in which an outline without a page is a heading', async () => {
    const parts = { title: 'Parts', children: [page('Seals')] };
    const care = { title: 'Care', children: [page('Filter'), parts] };
    const { book } = await read({ outlines: [care, page('End')] });
    expect(book.contents.map(shapeOf)).toEqual([
      [
        'Care',
        undefined,
        ['Filter', 'Care/Filter'],
        ['Parts', undefined, ['Seals', 'Care/Parts/Seals']],
      ],
      ['End', 'End'],
    ]);
    expect(book.topics.map(({ previous, next }) => [previous, next])).toEqual([
      [undefined, 'Care/Parts/Seals'],
      ['Care/Filter', 'End'],
      ['Care/Parts/Seals', undefined],
    ]);
    expect([book.title, book.start]).toEqual(['guide', 'Care/Filter']);
  });

  it('titles the book when one outline holds all others', async () => {
    const { book } = await read({ outlines: [{ title: 'Handbook', children: [page('a')] }] });
    expect(book.title).toBe('Handbook');
  });

  it('keeps its look, with the curved gradient of section 13.14', async () => {
    const outline: OutlineSpec = {
      ...page('a'),
      distance: [1, 2, 3, 4],
      frame: [5, 6, 7, 8],
      curve: [9, 10],
      shadow: [1, 2, 0xff333333],
      border: 0xff0000ff,
      background: 0xff000000,
      gradient: [0xffa00000, 0xff00a000],
      color: 0xffffffff,
    };
    const { book } = await read({ outlines: [outline] });
    const [above, below] = [
      ['#a00000', '#5a0000', '#280000', '#0a0000'],
      ['#000a00', '#002800', '#005a00', '#00a000'],
    ];
    expect(book.contents[0].look).toEqual({
      text: { ...ARIAL_STYLE, color: '#ffffff' },
      box: {
        margin: { left: 1, top: 2, right: 3, bottom: 4 },
        padding: { left: 5, top: 6, right: 7, bottom: 8 },
        radius: { x: 9, y: 10 },
        shadow: { x: 1, y: 2, color: '#333333' },
        borderColor: '#0000ff',
        background: '#000000',
        gradient: [...above, '#000000', ...below],
      },
    });
  });

  it('gives namesakes ids that do not depend on their order', async () => {
    const namesakes = [page('Note', 'one'), page('Note', 'two')];
    const idsOf = async (outlines) => (await read({ outlines })).book.topics.map(({ id }) => id);
    const ids = await idsOf(namesakes);
    expect(new Set(ids).size).toBe(2);
    expect(await idsOf(namesakes.toReversed())).toEqual(ids.toReversed());
  });

  it('is a warning when it has no page at all', async () => {
    expect(await fromTdhw(writeTdhw({ outlines: [{ title: 'a' }] }).bytes)).toEqual({
      books: [],
      faults: ['empty-document: the project has no pages'],
    });
  });
});

describe('languages', () => {
  const languages = ['en', 'de'];

  it('are editions with the same topic ids, each with the neutral fields', async () => {
    const page = [[{ text: ['Hello', 'Hallo'] }, { text: '42' }]];
    const { books } = await read({ languages, outlines: [{ title: ['Start', 'Anfang'], page }] });
    expect(books.map((one) => [one.source, one.language, one.start, ...pagesOf(one)])).toEqual([
      ['guide.tdhw', 'en', 'Start', 'Start: Hello\n\n42'],
      ['guide.tdhw', 'de', 'Start', 'Anfang: Hallo\n\n42'],
    ]);
  });

  it('have their own pictures, settings, tooltips and links', async () => {
    const files = [plainPng(1, 1), plainPng(2, 2)];
    const field = {
      image: files.map((file) => ({ file })),
      settings: [{ border: 0xff111111 }, { border: 0xff222222 }],
      tip: ['Tip', 'Tipp'],
      link: ['https://example.org/en', 'https://example.org/de'],
    };
    const { books } = await read(onePage([field], { languages }));
    const facts = books.map((book) => {
      const [{ box, tooltip, target }] = fieldsOf(book);
      return [box.borderColor, tooltip, target.url, ...book.assets.map(({ name }) => name)];
    });
    expect(facts).toEqual([
      ['#111111', 'Tip', 'https://example.org/en', assetName(files[0].bytes, 'png')],
      ['#222222', 'Tipp', 'https://example.org/de', assetName(files[1].bytes, 'png')],
    ]);
  });

  it('stay apart when a code is there twice', async () => {
    const { books } = await read(onePage([{ text: 'a' }], { languages: ['en', 'EN'] }));
    expect(books.map(({ language }) => language)).toEqual(['en', 'en-x-2']);
  });

  it('are overridden only in a neutral project', async () => {
    const languageOf = async (rest) =>
      (await fromTdhw(writeTdhw(onePage([{}], rest)).bytes, { language: 'fi' })).book.language;
    expect([await languageOf({}), await languageOf({ languages })]).toEqual(['fi', 'en']);
  });
});

it('keeps the preview, the icon and the producer', async () => {
  const [preview, icon] = [plainPng(4, 3), plainPng(2, 2)];
  const info = { producer: 'Example Works', internet: 'www.example.org', mail: '' };
  const { book } = await read(onePage([{}], { preview, icon, info }));
  expect([book.preview, book.icon, book.producer]).toEqual([
    { type: 'picture', asset: assetName(preview.bytes, 'png'), width: 4, height: 3 },
    assetName(icon.bytes, 'png'),
    { name: 'Example Works', website: 'www.example.org' },
  ]);
});

it.each([
  { imageShadowOnlyWithImage: true },
  { lastPassDecides: true },
  { imageShadowOnlyWithImage: true, lastPassDecides: true },
])('reads a project written by the other reading %j', async (reading) => {
  const fields = [
    { text: ['a', 'b'], id: 'top', tip: 'Tip' },
    { text: 'c', decoration: { file: plainPng(1, 1) } },
  ];
  const languages = ['en', 'de'];
  const { books } = await read(onePage(fields, { languages }));
  expect((await read(onePage(fields, { languages, ...reading }))).books).toEqual(books);
});
