import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { writeSzdd } from '../../builders/packed.ts';
import { smallContents, smallHelp } from '../../builders/small-help.ts';
import { systemRecord } from '../../builders/winhelp/help-file.ts';
import { picture } from '../../builders/winhelp/text.ts';
import { ingested } from '../../support/ingest.ts';
import { linksIn, part, siteOf } from './site.ts';

const PATH = 'en/lamp-disk/index.source.html';
const packed = writeSzdd(smallHelp(['Trim.', picture(7)], { date: 805_456_800 }), 'p');
const sha256 = createHash('sha256').update(packed).digest('hex');
const files = {
  'disk/LAMP.HL_': packed,
  'disk/lamp.cnt': `${smallContents('Trimming')}1 Oil=oil@oil.hlp\r\n`,
  'old/LAMP.HL_': packed,
};
const wordsOf = (html) => part(html, 'div', 'page-body source').replace(/(<[^>]*>|\s)+/g, ' ');

it('tells of the files as they lay, their copies and what is lost', async () => {
  const html = siteOf((await ingested(files)).books).page(PATH);
  expect(wordsOf(html)).toContain(
    'Format WinHelp Compiled 1995-07-11 File LAMP.HL_ Path disk/LAMP.HL_ ' +
      `Size ${packed.length} bytes SHA-256 ${sha256} File lamp.cnt Path disk/lamp.cnt`,
  );
  expect(wordsOf(html)).toMatch(
    /Also found at old\/LAMP.HL_ Not carried over lacks 1 picture oil.hlp was not given/,
  );
  expect(html).not.toMatch(/rehelp-test-|download=/);
});

it.each([
  [['disk'], 'LAMP.HL_'],
  [['disk', 'old'], 'disk/LAMP.HL_'],
  [['disk/LAMP.HL_'], 'LAMP.HL_'],
  [['d*/*.HL_'], 'disk/LAMP.HL_'],
])('gives the path within the input %j', async (paths, path) => {
  expect((await ingested(files, { paths })).books[0].origin.path).toBe(path);
});

it('lists no other file that a document asks for', async () => {
  const system = [systemRecord(10, Buffer.from('diary.txt\0'))];
  const files = { 'a.hlp': smallHelp(undefined, { system }), 'diary.txt': smallContents('Mine') };
  const [book] = (await ingested(files, { originals: true })).books;
  expect(book.origin.files.map(({ path }) => path)).toEqual(['a.hlp']);
});

it('offers the originals when asked, under names that no browser would run', async () => {
  const { books } = await ingested({ ...files, 'x.html': smallHelp() }, { originals: true });
  const site = siteOf(books);
  const path = `media/lamp-${sha256.slice(0, 16)}.hl_`;
  expect(linksIn(part(site.page(PATH), 'div', 'page-body source'))[0]).toEqual([
    'Download',
    `../../${path}`,
  ]);
  expect(site.file(path)).toBe(String(Uint8Array.from(packed)));
  expect(site.filePaths).toContainEqual(expect.stringMatching(/^media\/x-\w+\.bin$/));
});
