import { flagsOf, type RecordWriter } from './record-writer.ts';
import { ONE_SECOND, type Pools } from './tdhw-pools.ts';
import {
  PLAYER_TYPES,
  type BoxSpec,
  type FieldSpec,
  type ImageSpec,
  type Localized,
  type PlayerSpec,
  type SettingSpec,
  type TdhwSpec,
  type TextSpec,
} from './tdhw-spec.ts';
import { BLACK, intern, WHITE } from './text.ts';

export interface Writing {
  out: RecordWriter;
  pools: Pools;
  project: TdhwSpec;
}

export const NO_SIDES = [0, 0, 0, 0];
const TEXT_ALIGNMENTS = { left: 1, right: 2, center: 3, justify: 4 };
const FIELD_ALIGNMENTS = { left: 1, top: 1, center: 2, right: 3, bottom: 3 };

export function eachLanguage<T>(
  values: Localized<T> | undefined,
  write: (value: T, byLanguage: boolean) => void,
): void {
  if (Array.isArray(values)) for (const value of values) write(value, true);
  else if (values !== undefined) write(values, false);
}

export function writeShadowAndBorder(out: RecordWriter, prefix: string, box: BoxSpec): void {
  const [x, y, color] = box.shadow ?? [0, 0, BLACK];
  out.int(`${prefix}ShadowXY`, x, y).int(`${prefix}ShadowColor`, color);
  out.int(`${prefix}BorderColor`, box.border ?? BLACK);
}

function writeText({ out, pools }: Writing, spec: string | TextSpec, byLanguage: boolean): void {
  const content: TextSpec = typeof spec === 'string' ? { runs: [spec] } : spec;
  const { runs, align = 'left', width = 200, height = 20, sizeable } = content;
  const text = Array.isArray(runs) ? pools.store(runs) : runs;
  const { colors, fonts, letters, separators } = text;
  const flags = flagsOf([0x10, byLanguage], [0x20, sizeable], [0x40, separators]);
  out.put('u16', 'FieldTextFlags', flags | TEXT_ALIGNMENTS[align]);
  out.size('FieldText', width, height).int('FieldTextWordMax', width);
  out.int('FieldTextColorCount', colors.length).int('FieldTextColor', ...colors);
  out.int('FieldTextFontCount', fonts.length).int('FieldTextFont', ...fonts);
  for (const set of letters) {
    out.int('FieldTextLetterCount', set.length).int('FieldTextLetter', ...set);
  }
  const mostLetters = Math.max(0, ...letters.map((set) => set.length));
  out
    .int('FieldTextLength', text.kindOf.length)
    .packed('FieldTextInfoType', text.kindOf, 4)
    .packed('FieldTextInfoFont', text.fontOf, fonts.length)
    .packed('FieldTextInfoColor', text.colorOf, colors.length)
    .int('FieldTextIndexCount', mostLetters)
    .packed('FieldTextIndex', text.letterOf, mostLetters)
    .int('FieldTextSeparatorIndex', ...(separators ?? []));
}

function writeImage({ out, pools }: Writing, image: ImageSpec, byLanguage: boolean): void {
  const { file, original, url, sizeable, enlarges } = image;
  const flags = flagsOf([1, byLanguage], [4, sizeable], [8, enlarges], [0x20, url]);
  out
    .put('u16', 'FieldImageFlags', flags)
    .size('FieldImage', image.width ?? file.width, image.height ?? file.height)
    .string('FieldImageUrl', url)
    .int('FieldImageDisplayIndex', intern(url ? pools.downloadImages : pools.displayImages, file))
    .int('FieldImageOriginalIndex', original ? intern(pools.originalImages, original) : -1)
    .put('u8', 'FieldImageQuality', 90);
}

function writePlayer({ out, pools }: Writing, player: PlayerSpec, byLanguage: boolean): void {
  const { type, bytes, width = 320, height = 180, hasControls = true } = player;
  const flags = flagsOf(
    [0x001, byLanguage],
    [0x0c2, hasControls],
    [0x004, player.sizeable],
    [0x020, player.repeats],
    [0x100, !bytes],
  );
  out.put('u16', 'FieldPlayerFlags', flags).size('FieldPlayer', width, height);
  out.int('FieldPlayerColor', player.color ?? BLACK).string('FieldPlayerUrl', player.url);
  if (bytes) {
    out.int('FieldPlayerIndex', intern(pools.players, player));
    return;
  }
  out.put('u8', 'FieldPlayerType', PLAYER_TYPES.indexOf(type));
  out.size('FieldPlayerDisplay', width, height).put('i64', 'FieldPlayerDuration', ONE_SECOND);
}

