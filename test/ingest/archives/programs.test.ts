import { expect, it } from 'vitest';
import { archiveIn } from '../../../src/ingest/archives/kinds.ts';
import { writeCabinet, writeZip } from '../../builders/archives.ts';
import { writeProgram } from '../../builders/images.ts';
import { smallHelp } from '../../builders/small-help.ts';
import { ingested } from '../../support/ingest.ts';

const files = { 'lamp.hlp': smallHelp() };
const [zip, cabinet] = [writeZip(files), writeCabinet(files)];
const stub = writeProgram({ code: 300_000 });
const dosStub = Buffer.concat([Buffer.from('MZ')], 20_000);
const resources = Buffer.concat([Buffer.alloc(30_000), cabinet]);

it.each([
  ['a ZIP archive after it', [stub, zip]],
  ['a ZIP archive and a signature after it', [stub, zip, Buffer.alloc(5000, 1)]],
  ['a ZIP archive after DOS code', [dosStub, zip]],
  ['a cabinet after it', [stub, cabinet]],
  ['a cabinet after DOS code', [dosStub, cabinet]],
  ['a cabinet among its resources', [writeProgram({ code: 300_000, resources })]],
])('reads a program with %s', async (_, parts) => {
  const found = await ingested({ 'setup.exe': Buffer.concat(parts) });
  expect(found).toMatchObject({ sources: ['setup.exe/lamp.hlp'], problems: [] });
});

it('reads one that is large and lies in an archive', async () => {
  const setup = Buffer.concat([stub, Buffer.alloc(1 << 20), zip]);
  const { sources } = await ingested({ 'a.zip': writeZip({ 'setup.exe': setup }) });
  expect(sources).toEqual(['a.zip/setup.exe/lamp.hlp']);
});

it('reads one that has lost its end', async () => {
  expect(await ingested({ 'a.exe': Buffer.concat([stub, zip]).subarray(0, -30) })).toMatchObject({
    names: ['lamp'],
    problems: ['warning a.exe: its list of files is missing'],
  });
});

it('only glances at another program', () => {
  let count = 0;
  const read = (offset, length) => {
    count += length;
    return Buffer.concat([stub.subarray(offset, offset + length)], length);
  };
  expect(archiveIn('a.exe', { size: 2 ** 30, read })).toBeUndefined();
  expect(count).toBeLessThan(1 << 20);
});
