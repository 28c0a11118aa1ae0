/** Tables 3.17, 3.22 and 3.23: a field of a page, with its settings and actions. */

import type { RecordReader } from '../record-reader.ts';
import { readContent } from './parse-content.ts';
import { readPerLanguage, readPoint, readSides, type ParseState } from './parse-values.ts';
import {
  FieldFlag,
  type FieldContent,
  type FieldImageUse,
  type FieldRecord,
  type FieldSetting,
  type PerLanguage,
  type VariousRecord,
} from './records.ts';

const VariousFlag = {
  tip: 0x01,
  tipLanguage: 0x02,
  link: 0x04,
  linkLanguage: 0x08,
  jump: 0x10,
  centreAcross: 0x20,
  centreDown: 0x40,
  hover: 0x80,
} as const;

const ONE_HOUR = 3_600_000;

function readImageUse({ reader, project }: ParseState, flags: number): FieldImageUse {
  const position = readPoint(reader, 'FieldImageXY', { max: 100_000 });
  reader.any('i32', 'FieldImageCount');
  const image = reader.choice('i32', 'FieldImageIndex', project.fieldImages);
  if (!(flags & FieldFlag.imageAnimate)) return { position, image };
  const startTime = reader.value('i32', 'FieldImageStartTime', { max: ONE_HOUR });
  const displayTime = reader.value('i32', 'FieldImageDisplayTime', { max: ONE_HOUR });
  return { position, image, animation: { startTime, displayTime } };
}

function readSetting(state: ParseState): FieldSetting {
  const { reader, reading } = state;
  const flags = reader.any('u16', 'FieldFlags');
  const setting: FieldSetting = {
    flags,
    distance: readSides(reader, 'FieldDistance', { max: 10_000 }),
    width: reader.value('i32', 'FieldWidth', { max: 200_000 }),
    curve: readPoint(reader, 'FieldCurveXY', { max: 1000, used: flags & FieldFlag.curve }),
    frame: readSides(reader, 'FieldFrame', { max: 10_000, used: flags & FieldFlag.frame }),
    shadow: readPoint(reader, 'FieldShadowXY', { max: 1000, used: flags & FieldFlag.shadow }),
    shadowColor: reader.color('FieldShadowColor'),
    borderColor: reader.color('FieldBorderColor'),
    backColor: reader.color('FieldBackColor'),
  };
  if (flags & FieldFlag.image) setting.image = readImageUse(state, flags);
  if (setting.image || reading.imageShadow === 'always') {
    const used = Boolean(setting.image && flags & FieldFlag.imageShadow);
    setting.imageShadow = {
      offset: readPoint(reader, 'FieldImageShadowXY', { max: 1000, used }),
      color: reader.any('u32', 'FieldImageShadowColor'),
    };
  }
  return setting;
}

function readId(reader: RecordReader, name: string): string | undefined {
  return reader.string(name, 1, 100) || undefined;
}

function readVarious(state: ParseState): VariousRecord {
  const { reader } = state;
  const flags = reader.any('u16', 'FieldVariousFlags');
  const shift = (): number => reader.value('i8', 'FieldVariousHoverXY', { max: 127 });
  const strings = (name: string, languageFlag: number): PerLanguage<string> =>
    readPerLanguage(
      state,
      () => reader.string(name, 1, 16_000),
      () => Boolean(flags & languageFlag),
    );
  const various: VariousRecord = {};
  if (flags & VariousFlag.hover) various.hover = { x: shift(), y: shift() };
  if (flags & VariousFlag.jump) {
    const id = readId(reader, 'FieldVariousID');
    const across = Boolean(flags & VariousFlag.centreAcross);
    const down = Boolean(flags & VariousFlag.centreDown);
    if (id) various.jump = { id, across, down };
  }
  if (flags & VariousFlag.tip) various.tips = strings('FieldVariousTip', VariousFlag.tipLanguage);
  if (flags & VariousFlag.link) {
    various.links = strings('FieldVariousLink', VariousFlag.linkLanguage);
  }
  return various;
}

function differsByLanguage(content: FieldContent): boolean {
  switch (content.type) {
    case 'empty':
      return false;
    case 'text':
      return content.texts.length > 1;
    case 'image':
      return content.images.length > 1;
    case 'player':
      return content.players.length > 1 || (content.posters?.length ?? 0) > 1;
  }
}

export function readField(state: ParseState): FieldRecord {
  const { reader, reading } = state;
  const { offset } = reader;
  const content = readContent(state);
  const settings = readPerLanguage(
    state,
    () => readSetting(state),
    () => differsByLanguage(content),
  );
  const { flags } = settings.at(reading.decidingPass === 'first' ? 0 : -1) ?? settings[0];
  const field: FieldRecord = { offset, content, settings };
  if (flags & FieldFlag.id) field.id = readId(reader, 'FieldID');
  if (flags & FieldFlag.various) Object.assign(field, readVarious(state));
  reader.items++;
  return field;
}
