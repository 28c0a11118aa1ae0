import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import { readDocument } from '../../../src/ingest/index.ts';
import { linkBooks } from '../../../src/link/index.ts';
import { limits } from '../../../src/model/limits.ts';
import { writeCabinet, writeZip } from '../../builders/archives.ts';
import { damage, seededRandom } from '../../builders/damage.ts';
import { writeSzdd } from '../../builders/packed.ts';
import { contentsLabels, smallContents, smallHelp } from '../../builders/small-help.ts';
import { blackBitmap } from '../../builders/winhelp/help-file.ts';
import { jumpOut } from '../../builders/winhelp/text.ts';
import { ingested } from '../../support/ingest.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { renderSite } from '../../support/site.ts';

const lamp = smallHelp();
const other = smallHelp(['Fill the tank.']);
const writeLzxCabinet = (files) => writeCabinet(files, { method: 'lzx' });

const realLimits = { ...limits };
afterEach(() => Object.assign(limits, realLimits));

describe.each([
  ['ZIP archive', 'd.zip', writeZip],
  ['cabinet', 'd.cab', writeLzxCabinet],
])('a %s', (kind, name, write) => {
  it('gives the books that its folder would, with side files and packed files', async () => {
    const files = {
      'help/LAMP.HLP': lamp,
      'help/lamp.cn_': writeSzdd(Buffer.from(smallContents('Trimming')), 't'),
      'help/lamp.gid': 'x',
      '__MACOSX/help/._LAMP.HLP': 'x',
      'site/.rehelp.json': '{}',
      'site/a.hlp': lamp,
      'z.txt': 'Read me.',
    };
    const [packed, loose] = [await ingested({ [name]: write(files) }), await ingested(files)];
    expect(packed.sources).toEqual([`${name}/help/LAMP.HLP`]);
    expect(contentsLabels(packed.books[0])).toEqual(['Trimming']);
    expect(packed.books[0].topics).toEqual(loose.books[0].topics);
    expect([packed.problems, packed.notes]).toEqual([[], [`info ${name}/z.txt: is plain text`]]);
  });

  it('takes settings and exclusions, and pairs translations', async () => {
    const archive = write({ 'en/lamp.hlp': lamp, 'de/lamp.hlp': lamp, 'old/lamp.hlp': other });
    const { books, problems } = await ingested(
      { [name]: archive },
      { exclude: ['old'], files: { de: { language: 'de' } } },
    );
    const { editions } = linkBooks(books, []).site;
    expect(editions.map(({ folder, translations }) => [folder, translations[0].folder])).toEqual([
      ['de/lamp', 'en/lamp'],
      ['en/lamp', 'de/lamp'],
    ]);
    expect(problems).toEqual([]);
  });

  it('reads archives in it, and names a gallery after itself', async () => {
    const archive = write({ 'a.shg': blackBitmap(), 'in.zip': writeZip({ 'lamp.hlp': lamp }) });
    expect(await ingested({ [name]: archive })).toMatchObject({
      sources: [`${name}/in.zip/lamp.hlp`, `${name}/`],
      names: ['lamp', 'd'],
      problems: [],
    });
  });

  it('leaves a file that also lies loose to the loose one', async () => {
    const archive = write({ 'LAMP.HLP': lamp, 'LAMP.CNT': smallContents('Old') });
    const { sources, problems, notes } = await ingested({ [name]: archive, 'z/lamp.hlp': lamp });
    expect([sources, problems]).toEqual([['z/lamp.hlp'], []]);
    expect(notes).toContain(`info ${name}/LAMP.HLP: is the same file as z/lamp.hlp`);
  });

  it('keeps both of two files that it stores under one name', async () => {
    const entries = [lamp, other].map((bytes) => ['lamp.hlp', bytes]);
    const { sources } = await ingested({ [name]: write(entries) });
    expect(sources).toEqual([`${name}/lamp.hlp`, `${name}/.2/lamp.hlp`]);
  });

  it('gets one line where nothing in it is for rehelp', async () => {
    const files = { [name]: write({ 'a.txt': 'a', 'b.exe': 'MZ\0' }) };
    const line = `${name}: is a ${kind} without any file that rehelp reads`;
    expect((await ingested(files)).notes).toEqual([`info ${line}`]);
    expect((await ingested(files, { paths: [name] })).problems).toEqual([`error ${line}`]);
  });

  it('is not said to hold nothing where its documents are excluded', async () => {
    const files = { [name]: write({ 'lamp.hlp': lamp }), 'tank.hlp': other };
    for (const paths of [['.'], Object.keys(files)]) {
      const { names, problems } = await ingested(files, { paths, exclude: ['lamp.hlp'] });
      expect([names, problems]).toEqual([['tank'], []]);
    }
  });

  it('is an error, in a folder too, where damage leaves nothing', async () => {
    const { problems } = await ingested({ [name]: write({ 'lamp.hlp': lamp }).subarray(0, 20) });
    expect(problems.at(-1)).toMatch(new RegExp(`^error ${name}: `));
  });

  it('is read bit by bit where it is large', async () => {
    const found = await ingested({ [name]: write({ 'lamp.hlp': lamp }) }, {}, (folder) =>
      truncateSync(join(folder, name), 65 << 20),
    );
    expect(found.names).toEqual(['lamp']);
  });

  it('lists its files for readDocument', async () => {
    const folder = scratchFolder({ [name]: write({ 'lamp.hlp': lamp, 'z.txt': 'Read me.' }) });
    expect(await readDocument(join(folder, name))).toMatchObject({
      format: kind,
      books: [{ name: 'lamp' }],
      files: [{ format: 'WinHelp' }, { path: expect.stringMatching(/z\.txt$/), format: undefined }],
    });
  });

  it.each([
    ['archive files', 5],
    ['archive size', 300_000],
  ])('has one limit on %s, with the archives in it', async (limit, value) => {
    limits[limit] = value;
    const inner = (stem) =>
      write({ [`${stem}.hlp`]: smallHelp([stem]), [`${stem}.dat`]: Buffer.alloc(120_000) });
    const archive = write({ 1: inner('a'), 2: inner('b'), 3: inner('c'), 4: inner('d') });
    const { names, problems } = await ingested({ [name]: archive });
    expect(names).toEqual(expect.arrayContaining(['a', 'b']));
    expect(names).not.toContain('d');
    expect(problems).toContainEqual(
      expect.stringMatching(`^error ${name}: is not read to its end: .* limit on ${limit} `),
    );
  });

  it('counts what its packed files cost, also where they give nothing', async () => {
    Object.assign(limits, { 'archive size': 500_000, 'unpacked size': 200_000 });
    const endless = writeSzdd(Buffer.alloc(250_000), 'p').fill(0, 10, 14);
    // Its one file starts where its data end.
    const hollow = writeCabinet({ 'x.hlp': Buffer.alloc(250_000) });
    hollow.writeUInt32LE(1, hollow.indexOf('x.hlp') - 16);
    hollow.writeUInt32LE(250_000, hollow.indexOf('x.hlp') - 12);
    for (const packed of [endless, hollow]) {
      const archive = write([...[1, 2, 3].map((at) => [`${at}.hl_`, packed]), ['z.hlp', lamp]]);
      const { names, problems } = await ingested({ [name]: archive });
      expect(names).toEqual([]);
      expect(problems[0]).toMatch(/is not read to its end: .* limit on archive size /);
    }
  });

  it('has a limit on nesting', async () => {
    const nested = (depth) =>
      write(depth > 1 ? { a: nested(depth - 1), b: '' } : { 'x.hlp': lamp });
    expect((await ingested({ [name]: nested(8) })).names).toEqual(['x']);
    const { names, diagnostics } = await ingested({ [name]: nested(9) });
    expect(names).toEqual([]);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'limit-exceeded' },
    ]);
  });

  it('refuses a document past the size limit, but only glances at another large file', async () => {
    limits['unpacked size'] = 1 << 20;
    const filler = Buffer.alloc(1 << 20);
    const files = { 'a.exe': Buffer.from('MZ\0'), 'b.dat': lamp };
    const large = Object.entries(files).map(([key, head]) => [key, Buffer.concat([head, filler])]);
    const archive = (write === writeZip ? writeZip : writeCabinet)([...large, ['c.hlp', lamp]]);
    const { names, diagnostics } = await ingested({ [name]: archive });
    expect(names).toEqual(['c']);
    expect(diagnostics.slice(0, 2)).toMatchObject([
      { severity: 'info', code: 'not-help' },
      { severity: 'error', code: 'limit-exceeded' },
    ]);
  });

  it('meets any damage with a diagnostic', async () => {
    const random = seededRandom(3);
    const archive = write({ 'lamp.hlp': lamp, 'lamp.cnt': smallContents('A'), 'b.hlp': other });
    const copies = Array.from({ length: 150 }, (_, at) => [at + name, damage(archive, random)]);
    const { books, diagnostics } = await ingested(Object.fromEntries(copies));
    expect(diagnostics.filter(({ code }) => code === 'internal-error')).toEqual([]);
    expect(books.length).toBeGreaterThan(1);
  });
});

