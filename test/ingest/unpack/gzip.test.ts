import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { linkBooks } from '../../../src/link/index.ts';
import { writeIso } from '../../builders/images.ts';
import { contentsLabels, smallContents, smallHelp } from '../../builders/small-help.ts';
import { ingested } from '../../support/ingest.ts';

const lamp = gzipSync(smallHelp());

it.each([
  ['lamp.hlp.gz', 'lamp.cnt.gz'],
  ['lamp.HLZ', 'lamp.CNZ'],
])('%s is the help file, for its contents file and for links', async (name, contents) => {
  const files = { [name]: lamp, [contents]: gzipSync(smallContents('Trimming')) };
  const { books, names, problems } = await ingested(files);
  expect([names, contentsLabels(books[0]), problems]).toEqual([['lamp'], ['Trimming'], []]);
  const { site } = linkBooks(books);
  const target = { kind: 'place', place: 'start', file: 'LAMP.HLP' };
  expect(site.resolve(target, site.editions[0]).path).toBe('en/lamp/index.html');
});

it('reads an image in it', async () => {
  const { sources } = await ingested({ 'cd.gz': gzipSync(writeIso({ 'A.HLP': smallHelp() })) });
  expect(sources).toEqual(['cd.gz/IN/A.HLP']);
});

it.each([
  [lamp.subarray(0, -8), 'is cut short in its archive'],
  [Buffer.from(lamp).fill(0, lamp.length - 8, lamp.length - 4), 'fails the checksum'],
])('publishes what a damaged one holds, case %#', async (bytes, message) => {
  const { names, problems } = await ingested({ 'lamp.hlz': bytes });
  expect([names, problems]).toEqual([['lamp'], [expect.stringContaining(message)]]);
});

it('does not warn of damage to a file that is no help', async () => {
  const { notes, problems } = await ingested({ 'log.gz': gzipSync('Started.').subarray(0, -8) });
  expect([notes, problems]).toEqual([['info log.gz: is plain text'], []]);
});
