/** Writes small disk images and self-extracting programs. The images have one folder, `IN`. */

import { ByteWriter } from './byte-writer.ts';

const SECTOR = 2048;

function isoRecord(name, sector, size, flags = 0) {
  const record = new ByteWriter().u8(33 + name.length + ((name.length + 1) % 2), 0);
  record.u32(sector, 0, size, 0).zeros(7).u8(flags).zeros(6).u8(name.length);
  return record.latin1(name).align(2);
}

/** The root is sector 17, and `IN` is sector 18. */
export function writeIso(files) {
  const folder = new ByteWriter().bytes(isoRecord('\0', 18, SECTOR, 2));
  const data = [];
  let next = 19;
  for (const [name, content] of Object.entries(files)) {
    const bytes = Buffer.from(content);
    folder.bytes(isoRecord(`${name};1`, next, bytes.length));
    data.push(bytes, Buffer.alloc(-bytes.length & (SECTOR - 1)));
    next += Math.ceil(bytes.length / SECTOR);
  }
  const root = isoRecord('\0', 17, SECTOR, 2);
  const sectors = [
    new ByteWriter().latin1('\x01CD001\x01').zeros(149).bytes(root),
    new ByteWriter().bytes(root, isoRecord('IN', 18, SECTOR, 2)),
    folder,
  ].map((sector) => sector.align(SECTOR).done());
  return Buffer.concat([Buffer.alloc(16 * SECTOR), ...sectors, ...data]);
}

/** Sectors of 2352 bytes, with filler in place of their addresses and error codes. */
export function rawSectors(iso, mode = 1) {
  const count = iso.length / SECTOR;
  const raw = Buffer.alloc(count * 2352, 0xee);
  for (let at = 0; at < count; at++) {
    iso.copy(raw, at * 2352 + 8 + 8 * mode, at * SECTOR, (at + 1) * SECTOR);
  }
  return raw;
}

function fatEntry(name, cluster, size, attributes = 0) {
  const [stem, extension = ''] = name.split('.');
  const entry = new ByteWriter().latin1(
    stem.padEnd(8).slice(0, 8) + extension.padEnd(3).slice(0, 3),
  );
  return entry.u8(attributes).zeros(14).u16(cluster).u32(size);
}

/** FAT12, with the table in sectors 1 to 3. Files take every second cluster, so none is in one piece. */
export function writeFloppy(files) {
  const [links, clusters, folder] = [[0xff0, 0xfff, 0xfff], [], new ByteWriter()];
  for (const [name, content] of Object.entries(files)) {
    const bytes = Buffer.from(content);
    folder.bytes(fatEntry(name, links.length, bytes.length));
    for (let at = 0; at < bytes.length; at += SECTOR) {
      links.push(at + SECTOR < bytes.length ? links.length + 2 : 0xfff, 0);
      clusters.push(Buffer.concat([bytes.subarray(at, at + SECTOR)], 2 * SECTOR));
    }
  }
  const table = Buffer.alloc(3 * 512);
  for (let at = 0; at < links.length; at += 2) {
    table.writeUIntLE(links[at] | ((links[at + 1] ?? 0) << 12), at * 1.5, 3);
  }
  const boot = new ByteWriter().zeros(11).u16(512).u8(4).u16(1).u8(1).u16(16, 4000).u8(0xf0).u16(3);
  return Buffer.concat([
    boot.align(512).done(),
    table,
    fatEntry('IN', 2, 0, 0x10).align(512).done(),
    Buffer.concat([folder.done()], SECTOR),
    ...clusters,
  ]);
}

/** A 32-bit program with `code` bytes of code, and then `resources` in a section of their own. */
export function writeProgram({ code = 4096, resources = Buffer.alloc(0) } = {}) {
  const section = (size, offset, flags) =>
    new ByteWriter().zeros(16).u32(size, offset).zeros(12).u32(flags);
  const header = new ByteWriter().latin1('MZ').zeros(58).u32(64).latin1('PE\0\0').u16(0x14c, 2);
  header.zeros(16).bytes(section(code, 512, 0x20), section(resources.length, 512 + code, 0x40));
  // The code of a real one has these too.
  return Buffer.concat([
    header.align(512).done(),
    Buffer.alloc(code, 'MSCF\0\0\0\0PK\x05\x06'),
    resources,
  ]);
}
