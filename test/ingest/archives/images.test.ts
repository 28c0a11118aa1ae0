import { execFileSync } from 'node:child_process';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { damage, seededRandom } from '../../builders/damage.ts';
import { rawSectors, writeFloppy, writeIso } from '../../builders/images.ts';
import { contentsLabels, smallContents, smallHelp } from '../../builders/small-help.ts';
import { hasProgram, ingested } from '../../support/ingest.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { expectWhole, extract, hashes, mixedBytes } from './support.ts';

const files = { 'A.BIN': mixedBytes(5000), README: 'Read me.', 'Z.BIN': mixedBytes(9000, 2) };
const laidOut = { 'IN/': '', 'IN/A.BIN': files['A.BIN'], 'IN/README': files.README };

describe.each([
  ['a CD image', writeIso],
  ['a raw CD image of mode 1', (files) => rawSectors(writeIso(files))],
  ['a raw CD image of mode 2', (files) => rawSectors(writeIso(files), 2)],
  ['a floppy image', writeFloppy],
])('%s', (_, write) => {
  it('gives its files', () =>
    expectWhole(write(files), { ...laidOut, 'IN/Z.BIN': files['Z.BIN'] }));

  it('gives the files before a cut', async () => {
    expect(await extract(write(files).subarray(0, -5000))).toMatchObject({
      sound: hashes(laidOut),
      faults: { 'IN/Z.BIN': 'is cut short in its archive' },
    });
  });

  it('is read as a folder, though it is past the size of any file that is loaded', async () => {
    const image = write({ 'LAMP.HLP': smallHelp(), 'LAMP.CNT': smallContents('Trimming') });
    const { books, sources, problems } = await ingested({ disk: image }, {}, (folder) =>
      truncateSync(join(folder, 'disk'), 2 ** 30 + 1),
    );
    expect([sources, problems]).toEqual([['disk/IN/LAMP.HLP'], []]);
    expect(contentsLabels(books[0])).toEqual(['Trimming']);
  });

  it('meets any damage with a diagnostic', async () => {
    const random = seededRandom(1);
    const image = write({ 'LAMP.HLP': smallHelp() });
    const start = image.length > 32_768 ? 32_768 : 0;
    const harmed = Array.from({ length: 12 }, (_, at) => [
      `${at}.img`,
      Buffer.concat([image.subarray(0, start), damage(image.subarray(start), random)]),
    ]);
    const { diagnostics } = await ingested(Object.fromEntries(harmed));
    expect(diagnostics.filter(({ code }) => code === 'internal-error')).toEqual([]);
  });
});

it('ends a folder of a CD that holds itself', async () => {
  const image = writeIso({ LOOP: '', 'A.BIN': 'a' });
  const record = image.indexOf('LOOP;1') - 33;
  image.writeUInt32LE(18, record + 2);
  image.writeUInt32LE(2048, record + 10);
  image[record + 25] = 2;
  expect(await extract(image)).toMatchObject({
    sound: hashes({ 'IN/A.BIN': 'a' }),
    messages: ['its list of files is damaged'],
  });
});

it('ends a ring of clusters', async () => {
  const image = writeFloppy({ 'A.BIN': mixedBytes(5000) });
  // Cluster 3 leads to itself.
  image[512 + 4] = 0x30 | (image[512 + 4] & 0xf);
  expect((await extract(image)).faults).toEqual({ 'IN/A.BIN': 'is cut short in its archive' });
});

it('takes a boot sector for no image', async () => {
  const { notes, problems } = await ingested({ 'boot.bin': writeFloppy({}).subarray(0, 512) });
  expect([notes, problems]).toEqual([['info boot.bin: is other data'], []]);
});

it('lets no stored name lead out of an image', async () => {
  const { sources } = await ingested({ 'cd.iso': writeIso({ '../../LAMP.HLP': smallHelp() }) });
  expect(sources).toEqual(['cd.iso/IN/LAMP.HLP']);
});

const longNames = { 'Größere Hilfe/A long name.help': mixedBytes(70_000), 'short.txt': 'a' };
const withFolder = { 'Größere Hilfe/': '', ...longNames };
const env = { ...process.env, LC_ALL: 'C.UTF-8' };

describe.skipIf(!hasProgram('genisoimage'))('what genisoimage writes', () => {
  const imageOf = (flags, content) =>
    execFileSync('genisoimage', [
      '-quiet',
      '-input-charset',
      'utf-8',
      ...flags,
      scratchFolder(content),
    ]);

  it.each(['-J', '-R'])('with %s', (flag) => expectWhole(imageOf([flag], longNames), withFolder));

  it('with a folder of many sectors', () => {
    const many = Object.fromEntries(Array.from({ length: 90 }, (_, at) => [`F${at}`, `${at}`]));
    return expectWhole(imageOf([], many), many);
  });
});

describe.skipIf(!hasProgram('mtools'))('what mtools writes', () => {
  it.each(['-f 1440', '-T 16000 -h 2 -s 32 -c 1'])('with %s', (size) => {
    const cwd = scratchFolder(longNames);
    execFileSync('mformat', ['-C', ...size.split(' '), '-i', 'a.img', '::'], { cwd });
    execFileSync('mcopy', ['-s', '-i', 'a.img', 'Größere Hilfe', 'short.txt', '::'], { cwd, env });
    return expectWhole(readFileSync(join(cwd, 'a.img')), withFolder);
  });
});
