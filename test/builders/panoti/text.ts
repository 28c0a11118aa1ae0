/** Turns styled runs into the tables and per-character arrays that TDHW and TDCT store. */

export interface FontSpec {
  name: string;
  size: number;
  /** Bits: bold, italic, underline, strikeout. */
  style?: number;
  /** TDHW only: from one line to the next. */
  height?: number;
  /** TDHW only: what ends the line where a word is divided. */
  hyphen?: string;
  /** TDHW only; 2 is pixels. */
  unit?: number;
}

/** A line feed ends a line, and U+00AD marks where a word may be divided. */
export type Run = string | { text: string; font?: FontSpec; color?: number };

export interface CharacterArrays {
  colors: number[];
  kindOf: number[];
  fontOf: number[];
  colorOf: number[];
  letterOf: number[];
}

export interface CodedRuns extends CharacterArrays {
  fonts: { font: FontSpec; letters: string[] }[];
  hyphenates: boolean;
}

export const ARIAL: FontSpec = { name: 'Arial', size: 16 };
export const BLACK = 0xff000000;
export const WHITE = 0xffffffff;

const SEPARATOR = 1;
const KINDS: Record<string, number> = { ' ': 2, '\r': 3, '\n': 3 };

/** The position of an item in a list, which it joins if it is new. */
export function intern<T>(list: T[], item: T, isSame = (other: T) => other === item): number {
  const index = list.findIndex(isSame);
  return index >= 0 ? index : list.push(item) - 1;
}

export function codeRuns(runs: Run[]): CodedRuns {
  const coded: CodedRuns = {
    fonts: [],
    colors: [],
    hyphenates: false,
    kindOf: [],
    fontOf: [],
    colorOf: [],
    letterOf: [],
  };
  for (const run of runs) {
    const { text, font = ARIAL, color = BLACK } = typeof run === 'string' ? { text: run } : run;
    for (const unit of text.replaceAll('\n', '\r\n').split('')) {
      if (unit === '\u00ad') {
        coded.kindOf[coded.kindOf.length - 1] = SEPARATOR;
        coded.hyphenates = true;
        continue;
      }
      const fontIndex = intern(coded.fonts, { font, letters: [] }, (one) => one.font === font);
      coded.kindOf.push(KINDS[unit] ?? 0);
      coded.fontOf.push(fontIndex);
      coded.colorOf.push(intern(coded.colors, color));
      coded.letterOf.push(intern(coded.fonts[fontIndex]?.letters ?? [], unit));
    }
  }
  return coded;
}
