import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { encode } from '../../../src/text/code-pages.ts';
import { writeZip } from '../../builders/archives.ts';
import { ByteWriter } from '../../builders/byte-writer.ts';
import { hasProgram } from '../../support/ingest.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { expectWhole, extract, hashes, mixedBytes, open } from './support.ts';

const files = { 'a.bin': mixedBytes(40_000), empty: '', 'in/b.bin': mixedBytes(100_000, 2) };
const SPANNED = 'is one part of a spanned ZIP archive';

describe('ZIP archives', () => {
  it.each([{}, { method: 0 }, { streamed: true }])('reads one written with %j', (options) =>
    expectWhole(writeZip(files, options), files),
  );

  it('reads one that a file transfer has padded', () =>
    expectWhole(Buffer.concat([writeZip(files), Buffer.alloc(100, 0x1a)]), files));

  it('reads names in code page 437, in UTF-8 and from the Unicode field', () => {
    const field = new ByteWriter().u16(0x7075, 7).u8(1).u32(crc32('_')).bytes(Buffer.from('я'));
    const entries = [
      [Buffer.from('GR\x99\xe1E', 'latin1'), 'a'],
      ['日本', 'b'],
      [Buffer.from('café'), 'c'],
      ['_', 'd', { extra: field.done() }],
    ];
    return expectWhole(writeZip(entries), { GRÖßE: 'a', 日本: 'b', café: 'c', я: 'd' });
  });

  it('passes over a Unicode field that is stale', () => {
    const extra = new ByteWriter().u16(0x7075, 6).u8(1).u32(crc32('x')).latin1('x').done();
    return expectWhole(writeZip({ 日本: 'a' }, { extra }), { 日本: 'a' });
  });

  it.each([
    ['shift_jis', 'shift_jis', '表示/ヘルプ'],
    ['windows-1251', 'windows-1251', 'Справка/тест'],
    ['windows-1251', 'cp866', 'Справка/тест'],
  ])('reads old names, given the encoding %s, in %s', async (chosen, actual, name) => {
    const { stored } = await open(writeZip([[encode(name, actual), 'a']]), chosen);
    expect(stored[0].name).toBe(name);
  });

  it.each([false, true])('salvages by ZIP64 sizes, streamed: %s', async (isStreamed) => {
    const local = (name, data) => {
      const sizes = new ByteWriter().i64(data.length).i64(data.length);
      const header = new ByteWriter().latin1('PK\x03\x04').u16(45, isStreamed ? 8 : 0, 0, 0, 0);
      header.u32(crc32(data), -1, -1).u16(1, 20).latin1(name).u16(1, 16);
      if (!isStreamed) return header.bytes(sizes).latin1(data);
      return header.zeros(16).latin1(`${data}PK\x07\x08`).u32(crc32(data)).bytes(sizes);
    };
    const { sound } = await extract(local('a', 'one').bytes(local('b', 'three')).done());
    expect(sound).toEqual(hashes({ a: 'one', b: 'three' }));
  });

  it('names what it cannot read, and reads the rest', async () => {
    const entries = [
      ['locked', 'a', { flags: 1 }],
      ['old', 'b', { method: 6 }],
      ['odd', 'c', { method: 77 }],
      ['plain', 'd'],
    ];
    expect(await extract(writeZip(entries))).toMatchObject({
      sound: hashes({ plain: 'd' }),
      faults: {
        locked: 'is encrypted',
        old: 'is compressed by the Implode method, which rehelp does not read',
        odd: 'is compressed by the unknown method 77, which rehelp does not read',
      },
      messages: [],
    });
  });

  it('does not take strong encryption for damage', async () => {
    const { faults, messages } = await extract(writeZip({ a: 'a' }, { flags: 0x41 }));
    expect([faults, messages]).toEqual([{ a: 'is encrypted' }, []]);
  });

  it('names the first and the last part of a spanned one, and gives what is whole', async () => {
    const zip = writeZip(files, { part: 1 });
    const cut = zip.indexOf('in/b.bin') - 100;
    const first = await extract(Buffer.concat([Buffer.from('PK\x07\x08'), zip.subarray(0, cut)]));
    expect(first).toMatchObject({
      messages: [SPANNED],
      faults: { 'a.bin': 'is cut short in its archive' },
    });
    const last = await extract(zip.subarray(cut));
    expect(last.messages).toEqual([SPANNED]);
    expect(last.sound['in/b.bin']).toBe(hashes(files)['in/b.bin']);
  });
});

describe('a damaged ZIP archive', () => {
  it.each([{}, { streamed: true }])('gives what lies before a cut, with %j', async (options) => {
    const { bytes, sound, faults, messages } = await extract(
      writeZip(files, options).subarray(0, -1000),
    );
    expect(Object.keys(sound)).toEqual(['a.bin', 'empty']);
    expect(faults).toEqual({ 'in/b.bin': 'is cut short in its archive' });
    expect(messages).toEqual(['its list of files is missing']);
    expect(bytes['in/b.bin'].indexOf(files['in/b.bin'].subarray(0, 90_000))).toBe(0);
  });

  it.each([
    ['an entry', (zip) => zip.lastIndexOf('PK\x01\x02')],
    ['its count', (zip) => zip.length - 12],
  ])('finds every file where its list has lost %s', async (_, placeIn) => {
    const zip = writeZip(files);
    expect(await extract(zip.fill(1, placeIn(zip), placeIn(zip) + 1))).toMatchObject({
      sound: hashes(files),
      messages: ['its list of files is damaged'],
    });
  });

  it('tells of a file that fails its checksum', async () => {
    const zip = writeZip({ a: 'some text' }, { method: 0 });
    zip.write('same', zip.indexOf('some'));
    const { bytes, faults } = await extract(zip);
    expect([String(bytes.a), faults.a]).toEqual(['same text', expect.stringContaining('checksum')]);
  });

  it('inflates no more than a file says that it holds', async () => {
    const { bytes, faults } = await extract(writeZip({ a: Buffer.alloc(1 << 20) }, { size: 9000 }));
    expect(faults).toEqual({ a: 'has compressed data that make no sense' });
    expect(bytes.a.length).toBeGreaterThan(4000);
    expect(bytes.a.length).toBeLessThan(9000);
  });
});

describe.skipIf(!hasProgram('zip'))('what the zip program writes', () => {
  function zipped(flags, content = files, part = 'x.zip') {
    const cwd = scratchFolder(content);
    execFileSync('zip', ['-q', ...flags, 'x.zip', ...Object.keys(content)], { cwd });
    return readFileSync(join(cwd, part));
  }

  it.each(['-0', '-9', '-fz', '-fd'])('with %s', (flag) => expectWhole(zipped([flag]), files));

  it('with a password', async () => {
    expect((await extract(zipped(['-P', 'word']))).faults['a.bin']).toBe('is encrypted');
  });

  it.each(['x.z01', 'x.zip'])('in parts: %s', async (part) => {
    expect((await extract(zipped(['-0', '-s', '64k'], files, part))).messages).toEqual([SPANNED]);
  });
});
