/** Tables 3.1 to 3.8 of the description of PicturePaint's project archive. */

import { hasSignature } from '../../../binary/cursor.ts';
import type { Rectangle, Size } from '../../../model/nodes.ts';
import { readVersion } from '../readings.ts';
import type { RecordReader, StoredFile } from '../record-reader.ts';
import { recordSeeker } from '../resync.ts';
import { passImageSettings } from './parse-settings.ts';

/** Table 5.2, in the order of its numbers. */
const ENTRY_TYPES = ['image', 'video', 'sound', 'gif', 'animation', 'other'] as const;
const MAX_NAME_LENGTH = 260;

export interface Entry extends Size {
  type: (typeof ENTRY_TYPES)[number];
  /** With its extension. */
  name: string;
  file: StoredFile;
  preview?: StoredFile;
}

export interface Crop extends Rectangle {
  image: Entry;
  offset: number;
}

export interface Group {
  name: string;
  crops: Crop[];
}

interface Archive {
  preview?: StoredFile;
  entries: Entry[];
  groups: Group[];
}

type EntryBody = Omit<Entry, 'type' | 'name'>;

function readImage(reader: RecordReader, { preview }: Archive): EntryBody {
  reader.pass('u8', 'ImageFormat', 0, 10);
  reader.any('u16', 'ImageFlags');
  reader.pass('i32', 'ImagePosX', 0, 0);
  reader.pass('i32', 'ImagePosY', 0, 0);
  // The picture itself tells its size too.
  const size = reader.size('Image', { used: false });
  const { offset } = reader;
  const file = reader.file('FileImage', 0);
  if (file.bytes.length > 0) return { ...size, file };
  // The image that serves as the project's preview is stored there alone.
  if (preview) return { ...size, file: preview };
  reader.note('FileImageSize', 'FileImageSize is 0, but there is no preview', offset);
  return { ...size, file };
}

function readPlayable(reader: RecordReader, type: Entry['type']): EntryBody {
  const size = reader.size('Image', { used: type === 'video' });
  reader.pass('i64', 'PlayerDuration', 1);
  if (type === 'animation') reader.any('u32', 'BackColor');
  return { ...size, preview: reader.optionalFile('FileImage', 0), file: reader.file('FileMemory') };
}

function readBody(reader: RecordReader, type: Entry['type'], archive: Archive): EntryBody {
  if (type === 'image') return readImage(reader, archive);
  if (type === 'other') return { width: 0, height: 0, file: reader.file('FileMemory') };
  return readPlayable(reader, type);
}

/** The entry joins the archive before an image's settings are passed, so it outlives them. */
function readEntry(reader: RecordReader, archive: Archive): void {
  const type = ENTRY_TYPES[reader.layout('u8', 'FileType', 0, ENTRY_TYPES.length - 1)] ?? 'other';
  const stem = reader.string('FileName', 1, MAX_NAME_LENGTH);
  const name = stem + reader.string('FileExtention', 0, MAX_NAME_LENGTH - stem.length);
  archive.entries.push({ type, name, ...readBody(reader, type, archive) });
  if (type === 'image') passImageSettings(reader);
}

/** A type, a name of a possible length, and a short extension that starts with its dot. */
function mayStartEntry(data: Uint8Array, start: number): boolean {
  const at = (offset: number): number => data[start + offset] ?? 0xff;
  const length = at(1) | (at(2) << 8) | (at(3) << 16) | (at(4) << 24);
  if (at(0) >= ENTRY_TYPES.length || length < 1 || length > MAX_NAME_LENGTH) return false;
  return hasSignature(data, '\0\0\0.\0', start + 6 + 2 * length);
}

/** A break costs one entry. Tells whether all were found, and the reader stands after the last. */
function readEntries(reader: RecordReader, archive: Archive): boolean {
  const seekEntry = recordSeeker(reader, {
    mayStartAt: mayStartEntry,
    read: (probe) => readEntry(probe, { ...archive, entries: [] }),
  });
  // A false size shows only in the entry after it, so a search starts inside the last one read.
  let lastStart = reader.offset;
  let count = Infinity;
  let isInStep = reader.survive(() => {
    archive.preview = reader.optionalFile('PreviewImage', 0);
    count = reader.count('FileCount');
  });
  for (let found = 0; found < count; found = archive.entries.length) {
    // With entries lost, the count no longer tells whether another one or the groups come next.
    const isDue = isInStep && found + reader.breaks.length < count;
    if (!isDue && !seekEntry(lastStart + 1)) return false;
    const { offset } = reader;
    isInStep = reader.survive(() => readEntry(reader, archive));
    if (archive.entries.length > found) lastStart = offset;
  }
  return isInStep;
}

/** A crop that names no image is left out. */
function readCrop(reader: RecordReader, images: Entry[]): Crop | undefined {
  const { offset } = reader;
  const x = reader.value('i32', 'ImagePosX', { min: 0 });
  const y = reader.value('i32', 'ImagePosY', { min: 0 });
  const size = reader.size('Image', { min: 1 });
  const image = reader.choice('i32', 'ImageIndex', images);
  return image && { x, y, ...size, image, offset };
}

function readGroups(reader: RecordReader, archive: Archive): void {
  const images = archive.entries.filter((entry) => entry.type === 'image');
  for (let groups = reader.count('GroupCount'); groups > 0; groups--) {
    const group: Group = { name: reader.string('GroupName', 1), crops: [] };
    archive.groups.push(group);
    for (let left = reader.count('GroupItemCount'); left > 0; left--) {
      const crop = readCrop(reader, images);
      if (crop) group.crops.push(crop);
    }
  }
}

/** After a break, the archive holds what was read, and the reader holds the break. */
export function parseArchive(reader: RecordReader): Archive {
  const archive: Archive = { entries: [], groups: [] };
  const hasHeader = reader.survive(() => {
    reader.layout('u32', 'IDNumber', 0x50504454, 0x50504454);
    reader.any('i64', 'FileSize');
    readVersion(reader, 1);
  });
  // Groups refer to images by counting them, so they mean nothing once an entry is lost.
  if (!hasHeader || !readEntries(reader, archive)) return archive;
  reader.survive(() => {
    readGroups(reader, archive);
    reader.expectEnd();
  });
  return archive;
}
