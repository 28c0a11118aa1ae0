/** What a line of the screen is, by the look of it. */

import type { Block } from '../../../model/nodes.ts';
import { withoutHalves } from '../../../text/dos/characters.ts';
import { type GridLine, indentOf, type Look } from '../../../text/dos/grid.ts';

export interface Line extends GridLine {
  /** It belongs to an example or a drawing, and stays as it is. */
  isFixed?: boolean;
  /** The id of a place that links lead to. */
  mark?: string;
}

export interface Scope {
  /** The column at which the topic's prose is wrapped. */
  width: number;
  depth: number;
  isCell: boolean;
  /** Lays out what stands inside an item, a cell or a definition. */
  nest(lines: Line[], isCell?: boolean): Block[];
}

/** What a rule made of the lines from its start up to `end`. */
export interface Match {
  blocks: Block[];
  end: number;
}

export interface Gap {
  start: number;
  end: number;
}

export const SCREEN_WIDTH = 78;
const CENTRED_FROM = 12;

export const isBlank = (line: Line | undefined): boolean => !line?.text;
/** A rule across the page, or the strokes under the labels of a table. */
export const isStrokes = ({ text }: Line): boolean =>
  /^[ ─━═=\0-]+$/.test(text) && /[^ ]{2}/.test(text);

function isAll({ text, looks }: Line, test: (look: Look) => unknown): boolean {
  return text !== '' && looks.every((look, at) => text[at] === ' ' || test(look));
}

export const isBold = (line: Line): boolean => isAll(line, ({ style }) => style?.bold);
export const isLinks = (line: Line): boolean =>
  isAll(line, ({ target, isScreenOnly }) => target ?? isScreenOnly);
export const endsSentence = ({ text }: Line): boolean => /[.:!?。][)"\0]?$/.test(text.slice(-3));

export const isCentred = (line: Line): boolean =>
  indentOf(line) >= CENTRED_FROM && Math.abs(indentOf(line) + line.text.length - SCREEN_WIDTH) < 8;

/** The form of a statement, which is bold as a heading is. */
export function isSyntax(line: Line): boolean {
  const isStatement =
    /[[{|=$%&]|^ *[A-Z]{2,}\(|^ *[A-Z]{2,}(?: [A-Z]+)* [a-z(#]\S*(?:, ?\S+)*$/.test(line.text);
  return isStatement && isBold(line) && !isCentred(line) && !/\0|( \p{Ll}+){3}/u.test(line.text);
}

/** The runs of spaces that part columns. Typists also put two after a sentence. */
export function gapsOf({ text, looks }: Line): Gap[] {
  const gaps: Gap[] = [];
  for (const { index: start, 0: spaces } of text.matchAll(/(?<=[^ ]) {2,}/g)) {
    const end = start + spaces.length;
    const isInLink =
      spaces.length === 2 && looks[start]?.target && looks[start].target === looks[end]?.target;
    const isPause =
      spaces.length === 2 && /(?:\p{Ll}{2}|\0)[.,?!]$/u.test(text.slice(0, start).slice(-3));
    if (!isInLink && !isPause) gaps.push({ start, end });
  }
  return gaps;
}

const WORD = /^[("'<«]*\p{L}[\p{L}'’-]*[)"'>».,;:!?]*$/u;
/** The small words of Japanese, Korean and Chinese. */
const EAST_ASIAN_PROSE = /[\u3041-\u309f\uac00-\ud7a3，。]/g;

/** Whether the lines are sentences, rather than commands or code. */
export function isProse(lines: Line[]): boolean {
  const text = withoutHalves(lines.map((line) => line.text.trim()).join(' '));
  if (/^(?:[';]|REM |[A-Z]{4,} ")/.test(text)) return false;
  if ((text.match(EAST_ASIAN_PROSE)?.length ?? 0) > Math.max(1, text.length / 12)) return true;
  const tokens = text.split(/ +/).filter((token) => !/^[(\d.,)-]+$/.test(token));
  const words = tokens.filter((token) => WORD.test(token));
  const small = words.filter((word) => /\p{Ll}|\p{Lo}/u.test(word)).length;
  const isCapitalised = /^\(?\p{Lu}\p{Ll}/u.test(text);
  if (/[\p{L})\d"][.!?]\)?$/u.test(text.slice(-3)) && small >= tokens.length / 3 && small > 1)
    return true;
  if (small < tokens.length / 2 || words.length < 0.7 * tokens.length) return false;
  return isCapitalised || words.length >= 7;
}

/** Where the lines from `start` that pass the test end. */
export function endOfRun(
  lines: Line[],
  start: number,
  test: (line: Line, at: number) => boolean,
): number {
  let end = start;
  for (let line = lines[end]; line && test(line, end); line = lines[end]) end++;
  return end;
}

export function withSpaces(line: Line, start: number, end: number): Line {
  const text = line.text.slice(0, start) + ' '.repeat(end - start) + line.text.slice(end);
  return { ...line, text: text.trimEnd() };
}
