/** Tables 3.1 to 3.4 of the description of TextWriter's compressed text. */

import { FormatError } from '../../../model/diagnostics.ts';
import { letterCounts, readPacked, type CodedText } from '../coded-text.ts';
import type { Alignment } from '../paragraphs.ts';
import { readVersion, type RecordReader, type StoredFile } from '../record-reader.ts';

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

function readFont(reader: RecordReader): CodedText['fonts'][number] {
  const name = reader.string('FontName', 0);
  const style = reader.value('u8', 'FontStyle', 0, 15);
  const size = reader.any('f32', 'FontSize');
  const count = reader.layout('i32', 'LetterCount', 1, 0x10000);
  const letters = reader.list(count, () => reader.any('u16', 'LetterArray'));
  reader.bytes('LetterSizeArray', reader.layout('i32', 'LetterSizeCount', 6 * count, 6 * count));
  reader.items++;
  return { font: { name, size, style }, letters };
}

function readCount(reader: RecordReader, type: 'i32' | 'u8', name: string): number {
  // A byte can only hold 256 as 0.
  return type === 'u8' ? reader.any(type, name) || 256 : reader.layout(type, name, 1, 256);
}

function readText(
  reader: RecordReader,
  reading: Reading,
  length: number,
): Omit<CodedText, 'hyphenates'> {
  const fontCount = readCount(reader, reading.fontCount, 'FontCount');
  const fonts = reader.list(fontCount, () => readFont(reader));
  const colorCount = readCount(reader, reading.colorCount, 'ColorCount');
  const colors = reader.list(colorCount, () => reader.any('u32', 'ColorValue'));
  const kindOf = readPacked(reader, { name: 'LetterInfo', length, choices: 8 });
  reader.items++;
  const fontOf = readPacked(reader, { name: 'LetterFont', length, choices: fontCount });
  const colorOf = readPacked(reader, { name: 'LetterColor', length, choices: colorCount });
  const letterOf = readPacked(reader, {
    name: 'LetterIndex',
    length,
    choices: reader.layout('i32', 'LetterMaxCount', 1, 0x10000),
    choicesAt: letterCounts({ fonts, fontOf }),
    keepsCut: true,
  });
  // The letters come last, so a file that is cut short among them still gives its beginning.
  const known = letterOf.length > 0 ? kindOf.subarray(0, letterOf.length) : kindOf;
  return { fonts, colors, kindOf: known, fontOf, colorOf, letterOf };
}

export function parseText(reader: RecordReader, reading: Reading): TextRecord {
  reader.layout('u32', 'IDNumber', 0x57544454, 0x57544454);
  readVersion(reader, 'the TextWriter format', 1);
  const record: TextRecord = {
    alignment: ALIGNMENTS[reader.value('u8', 'Alignment', 0, 3)] ?? 'left',
  };
  const { offset } = reader;
  const flags = reader.any('u8', 'Flags');
  if (!(flags & Flag.compress)) {
    throw new FormatError(
      'Flags lacks the bit Compress, so this is the uncompressed TDFormatText, which has no published layout',
      { code: 'unsupported-format', offset },
    );
  }
  reader.survive(() => {
    if (flags & Flag.thumbnail) record.thumbnail = reader.file('Thumbnail');
    const hyphenates = Boolean(flags & Flag.separator);
    if (hyphenates) reader.any('u16', 'Separator');
    if (flags & Flag.width) record.width = reader.value('i32', 'TextWidth', 0);
    const length = reader.layout('i32', 'LetterLength', 0);
    if (length > 0) record.text = { ...readText(reader, reading, length), hyphenates };
    reader.expectEnd();
  });
  return record;
}
