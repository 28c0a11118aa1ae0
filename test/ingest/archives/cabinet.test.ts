import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeCabinet } from '../../builders/archives.ts';
import { hasProgram } from '../../support/ingest.ts';
import { scratchFolder, snapshotOf } from '../../support/scratch.ts';
import { expectWhole, extract, hashes, mixedBytes, open } from './support.ts';

const files = { 'a.bin': mixedBytes(70_001), empty: '', 'b.bin': mixedBytes(100_000, 2) };
const lzx = (options) => ({ method: 'lzx', lzx: options });
const ALL_TYPES = ['aligned', 'uncompressed', 'verbatim'];

describe.each([
  ['stored', { method: 'stored' }],
  ['MSZIP', { method: 'mszip' }],
  ['LZX, verbatim', lzx({ windowBits: 15 })],
  ['LZX, aligned', lzx({ windowBits: 17, types: ['aligned'] })],
  ['LZX, short blocks of each type', lzx({ types: ALL_TYPES, sizes: [4001] })],
  [
    'LZX, an odd block that ends a frame',
    lzx({ types: ['verbatim', 'uncompressed'], sizes: [1001, 31_767] }),
  ],
  ['LZX, translated calls', lzx({ types: ALL_TYPES, programSize: 120_000 })],
  ['LZX, the widest window', lzx({ windowBits: 21, types: ALL_TYPES }), { a: mixedBytes(700_000) }],
])('a cabinet: %s', (_, options, content = files) => {
  const cabinet = writeCabinet(content, options);

  it('gives its files', () => expectWhole(cabinet, content));

  it.skipIf(!hasProgram('cabextract'))('is one from which cabextract gets the same', () => {
    const cwd = scratchFolder({ 'x.cab': cabinet });
    execFileSync('cabextract', ['-q', '-d', 'out', 'x.cab'], { cwd });
    expect(snapshotOf(join(cwd, 'out'))).toEqual(hashes(content));
  });
});

describe('cabinets', () => {
  it.skipIf(!hasProgram('gcab')).each([[[]], [['--zip']]])('reads what gcab %s writes', (flags) => {
    const cwd = scratchFolder(files);
    execFileSync('gcab', ['--create', ...flags, 'x.cab', ...Object.keys(files)], { cwd });
    return expectWhole(readFileSync(join(cwd, 'x.cab')), files);
  });

  it('reads several folders, past the room that a signature takes', () => {
    const entries = Object.entries(files).map((entry, at) => [...entry, { folder: at >> 1 }]);
    return expectWhole(writeCabinet(entries, { reserve: 6 }), files);
  });

  it('reads names in UTF-8 and in the Windows code page', () => {
    const entries = [
      ['Größe', 'a'],
      [Buffer.from('caf\xe9', 'latin1'), 'b'],
    ];
    return expectWhole(writeCabinet(entries), { Größe: 'a', café: 'b' });
  });

  it('goes back for a file that lies far before the last one read', async () => {
    const content = { first: 'one', filler: Buffer.alloc(17 << 20), last: 'two' };
    const { stored } = await open(writeCabinet(content));
    const texts = [2, 0, 2].map((at) => Buffer.from(stored[at].read(3).bytes).toString());
    expect(texts).toEqual(['two', 'one', 'two']);
  });

  it.each([
    [2, 'the Quantum method'],
    [9, 'the unknown method 9'],
  ])('names method %i', async (method, name) => {
    const { faults } = await extract(writeCabinet({ a: 'text' }, { method }));
    expect(faults).toEqual({ a: `is compressed by ${name}, which rehelp does not read` });
  });

  it('names a spanned one, and gives the files that are whole in it', async () => {
    const entries = [
      ['started', 'a', { continued: 0xfffd }],
      ['whole', 'b', { folder: 1 }],
      ['unfinished', 'c', { folder: 1, continued: 0xfffe }],
    ];
    const cabinet = writeCabinet(entries, { previous: 'D1.CAB', next: 'D3.CAB' });
    cabinet.writeUInt32LE(50_000, cabinet.indexOf('unfinished') - 16);
    const needsMore = 'needs another part of its spanned archive';
    expect(await extract(cabinet)).toMatchObject({
      sound: hashes({ whole: 'b' }),
      faults: { started: needsMore, unfinished: needsMore },
      messages: ['is one part of a spanned cabinet, next to D1.CAB and D3.CAB'],
    });
  });
});

describe.each(['stored', 'mszip', 'lzx'])('a damaged cabinet, %s', (method) => {
  const cabinet = writeCabinet(files, { method });

  it('gives the files before a cut, and the start of the one that is cut', async () => {
    const { bytes, sound, faults } = await extract(cabinet.subarray(0, -500));
    expect(Object.keys(sound).sort()).toEqual(['a.bin', 'empty']);
    expect(faults).toEqual({ 'b.bin': 'is cut short in its archive' });
    expect(bytes['b.bin'].subarray(0, 94_000).equals(files['b.bin'].subarray(0, 94_000))).toBe(
      true,
    );
  });

  it('calls no file sound that is not', async () => {
    for (let at = 200; at < cabinet.length; at += Math.floor(cabinet.length / 12)) {
      const { sound, faults } = await extract(cabinet.with(at, cabinet[at] ^ 0x10));
      expect(hashes(files)).toMatchObject(sound);
      expect(faults).not.toEqual({});
    }
  });
});

it('gets over a damaged MSZIP block where the next does not refer to it', async () => {
  const content = { a: Buffer.alloc(0x8000, 'a'), b: Buffer.alloc(0x8000, 'b') };
  const cabinet = writeCabinet(content);
  cabinet[cabinet.indexOf('CK') + 2] = 0xff;
  expect(await extract(cabinet)).toMatchObject({
    sound: hashes({ b: content.b }),
    faults: { a: 'has compressed data that make no sense' },
  });
});

it.each([false, true])('accepts a checksum that counts the reserve: %s', (isCounted) => {
  const cabinet = writeCabinet({ a: 'wick' }, { method: 'stored', reserve: 4 });
  const reserve = cabinet.length - 8;
  cabinet.writeInt32LE(0x1234, reserve);
  if (isCounted) cabinet.writeInt32LE(cabinet.readInt32LE(reserve - 8) ^ 0x1234, reserve - 8);
  return expectWhole(cabinet, { a: 'wick' });
});
