/** Breaks the passages of a text area into lines, and pours the lines into its columns. */

import { type Box, widthOf } from '../geometry.ts';
import type { AreaStyle, Glyph, Passage } from './area-escapes.ts';

/** Characters of one style on one line. Lengths are in draw units. */
export interface Run {
  text: string;
  style: AreaStyle;
  x: number;
  baseline: number;
  width: number;
  /** What justification adds to each space. It is part of `width`. */
  wordSpacing: number;
}

export interface AreaLayout {
  runs: Run[];
  /** All the text, whether or not it fits, a passage at a time and with no word broken. */
  passages: string[];
  overflows: boolean;
}

interface Line {
  glyphs: Glyph[];
  /** Where the next line starts. */
  next: number;
  isWrapped: boolean;
}

const NO_BREAK_SPACE = '\u00a0';
const isSpace = (glyph?: Glyph): boolean => glyph?.character === ' ';
const hyphenAfter = ({ style }: Glyph): Glyph => ({ character: '-', style });

function advanceOf({ character, style: { face } }: Glyph): number {
  return face.font.measure(character) * face.xSize;
}

function wrappedLine(glyphs: Glyph[], start: number, end: number, hyphen?: Glyph): Line {
  let [last, next] = [end, end];
  while (last > start && isSpace(glyphs[last - 1])) last--;
  while (isSpace(glyphs[next])) next++;
  return { glyphs: glyphs.slice(start, last).concat(hyphen ?? []), next, isWrapped: true };
}

/** Our metrics are not quite Acorn's, so a lone word may overrun by this much and stay whole. */
const LENIENCY = 1.02;

/** Where a line ends that has no break in it. `overflow` is the first character past its room. */
function forcedEnd(glyphs: Glyph[], start: number, overflow: number, room: number): number {
  let width = 0;
  let at = start;
  for (let glyph = glyphs[at]; glyph && !(at > overflow && isSpace(glyph)); glyph = glyphs[++at]) {
    width += advanceOf(glyph);
    if (width > room * LENIENCY) return Math.max(overflow, start + 1);
  }
  return at;
}

/** Takes at least one character, however little room there is. */
function takeLine(glyphs: Glyph[], start: number, room: number): Line {
  let lastBreak: { end: number; hyphen?: Glyph } | undefined;
  let width = 0;
  let hasInk = false;
  for (let at = start, glyph = glyphs[at]; glyph; glyph = glyphs[++at]) {
    if (isSpace(glyph) && hasInk) lastBreak = { end: at };
    hasInk ||= !isSpace(glyph);
    width += advanceOf(glyph);
    if (width > room) {
      const end = lastBreak?.end ?? forcedEnd(glyphs, start, at, room);
      return wrappedLine(glyphs, start, end, lastBreak?.hyphen);
    }
    if (glyph.character === '-') lastBreak = { end: at + 1 };
    else if (glyph.softHyphenAfter && width + advanceOf(hyphenAfter(glyph)) <= room) {
      lastBreak = { end: at + 1, hyphen: hyphenAfter(glyph) };
    }
  }
  return { glyphs: glyphs.slice(start), next: glyphs.length, isWrapped: false };
}

const SHARE_OF_SLACK = { L: 0, D: 0, C: 0.5, R: 1 } as const;

function placeLine(
  { glyphs, isWrapped }: Line,
  align: Passage['align'],
  { left, room, baseline }: { left: number; room: number; baseline: number },
): Run[] {
  const slack = Math.max(room - glyphs.reduce((sum, glyph) => sum + advanceOf(glyph), 0), 0);
  const spaces = glyphs.filter(isSpace).length;
  const stretch = align === 'D' && isWrapped && spaces > 0 ? slack / spaces : 0;
  const runs: Run[] = [];
  let x = left + slack * SHARE_OF_SLACK[align];
  for (const glyph of glyphs) {
    const { character, style } = glyph;
    // A browser would stretch a hard space too, so in a justified line it is a run of its own.
    const wordSpacing = character === NO_BREAK_SPACE ? 0 : stretch;
    let run = runs.at(-1);
    if (run?.style !== style || run.wordSpacing !== wordSpacing) {
      runs.push((run = { text: '', style, x, baseline, width: 0, wordSpacing }));
    }
    const advance = advanceOf(glyph) + (isSpace(glyph) ? stretch : 0);
    run.text += character;
    run.width += advance;
    x += advance;
  }
  return runs;
}

const textOf = (glyphs: Glyph[]): string => glyphs.map(({ character }) => character).join('');

export function layOutArea(passages: Passage[], columns: Box[]): AreaLayout {
  const layout: AreaLayout = { runs: [], passages: [], overflows: false };
  let columnIndex = 0;
  let column = columns[0];
  let baseline = column?.top ?? 0;
  for (const { align, spaceAbove, glyphs } of passages) {
    baseline -= spaceAbove;
    let start = 0;
    for (let first = glyphs[0]; first; first = glyphs[start]) {
      const { lineSpacing, leftMargin, rightMargin } = first.style;
      baseline -= lineSpacing;
      while (column && baseline < column.bottom) {
        column = columns[++columnIndex];
        baseline = (column?.top ?? 0) - lineSpacing;
      }
      if (!column) break;
      const room = widthOf(column) - leftMargin - rightMargin;
      const line = takeLine(glyphs, start, room);
      const place = { left: column.left + leftMargin, room, baseline };
      for (const run of placeLine(line, align, place)) layout.runs.push(run);
      start = line.next;
    }
    layout.passages.push(textOf(glyphs.filter(({ style }) => style.color)));
    layout.overflows ||= textOf(glyphs.slice(start)).trim() !== '';
  }
  return layout;
}