it('reads a large cabinet that keeps room for a signature', async () => {
  const cabinet = writeCabinet({ 'lamp.hlp': lamp }, { reserve: 4, headerReserve: 6144 });
  const found = await ingested({ 'd.cab': cabinet }, {}, (folder) =>
    truncateSync(join(folder, 'd.cab'), 65 << 20),
  );
  expect(found).toMatchObject({ names: ['lamp'], problems: [] });
});

describe('a cabinet of one file', () => {
  const packed = (name, bytes) => writeLzxCabinet({ [name]: bytes });

  it('stands for that file, beside others of its kind', async () => {
    const { books, sources, problems } = await ingested({
      'LAMP.HL_': packed('lamp.hlp', lamp),
      'LAMP.CN_': packed('lamp.cnt', smallContents('Trimming')),
      'TANK.HLP': packed('tank.hlp', other),
    });
    expect([sources, problems]).toEqual([['LAMP.HL_', 'TANK.HLP'], []]);
    expect(contentsLabels(books[0])).toEqual(['Trimming']);
  });

  it('gives way to the expanded file', async () => {
    const files = { 'I386/LAMP.HL_': packed('lamp.hlp', lamp), 'help/lamp.hlp': lamp };
    expect(await ingested(files)).toMatchObject({ sources: ['help/lamp.hlp'], problems: [] });
  });

  it('is past the size limit only where it holds a document', async () => {
    limits['unpacked size'] = 1 << 20;
    const large = (name, head) =>
      writeCabinet({ [name]: Buffer.concat([Buffer.from(head), Buffer.alloc(1 << 20)]) });
    const files = { 'A.EX_': large('a.exe', 'MZ'), 'B.HL_': large('b.hlp', lamp) };
    expect((await ingested(files)).diagnostics).toMatchObject([
      { severity: 'info', code: 'not-help' },
      { severity: 'error', code: 'limit-exceeded' },
    ]);
  });

  it('is an error in a folder where its name says that a book is lost', async () => {
    const cabinet = (name) => writeCabinet({ [name]: lamp }, { method: 2 });
    const { problems } = await ingested({ 'A.DL_': cabinet('a.dll'), 'B.HL_': cabinet('b.hlp') });
    const cause = 'is compressed by the Quantum method, which rehelp does not read';
    expect(problems).toEqual([`warning A.DL_: ${cause}`, `error B.HL_: ${cause}`]);
  });
});

