/** A line of a topic, with what every rule asks about it worked out once. */

import type { Block, Inline, Paragraph, Text } from '../../model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../../model/style.ts';
import { isFixedPitch, type BodyText } from '../body-text.ts';
import { edgeOf, hasLetters, isIllustration, withoutLeadingSpace } from '../inlines.ts';
import { LARGER, LONGEST_LINE } from '../thresholds.ts';
import { readMarker, type Marker } from './markers.ts';
import { firstLineOf, isHanging, spaceWidthOf, USUAL_SIZE, withinWindow } from './measure.ts';
import { isJoiningWord } from './wording.ts';

export interface Recorded {
  /** The rules that made it, in the order in which they applied. */
  rules?: readonly string[];
}

/** Where a line stands. */
export interface Placing extends Recorded {
  /** That of its paragraph, with the indents and spacing of this line. */
  format: ParagraphFormat | undefined;
  /** That of its paragraph, untouched: the book's profile knows it. */
  typed: ParagraphFormat | undefined;
  /** It follows a line break, not the end of a paragraph. */
  continues: boolean;
  emptyAbove: number;
  /** The tabs that opened it, which are now its indent. */
  tabsBefore?: number;
  /** It comes from a table that only served the layout. */
  wasCell: boolean;
}

export interface Line extends Placing {
  type: 'line';
  children: Inline[];
  /** Trimmed, with `\t` for a tab. */
  text: string;
  /** Where its first sign stands, after any spaces, in pixels. */
  start: number;
  /** The same, or where it goes on after wrapping if that is further out. */
  edge: number;
  /** Of its first word. */
  style: TextStyle | undefined;
  /** These hold for all its words. A colon after a bold word is often not bold. */
  isBold: boolean;
  isItalic: boolean;
  isUnderlined: boolean;
  isColored: boolean;
  isFixed: boolean;
  /** The number of characters in a fixed-pitch face. */
  fixed: number;
  /** Of its smallest word, as a multiple of the body's size. */
  scale: number;
  /** The number of characters in links. */
  linked: number;
  hasPictures: boolean;
  hasIllustration: boolean;
  /** A tab has something to show on each side of it. */
  hasColumns: boolean;
  /** It is prose from a text that was typed in a fixed-pitch face. */
  wasFixed: boolean;
  /** It comes from the region that did not scroll, where it stayed above the rows of a table. */
  wasPinned: boolean;
  marker: Marker | undefined;
}

/** A line that nothing has claimed yet, or a finished block. */
export type Part = Line | Block;

const BLACK = /^#[01].[01].[01]./;

export const isLine = (part: Part | undefined): part is Line => part?.type === 'line';
export const isLarge = (line: Line): boolean => line.scale >= LARGER;
export const standsOut = (line: Line): boolean => line.isBold || isLarge(line);
export const isMostlyLinked = (line: Line): boolean => 2 * line.linked > line.text.length;
export const isColored = (style: TextStyle | undefined): boolean =>
  !!style?.color && !BLACK.test(style.color);

function addWords(line: Line, { style, value }: Text, body: BodyText): void {
  if (line.scale !== Infinity && isJoiningWord(value)) return;
  const scale = style?.size && body.size ? style.size / body.size : 1;
  if (line.scale === Infinity) line.style = style;
  if (scale < line.scale) line.scale = scale;
  line.isBold &&= !!style?.bold;
  line.isItalic &&= !!style?.italic;
  line.isUnderlined &&= !!style?.underline;
  line.isColored &&= isColored(style);
}

