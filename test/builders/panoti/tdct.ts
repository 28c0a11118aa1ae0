import { flagsOf, RecordWriter, type Overrides, type Written } from './record-writer.ts';
import { codeRuns, type Run } from './text.ts';

export interface TdctSpec {
  runs: Run[];
  align?: (typeof ALIGNMENTS)[number];
  width?: number;
  hyphen?: string;
  thumbnail?: Uint8Array;
  /** How wide each count is stored, which the description leaves open. */
  fontCount?: 'u8' | 'u32';
  colorCount?: 'u8' | 'u32';
  /** The characters before which the editor wrapped the line. */
  wrappedAt?: number[];
}

const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const;
const NEW_LINE = 4;

export function writeTdct(spec: TdctSpec, overrides?: Overrides): Written {
  const { runs, align = 'left', width, thumbnail, wrappedAt = [] } = spec;
  const { fonts, colors, hyphenates, kindOf, fontOf, colorOf, letterOf } = codeRuns(runs);
  const out = new RecordWriter(overrides)
    .int('IDNumber', 0x57544454)
    .put('u8', 'Version', 1)
    .put('u8', 'Alignment', ALIGNMENTS.indexOf(align))
    .put('u8', 'Flags', flagsOf([1, hyphenates], [2, width], [4, true], [8, thumbnail]));
  if (thumbnail) out.file('Thumbnail', thumbnail);
  if (hyphenates) out.letters('Separator', spec.hyphen ?? '-');
  if (width !== undefined) out.int('TextWidth', width);
  out.int('LetterLength', kindOf.length);
  if (kindOf.length === 0) return out.done();

  out.put(spec.fontCount ?? 'u32', 'FontCount', fonts.length);
  for (const { font, letters } of fonts) {
    out
      .string('FontName', font.name)
      .put('u8', 'FontStyle', font.style ?? 0)
      .put('f32', 'FontSize', font.size)
      .int('LetterCount', letters.length)
      .letters('LetterArray', letters.join(''))
      .int('LetterSizeCount', 6 * letters.length)
      .put('u16', 'LetterSizeArray', ...letters.flatMap(() => [0, font.size >> 1, 0]));
  }
  const startsLine = (at: number): boolean =>
    wrappedAt.includes(at) || fonts[fontOf[at] ?? 0]?.letters[letterOf[at] ?? 0] === '\n';
  const infos = kindOf.map((kind, at) => (startsLine(at) ? kind | NEW_LINE : kind));
  const mostLetters = Math.max(...fonts.map(({ letters }) => letters.length));
  return out
    .put(spec.colorCount ?? 'u32', 'ColorCount', colors.length)
    .int('ColorValue', ...colors)
    .packed('LetterInfo', infos, 8)
    .packed('LetterFont', fontOf, fonts.length)
    .packed('LetterColor', colorOf, colors.length)
    .int('LetterMaxCount', mostLetters)
    .packed('LetterIndex', letterOf, mostLetters)
    .done();
}
