/** Tables 3.1 to 3.8 of the description of PicturePaint's project archive. */

import type { Rectangle, Size } from '../../../model/nodes.ts';
import { readVersion, type RecordReader, type StoredFile } from '../record-reader.ts';
import { passImageSettings } from './parse-settings.ts';

/** Table 5.2, in the order of its numbers. */
const ENTRY_TYPES = ['image', 'video', 'sound', 'gif', 'animation', 'other'] as const;
const PROJECT_PREVIEW = 0x8000;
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
}

export interface Group {
  name: string;
  crops: Crop[];
}

export interface Archive {
  preview?: StoredFile;
  entries: Entry[];
  groups: Group[];
}

type EntryBody = Omit<Entry, 'type' | 'name'>;

function readSize(reader: RecordReader, min: number): Size {
  return {
    width: reader.value('i32', 'ImageWidth', min),
    height: reader.value('i32', 'ImageHeight', min),
  };
}

function readImage(reader: RecordReader, { preview }: Archive): EntryBody {
  reader.value('u8', 'ImageFormat', 0, 10);
  const flags = reader.any('u16', 'ImageFlags');
  reader.value('i32', 'ImagePosX', 0, 0);
  reader.value('i32', 'ImagePosY', 0, 0);
  const size = readSize(reader, 1);
  const { offset } = reader;
  const file = reader.file('FileImage', 0);
  if (file.bytes.length > 0) return { ...size, file };
  // The image that serves as the project's preview is stored there alone.
  if (preview && flags & PROJECT_PREVIEW) return { ...size, file: preview };
  reader.note('FileImageSize', 'FileImageSize is 0, but the image is not the preview', offset);
  return { ...size, file };
}

function readPlayable(reader: RecordReader, isAnimation: boolean): EntryBody {
  const size = readSize(reader, isAnimation ? 1 : 0);
  reader.value('i64', 'PlayerDuration', 1);
  if (isAnimation) reader.any('u32', 'BackColor');
  const preview = reader.file('FileImage', 0);
  return { ...size, ...(preview.bytes.length > 0 && { preview }), file: reader.file('FileMemory') };
}

function readBody(reader: RecordReader, type: Entry['type'], archive: Archive): EntryBody {
  if (type === 'image') return readImage(reader, archive);
  if (type === 'other') return { width: 0, height: 0, file: reader.file('FileMemory') };
  return readPlayable(reader, type === 'animation');
}

function readEntries(reader: RecordReader, archive: Archive): void {
  const names = new Set<string>();
  for (let left = reader.layout('i32', 'FileCount', 0); left > 0; left--) {
    const type = ENTRY_TYPES[reader.layout('u8', 'FileType', 0, ENTRY_TYPES.length - 1)] ?? 'other';
    const { offset } = reader;
    const stem = reader.string('FileName', 1, MAX_NAME_LENGTH);
    const name = stem + reader.string('FileExtention', 0, MAX_NAME_LENGTH - stem.length);
    if (names.has(name)) reader.note('FileName', `FileName "${name}" is there twice`, offset);
    names.add(name);
    archive.entries.push({ type, name, ...readBody(reader, type, archive) });
    if (type === 'image') passImageSettings(reader);
  }
}

/** A crop that reaches over the edge of its image is cut back; one that names none is left out. */
function readCrop(reader: RecordReader, images: Entry[]): Crop | undefined {
  const { offset } = reader;
  const x = reader.value('i32', 'ImagePosX', 0);
  const y = reader.value('i32', 'ImagePosY', 0);
  const size = readSize(reader, 1);
  const image = images[reader.index('ImageIndex', images.length)];
  if (!image) return undefined;
  const width = Math.min(size.width, image.width - x);
  const height = Math.min(size.height, image.height - y);
  if (width < size.width || height < size.height) {
    reader.note('GroupItems', `GroupItems has a crop that leaves "${image.name}"`, offset);
  }
  return width > 0 && height > 0 ? { x, y, width, height, image } : undefined;
}

function readGroups(reader: RecordReader, archive: Archive): void {
  const images = archive.entries.filter((entry) => entry.type === 'image');
  for (let groups = reader.layout('i32', 'GroupCount', 0); groups > 0; groups--) {
    const group: Group = { name: reader.string('GroupName', 1), crops: [] };
    archive.groups.push(group);
    for (let left = reader.layout('i32', 'GroupItemCount', 0); left > 0; left--) {
      const crop = readCrop(reader, images);
      if (crop) group.crops.push(crop);
    }
  }
}

/** After a break, the archive holds what was read, and the reader holds the break. */
export function parseArchive(reader: RecordReader): Archive {
  const { length } = reader.cursor.data;
  reader.layout('u32', 'IDNumber', 0x50504454, 0x50504454);
  reader.value('i64', 'FileSize', length, length);
  readVersion(reader, 'the PicturePaint format', 1);
  const archive: Archive = { entries: [], groups: [] };
  reader.survive(() => {
    const preview = reader.file('PreviewImage', 0);
    if (preview.bytes.length > 0) archive.preview = preview;
    readEntries(reader, archive);
    readGroups(reader, archive);
    reader.expectEnd();
  });
  return archive;
}
