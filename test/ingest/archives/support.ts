import { expect } from 'vitest';
import { Allowance } from '../../../src/ingest/archives/allowance.ts';
import { archiveIn } from '../../../src/ingest/archives/kinds.ts';
import { memorySource } from '../../../src/ingest/archives/source.ts';
import { Reporter } from '../../../src/model/diagnostics.ts';
import { fingerprint } from '../../../src/model/assets.ts';
import { seededRandom } from '../../builders/damage.ts';

/** Bytes with repeats of every length and distance, and with what looks like x86 calls. */
export function mixedBytes(length, seed = 1) {
  const random = seededRandom(seed);
  const bytes = Buffer.alloc(length + 400);
  const distances = [1, 2, 3];
  for (let at = 0; at < length;) {
    const choice = at < 8 ? 0 : random(10);
    if (choice < 5) {
      for (let count = 1 + random(8); count > 0; count--) bytes[at++] = random(256);
    } else if (choice === 5) {
      bytes[at++] = 0xe8;
      at = bytes.writeInt32LE(random(4 * length) - 2 * length, at);
    } else {
      if (choice < 8) distances.unshift(1 + random(Math.min(at, 2 ** (1 + random(21)))));
      const distance = distances[choice < 8 ? 0 : random(3)];
      for (let count = 2 + random(2 ** random(9)); count > 0; count--, at++) {
        bytes[at] = bytes[at - distance];
      }
    }
  }
  return bytes.subarray(0, length);
}

export const hashes = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, fingerprint(bytes)]));

export async function open(archive, encoding) {
  const source = memorySource(Uint8Array.from(archive));
  const report = new Reporter('archive');
  const { kind } = archiveIn('archive.zip', source);
  return {
    stored: await kind.open(source, { allowance: new Allowance(), report, encoding }),
    report,
  };
}

/** `sound` has a hash of each file without a fault; `faults` has the others' messages. */
export async function extract(archive) {
  const { stored, report } = await open(archive);
  const [bytes, sound, faults] = [{}, {}, {}];
  for (const { name, size, read } of stored) {
    try {
      const unpacked = read(size);
      bytes[name] = Buffer.from(unpacked.bytes);
      if (unpacked.fault) throw unpacked.fault;
      sound[name] = fingerprint(unpacked.bytes);
    } catch (error) {
      faults[name] = error.message;
    }
  }
  return { bytes, sound, faults, messages: report.diagnostics.map(({ message }) => message) };
}

export async function expectWhole(archive, files) {
  const { sound, faults, messages } = await extract(archive);
  expect({ sound, faults, messages }).toEqual({ sound: hashes(files), faults: {}, messages: [] });
}
