import type { Cursor } from '../../../binary/cursor.ts';
import type { GenericFamily } from '../../../model/style.ts';
import { latin1 } from '../../../text/code-pages.ts';
import type { Container } from './container.ts';
import { readRgb, type Rgb } from './values.ts';

export const OLD_DESCRIPTOR_SIZE = 11;
export const MEDIA_VIEW_DESCRIPTOR_SIZE = 42;
const CHARACTER_TABLE_MAGIC = 0x5555;
const Table = { countAt: 8, entriesAt: 40, entrySize: 10, foldedAt: 4, shownAt: 5 } as const;
const SPACE = 0x20;
const BOLD_WEIGHT = 600;
/** MediaView heights are met in points and in twips. No text is under 5 points or over 99. */
const SMALLEST_HEIGHT_IN_TWIPS = 100;

type Families = readonly (GenericFamily | undefined)[];
const OLD_FAMILIES: Families = [
  undefined,
  'monospace',
  'serif',
  'sans-serif',
  'cursive',
  'fantasy',
];
const LOGFONT_FAMILIES: Families = [
  undefined,
  'serif',
  'sans-serif',
  'monospace',
  'cursive',
  'fantasy',
];

/** A MediaView file may give a face one. Each column has a byte for every byte of text. */
export interface CharacterTable {
  shown: Uint8Array;
  /** As search and sorting fold it: in small letters and without accents. */
  folded: Uint8Array;
}

export interface Face {
  name: Uint8Array;
  characterTable?: CharacterTable;
}

export interface FontDescriptor {
  face: number;
  family: GenericFamily | undefined;
  points: number;
  color: Rgb;
  bold: boolean;
  italic: boolean;
  underline: boolean;
  strikeOut: boolean;
  doubleUnderline: boolean;
  smallCaps: boolean;
}

export interface FontTable {
  /** The unit of every length in the file's topics. */
  unit: 'half-points' | 'twips';
  faces: Face[];
  descriptors: FontDescriptor[];
  /** The internal files that hold character tables. */
  tableFiles: string[];
}

function readOldDescriptor(record: Cursor): FontDescriptor {
  const attributes = record.u8();
  return {
    points: record.u8() / 2,
    family: OLD_FAMILIES[record.u8()],
    face: record.u16(),
    color: readRgb(record),
    bold: (attributes & 1) !== 0,
    italic: (attributes & 2) !== 0,
    underline: (attributes & 4) !== 0,
    strikeOut: (attributes & 8) !== 0,
    doubleUnderline: (attributes & 16) !== 0,
    smallCaps: (attributes & 32) !== 0,
  };
}

/** Where the two MediaView descriptors keep their fields. From the height on they are alike. */
const NEW_FONT = { face: 1, color: 3, height: 14 };
const MVB_FONT = { face: 0, color: 6, height: 12 };

function readMediaViewDescriptor(record: Cursor, fields: typeof NEW_FONT): FontDescriptor {
  const face = record.seek(fields.face).u16();
  const color = readRgb(record.seek(fields.color));
  const height = Math.abs(record.seek(fields.height).i32());
  return {
    face,
    color,
    points: height < SMALLEST_HEIGHT_IN_TWIPS ? height : height / 20,
    bold: record.skip(12).i16() >= BOLD_WEIGHT,
    italic: record.skip(2).u8() !== 0,
    underline: record.u8() !== 0,
    strikeOut: record.u8() !== 0,
    doubleUnderline: record.u8() !== 0,
    smallCaps: record.u8() !== 0,
    family: LOGFONT_FAMILIES[record.skip(2).u8() >> 4],
  };
}

function readCharacterTable(file: Cursor): CharacterTable | undefined {
  if (file.u16() !== CHARACTER_TABLE_MAGIC) return undefined;
  const count = file.seek(Table.countAt).u16();
  const column = (at: number): Uint8Array =>
    Uint8Array.from({ length: 256 }, (_, byte) =>
      byte < count ? file.seek(Table.entriesAt + byte * Table.entrySize + at).u8() || byte : byte,
    );
  // The column for the clipboard is the one that shows a letter. It has a space for "none".
  const shown = column(Table.shownAt).map((value, byte) => (value === SPACE ? byte : value));
  return { shown, folded: column(Table.foldedAt) };
}

/** A face and its table share a number, which follows the name of each after a comma. */
function splitNumber(name: Uint8Array): { name: Uint8Array; number?: string } {
  const match = /,\s*(\d+)$/.exec(latin1(name));
  return match ? { name: name.subarray(0, match.index), number: match[1] } : { name };
}

function attachCharacterTables(fonts: FontTable, file: Cursor, container: Container): void {
  const count = file.seek(12).u16();
  const tables = new Map<string | undefined, CharacterTable | undefined>();
  if (count > 0) file.seek(file.u16());
  for (let index = 0; index < count; index++) {
    const { name, number } = splitNumber(file.padded(32));
    fonts.tableFiles.push(latin1(name));
    if (number !== undefined) tables.set(number, container.read(latin1(name), readCharacterTable));
  }
  fonts.faces = fonts.faces.map((face) => {
    const { name, number } = splitNumber(face.name);
    return { name, characterTable: tables.get(number) };
  });
}

/** A fault costs the descriptors after it, so there is always a result. */
export function readFonts(container: Container): FontTable {
  const fonts: FontTable = { unit: 'half-points', faces: [], descriptors: [], tableFiles: [] };
  container.read('|FONT', (file) => {
    const faceCount = file.u16();
    const descriptorCount = file.u16();
    const facesAt = file.u16();
    const descriptorsAt = file.u16();
    const slotSize = Math.floor((descriptorsAt - facesAt) / faceCount);
    file.seek(facesAt);
    fonts.faces = Array.from({ length: faceCount }, () => ({ name: file.padded(slotSize) }));

    if (facesAt >= 12) fonts.unit = 'twips';
    const fields = facesAt >= 16 ? MVB_FONT : NEW_FONT;
    file.seek(descriptorsAt);
    while (fonts.descriptors.length < descriptorCount) {
      fonts.descriptors.push(
        fonts.unit === 'twips'
          ? readMediaViewDescriptor(file.slice(MEDIA_VIEW_DESCRIPTOR_SIZE), fields)
          : readOldDescriptor(file.slice(OLD_DESCRIPTOR_SIZE)),
      );
    }
    if (facesAt >= 16) attachCharacterTables(fonts, file, container);
  });
  return fonts;
}

/** For a font that is lost, the place after the last face. */
export function faceOfFont({ descriptors, faces }: FontTable, font: number): number {
  return descriptors[font]?.face ?? faces.length;
}
