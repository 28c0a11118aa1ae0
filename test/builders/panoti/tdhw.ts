import { flagsOf, RecordWriter, type Overrides, type Written } from './record-writer.ts';
import {
  eachLanguage,
  NO_SIDES,
  writeField,
  writeShadowAndBorder,
  type Writing,
} from './tdhw-field.ts';
import { Pools } from './tdhw-pools.ts';
import type { LineSpec, OutlineSpec, TdhwSpec } from './tdhw-spec.ts';
import { BLACK, WHITE } from './text.ts';

/** The smallest size that a project may be cut into. */
const PART_SIZE = 0x100000;

function writeTitle({ out, pools, project }: Writing, title: string, outline: OutlineSpec): void {
  const { font, color = BLACK } = outline;
  const { fonts, letters, kindOf, letterOf } = pools.store([{ text: title, font }]);
  const set = letters.flat();
  const choices = set.length + Number(!!project.alwaysIndexesTitles);
  out
    .int('OutlineTextColor', color)
    .size('OutlineText', 8 * title.length, 20)
    .int('OutlineTextLength', title.length)
    .int('OutlineFontIndex', fonts[0] ?? 0)
    .int('OutlineLetterIndexCount', set.length)
    .int('OutlineLetterIndex', ...set)
    .packed('OutlineInfoType', kindOf, 4)
    .int('OutlineInfoIndexCount', choices)
    .packed('OutlineInfoIndex', letterOf, choices)
    .string('OutlineTextString', title);
}

function writeLine(writing: Writing, line: LineSpec): void {
  const { height, fields } = Array.isArray(line) ? { height: 20, fields: line } : line;
  const heights = Array<number>(writing.project.languages?.length || 1).fill(height);
  writing.out.int('PageLineHeight', ...heights).int('PageFieldCount', fields.length);
  for (const field of fields) writeField(writing, field);
}

function writeOutline(writing: Writing, outline: OutlineSpec): void {
  const { out } = writing;
  const { title, page, gradient, children = [] } = outline;
  const flags = flagsOf(
    [0x01, outline.curve],
    [0x02, outline.shadow],
    [0x04, outline.border],
    [0x08, outline.background],
    [0x10, gradient],
    [0x20, Array.isArray(title)],
    [0x40, page],
  );
  out
    .put('u16', 'OutlineFlags', flags)
    .int('OutlineDistance', ...(outline.distance ?? NO_SIDES))
    .int('OutlineFrame', ...(outline.frame ?? NO_SIDES))
    .int('OutlineExpandedXY', 0, 0)
    .int('OutlineExpandedCount', 1)
    .int('OutlineExpandedIndex', 0)
    .int('OutlineCurveXY', ...(outline.curve ?? [0, 0]))
    .int('OutlineColor', outline.background ?? WHITE, ...(gradient ?? [WHITE, WHITE]));
  writeShadowAndBorder(out, 'Outline', outline);
  eachLanguage(title, (one) => writeTitle(writing, one, outline));
  if (page) out.int('PageLineCount', page.length);
  for (const line of page ?? []) writeLine(writing, line);
  out.int('OutlineChildCount', children.length);
  for (const child of children) writeOutline(writing, child);
}

function writeHeader(out: RecordWriter, project: TdhwSpec): void {
  const { preview, icon, info, languages = [] } = project;
  out.int('IDNumber', 0x57484454).int('FileCount', 1).put('i64', 'FileSize', PART_SIZE);
  out.put('i64', 'FileMaxSize', 0).put('u8', 'Version', 2);
  out.put('u16', 'Flags', flagsOf([1, preview], [2, icon], [4, info], [8, true]));
  if (preview) {
    out.put('u8', 'PreviewImageMode', 0).size('PreviewImage', preview.width, preview.height);
    out.put('u8', 'PreviewImagePng', 1).put('u8', 'PreviewImageJpeg', 0);
    out.put('u8', 'PreviewImageQuality', 90).put('u8', 'PreviewImageFormat', 7);
    out.file('PreviewImage', preview.bytes);
  }
  if (icon) {
    out.put('u8', 'IconImageMode', 2).size('IconImage', icon.width, icon.height);
    out.file('IconImage', icon.bytes);
  }
  if (info) {
    out.string('InfoProducer', info.producer).string('InfoInternet', info.internet);
    out.string('InfoMail', info.mail);
  }
  out.int('SettingBackColor', project.background ?? 0).int('SettingWindowColor', 0);
  out.int('SettingOutline', ...NO_SIDES).int('SettingPage', ...(project.pageDistance ?? NO_SIDES));
  if (!project.lacksFactor) out.put('f64', 'SettingDocumentFactor', project.factor ?? 1);
  out.int('LanguageCount', languages.length);
  for (const code of languages) {
    out.put('u8', 'LanguageLetterLength', code.length).letters('LanguageLetter', code);
  }
}

export function writeTdhw(project: TdhwSpec, overrides?: Overrides): Written {
  const pools = new Pools(project.fonts);
  const writeOutlines = (out: RecordWriter): void => {
    out.int('OutlineCount', project.outlines.length);
    for (const outline of project.outlines) writeOutline({ out, pools, project }, outline);
  };
  // The pools precede the outlines that fill them, so a first pass is thrown away.
  writeOutlines(new RecordWriter());
  const out = new RecordWriter(overrides);
  writeHeader(out, project);
  pools.write(out, project);
  writeOutlines(out);
  return out.done('FileMaxSize');
}

/** The parts of a split project, in order. */
export function writeSplitTdhw(project: TdhwSpec): Uint8Array[] {
  const { bytes, offsetOf } = writeTdhw(project);
  const length = Math.ceil(bytes.length / PART_SIZE);
  new DataView(bytes.buffer).setInt32(offsetOf('FileCount'), length, true);
  return Array.from({ length }, (_, part) =>
    bytes.subarray(part * PART_SIZE, (part + 1) * PART_SIZE),
  );
}
