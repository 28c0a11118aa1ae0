/** Tables 3.18 to 3.21: what a field holds. */

import { letterCounts, readPacked, REPLACEMENT_CHARACTER } from '../coded-text.ts';
import {
  readIndexSet,
  readLetterSet,
  readPerLanguage,
  readPlayerType,
  readSize,
  type ParseState,
} from './parse-values.ts';
import {
  ImageFlag,
  PlayerFlag,
  TextFlag,
  type FieldContent,
  type ImageContent,
  type PerLanguage,
  type PlayerContent,
  type TextContent,
} from './records.ts';

function readText({ reader, project }: ParseState): TextContent {
  const flags = reader.any('u16', 'FieldTextFlags');
  const size = readSize(reader, 'FieldText', 100_000);
  reader.any('i32', 'FieldTextWordMax');
  const colorCount = reader.layout('i32', 'FieldTextColorCount', 1, 256);
  const colors = reader.list(colorCount, () => reader.color('FieldTextColor'));
  const fontCount = reader.layout('i32', 'FieldTextFontCount', 1, 256);
  const fontIndexes = readIndexSet(reader, 'FieldTextFont', fontCount, project.fonts.length);
  const fonts = fontIndexes.map((fontIndex) => {
    const font = project.fonts[fontIndex];
    const indexes = readLetterSet(reader, 'FieldTextLetter', font);
    return { font, letters: indexes.map((index) => font?.letters[index] ?? REPLACEMENT_CHARACTER) };
  });

  const length = reader.layout('i32', 'FieldTextLength', 1);
  const kindOf = readPacked(reader, { name: 'FieldTextInfoType', length, choices: 4 });
  const fontOf = readPacked(reader, { name: 'FieldTextInfoFont', length, choices: fontCount });
  const colorOf = readPacked(reader, { name: 'FieldTextInfoColor', length, choices: colorCount });
  const letterOf = readPacked(reader, {
    name: 'FieldTextIndex',
    length,
    choices: reader.layout('i32', 'FieldTextIndexCount', 1, 0x10000),
    choicesAt: letterCounts({ fonts, fontOf }),
  });

  const hyphenates = Boolean(flags & TextFlag.separator);
  for (const { font } of hyphenates ? fonts : []) {
    reader.index('FieldTextSeparatorIndex', font?.letters.length ?? Infinity);
  }
  return { flags, ...size, text: { fonts, colors, hyphenates, kindOf, fontOf, colorOf, letterOf } };
}

function readImage({ reader, project }: ParseState): ImageContent {
  const flags = reader.any('u16', 'FieldImageFlags');
  const size = readSize(reader, 'FieldImage', 20_000);
  const url = reader.string('FieldImageUrl', -1);
  const shown = flags & ImageFlag.download ? project.downloadImages : project.displayImages;
  const display = shown[reader.index('FieldImageDisplayIndex', shown.length)];
  const originals = project.originalImages;
  const original = originals[reader.index('FieldImageOriginalIndex', originals.length, -1)];
  reader.value('u8', 'FieldImageQuality', 20, 100);
  return { flags, ...size, url, display, original };
}

function readPlayer({ reader, project }: ParseState): PlayerContent {
  const player = {
    flags: reader.any('u16', 'FieldPlayerFlags'),
    ...readSize(reader, 'FieldPlayer', 10_000),
    color: reader.color('FieldPlayerColor'),
    url: reader.string('FieldPlayerUrl', -1, 16_000),
  };
  if (player.flags & (PlayerFlag.download | PlayerFlag.streaming)) {
    const remote = readPlayerType(reader, 'u8', 'FieldPlayerType');
    readSize(reader, 'FieldPlayerDisplay', 16_000, 0);
    reader.value('i64', 'FieldPlayerDuration', 1);
    return { ...player, source: { remote } };
  }
  const files = project.playerFiles;
  return { ...player, source: { file: files[reader.index('FieldPlayerIndex', files.length)] } };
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
      return { type: 'empty', ...readSize(reader, 'FieldEmpty', 200_000) };
    case 1:
      return { type: 'text', texts: passes(readText, TextFlag.language) };
    case 2:
      return { type: 'image', images: passes(readImage, ImageFlag.language) };
    default: {
      const hasPoster = reader.layout('u8', 'FieldPlayerUseImage', 0, 1) === 1;
      return {
        type: 'player',
        ...(hasPoster && { posters: passes(readImage, ImageFlag.language) }),
        players: passes(readPlayer, PlayerFlag.language),
      };
    }
  }
}
