import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edits/index.ts';
import { linkBooks } from '../../src/link/index.ts';
import { unedited } from '../../src/publish/edits.ts';
import { writeZip } from '../builders/archives.ts';
import { writeIso } from '../builders/images.ts';
import { book, topic, toTopic } from '../builders/model.ts';
import { writeSzdd } from '../builders/packed.ts';
import { smallContents, smallHelp } from '../builders/small-help.ts';
import { siteOf } from '../site/pages/site.ts';
import { ingested } from '../support/ingest.ts';

const lamp = smallHelp();
const tank = smallHelp(['Fill the tank.']);
const placesOf = ({ books }) =>
  books.map(({ origin, copies = [] }) => [origin.path, ...copies.map(({ path }) => path).sort()]);
const targetOf = (html) => /url=([^"]*)/.exec(html)[1];

describe('books of equal content', () => {
  it('are published once, whatever their date, packing or name', async () => {
    const found = await ingested({
      'a/lamp.hlp': lamp,
      'b/lamp.hlp': smallHelp(undefined, { date: 805_456_800 }),
      'c/light.hl_': writeSzdd(lamp, 'p'),
      'd.zip': writeZip({ 'lamp.hlp': lamp }),
    });
    expect(placesOf(found)).toEqual([
      ['a/lamp.hlp', 'b/lamp.hlp', 'c/light.hl_', 'd.zip/lamp.hlp'],
    ]);
    expect(found.notes).toContain('info b/lamp.hlp: is the same book as a/lamp.hlp');
    expect(found.problems).toEqual([]);
  });

  it('are published from where the contents file lies', async () => {
    const files = { 'a/lamp.hlp': lamp, 'b/lamp.hlp': lamp, 'b/lamp.cnt': smallContents('Trim') };
    expect(placesOf(await ingested(files))).toEqual([['b/lamp.hlp', 'a/lamp.hlp']]);
  });

  it.each([
    ['a word', { 'b/lamp.hlp': smallHelp(['Trim the wicks.']) }],
    ['the title', { 'b/lamp.hlp': smallHelp(undefined, { title: 'Torch' }) }],
    [
      'the contents',
      { 'b/lamp.hlp': lamp, 'a/lamp.cnt': smallContents('A'), 'b/lamp.cnt': smallContents('B') },
    ],
  ])('are none where %s differs', async (_, files) => {
    expect((await ingested({ 'a/lamp.hlp': lamp, ...files })).books).toHaveLength(2);
  });
});

describe('a copy', () => {
  const files = {
    'a/lamp.hlp': lamp,
    'b/lamp.hlp': lamp,
    'b/deep/lamp.hlp': tank,
    'c/x.hlp': lamp,
  };

  it('has its URLs lead to the book', async () => {
    const site = siteOf((await ingested(files)).books, { downloads: true });
    const paths = ['x/index', 'lamp-b/wicks', 'lamp-b/index.contents', 'lamp-b'];
    expect(paths.map((path) => targetOf(site.page(`en/${path}.html`)))).toEqual([
      '../lamp-a/index.html',
      '../lamp-a/wicks.html',
      '../lamp-a/index.contents.html',
      'lamp-a.html',
    ]);
  });

  it('is found by the links of its neighbours', async () => {
    const { site } = linkBooks(
      (
        await ingested({
          ...files,
          'a/lamp.cnt': smallContents('Trim'),
          'b/oil.hlp': smallHelp(['Oil']),
        })
      ).books,
    );
    const from = site.editions.find(({ folder }) => folder === 'en/oil');
    const paths = ['LAMP.HLP', 'X.HLP'].map(
      (file) => site.resolve({ kind: 'place', place: 'start', file }, from).path,
    );
    expect(paths).toEqual(['en/lamp-a/index.html', 'en/lamp-a/index.html']);
  });

  it('passes its edits on to the book', async () => {
    const read = () => Buffer.from('---\ntitle: Snuffing\n---\n');
    const edits = { path: 'edits', files: ['en/x/wicks.md'], read };
    const { books, diagnostics } = await applyEdits(unedited((await ingested(files)).books), edits);
    expect([books.find(({ copies }) => copies).topics[0].title, diagnostics]).toEqual([
      'Snuffing',
      [],
    ]);
  });

  it('keeps the URLs of its lists of related topics', () => {
    const keywords = [{ text: 'k', hits: ['a', 'b'].map((id) => ({ target: toTopic(id) })) }];
    const at = (name, rest) =>
      book(name, [topic('a', 'A'), topic('b', 'B')], {
        indexes: [{ id: 'A', visible: false, separators: '', keywords: structuredClone(keywords) }],
        contents: [
          { label: 'K', children: [], target: { kind: 'keyword', index: 'A', keywords: ['k'] } },
        ],
        ...rest,
      });
    const listsOf = (books) => siteOf(books).paths.filter((path) => path.includes('related'));
    const copies = [{ source: 'y.hlp', name: 'y', path: 'y.hlp', hasUrl: true }];
    expect(listsOf([at('x', { copies })])).toHaveLength(2);
    expect(listsOf([at('x', { copies })])).toEqual(listsOf([at('x'), at('y')]));
  });
});

it('a book in an image takes no URL from one that a release published', async () => {
  const { books } = await ingested({
    'cd.iso': writeIso({ 'LAMP.HLP': tank }),
    'old.zip': writeZip({ 'lamp.hlp': lamp }),
  });
  const { editions } = linkBooks(books).site;
  expect(editions.map(({ folder, book }) => [folder, book.origin.path])).toEqual([
    ['en/lamp', 'old.zip/lamp.hlp'],
    ['en/lamp-in', 'cd.iso/IN/LAMP.HLP'],
  ]);
});
