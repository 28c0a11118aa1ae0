/** Tables 3.18 to 3.21: what a field holds. */

import {
  MAX_LETTERS,
  readCharacters,
  REPLACEMENT_CHARACTER,
  type Alphabet,
  type Coding,
} from '../coded-text.ts';
import type { RecordReader } from '../record-reader.ts';
import { readPerLanguage, type ParseState } from './parse-values.ts';
import {
  ImageFlag,
  PLAYER_TYPES,
  PlayerFlag,
  TextFlag,
  type FieldContent,
  type FontRecord,
  type ImageContent,
  type PerLanguage,
  type PlayerContent,
  type TextContent,
} from './records.ts';

const CODING: Coding = {
  names: {
    length: 'FieldTextLength',
    kindOf: 'FieldTextInfoType',
    fontOf: 'FieldTextInfoFont',
    colorOf: 'FieldTextInfoColor',
    letterCount: 'FieldTextIndexCount',
    letterOf: 'FieldTextIndex',
  },
  kindCount: 4,
};

function readAlphabet(reader: RecordReader, font: FontRecord | undefined): Alphabet {
  const table = font?.letters ?? [];
  const count = reader.count('FieldTextLetterCount', 1, font?.letters.length ?? MAX_LETTERS);
  const readLetter = (): number =>
    reader.choice('i32', 'FieldTextLetter', table) ?? REPLACEMENT_CHARACTER;
  return { font, letters: reader.conceal('FieldTextLetter', () => reader.list(count, readLetter)) };
}

function readText({ reader, project }: ParseState): TextContent {
  const flags = reader.any('u16', 'FieldTextFlags');
  const size = reader.size('FieldText', { min: 1, max: 100_000 });
  reader.any('i32', 'FieldTextWordMax');
  const colorCount = reader.count('FieldTextColorCount', 1, 256);
  const colors = reader.list(colorCount, () => reader.color('FieldTextColor'));
  const fontCount = reader.count('FieldTextFontCount', 1, 256);
  const used = reader.list(fontCount, () => reader.choice('i32', 'FieldTextFont', project.fonts));
  const fonts = used.map((font) => readAlphabet(reader, font));
  const stated = { offset: reader.offset, length: reader.any('i32', 'FieldTextLength') };
  const characters = readCharacters(reader, CODING, { fonts, colors }, stated);

  const hyphenates = Boolean(flags & TextFlag.separator);
  for (const [index, alphabet] of hyphenates ? fonts.entries() : []) {
    // A font that divides no word has no use for a hyphen, so one that is missing is no fault.
    alphabet.hyphen = used[index]?.letters[reader.any('i32', 'FieldTextSeparatorIndex')];
  }
  return { flags, ...size, text: { fonts, colors, hyphenates, ...characters } };
}

function readImage({ reader, project }: ParseState): ImageContent {
  const flags = reader.any('u16', 'FieldImageFlags');
  const size = reader.size('FieldImage', { min: 1, max: 20_000 });
  const url = reader.string('FieldImageUrl', -1);
  const shown = flags & ImageFlag.download ? project.downloadImages : project.displayImages;
  const display = reader.choice('i32', 'FieldImageDisplayIndex', shown);
  // Where there is no original, the picture that is shown serves as one.
  const original = project.originalImages[reader.any('i32', 'FieldImageOriginalIndex')];
  reader.pass('u8', 'FieldImageQuality', 20, 100);
  return { flags, ...size, url, display, original };
}

function readPlayer({ reader, project }: ParseState): PlayerContent {
  const player = {
    flags: reader.any('u16', 'FieldPlayerFlags'),
    ...reader.size('FieldPlayer', { min: 1, max: 10_000 }),
    color: reader.color('FieldPlayerColor'),
    url: reader.string('FieldPlayerUrl', -1, 16_000),
  };
  if (player.flags & (PlayerFlag.download | PlayerFlag.streaming)) {
    const remote = reader.choice('u8', 'FieldPlayerType', PLAYER_TYPES) ?? 'video';
    reader.size('FieldPlayerDisplay', { max: 16_000, used: false });
    reader.pass('i64', 'FieldPlayerDuration', 1);
    return { ...player, source: { remote } };
  }
  const file = reader.choice('i32', 'FieldPlayerIndex', project.playerFiles);
  return { ...player, source: { file } };
}

export function readContent(state: ParseState): FieldContent {
  const { reader } = state;
  const passes = <T extends { flags: number }>(
    readPass: (state: ParseState) => T,
    languageFlag: number,
  ): PerLanguage<T> =>
    readPerLanguage(
      state,
      () => readPass(state),
      ({ flags }) => Boolean(flags & languageFlag),
    );

  switch (reader.layout('u8', 'PageFieldType', 0, 3)) {
    case 0:
      return { type: 'empty', ...reader.size('FieldEmpty', { min: 1, max: 200_000 }) };
    case 1:
      return { type: 'text', texts: passes(readText, TextFlag.language) };
    case 2:
      return { type: 'image', images: passes(readImage, ImageFlag.language) };
    default: {
      const hasPoster = reader.value('u8', 'FieldPlayerUseImage', { max: 1 }) === 1;
      return {
        type: 'player',
        ...(hasPoster && { posters: passes(readImage, ImageFlag.language) }),
        players: passes(readPlayer, PlayerFlag.language),
      };
    }
  }
}