it('links the books of an archive, and lets no stored name choose a place', async () => {
  const linking = smallHelp([jumpOut({ context: 'start', file: 'TANK.HLP' }, 'the tank')]);
  const archive = writeZip({ '../../lamp.hlp': linking, 'C:\\..\\tank.hlp': other, '/x/..': lamp });
  const folder = scratchFolder({ 'in/d.zip': archive });
  const site = await renderSite({ input: join(folder, 'in'), search: false });
  expect(site.report.books.map(({ path }) => path)).toEqual(
    ['lamp', 'tank', 'x'].map((book) => `en/${book}/index.html`),
  );
  expect(site.read('en/lamp/wicks.html')).toMatch(/href="\.\.\/tank\/wicks\.html"[^>]*>the tank/);
  expect(readdirSync(folder, { recursive: true })).toEqual(['in', join('in', 'd.zip')]);
  expect(readdirSync(join(site.folder, '..'))).toEqual(['site']);
});

it('leaves a loose book its URL, beside a copy and a namesake in archives', async () => {
  const folder = scratchFolder({
    'copy.cab': writeCabinet({ 'lamp.hlp': lamp }),
    'old.zip': writeZip({ 'lamp.hlp': other }),
    'z/lamp.hlp': lamp,
  });
  const site = await renderSite({ input: folder, search: false });
  expect(site.report.books).toHaveLength(2);
  expect(site.read('en/lamp/wicks.html')).toContain('Trim the wick.');
  expect(site.read('en/lamp-old-zip/wicks.html')).toContain('Fill the tank.');
});
