/** A stored topic as the viewer showed it: its commands obeyed, and its lines styled and linked. */

import { anchorIdOf } from '../../model/anchors.ts';
import type { TextStyle } from '../../model/style.ts';
import type { Target } from '../../model/targets.ts';
import { decodeColumns, decodeScreenText, withoutHalves } from '../../text/dos/characters.ts';
import { type Look, PLAIN, SCREEN_ONLY, sliceLine } from '../../text/dos/grid.ts';
import type { Line } from './layout/lines.ts';
import type { StoredLine } from './records.ts';

export interface Screen {
  /** By their letter, with what follows it. */
  commands: Map<string, string>;
  lines: Line[];
}

/** Gives the same object for the same place, so that a link over two lines is one link. */
export type TargetOf = (to: string | number) => Target;

const LOOKS = Array.from({ length: 8 }, (_, bits): Look => {
  const style: TextStyle = {
    ...(bits & 1 && { bold: true }),
    ...(bits & 2 && { italic: true }),
    ...(bits & 4 && { underline: 'single' }),
  };
  return bits === 0 ? PLAIN : { style };
});
const COMMAND = /^[cegilmnpruxyz<>]/;

function link({ text, looks }: Line, from: number, to: number, target: Target): void {
  let [start, end] = [Math.max(from, 0), Math.min(to, text.length)];
  if (/^◄|^<.*>$/.test(text.slice(start, end))) start++;
  if (text[end - 1] === '►' || (start > from && text[end - 1] === '>')) end--;
  if (start >= end) return;
  const look = { target };
  // Underlined, the frame of a box that is a link would be hard to make out.
  const isFramed = /[\u2502-\u257f]/.test(text.slice(start, end));
  for (let at = start; at < end; at++)
    if (!isFramed || !/[\u2500-\u257f]/.test(text.charAt(at))) looks[at] = look;
  // Angle brackets are also plain text, where they have no colour of their own.
  const isBracket = (at: number, signs: string): boolean =>
    text[at] === signs[0] || (text[at] === signs[1] && looks[at] !== PLAIN);
  if (isBracket(start - 1, '◄<')) looks[start - 1] = SCREEN_ONLY;
  if (isBracket(end, '►>')) looks[end] = SCREEN_ONLY;
}

function lineOf(stored: StoredLine, encoding: string, targetOf: TargetOf): Line {
  const text = decodeColumns(stored.text, encoding).replaceAll('\u00a0', ' ').trimEnd();
  const line: Line = { text, looks: new Array<Look>(text.length).fill(PLAIN) };
  let start = 0;
  for (const { style, end } of stored.styles)
    line.looks.fill(LOOKS[style & 7] ?? PLAIN, start, (start = end));
  for (const { start, end, to } of stored.links) {
    link(line, start, end, targetOf(typeof to === 'number' ? to : decodeScreenText(to, encoding)));
  }
  return line;
}

/** In a list of topics or of references, the viewer looks up each name that is no link already. */
function linkNames(line: Line, names: RegExp, targetOf: TargetOf): void {
  if (line.looks.some(({ target }) => target)) return;
  for (const { index, 0: name } of line.text.matchAll(names)) {
    link(line, index, index + name.length, targetOf(withoutHalves(name)));
  }
}

const FIRST_COLUMN = /(?<=^ *)[^ ]+(?: [^ ]+)*/g;
const BETWEEN_COMMAS = /[^ ,]+(?: [^ ,]+)*/g;

export function screenOf(
  stored: StoredLine[],
  commandMark: number,
  encoding: string,
  targetOf: TargetOf,
): Screen {
  const commands = new Map<string, string>();
  const lines: Line[] = [];
  let mark: string | undefined;
  let last = '';
  let isPasted = false;
  for (const source of stored) {
    let line = lineOf(source, encoding, targetOf);
    if (source.text[0] === commandMark && COMMAND.test(line.text.slice(1))) {
      last = line.text.charAt(1);
      const value = withoutHalves(line.text.slice(2)).trim();
      if (!commands.has(last)) commands.set(last, value);
      if (last === 'p' || last === 'e') isPasted = last === 'p';
      if (last === 'm') mark = anchorIdOf(value);
      if (last !== 'r' || value === '') continue;
      line = sliceLine(line, 2);
    }
    if (last === 'r') linkNames(line, BETWEEN_COMMAS, targetOf);
    else if (commands.has('i')) linkNames(line, FIRST_COLUMN, targetOf);
    lines.push(Object.assign(line, { mark, isFixed: isPasted }));
    [mark, last] = [undefined, ''];
  }
  return { commands, lines };
}
