/** Images of FAT12 and FAT16 disks, such as floppies, with the long names of Windows 95. */

import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import { decodeName } from '../names.ts';
import type { ArchiveContext, ByteSource, StoredFile } from '../types.ts';
import { type Entry, type Extent, filesUnder, joined } from './extents.ts';

const BOOT_SECTOR = 512;
const ENTRY_SIZE = 32;
const FIRST_CLUSTER = 2;
const MOST_CLUSTERS = { fat12: 4084, fat16: 65524 } as const;
const Attribute = { label: 8, folder: 0x10, longName: 0x0f } as const;
const FirstByte = { end: 0, standsForE5: 5, dot: 0x2e, deleted: 0xe5 } as const;
const LowerCase = { stem: 8, extension: 0x10 } as const;
const LAST_PIECE = 0x40;
const MOST_PIECES = 20;

interface Geometry {
  table: Extent;
  root: Extent;
  clusterSize: number;
  clusterCount: number;
}

const isPowerOfTwo = (value: number): boolean => value > 0 && (value & (value - 1)) === 0;

/** There is no signature that old disks have, so the boot sector's figures must add up. */
function geometryOf(head: Uint8Array): Geometry | undefined {
  if (head.length < BOOT_SECTOR) return undefined;
  const boot = new Cursor(head).seek(11);
  const [sector, perCluster, reserved, tables] = [boot.u16(), boot.u8(), boot.u16(), boot.u8()];
  const [rootEntries, few, media, tableSectors] = [boot.u16(), boot.u16(), boot.u8(), boot.u16()];
  const size = (few || boot.seek(32).u32()) * sector;
  const table = { offset: reserved * sector, length: tableSectors * sector };
  const root = {
    offset: table.offset + tables * table.length,
    length: Math.ceil((rootEntries * ENTRY_SIZE) / sector) * sector,
  };
  const clusterSize = perCluster * sector;
  const clusterCount = Math.floor((size - root.offset - root.length) / clusterSize);
  const addsUp =
    [512, 1024, 2048, 4096].includes(sector) &&
    isPowerOfTwo(perCluster) &&
    [1, 2].includes(tables) &&
    (media === 0xf0 || media >= 0xf8) &&
    [reserved, rootEntries, tableSectors, clusterCount].every((value) => value > 0) &&
    clusterCount <= MOST_CLUSTERS.fat16;
  return addsUp ? { table, root, clusterSize, clusterCount } : undefined;
}

/** A boot sector that was saved alone, or lies in a program, has no table after it. */
export function isFat(head: Uint8Array): boolean {
  const table = geometryOf(head)?.table;
  return table !== undefined && hasSignature(head, '\xff\xff', table.offset + 1);
}

/** Follows chains of clusters. Each cluster is given once, which ends rings and crossed chains. */
function chainsOf(
  image: ByteSource,
  geometry: Geometry,
): (first: number, size: number) => Extent[] {
  const { table, root, clusterSize, clusterCount } = geometry;
  const end = FIRST_CLUSTER + clusterCount;
  const links = image.read(table.offset, Math.min(table.length, 2 * end));
  const word = (at: number): number => (links[at] ?? 0) | ((links[at + 1] ?? 0) << 8);
  const after = (cluster: number): number =>
    clusterCount > MOST_CLUSTERS.fat12
      ? word(2 * cluster)
      : (word(cluster + (cluster >> 1)) >> (4 * (cluster & 1))) & 0xfff;
  const taken = new Uint8Array(end);
  return (first, size) => {
    const extents: Extent[] = [];
    for (let at = first, left = size; left > 0 && at >= FIRST_CLUSTER; at = after(at)) {
      if (taken[at] !== 0) break;
      taken[at] = 1;
      const offset = root.offset + root.length + (at - FIRST_CLUSTER) * clusterSize;
      const length = Math.min(left, clusterSize);
      const last = extents.at(-1);
      if (last && last.offset + last.length === offset) last.length += length;
      else extents.push({ offset, length });
      left -= length;
    }
    return extents;
  };
}

function shortName(entry: Uint8Array, encoding: string | undefined): string {
  const stored = Uint8Array.from(entry.subarray(0, 11));
  if (stored[0] === FirstByte.standsForE5) stored[0] = FirstByte.deleted;
  const part = (bytes: Uint8Array, lowerCase: number): string => {
    const text = decodeName(bytes, 'cp437', encoding).trimEnd();
    return (entry[12] ?? 0) & lowerCase ? text.toLowerCase() : text;
  };
  return [
    part(stored.subarray(0, 8), LowerCase.stem),
    part(stored.subarray(8), LowerCase.extension),
  ]
    .filter(Boolean)
    .join('.');
}

/** The entries before a file's own hold its long name, end first. DOS leaves stale ones behind. */
function longName(pieces: Uint8Array[], entry: Uint8Array): string | undefined {
  const checksum = entry
    .subarray(0, 11)
    .reduce((sum, byte) => (((sum & 1) << 7) + (sum >> 1) + byte) & 0xff, 0);
  if (pieces.length > MOST_PIECES || pieces.some((piece) => piece[13] !== checksum))
    return undefined;
  const text = pieces
    .toReversed()
    .flatMap((piece) => [piece.subarray(1, 11), piece.subarray(14, 26), piece.subarray(28)]);
  return Buffer.concat(text).toString('utf16le').split('\0')[0] || undefined;
}

export function openFat(image: ByteSource, context: ArchiveContext): StoredFile[] {
  const geometry = geometryOf(image.read(0, BOOT_SECTOR));
  if (!geometry) return [];
  const chainAt = chainsOf(image, geometry);

  function list({ extents }: Entry): Entry[] {
    const folder = joined(image, extents);
    const records = new Cursor(folder.read(0, Math.min(folder.size, ENTRY_SIZE << 16)));
    const entries: Entry[] = [];
    let pieces: Uint8Array[] = [];
    while (records.remaining >= ENTRY_SIZE) {
      const record = records.slice(ENTRY_SIZE);
      const [first, attributes] = [record.u8(), record.seek(11).u8()];
      if (first === FirstByte.end) return entries;
      if (attributes === Attribute.longName && first !== FirstByte.deleted) {
        if (first & LAST_PIECE) pieces = [];
        pieces.push(record.data);
        continue;
      }
      if (
        first !== FirstByte.deleted &&
        first !== FirstByte.dot &&
        !(attributes & Attribute.label)
      ) {
        const isFolder = (attributes & Attribute.folder) !== 0;
        const [cluster, size] = [record.seek(26).u16(), record.u32()];
        const name = longName(pieces, record.data) ?? shortName(record.data, context.encoding);
        entries.push({
          name,
          isFolder,
          size,
          extents: chainAt(cluster, isFolder ? Infinity : size),
        });
      }
      pieces = [];
    }
    if (records.data.length < Math.max(folder.size, 1)) {
      context.report.warn('damaged', 'its list of files is damaged');
    }
    return entries;
  }
  const root = { name: '', isFolder: true, size: 0, extents: [geometry.root] };
  return filesUnder(root, list, image, context);
}