function writeContent(writing: Writing, field: FieldSpec): void {
  const { out } = writing;
  const { text, image, player, emptySize = [1, 1] } = field;
  const type = player ? 3 : image ? 2 : text ? 1 : 0;
  out.put('u8', 'PageFieldType', type);
  if (type === 0) out.size('FieldEmpty', ...emptySize);
  if (player) out.put('u8', 'FieldPlayerUseImage', image ? 1 : 0);
  eachLanguage(text, (one, byLanguage) => writeText(writing, one, byLanguage));
  eachLanguage(image, (one, byLanguage) => writeImage(writing, one, byLanguage));
  eachLanguage(player, (one, byLanguage) => writePlayer(writing, one, byLanguage));
}

function writeSetting(writing: Writing, setting: SettingSpec, trailerFlags: number): void {
  const { out, pools, project } = writing;
  const { alignX = 'left', alignY = 'top', decoration } = setting;
  const flags = flagsOf(
    [0x0004, setting.curve],
    [0x0008, setting.shadow],
    [0x0040, setting.background],
    [0x0080, setting.border],
    [0x0100, setting.frame],
    [0x0800, decoration],
    [0x1000, decoration?.animation],
    [0x2000, decoration?.inFront],
    [0x4000, decoration?.shadow],
  );
  const alignment = FIELD_ALIGNMENTS[alignX] | (FIELD_ALIGNMENTS[alignY] << 4);
  out
    .put('u16', 'FieldFlags', flags | alignment | trailerFlags)
    .int('FieldDistance', ...(setting.distance ?? NO_SIDES))
    .int('FieldWidth', setting.width ?? 0)
    .int('FieldCurveXY', ...(setting.curve ?? [0, 0]))
    .int('FieldFrame', ...(setting.frame ?? NO_SIDES));
  writeShadowAndBorder(out, 'Field', setting);
  out.int('FieldBackColor', setting.background ?? WHITE);
  if (decoration) {
    const { file, at = [0, 0], animation } = decoration;
    out.int('FieldImageXY', ...at).int('FieldImagePartCount', file.frames ?? 1);
    out.int('FieldImageIndex', intern(pools.fieldImages, file));
    if (animation) {
      out.int('FieldImageStartTime', animation[0]).int('FieldImageDisplayTime', animation[1]);
    }
  }
  if (decoration || !project.imageShadowOnlyWithImage) {
    const [x, y, color] = decoration?.shadow ?? [0, 0, 0];
    out.int('FieldImageShadowXY', x, y).int('FieldImageShadowColor', color);
  }
}

export function writeField(writing: Writing, field: FieldSpec): void {
  const { out, project } = writing;
  const { id, jump, tip, link, hover } = field;
  const variousFlags = flagsOf(
    [0x01, tip],
    [0x02, Array.isArray(tip)],
    [0x04, link],
    [0x08, Array.isArray(link)],
    [0x10, jump],
    [0x20, field.centres?.across],
    [0x40, field.centres?.down],
    [0x80, hover],
  );
  const trailerFlags = flagsOf([0x200, id], [0x400, variousFlags !== 0]);
  const byLanguage = [field.text, field.image, field.player].some(Array.isArray);
  const passes = (byLanguage && project.languages?.length) || 1;

  writeContent(writing, field);
  for (let pass = 0; pass < passes; pass++) {
    const decides = !project.lastPassDecides || pass === passes - 1;
    writeSetting(writing, { ...field, ...field.settings?.[pass] }, decides ? trailerFlags : 0);
  }
  if (id !== undefined) out.string('FieldID', id);
  if (variousFlags === 0) return;
  out.put('u16', 'FieldVariousFlags', variousFlags);
  if (hover) out.put('u8', 'FieldVariousHoverXY', ...hover);
  if (jump !== undefined) out.string('FieldVariousID', jump);
  eachLanguage(tip, (one) => out.string('FieldVariousTip', one));
  eachLanguage(link, (one) => out.string('FieldVariousLink', one));
}
