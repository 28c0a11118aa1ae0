/** Turns coded text into paragraphs of styled runs. */

import { symbolFontDecoder } from '../../text/symbol-fonts.ts';
import { checkLimit } from '../../model/limits.ts';
import type { Paragraph, Text } from '../../model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../../model/style.ts';
import { textOf } from '../../model/text.ts';
import { REPLACEMENT_CHARACTER, type Alphabet, type CodedText } from './coded-text.ts';
import type { TextStyles } from './text-style.ts';

export type Alignment = 'left' | 'center' | 'right' | 'justify';

const KIND_MASK = 3;
const SEPARATOR_KIND = 1;
const LINE_HEIGHT = 1.2;
const DEFAULT_FONT_SIZE = 16;
const LONE_SURROGATE = /\p{Surrogate}/gu;
const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** What each letter of a font stands for in Unicode. */
function alphabetOf({ font, letters }: Alphabet): string[] {
  const decodeSymbol = font && symbolFontDecoder(font.name);
  return letters.map((unit) => {
    // Windows offers the characters of a symbol font both at 0x20 and at 0xF020.
    const isSymbol = (unit >>> 8 === 0 || unit >>> 8 === 0xf0) && (unit & 0xff) > 0x20;
    return decodeSymbol && isSymbol ? decodeSymbol(Uint8Array.of(unit)) : String.fromCharCode(unit);
  });
}

function toRuns(text: CodedText, styles: TextStyles): Text[] {
  const alphabets = text.fonts.map(alphabetOf);
  const unknown = String.fromCharCode(REPLACEMENT_CHARACTER);
  const runs: Text[] = [];
  let run: Text | undefined;
  let runKey = -1;
  let previous = '';
  // A few bits make a run, a tab or a line end (which is two controls), and each becomes a node.
  let controls = 0;
  text.kindOf.forEach((kind, index) => {
    const font = text.fontOf[index] ?? 0;
    const color = text.colorOf[index] ?? 0;
    const letter = alphabets[font]?.[text.letterOf[index] ?? 0] ?? unknown;
    const endsPair = (letter.charCodeAt(0) & 0xfc00) === 0xdc00;
    const key = font * 0x10000 + color;
    if (!run || (key !== runKey && !endsPair)) {
      const style = styles.get(
        text.fonts[font]?.font,
        text.colors[color] ?? 0,
        text.fonts[font]?.hyphen,
      );
      run = { type: 'text', value: '', style };
      checkLimit('repeat count', runs.push(run));
      runKey = key;
    }
    if (letter < ' ') checkLimit('repeat count', ++controls >> 1);
    if (letter === '\r') run.value += '\n';
    else if (letter !== '\n' || previous !== '\r') run.value += letter;
    if (text.hyphenates && (kind & KIND_MASK) === SEPARATOR_KIND) run.value += '\u00ad';
    previous = letter;
  });
  return runs;
}

function formatOf(paragraph: Paragraph, alignment: Alignment): ParagraphFormat {
  const firstLetter = /\p{L}/u.exec(textOf(paragraph))?.[0];
  const isRightToLeft = RIGHT_TO_LEFT_LETTER.test(firstLetter ?? '');
  // Left is the editors' default and no choice, so right-to-left text starts on the right anyway.
  const sides = { left: 'start', right: isRightToLeft ? 'start' : 'end' } as const;
  const align = alignment === 'left' || alignment === 'right' ? sides[alignment] : alignment;
  return {
    ...paragraph.format,
    ...(align !== 'start' && { align }),
    ...(firstLetter !== undefined && { direction: isRightToLeft ? 'rtl' : 'ltr' }),
  };
}

/** A line end becomes a break; empty lines part paragraphs, and become the space between them. */
export function toParagraphs(
  text: CodedText,
  alignment: Alignment,
  styles: TextStyles,
): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let isLineEmpty = true;
  let gap = 0;

  const endLine = (style: TextStyle | undefined): void => {
    if (isLineEmpty) gap += style?.lineHeight ?? (style?.size ?? DEFAULT_FONT_SIZE) * LINE_HEIGHT;
    isLineEmpty = true;
  };
  const openLine = (): Paragraph => {
    let paragraph = paragraphs.at(-1);
    if (!paragraph || gap > 0) {
      const format = gap > 0 ? { spaceAbove: Math.round(gap) } : {};
      paragraph = { type: 'paragraph', format, children: [] };
      paragraphs.push(paragraph);
    } else if (isLineEmpty) {
      paragraph.children.push({ type: 'break' });
    }
    gap = 0;
    isLineEmpty = false;
    return paragraph;
  };

  for (const run of toRuns(text, styles)) {
    for (const piece of run.value.replace(LONE_SURROGATE, '\ufffd').split(/([\n\t])/)) {
      if (piece === '\n') endLine(run.style);
      else if (piece === '\t') openLine().children.push({ type: 'tab' });
      else if (piece !== '') openLine().children.push({ ...run, value: piece });
    }
  }
  return paragraphs.map((paragraph) => ({ ...paragraph, format: formatOf(paragraph, alignment) }));
}
