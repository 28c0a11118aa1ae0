/** Tables 3.1 to 3.4 of the description of TextWriter's compressed text. */

import { FormatError } from '../../../model/diagnostics.ts';
import {
  MAX_LETTERS,
  readCharacters,
  type Alphabet,
  type CodedText,
  type Coding,
} from '../coded-text.ts';
import type { Alignment } from '../paragraphs.ts';
import { readVersion } from '../readings.ts';
import type { RecordReader, StoredFile } from '../record-reader.ts';

/** The tables say INT32 for both counts, but the dump of a real file shows a BYTE for the first. */
export interface Reading {
  fontCount: 'i32' | 'u8';
  colorCount: 'i32' | 'u8';
}

export interface TextRecord {
  alignment: Alignment;
  thumbnail?: StoredFile;
  width?: number;
  /** Absent where the text is empty, or a break comes before its characters. */
  text?: CodedText;
}

const Flag = { separator: 0x1, width: 0x2, compress: 0x4, thumbnail: 0x8 } as const;
const ALIGNMENTS: readonly Alignment[] = ['left', 'center', 'right', 'justify'];

const CODING: Coding = {
  names: {
    length: 'LetterLength',
    kindOf: 'LetterInfo',
    fontOf: 'LetterFont',
    colorOf: 'LetterColor',
    letterCount: 'LetterMaxCount',
    letterOf: 'LetterIndex',
  },
  kindCount: 8,
  endsFile: true,
};

function readFont(reader: RecordReader, hyphen: number | undefined): Alphabet {
  const name = reader.string('FontName', 0);
  const style = reader.any('u8', 'FontStyle');
  const size = reader.any('f32', 'FontSize');
  const count = reader.count('LetterCount', 1, MAX_LETTERS);
  const letters = reader.conceal('LetterArray', () =>
    reader.list(count, () => reader.any('u16', 'LetterArray')),
  );
  reader.bytes('LetterSizeArray', reader.count('LetterSizeCount', 6 * count, 6 * count));
  reader.items++;
  return { font: { name, size, style }, letters, hyphen };
}

function readCount(reader: RecordReader, type: 'i32' | 'u8', name: string): number {
  // A byte can only hold 256 as 0.
  return type === 'u8' ? reader.any(type, name) || 256 : reader.count(name, 1, 256);
}

function readText(
  reader: RecordReader,
  reading: Reading,
  hyphen: number | undefined,
): CodedText | undefined {
  const stated = { offset: reader.offset, length: reader.any('i32', 'LetterLength') };
  if (stated.length <= 0 && reader.cursor.atEnd) return undefined;
  const fontCount = readCount(reader, reading.fontCount, 'FontCount');
  const fonts = reader.list(fontCount, () => readFont(reader, hyphen));
  const colorCount = readCount(reader, reading.colorCount, 'ColorCount');
  const colors = reader.list(colorCount, () => reader.any('u32', 'ColorValue'));
  const characters = readCharacters(reader, CODING, { fonts, colors }, stated);
  reader.items++;
  return { fonts, colors, hyphenates: hyphen !== undefined, ...characters };
}

function readFlags(reader: RecordReader): number {
  const { offset } = reader;
  const flags = reader.any('u8', 'Flags');
  if (flags & Flag.compress) return flags;
  throw new FormatError(
    'Flags lacks the bit Compress, so this is the uncompressed TDFormatText, which has no published layout',
    { code: 'unsupported-format', offset },
  );
}

/** After a break, the record holds what was read, and the reader holds the break. */
export function parseText(reader: RecordReader, reading: Reading): TextRecord {
  const record: TextRecord = { alignment: 'left' };
  reader.survive(() => {
    reader.layout('u32', 'IDNumber', 0x57544454, 0x57544454);
    readVersion(reader, 1);
    record.alignment = reader.choice('u8', 'Alignment', ALIGNMENTS) ?? 'left';
    const flags = readFlags(reader);
    if (flags & Flag.thumbnail) record.thumbnail = reader.optionalFile('Thumbnail');
    const hyphen = flags & Flag.separator ? reader.any('u16', 'Separator') : undefined;
    if (flags & Flag.width) record.width = reader.value('i32', 'TextWidth', { min: 0 });
    record.text = readText(reader, reading, hyphen);
    reader.expectEnd();
  });
  return record;
}
