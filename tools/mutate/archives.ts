/** Packs files into archives of every kind that rehelp reads. */

import { gzipSync } from 'node:zlib';
import { writeCabinet, writeZip } from '../../test/builders/archives.ts';
import { rawSectors, writeFloppy, writeIso, writeProgram } from '../../test/builders/images.ts';

export interface Sample {
  name: string;
  bytes: Uint8Array;
}

type Random = (bound: number) => number;

/** The builders are slow, and a larger file would take the same paths. */
const LARGEST_MEMBER = 150_000;
const TRIES = 20;

function compress(members: Sample[], random: Random): Sample {
  const entries = members.map(({ name, bytes }) => [name, bytes]);
  if (random(5) < 2) {
    const options = { method: random(3) ? 8 : 0, streamed: random(3) === 0 };
    return { name: 'disk.zip', bytes: writeZip(entries, options) };
  }
  const lzx = {
    windowBits: 15 + random(7),
    types: ['verbatim', 'aligned', 'uncompressed'].slice(random(2), 2 + random(2)),
    sizes: [1000 + random(60_000)],
    programSize: random(2) * 12_000_000,
  };
  const method = ['stored', 'mszip', 'lzx', 'lzx'][random(4)];
  const name = members.length > 1 ? 'disk.cab' : members[0].name.replace(/.$/, '_');
  return { name, bytes: writeCabinet(entries, { method, lzx, reserve: 4 * random(2) }) };
}

function pack(members: Sample[], random: Random): Sample {
  const files = Object.fromEntries(members.map(({ name, bytes }) => [name, bytes]));
  const [first] = members;
  const packers: (() => Sample)[] = [
    () => ({ name: 'cd.iso', bytes: writeIso(files) }),
    () => ({ name: 'cd.bin', bytes: rawSectors(writeIso(files), 1 + random(2)) }),
    () => ({ name: 'disk.img', bytes: writeFloppy(files) }),
    () => ({ name: `${first.name}.gz`, bytes: gzipSync(first.bytes) }),
    () => ({
      name: 'setup.exe',
      bytes: Buffer.concat([writeProgram(), compress(members, random).bytes]),
    }),
  ];
  return packers[random(2 * packers.length)]?.() ?? compress(members, random);
}

export function archiveOf(pickFile: () => Sample, random: Random): Sample {
  const pickMember = (): Sample => {
    if (random(10) === 0) return archiveOf(pickFile, random);
    const tried = Array.from({ length: TRIES }, pickFile);
    return tried.find(({ bytes }) => bytes.length <= LARGEST_MEMBER) ?? tried[0];
  };
  return pack(Array.from({ length: 1 + random(3) }, pickMember), random);
}
