import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { inspectCommand } from '../../../src/cli/inspect.ts';
import { readDocument } from '../../../src/ingest/index.ts';
import { writePpp } from '../../builders/panoti/ppp.ts';
import { writeTdct } from '../../builders/panoti/tdct.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { scratchFolder } from '../../support/scratch.ts';

const SECRET = 'Ѧsecret';
const page = [[{ text: SECRET, tip: SECRET, jump: SECRET }], [{ text: SECRET }]];
const tdhw = writeTdhw({ info: { producer: SECRET }, outlines: [{ title: SECRET, page }] });
const tdct = writeTdct({ runs: [SECRET] });
const ppp = writePpp({ entries: [{ type: 'other', name: SECRET, bytes: Buffer.from(SECRET) }] });

function saved(bytes: Uint8Array): string {
  const path = join(scratchFolder(), 'document');
  writeFileSync(path, bytes);
  return path;
}

async function traceOf(bytes: Uint8Array, options = { trace: true }) {
  const { diagnostics } = await readDocument(saved(bytes), options);
  return diagnostics.find(({ trace }) => trace)?.trace;
}

describe.each([
  ['TDHW', tdhw, 'OutlineChildCount'],
  ['TDCT', tdct, 'LetterIndexSize'],
  ['PPP', ppp, 'GroupCount'],
])('the trace of a %s', (_, { bytes, offsetOf }, lost) => {
  const cut = bytes.subarray(0, offsetOf(lost) + 1);

  it('accounts for every byte before the fault', async () => {
    const trace = await traceOf(cut);
    const ends = trace.map(({ offset, size }) => offset + size);
    expect([0, ...ends]).toEqual([...trace.map(({ offset }) => offset), offsetOf(lost)]);
    expect(trace.find(({ name }) => name === 'Version').offset).toBe(offsetOf('Version'));
  });

  it('holds no letter, as a string or as a number', async () => {
    expect(JSON.stringify(await traceOf(cut))).not.toMatch(/Ѧ|secret|0x0466|"1126"/);
  });

  it('is there when the header is cut short', async () => {
    expect((await traceOf(bytes.subarray(0, 5)))[0].name).toBe('IDNumber');
  });

  it('is made only on request, and only for a fault', async () => {
    expect([await traceOf(cut, {}), await traceOf(bytes)]).toEqual([undefined, undefined]);
  });
});

it('is printed by `inspect`, which then quotes nothing', async () => {
  const printed = [];
  for (const method of ['log', 'error'] as const) {
    vi.spyOn(console, method).mockImplementation((text) => printed.push(text));
  }
  await inspectCommand(saved(tdhw.bytes.subarray(0, -2)), {}).finally(() => vi.restoreAllMocks());
  const output = printed.join('\n');
  expect(output).toMatch(
    new RegExp(`^ +${tdhw.offsetOf('PageLineCount')} +4 +PageLineCount +2$`, 'm'),
  );
  expect(output).toContain('stopped: OutlineChildCount needs 4 bytes');
  expect(output).not.toContain('secret');
});
