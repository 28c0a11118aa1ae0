/** Reads the text of a text area, with its escape sequences, into paragraphs of styled characters. */

import { latin1 } from '../../../text/code-pages.ts';
import { type Color, rgb } from '../../../model/style.ts';
import { UNITS_PER_POINT } from '../geometry.ts';
import type { Font } from './fonts.ts';

/** In 256ths of an em. The position is that of the top edge, and negative below the baseline. */
export interface Underline {
  position: number;
  thickness: number;
}

export interface Face {
  font: Font;
  xSize: number;
  ySize: number;
}

/** Lengths are in draw units. */
export interface AreaStyle {
  face: Face;
  color?: Color;
  underline?: Underline;
  rise: number;
  /** These three take effect with the first character of a line. */
  lineSpacing: number;
  leftMargin: number;
  rightMargin: number;
}

export interface Glyph {
  character: string;
  style: AreaStyle;
  softHyphenAfter?: boolean;
}

/** The text up to a paragraph break or a line break. */
export interface Passage {
  align: 'L' | 'R' | 'C' | 'D';
  spaceAbove: number;
  glyphs: Glyph[];
}

/** Each group of a match is one kind of token. */
const TOKEN = new RegExp(
  [
    /(?<newlines>\n+)/,
    /(?<text>[^\\\n]+)/,
    /\\(?<single>[\\\n-])/,
    /\\;[^\n]*\n?/,
    /\\(?<font>\d\d?)\/?/,
    /\\(?<short>A[LRCDlrcd]|U\.|V *[-+]?\d{1,6})\/?/,
    /\\(?<long>[!BCDFLMPU][^\n/]*)[\n/]?/,
    /\\(?<unknown>.?)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gs',
);

const FONT_DEFINITION = /^ *(\d\d?) *(\S+) +(\d{1,6}(?:\.\d+)?)(?: +(\d{1,6}(?:\.\d+)?))?/;
const points = (count: number): number => count * UNITS_PER_POINT;

/** Acorn's own examples write 256 for full strength. */
function colorOf(red: number, green: number, blue: number): Color | undefined {
  if (Math.min(red, green, blue) < 0) return undefined;
  return rgb(Math.min(red, 255), Math.min(green, 255), Math.min(blue, 255));
}

class AreaReader {
  readonly passages: Passage[] = [];
  readonly unknownEscapes = new Set<string>();
  readonly #faces = new Map<number, Face>();
  readonly #fontNamed: (name: string) => Font;
  #passage: Passage = { align: 'L', spaceAbove: 0, glyphs: [] };
  #paragraphSpacing = points(10);
  #style: AreaStyle;

  constructor(color: Color | undefined, fontNamed: (name: string) => Font) {
    this.#fontNamed = fontNamed;
    this.#style = {
      face: { font: fontNamed('Trinity.Medium'), xSize: points(12), ySize: points(12) },
      color,
      rise: 0,
      lineSpacing: points(10),
      leftMargin: points(1),
      rightMargin: points(1),
    };
  }

  read(source: string): void {
    for (const { groups = {}, index } of source.matchAll(TOKEN)) {
      const { newlines, text, single, font, short, long, unknown } = groups;
      const command = short ?? long;
      if (newlines) this.#newlines(newlines.length, source.charAt(index + newlines.length));
      else if (text) this.#addText(text);
      else if (font) this.#restyle({ face: this.#faces.get(Number(font)) ?? this.#style.face });
      else if (command) this.#command(command.charAt(0), command.slice(1));
      else if (single === '\\') this.#addText(single);
      else if (single === '\n') this.#endPassage(this.#isAtLineStart ? 1 : 0);
      else if (single === '-') this.#allowHyphen();
      else if (unknown !== undefined) this.unknownEscapes.add(unknown);
    }
    this.#endPassage(0);
  }

  get #isAtLineStart(): boolean {
    return this.#passage.glyphs.length === 0;
  }

  #restyle(changes: Partial<AreaStyle>): void {
    this.#style = { ...this.#style, ...changes };
  }

  #addText(text: string): void {
    const style = this.#style;
    const bytes = Buffer.from(text.replaceAll('\t', ' '), 'latin1');
    for (const character of style.face.font.decode(bytes)) {
      this.#passage.glyphs.push({ character, style });
    }
  }

  #allowHyphen(): void {
    const last = this.#passage.glyphs.at(-1);
    if (last) last.softHyphenAfter = true;
  }

  /** An empty line takes no line spacing: in Draw it is worth one paragraph spacing at most. */
  #endPassage(paragraphSpacings: number): void {
    if (!this.#isAtLineStart) {
      this.passages.push(this.#passage);
      this.#passage = { align: this.#passage.align, spaceAbove: 0, glyphs: [] };
    }
    if (this.passages.length > 0) {
      this.#passage.spaceAbove += paragraphSpacings * this.#paragraphSpacing;
    }
  }

  #newlines(count: number, next: string): void {
    if (count > 1) this.#endPassage(count - 1);
    else if (next === ' ' || next === '\t' || this.#isAtLineStart) this.#endPassage(1);
    else if (this.#passage.glyphs.at(-1)?.character !== ' ') this.#addText(' ');
  }

  #defineFont(definition: string): void {
    const [, number, name, size, width = size] = FONT_DEFINITION.exec(definition) ?? [];
    if (!name) return void this.unknownEscapes.add('F');
    const [xSize, ySize] = [points(Number(width)), points(Number(size))];
    this.#faces.set(Number(number), { font: this.#fontNamed(name), xSize, ySize });
  }

  /** The version, the background hint and the number of columns make no difference. */
  #command(letter: string, rest: string): void {
    const [first = 0, second = 0, third = 0] = (rest.match(/-?\d{1,6}(\.\d+)?/g) ?? []).map(Number);
    switch (letter) {
      case 'A':
        this.#endPassage(0);
        this.#passage.align = rest.toUpperCase() as Passage['align'];
        return;
      case 'C':
        return this.#restyle({ color: colorOf(first, second, third) });
      case 'F':
        return this.#defineFont(rest);
      case 'L':
        return this.#restyle({ lineSpacing: points(first) });
      case 'M':
        return this.#restyle({ leftMargin: points(first), rightMargin: points(second) });
      case 'P':
        this.#paragraphSpacing = points(first);
        return;
      case 'U':
        return this.#restyle({
          underline: second > 0 ? { position: first, thickness: second } : undefined,
        });
      case 'V':
        return this.#restyle({ rise: this.#style.rise + points(first) });
    }
  }
}

export function readAreaText(
  source: Uint8Array,
  color: Color | undefined,
  fontNamed: (name: string) => Font,
): Pick<AreaReader, 'passages' | 'unknownEscapes'> {
  const reader = new AreaReader(color, fontNamed);
  reader.read(latin1(source));
  return reader;
}
