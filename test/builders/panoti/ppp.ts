import { RecordWriter, type Overrides, type Written } from './record-writer.ts';
import { BLACK, WHITE } from './text.ts';

export interface EntrySpec {
  type: (typeof ENTRY_TYPES)[number];
  name: string;
  bytes: Uint8Array;
  width?: number;
  height?: number;
  preview?: Uint8Array;
  /** An image that is the project's preview, and is stored there alone. */
  isCover?: boolean;
}

export interface GroupSpec {
  name: string;
  /** `image` counts image entries only. */
  crops: [x: number, y: number, width: number, height: number, image: number][];
}

export interface PppSpec {
  entries: EntrySpec[];
  groups?: GroupSpec[];
}

const ENTRY_TYPES = ['image', 'video', 'sound', 'gif', 'animation', 'other'] as const;
const ONE_SECOND = 10_000_000;

/** One gradient of each type, since each type stores different values. */
function writeGradients(out: RecordWriter, name: string, colorType: 'u8' | 'u32'): void {
  out.int(`${name}Count`, 5);
  for (let type = 0; type < 5; type++) {
    out.put('u8', `${name}Type`, type).put(colorType, 'Begin', BLACK);
    if (type === 4) out.put(colorType, 'Between', WHITE);
    if (type >= 3) out.put(colorType, 'Middle', WHITE);
    out.put(colorType, 'End', BLACK);
    if (type >= 1) out.int(`${name}Factor`, 100);
    if (type === 4) out.int(`${name}FactorBetween`, 50);
    out.int(`${name}Length`, 256);
  }
}

function writeSettings(out: RecordWriter): void {
  out.int('ToolIndex', 2).put('u8', 'PaintAlpha', 255).int('PaintColor', BLACK);
  out.int('BackColor', WHITE).int('ImageColor', WHITE).int('ImageTransparentColor', 0);
  out.int('TextColor', BLACK).int('PaintLineSize', 1).size('PaintRound', 12, 14);
  for (const tool of ['Paint', 'Image', 'Text']) {
    out.int(`${tool}RotationLeverLength`, 100).put('f64', `${tool}RotationAngle`, 0);
  }
  out.int('AlphaArrayCount', 1).put('u8', 'AlphaArray', 128);
  out.int('ColorArrayCount', 1).int('ColorArray', BLACK);
  out.int('AlphaPaletteCount', 1).put('u8', 'AlphaPalette', 1, 128);
  out.int('ColorPaletteCount', 1).put('u8', 'UserSelect', 1).int('Color', BLACK);
  writeGradients(out, 'AlphaGradient', 'u8');
  writeGradients(out, 'ColorGradient', 'u32');
  out.int('AlphaGradientIndex', -1).int('ColorGradientIndex', -1).int('TextAlphaPaletteCount', 0);
  out.int('TextColorPaletteCount', 1).put('u8', 'UserSelect', 0).int('Color', BLACK);
  out.int('TextAlphaGradientCount', 0).int('TextColorGradientCount', 0);
  out.int('FontCount', 1).string('FontInfo', 'Verdana|12|0');
  out.int('FontIndex', -1).int('GroupIndex', -1);
}

function writeEntry(out: RecordWriter, entry: EntrySpec): void {
  const { type, name, bytes, width = 1, height = 1, preview, isCover } = entry;
  const extension = /(?<=.)\.\w+$/s.exec(name)?.[0] ?? '';
  out
    .put('u8', 'FileType', ENTRY_TYPES.indexOf(type))
    .string('FileName', name.slice(0, name.length - extension.length))
    .string('FileExtention', extension);
  if (type === 'image') {
    out.put('u8', 'ImageFormat', 0).put('u16', 'ImageFlags', isCover ? 0x8000 : 0);
    out.int('ImagePosX', 0).int('ImagePosY', 0).size('Image', width, height);
    writeSettings(out.file('FileImage', isCover ? undefined : bytes));
    return;
  }
  if (type !== 'other') {
    out.size('Image', width, height).put('i64', 'PlayerDuration', ONE_SECOND);
    if (type === 'animation') out.int('BackColor', WHITE);
    out.file('FileImage', preview);
  }
  out.file('FileMemory', bytes);
}

export function writePpp({ entries, groups = [] }: PppSpec, overrides?: Overrides): Written {
  const out = new RecordWriter(overrides)
    .int('IDNumber', 0x50504454)
    .put('i64', 'FileSize', 0)
    .put('u8', 'Version', 1)
    .file('PreviewImage', entries.find((entry) => entry.isCover)?.bytes)
    .int('FileCount', entries.length);
  for (const entry of entries) writeEntry(out, entry);
  out.int('GroupCount', groups.length);
  for (const { name, crops } of groups) {
    out.string('GroupName', name).int('GroupItemCount', crops.length);
    for (const [x, y, width, height, image] of crops) {
      out.int('GroupItems', x, y, width, height).int('ImageIndex', image);
    }
  }
  return out.done('FileSize');
}
