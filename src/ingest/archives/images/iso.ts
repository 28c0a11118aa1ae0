/** ISO 9660 images of CDs (ECMA-119), with the long names of Joliet or Rock Ridge. */

import { Cursor, hasSignature } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import { decodeName } from '../names.ts';
import type { ArchiveContext, ByteSource, StoredFile } from '../types.ts';
import { type Entry, filesUnder } from './extents.ts';

const SECTOR = 2048;
const FIRST_DESCRIPTOR = 16;
const MOST_DESCRIPTORS = 32;
const SIGNATURE = 'CD001';
const Descriptor = { primary: 1, supplementary: 2, escapesAt: 88, rootAt: 156 } as const;
const Flag = { folder: 2, associated: 4, continued: 0x80 } as const;
const NAME_AT = 33;

interface Framing {
  /** The bytes that a sector takes in the image. */
  stride: number;
  dataAt: number;
}

/** Plain sectors; then raw ones of modes 1 and 2, without and with their subchannels. */
const FRAMINGS: readonly Framing[] = [
  { stride: SECTOR, dataAt: 0 },
  ...[2352, 2448].flatMap((stride) => [16, 24].map((dataAt) => ({ stride, dataAt }))),
];

function framingOf(head: Uint8Array): Framing | undefined {
  return FRAMINGS.find(({ stride, dataAt }) =>
    hasSignature(head, `${SIGNATURE}\x01`, FIRST_DESCRIPTOR * stride + dataAt + 1),
  );
}

export function isIso(head: Uint8Array): boolean {
  return framingOf(head) !== undefined;
}

/** The sectors' data, without what frames each. */
function dataOf(image: ByteSource): ByteSource {
  const framing = framingOf(image.read(0, (FIRST_DESCRIPTOR + 4) * SECTOR));
  if (!framing || framing.stride === SECTOR) return image;
  const { stride, dataAt } = framing;
  function read(offset: number, length: number): Uint8Array {
    const first = Math.floor(offset / SECTOR);
    const count = Math.ceil((offset + length) / SECTOR) - first;
    const raw = image.read(first * stride, count * stride);
    const data = new Uint8Array(raw.length);
    let end = 0;
    for (let at = dataAt; at < raw.length; at += stride) {
      const sector = raw.subarray(at, at + SECTOR);
      data.set(sector, end);
      end += sector.length;
    }
    return data.subarray(offset % SECTOR, Math.min(end, (offset % SECTOR) + length));
  }
  return { size: Math.ceil(image.size / stride) * SECTOR, read };
}

/** Rock Ridge's fields after a record's name: `NM` has a piece of the name, `SL` marks a link. */
function rockRidgeOf(fields: Uint8Array): { name: Uint8Array; isLink: boolean } {
  const pieces: Uint8Array[] = [];
  let isLink = false;
  for (let at = 0, size; (size = fields[at + 2] ?? 0) >= 4; at += size) {
    if (hasSignature(fields, 'NM', at)) pieces.push(fields.subarray(at + 5, at + size));
    isLink ||= hasSignature(fields, 'SL', at);
  }
  return { name: Buffer.concat(pieces), isLink };
}

type NameReader = (bytes: Uint8Array) => string;

const jolietName: NameReader = (bytes) =>
  Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString('utf16le');

function readRecord(
  record: Cursor,
  nameOf: NameReader,
): Entry & { isFile: boolean; isContinued: boolean } {
  const [attributeSectors, sector, size] = [
    record.seek(1).u8(),
    record.u32(),
    record.skip(4).u32(),
  ];
  const flags = record.seek(25).u8();
  const stored = record.bytes(record.seek(NAME_AT - 1).u8());
  const { name, isLink } = rockRidgeOf(record.data.subarray((record.position + 1) & ~1));
  const isSelfOrParent = stored.length === 1 && (stored[0] ?? 0) <= 1;
  return {
    name: name.length > 0 ? decodeName(name, 'cp437') : nameOf(stored).replace(/\.?(;\d+)?$/, ''),
    isFolder: (flags & Flag.folder) !== 0,
    size,
    extents: [{ offset: (sector + attributeSectors) * SECTOR, length: size }],
    // An associated file is a Macintosh resource fork.
    isFile: !isSelfOrParent && !isLink && !(flags & Flag.associated),
    isContinued: (flags & Flag.continued) !== 0,
  };
}

function readTree(
  data: ByteSource,
  descriptor: Uint8Array,
  context: ArchiveContext,
): { files: StoredFile[]; isSound: boolean } {
  const nameOf: NameReader =
    descriptor[0] === Descriptor.primary
      ? (bytes) => decodeName(bytes, 'cp437', context.encoding)
      : jolietName;
  const seen = new Set<number>();
  let isSound = true;

  function* recordsOf({ extents: [extent] }: Entry): Generator<Cursor> {
    const { offset = 0, length = 0 } = extent ?? {};
    for (let at = offset; at < offset + length; at += SECTOR) {
      const sector = new Cursor(data.read(at, SECTOR));
      if (sector.atEnd || seen.has(at)) throw new FormatError('a folder is not there');
      seen.add(at);
      // No record runs over the end of a sector, and zeros fill the rest.
      for (let size; (size = sector.data[sector.position]);) yield sector.slice(size);
    }
  }
  function list(folder: Entry): Entry[] {
    const entries: Entry[] = [];
    try {
      let unfinished: Entry | undefined;
      for (const record of recordsOf(folder)) {
        const entry = readRecord(record, nameOf);
        if (unfinished) {
          unfinished.extents.push(...entry.extents);
          unfinished.size += entry.size;
        } else if (entry.isFile) entries.push(entry);
        unfinished = entry.isContinued ? (unfinished ?? entry) : undefined;
      }
    } catch (error) {
      if (!(error instanceof FormatError) || error.code !== 'damaged') throw error;
      isSound = false;
    }
    return entries;
  }
  const root = readRecord(
    new Cursor(descriptor).seek(Descriptor.rootAt).slice(NAME_AT + 1),
    nameOf,
  );
  return { files: filesUnder(root, list, data, context), isSound };
}

/** Joliet's first, since it has the long names. */
function descriptorsOf(data: ByteSource): Uint8Array[] {
  const descriptors: Uint8Array[] = [];
  for (let number = 0; number < MOST_DESCRIPTORS; number++) {
    const sector = data.read((FIRST_DESCRIPTOR + number) * SECTOR, SECTOR);
    if (sector.length < SECTOR || !hasSignature(sector, SIGNATURE, 1)) break;
    const isJoliet =
      sector[0] === Descriptor.supplementary && hasSignature(sector, '%/', Descriptor.escapesAt);
    if (isJoliet) descriptors.unshift(sector);
    if (sector[0] === Descriptor.primary) descriptors.push(sector);
  }
  return descriptors;
}

export function openIso(image: ByteSource, context: ArchiveContext): StoredFile[] {
  const data = dataOf(image);
  let best: StoredFile[] = [];
  // Where one tree is damaged, the other may still lead to every file.
  for (const descriptor of descriptorsOf(data)) {
    const tree = context.report.attempt('its list of files', () =>
      readTree(data, descriptor, context),
    );
    if (tree && tree.files.length > best.length) best = tree.files;
    if (tree?.isSound) return best;
    context.report.warn('damaged', 'its list of files is damaged');
  }
  if (best.length === 0) throw new FormatError('is a CD image whose list of files is lost');
  return best;
}
