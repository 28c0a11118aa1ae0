/** Tables 3.1 to 3.13: the header, and the fonts and files that pages refer to by number. */

import { MAX_LETTERS } from '../coded-text.ts';
import { readVersion } from '../readings.ts';
import type { RecordReader, StoredFile } from '../record-reader.ts';
import { readOutlines } from './parse-outlines.ts';
import { readSides, type Reading } from './parse-values.ts';
import {
  PLAYER_TYPES,
  type FontRecord,
  type ImageRecord,
  type PlayerFileRecord,
  type Project,
} from './records.ts';

const Flag = { preview: 0x1, icon: 0x2, info: 0x4 } as const;

/** More than ISO 639-1 has codes for. */
const MAX_LANGUAGES = 255;

/** Table 9.6, at 96 pixels to the inch. */
const PIXELS_PER_UNIT = [1, 1, 1, 96 / 72, 96, 96 / 300, 96 / 25.4];

/** Of a letter's four pictures, all but the position of the first. */
const LETTER_IMAGES_SIZE = 4 * 24 - 4;

interface Split {
  fileCount: number;
  fileSize: number;
  wholeSize: number;
}

/** The start of the header, which is all that can be read before the parts are joined. */
export function readSplit(reader: RecordReader): Split {
  reader.layout('u32', 'IDNumber', 0x57484454, 0x57484454);
  return {
    fileCount: reader.any('i32', 'FileCount'),
    fileSize: reader.any('i64', 'FileSize'),
    wholeSize: reader.any('i64', 'FileMaxSize'),
  };
}

function readPreview(reader: RecordReader): StoredFile | undefined {
  reader.pass('u8', 'PreviewImageMode', 0, 2);
  reader.size('PreviewImage', { min: 1, max: 16_000, used: false });
  reader.pass('u8', 'PreviewImagePng', 0, 1);
  reader.pass('u8', 'PreviewImageJpeg', 0, 1);
  reader.pass('u8', 'PreviewImageQuality', 20, 100);
  reader.pass('u8', 'PreviewImageFormat', 0, 10);
  return reader.optionalFile('PreviewImage');
}

function readIcon(reader: RecordReader): StoredFile | undefined {
  reader.pass('u8', 'IconImageMode', 0, 2);
  reader.size('IconImage', { min: 1, max: 120, used: false });
  return reader.optionalFile('IconImage');
}

function readSettings(reader: RecordReader, { hasFactor }: Reading, project: Project): void {
  const flags = reader.any('u16', 'Flags');
  if (flags & Flag.preview) project.preview = readPreview(reader);
  if (flags & Flag.icon) project.icon = readIcon(reader);
  if (flags & Flag.info) {
    project.info = {
      producer: reader.string('InfoProducer', -1, 1000),
      internet: reader.string('InfoInternet', -1, 1000),
      mail: reader.string('InfoMail', -1, 1000),
    };
  }
  project.backColor = reader.color('SettingBackColor', { optional: true });
  reader.color('SettingWindowColor', { optional: true });
  readSides(reader, 'SettingOutline', { max: 1000, used: false });
  project.pageDistance = readSides(reader, 'SettingPage', { max: 1000 });
  if (hasFactor) project.factor = reader.value('f64', 'SettingDocumentFactor', { min: 1, max: 4 });
  project.languages = reader.list(reader.layout('i32', 'LanguageCount', -1, MAX_LANGUAGES), () => {
    const length = reader.any('u8', 'LanguageLetterLength');
    return { offset: reader.offset, code: reader.letters('LanguageLetter', length) };
  });
}

/** A letter comes with four sizes of its picture, of no use where text stays text. */
function readLetter(reader: RecordReader): number {
  const letter = reader.any('u16', 'Letter');
  reader.pass('f64', 'LetterWidth', 0);
  const hasImages = reader.any('i32', 'LetterImageAPosition') >= 0;
  if (hasImages) reader.bytes('LetterImageValues', LETTER_IMAGES_SIZE);
  return letter;
}

function readFont(reader: RecordReader): FontRecord {
  const name = reader.string('FontName', 1, 200);
  const size = reader.any('f32', 'FontSize');
  const style = reader.any('u8', 'FontStyle');
  const pixelsPerUnit = reader.choice('u8', 'FontUnit', PIXELS_PER_UNIT) ?? 1;
  const height = reader.any('u16', 'FontHeight');
  reader.any('u16', 'FontAscent');
  const count = reader.count('LetterCount', 1, MAX_LETTERS);
  const letters = reader.conceal('Letter', () => reader.list(count, () => readLetter(reader)));
  return { name, size: size * pixelsPerUnit, height, style, letters };
}

function readImages(reader: RecordReader, name: string, into: ImageRecord[] = []): void {
  const readFrameCount = (): number => {
    reader.pass('i32', `${name}ItemWidth`, 1, 32_000);
    const used = name === 'FieldImage';
    return reader.value('i32', `${name}ItemCount`, { min: 1, max: 32_000, used });
  };
  const readImage = (): ImageRecord => {
    reader.pass('u8', `${name}Mode`, 0, 2);
    return {
      // The picture itself tells its size too.
      ...reader.size(name, { max: 32_000, used: false }),
      ...reader.file(name),
      frameCount: name === 'FieldImage' || name === 'ExpandedImage' ? readFrameCount() : 1,
      path: reader.string(`${name}Path`, -1, 32_000),
    };
  };
  reader.list(reader.count(`${name}Count`), readImage, into);
}

function readPlayerFile(reader: RecordReader): PlayerFileRecord {
  const type = reader.choice('i32', 'PlayerFileType', PLAYER_TYPES) ?? 'video';
  reader.pass('i64', 'PlayerDuration', 1);
  reader.size('PlayerDisplay', { max: 16_000, used: false });
  return { type, ...reader.file('PlayerFile') };
}

function readFonts(reader: RecordReader): FontRecord[] {
  reader.file('LetterImage');
  reader.pass('u8', 'LetterUseInfo', 1, 1);
  return reader.list(reader.count('FontCount', 0, 10_000), () => readFont(reader));
}

function readFiles(reader: RecordReader, project: Project): void {
  readImages(reader, 'FieldImage', project.fieldImages);
  readImages(reader, 'OriginalImage', project.originalImages);
  readImages(reader, 'DisplayImage', project.displayImages);
  readImages(reader, 'DownloadImage', project.downloadImages);
  reader.list(reader.count('PlayerFileCount'), () => readPlayerFile(reader), project.playerFiles);
  readImages(reader, 'ExpandedImage');
}

/** After a break, the project holds what was read, and the reader holds the break. */
export function parseProject(reader: RecordReader, reading: Reading): Project {
  const project: Project = {
    backColor: 0,
    pageDistance: { left: 0, top: 0, right: 0, bottom: 0 },
    factor: 1,
    languages: [],
    fonts: [],
    fieldImages: [],
    originalImages: [],
    displayImages: [],
    downloadImages: [],
    playerFiles: [],
    outlines: [],
  };
  reader.survive(() => {
    readSplit(reader);
    readVersion(reader, 2);
    readSettings(reader, reading, project);
    // Text is coded by the fonts' tables, so it cannot outlive them. It can outlive the files.
    project.fonts = readFonts(reader);
    reader.items += project.fonts.length;
    const { offset } = reader;
    reader.survive(() => readFiles(reader, project));
    readOutlines({ reader, reading, project }, offset);
  });
  return project;
}
