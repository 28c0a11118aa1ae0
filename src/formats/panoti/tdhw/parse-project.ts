/** Tables 3.1 to 3.13: the header, and the fonts and files that pages refer to by number. */

import { readVersion, type RecordReader, type StoredFile } from '../record-reader.ts';
import { readOutlines } from './parse-outlines.ts';
import { readPlayerType, readSides, readSize, type Reading } from './parse-values.ts';
import type { FontRecord, ImageRecord, PlayerFileRecord, Project } from './records.ts';

const Flag = { preview: 0x1, icon: 0x2, info: 0x4, twoLetterLanguage: 0x8 } as const;

/** More than ISO 639-1 has codes for. */
const MAX_LANGUAGES = 255;

/** Table 9.6, at 96 pixels to the inch. */
const PIXELS_PER_UNIT = [1, 1, 1, 96 / 72, 96, 96 / 300, 96 / 25.4];

interface Split {
  fileCount: number;
  fileSize: number;
}

/** The start of the header, which is all that can be read before the parts are joined. */
export function readSplit(reader: RecordReader): Split {
  reader.layout('u32', 'IDNumber', 0x57484454, 0x57484454);
  const fileCount = reader.value('i32', 'FileCount', 1);
  const fileSize = reader.value('i64', 'FileSize', 0x100000);
  reader.value('i64', 'FileMaxSize', reader.cursor.data.length);
  readVersion(reader, 'the HelpWriter format', 2);
  return { fileCount, fileSize };
}

function readPreview(reader: RecordReader): StoredFile {
  reader.value('u8', 'PreviewImageMode', 0, 2);
  readSize(reader, 'PreviewImage', 16_000);
  reader.value('u8', 'PreviewImagePng', 0, 1);
  reader.value('u8', 'PreviewImageJpeg', 0, 1);
  reader.value('u8', 'PreviewImageQuality', 20, 100);
  reader.value('u8', 'PreviewImageFormat', 0, 10);
  return reader.file('PreviewImage');
}

function readIcon(reader: RecordReader): StoredFile {
  reader.value('u8', 'IconImageMode', 0, 2);
  reader.value('i32', 'IconImageWidth', 1, 120);
  reader.value('i32', 'IconImageHeight', 1, 30);
  return reader.file('IconImage');
}

function readSettings(reader: RecordReader, project: Project): void {
  const { offset } = reader;
  const flags = reader.any('u16', 'Flags');
  if (!(flags & Flag.twoLetterLanguage)) {
    reader.note('Flags', 'Flags lacks the bit UseTwoLetterLanguage', offset);
  }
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
  readSides(reader, 'SettingOutline', 1000);
  project.pageDistance = readSides(reader, 'SettingPage', 1000);
  project.factor = reader.value('f64', 'SettingDocumentFactor', 1, 4);
  project.languages = reader.list(reader.layout('i32', 'LanguageCount', 0, MAX_LANGUAGES), () => {
    const length = reader.layout('u8', 'LanguageLetterLength', 2, 2);
    return { offset: reader.offset, code: reader.letters('LanguageLetter', length) };
  });
}

/** A letter comes with four sizes of its picture, of no use where text stays text. */
function readLetter(reader: RecordReader): number {
  const letter = reader.any('u16', 'Letter');
  reader.value('f64', 'LetterWidth', 0);
  if (reader.layout('i32', 'LetterImageAPosition', -1) === -1) return letter;
  for (let image = 0; image < 4; image++) {
    if (image > 0) reader.value('i32', 'LetterImagePosition', -1);
    readSize(reader, 'LetterImage', Infinity);
    reader.value('f64', 'LetterImageX', -2048, 2048);
    reader.value('i32', 'LetterImageY', -2048, 2048);
  }
  return letter;
}

function readFont(reader: RecordReader): FontRecord {
  const name = reader.string('FontName', 1, 200);
  const size = reader.any('f32', 'FontSize');
  const style = reader.value('u8', 'FontStyle', 0, 15);
  const unit = reader.value('u8', 'FontUnit', 0, 6);
  reader.any('u16', 'FontHeight');
  reader.any('u16', 'FontAscent');
  const count = reader.layout('i32', 'LetterCount', 1, 0x10000);
  const letters = reader.list(count, () => readLetter(reader));
  return { name, size: size * (PIXELS_PER_UNIT[unit] ?? 1), style, letters };
}

function readImages(reader: RecordReader, name: string, into: ImageRecord[]): void {
  const hasFrames = name === 'FieldImage' || name === 'ExpandedImage';
  const readImage = (): ImageRecord => {
    reader.value('u8', `${name}Mode`, 0, 2);
    return {
      ...readSize(reader, name, 32_000),
      ...reader.file(name),
      ...(hasFrames && {
        frames: {
          width: reader.value('i32', `${name}ItemWidth`, 1, 32_000),
          count: reader.value('i32', `${name}ItemCount`, 1, 32_000),
        },
      }),
      path: reader.string(`${name}Path`, -1, 32_000),
    };
  };
  reader.list(reader.layout('i32', `${name}Count`, 0), readImage, into);
}

function readPlayerFile(reader: RecordReader): PlayerFileRecord {
  const type = readPlayerType(reader, 'i32', 'PlayerFileType');
  reader.value('i64', 'PlayerDuration', 1);
  readSize(reader, 'PlayerDisplay', 16_000, 0);
  return { type, ...reader.file('PlayerFile') };
}

function readFonts(reader: RecordReader): FontRecord[] {
  reader.file('LetterImage');
  reader.value('u8', 'LetterUseInfo', 1, 1);
  return reader.list(reader.layout('i32', 'FontCount', 0, 10_000), () => readFont(reader));
}

function readFiles(reader: RecordReader, project: Project): void {
  readImages(reader, 'FieldImage', project.fieldImages);
  readImages(reader, 'OriginalImage', project.originalImages);
  readImages(reader, 'DisplayImage', project.displayImages);
  readImages(reader, 'DownloadImage', project.downloadImages);
  const playerCount = reader.layout('i32', 'PlayerFileCount', 0);
  reader.list(playerCount, () => readPlayerFile(reader), project.playerFiles);
  readImages(reader, 'ExpandedImage', project.expandedImages);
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
    expandedImages: [],
    outlines: [],
  };
  readSplit(reader);
  reader.survive(() => {
    readSettings(reader, project);
    // Text is coded by the fonts' tables, so it cannot outlive them. It can outlive the files.
    project.fonts = readFonts(reader);
    const { offset } = reader;
    reader.survive(() => readFiles(reader, project));
    readOutlines({ reader, reading, project }, offset);
  });
  return project;
}
