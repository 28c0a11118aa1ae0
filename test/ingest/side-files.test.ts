import { describe, expect, it } from 'vitest';
import { sideFileOf } from '../../src/ingest/formats.ts';
import { writeZip } from '../builders/archives.ts';
import { writeSzdd } from '../builders/packed.ts';
import { bmp } from '../builders/pictures/bitmap.ts';
import { contentsLabels, smallContents, smallHelp } from '../builders/small-help.ts';
import { container, stringZ } from '../builders/winhelp/container.ts';
import { systemRecord } from '../builders/winhelp/help-file.ts';
import { embeddedWindow } from '../builders/winhelp/text.ts';
import { ingested } from '../support/ingest.ts';

const CONTENTS_FILE_RECORD = 10;
const lamp = smallHelp();
const notes = container({ '@VERSION': '\x08bmf\x01\0', '0!0': 'My PIN is 1234' });
const showsNotes = ({ books }) => JSON.stringify(books[0].topics).includes('My PIN');

describe.each([
  ['beside a help file', { 'lamp.hlp': lamp, 'LAMP.ANN': notes }, ['lamp.hlp']],
  ['in its folder', { 'lamp.hlp': lamp, 'LAMP.ANN': notes }, ['.']],
  ['packed', { 'lamp.hlp': lamp, 'LAMP.AN_': writeSzdd(notes, 'n') }, ['.']],
  ['in an archive', { 'd.zip': writeZip({ 'lamp.hlp': lamp, 'LAMP.ANN': notes }) }, ['.']],
])("a reader's notes, %s", (_, files, paths) => {
  it('are left out, with a note', async () => {
    const found = await ingested(files, { paths });
    expect([showsNotes(found), found.problems]).toEqual([false, []]);
    expect(found.notes).toEqual([expect.stringMatching(/notes in LAMP\.AN. are left out$/)]);
  });

  it('are published when asked for', async () => {
    const found = await ingested(files, { paths, annotations: true });
    expect([showsNotes(found), found.notes]).toEqual([true, []]);
  });

  it('are never published when excluded', async () => {
    const found = await ingested(files, { paths, annotations: true, exclude: ['*.an?'] });
    expect([showsNotes(found), found.notes, found.problems]).toEqual([false, [], []]);
  });
});

describe('a contents file', () => {
  it('can be excluded', async () => {
    const files = { 'lamp.hlp': lamp, 'lamp.cnt': smallContents('Own') };
    const { books, problems } = await ingested(files, { paths: ['lamp.hlp'], exclude: ['*.cnt'] });
    expect([contentsLabels(books[0]), problems]).toEqual([undefined, []]);
  });

  it('is not without its document when the book takes another', async () => {
    const system = [systemRecord(CONTENTS_FILE_RECORD, stringZ('set.cnt'))];
    const found = await ingested({
      'lamp.hlp': smallHelp(undefined, { system }),
      'set.cnt': smallContents('Declared'),
      'LAMP.CNT': '1 Own=start',
      'old.cnt': smallContents('Old', 'C:\\HELP\\LAMP.HLP>main'),
      'tank.cnt': smallContents('Other', 'tank.hlp'),
    });
    expect(contentsLabels(found.books[0])).toEqual(['Declared']);
    expect(found).toMatchObject({
      notes: ['LAMP.CNT', 'old.cnt'].map((name) => `info ${name}: is not used by lamp.hlp`),
      problems: ['warning tank.cnt: belongs to a document that is not in the input'],
    });
  });
});

it('says nothing of a picture that a document beside it shows', async () => {
  const { books, problems } = await ingested({
    'lamp.mvb': smallHelp([embeddedWindow('MVBMP2, ViewerBmp2, !dot.bmp')]),
    'dot.bmp': bmp({ depth: 24, rows: [[0]] }),
  });
  expect([books.map(({ assets }) => assets.length), problems]).toEqual([[1], []]);
});

it.each([
  ['a.cnt', 'part'],
  ['a.GID', 'leftover'],
  ['a.hlp', undefined],
])('tells what %s is without a look at its bytes', (name, kind) => {
  const file = {
    name,
    get bytes() {
      throw new Error('The bytes were read.');
    },
  };
  expect(sideFileOf(file)?.kind).toBe(kind);
});
