import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { unpack } from '../../src/ingest/unpack/index.ts';
import { Reporter } from '../../src/model/diagnostics.ts';
import { corpusPath } from '../support/corpus.ts';
import { hasProgram } from '../support/ingest.ts';

function expand(bytes) {
  const report = new Reporter('packed');
  return {
    ...unpack('packed_', bytes, report),
    messages: report.diagnostics.map((d) => d.message),
  };
}

describe('files from install disks', () => {
  it.each(['CALC', 'GLOSSARY', 'NOTEPAD'])('expands %s.HL_ to the installed file', (stem) => {
    const { bytes, messages } = expand(readFileSync(corpusPath(`winhelp/win311-kwaj/${stem}.HL_`)));
    expect(readFileSync(corpusPath(`winhelp/win31/${stem}.HLP`)).equals(bytes)).toBe(true);
    expect(messages).toEqual([]);
  });

  it.each(['CALC', 'LANMAN', 'PBRUSH'])('expands %s.HLP to the size in its own header', (stem) => {
    const { bytes, messages } = expand(readFileSync(corpusPath(`winhelp/win30-szdd/${stem}.HLP`)));
    expect([Buffer.from(bytes).readUInt32LE(12), messages]).toEqual([bytes.length, []]);
  });

  const cabinets = readdirSync(corpusPath('reported/xp-cabinets'));
  it.skipIf(!hasProgram('cabextract')).each(cabinets)('expands %s as cabextract does', (name) => {
    const path = corpusPath('reported/xp-cabinets', name);
    const { bytes, messages } = expand(readFileSync(path));
    expect(execFileSync('cabextract', ['--quiet', '--pipe', path]).equals(bytes)).toBe(true);
    expect(messages).toEqual([]);
  });
});