/** Gives the text of the nodes, with U+FFFC for whatever else they show. */
function survey(line: Line, nodes: readonly Inline[], body: BodyText): string {
  let text = '';
  for (const node of nodes) {
    if (node.type === 'text') {
      text += node.value;
      if ((line.scale === Infinity || node.style !== line.style) && hasLetters(node.value))
        addWords(line, node, body);
      if (isFixedPitch(node.style)) line.fixed += node.value.length;
      else if (line.isFixed && node.value.trim()) line.isFixed = false;
    } else if (node.type === 'link') {
      const label = survey(line, node.children, body).replaceAll('\t', ' ');
      line.linked += label.trim().length;
      text += label;
    } else if (node.type === 'tab') {
      text += '\t';
    } else if (node.type === 'break') {
      text += ' ';
    } else if (node.type !== 'anchor') {
      text += '\ufffc';
      line.hasPictures = true;
      line.hasIllustration ||= isIllustration(node);
    }
  }
  return text;
}

export function lineOf(children: Inline[], placing: Placing, body: BodyText): Line {
  const { format } = placing;
  const line: Line = {
    type: 'line',
    format,
    typed: placing.typed,
    continues: placing.continues,
    emptyAbove: placing.emptyAbove,
    tabsBefore: placing.tabsBefore,
    wasCell: placing.wasCell,
    rules: placing.rules,
    children,
    text: '',
    start: firstLineOf(format),
    edge: edgeOf(format),
    style: undefined,
    isBold: true,
    isItalic: true,
    isUnderlined: true,
    isColored: true,
    isFixed: true,
    fixed: 0,
    scale: Infinity,
    linked: 0,
    hasPictures: false,
    hasIllustration: false,
    hasColumns: false,
    wasFixed: false,
    wasPinned: false,
    marker: undefined,
  };
  const whole = survey(line, children, body);
  const shown = whole.trim();
  line.text = line.hasPictures ? shown.replaceAll('\ufffc', '').trim() : shown;
  line.hasColumns = shown.includes('\t');
  line.isFixed &&= !line.hasPictures && shown !== '';
  if (line.scale === Infinity) {
    line.scale = 1;
    line.isBold = line.isItalic = line.isUnderlined = line.isColored = false;
  }
  const spaces = shown.length === whole.length ? 0 : whole.length - whole.trimStart().length;
  if (spaces > (line.isFixed ? 0 : 1)) {
    line.start += spaces * spaceWidthOf(line.style);
    if (shown.length <= LONGEST_LINE) line.edge = line.start;
  }
  line.start = withinWindow(line.start);
  line.edge = withinWindow(line.edge);
  line.marker = readMarker(children, shown);
  return line;
}

/** The line at the edge of whatever will hold it, without the spaces that indented it. */
export function setAt(line: Line, indentStart: number, children = line.children): Line {
  const { format } = line;
  const isThere = (format?.indentStart ?? 0) === indentStart && !format?.indentFirstLine;
  const nodes = withoutLeadingSpace(children);
  if (isThere && nodes === line.children && line.start === indentStart) return line;
  return {
    ...line,
    format: isThere ? format : { ...format, indentStart, indentFirstLine: 0 },
    children: nodes,
    start: indentStart,
    edge: indentStart,
  };
}

/** In pixels. */
export function gapAbove(line: Line, above: Part | undefined): number {
  const below = above && 'format' in above ? (above.format?.spaceBelow ?? 0) : 0;
  return below + (line.format?.spaceAbove ?? 0) + line.emptyAbove * USUAL_SIZE;
}

/** Undefined for a block that has no indent of its own. */
export function edgeOfPart(part: Part | undefined): number | undefined {
  if (isLine(part)) return part.edge;
  return part?.type === 'code' ? withinWindow(edgeOf(part.format)) : undefined;
}

/** Among parts, a paragraph is a rule or only holds anchors. */
export function isRule(part: Part | undefined): part is Paragraph {
  return part?.type === 'paragraph' && !!part.format?.border && part.children.length === 0;
}

/** The parts with those lines at `edge` freed of the spaces and tabs that set them there. */
export function flush(parts: Part[], edge = edgeOfPart(parts[0])): Part[] {
  return parts.map((part) =>
    isLine(part) && part.edge === edge && !isHanging(part.format) ? setAt(part, edge) : part,
  );
}
