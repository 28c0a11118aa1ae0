/** Fonts and paragraph formats in the model's terms. Those that look alike share one object. */

import { decode } from '../../../text/code-pages.ts';
import { cached } from '../../../model/collections.ts';
import type { Text } from '../../../model/nodes.ts';
import { type ParagraphFormat, rgb, type Side, type TextStyle } from '../../../model/style.ts';
import { tidy } from '../../../model/text.ts';
import type { FontDescriptor, FontTable } from '../records/fonts.ts';
import { paragraphFlags, type ParagraphInfo } from '../records/paragraph-info.ts';
import type { Locale } from '../locale/choose.ts';

const PIXELS_PER_POINT = 4 / 3;
const UNITS_PER_POINT = { 'half-points': 2, twips: 20 };
/** What compilers write where the author chose no colour. */
const DEFAULT_COLOR = '#010100';
const TAB_ALIGNMENTS = ['left', 'right', 'center'] as const;
const BORDER_BITS = { box: 1, top: 2, left: 4, bottom: 8, right: 16, thick: 32, double: 64 };
const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left'];
const RIGHT_TO_LEFT_ENCODINGS = ['windows-1255', 'windows-1256'];

const toPixels = (points: number): number => Math.round(points * PIXELS_PER_POINT * 100) / 100;

function borderOf(bits: number): ParagraphFormat['border'] {
  const sides = SIDES.filter((side) => bits & (BORDER_BITS.box | BORDER_BITS[side]));
  if (sides.length === 0) return undefined;
  if (bits & BORDER_BITS.double) return { sides, line: 'double' };
  return { sides, line: bits & BORDER_BITS.thick ? 'thick' : 'thin' };
}

/**
 * Old compilers leave junk in the flag for right-to-left, so it needs a second sign. In a Hebrew or
 * Arabic book from before that flag, right alignment is all that marks such a paragraph.
 */
function runsRightToLeft(flags: number, hasRightToLeftScript: boolean): boolean {
  const signs = [
    (flags & (paragraphFlags.rightToLeft | paragraphFlags.unused)) === paragraphFlags.rightToLeft,
    (flags & paragraphFlags.right) !== 0,
    hasRightToLeftScript,
  ];
  return signs.filter(Boolean).length >= 2;
}

/** Flags and indents name the sides of the page; the model names those of the line. */
function alignmentOf(flags: number, isRightToLeft: boolean): ParagraphFormat['align'] {
  if (flags & paragraphFlags.center) return 'center';
  const isRight = (flags & paragraphFlags.right) !== 0;
  return isRight === isRightToLeft ? undefined : 'end';
}

/** Leaves out what is zero, false or empty, which is what the model means by a missing key. */
function present<Value extends object>(values: {
  [Key in keyof Value]: Value[Key] | false | 0 | '';
}): Value {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value)) as Value;
}

export class Typography {
  readonly #fonts: FontTable;
  readonly #locale: Locale;
  readonly #styles: TextStyle[];
  readonly #formats = new Map<ParagraphInfo, ParagraphFormat | undefined>();
  readonly #rightToLeftFormats = new Map<ParagraphInfo, ParagraphFormat | undefined>();

  constructor(fonts: FontTable, locale: Locale) {
    this.#fonts = fonts;
    this.#locale = locale;
    const known = new Map<string, TextStyle>();
    this.#styles = fonts.descriptors.map((descriptor) => {
      const style = this.#styleOf(descriptor);
      return cached(known, JSON.stringify(style), () => style);
    });
  }

  text(value: string, font: number): Text {
    const style = this.#styles[font];
    return style ? { type: 'text', value, style } : { type: 'text', value };
  }

  /** A length in the file's unit, in pixels. */
  length(value: number): number {
    const { unit } = this.#fonts;
    // Compilers round toward zero, which leaves every negative length one half-point short.
    const exact = unit === 'half-points' && value < 0 ? value - 1 : value;
    return toPixels(exact / UNITS_PER_POINT[unit]);
  }

  /** `encoding` is that of the paragraph's topic. */
  format(info: ParagraphInfo, encoding: string): ParagraphFormat | undefined {
    const hasRightToLeftScript = RIGHT_TO_LEFT_ENCODINGS.includes(encoding);
    const formats = hasRightToLeftScript ? this.#rightToLeftFormats : this.#formats;
    if (!formats.has(info)) {
      const format = this.#formatOf(info, hasRightToLeftScript);
      formats.set(info, Object.keys(format).length > 0 ? format : undefined);
    }
    return formats.get(info);
  }

  #styleOf(font: FontDescriptor): TextStyle {
    const color = rgb(...font.color);
    const name = this.#fonts.faces[font.face]?.name;
    // Symbols have become Unicode, which their own font would show as other symbols.
    const hasLetters = !this.#locale.isSymbolFace(font.face);
    return present<TextStyle>({
      face: hasLetters && name && tidy(decode(name, this.#locale.decoding.encoding)),
      generic: hasLetters && font.family,
      size: toPixels(font.points),
      bold: font.bold,
      italic: font.italic,
      underline: font.doubleUnderline ? 'double' : font.underline && 'single',
      strike: font.strikeOut,
      smallCaps: font.smallCaps,
      color: color !== DEFAULT_COLOR && color,
    });
  }

  #formatOf(info: ParagraphInfo, hasRightToLeftScript: boolean): ParagraphFormat {
    const { flags, spacingLines, leftIndent, rightIndent, tabs } = info;
    const isRightToLeft = runsRightToLeft(flags, hasRightToLeftScript);
    return present<ParagraphFormat>({
      align: alignmentOf(flags, isRightToLeft),
      direction: isRightToLeft && 'rtl',
      spaceAbove: this.length(info.spacingAbove),
      spaceBelow: this.length(info.spacingBelow),
      lineHeight: spacingLines !== 0 && {
        size: Math.abs(this.length(spacingLines)),
        exact: spacingLines < 0,
      },
      indentStart: this.length(isRightToLeft ? rightIndent : leftIndent),
      indentEnd: this.length(isRightToLeft ? leftIndent : rightIndent),
      indentFirstLine: this.length(info.firstLineIndent),
      noWrap: (flags & paragraphFlags.noWrap) !== 0,
      border: borderOf(info.borderBits),
      tabs:
        tabs.length > 0 &&
        tabs.map(({ position, type }) => ({
          position: this.length(position),
          align: TAB_ALIGNMENTS[type] ?? 'left',
        })),
    });
  }
}
