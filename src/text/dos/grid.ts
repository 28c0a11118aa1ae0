/** Lines in which every character has its column, and the nodes that they become. */

import type { Code, Inline, Link } from '../../model/nodes.ts';
import type { TextStyle } from '../../model/style.ts';
import type { Target } from '../../model/targets.ts';
import { SECOND_HALF, withoutHalves } from './characters.ts';

/** Columns that look alike share one object. */
export interface Look {
  style?: TextStyle | undefined;
  target?: Target | undefined;
  /** Running text leaves it out: the bracket of a link, or the hyphen of a split word. */
  isScreenOnly?: boolean;
}

export interface GridLine {
  /** As `decodeColumns` gives it. */
  text: string;
  /** One for each column. */
  looks: Look[];
}

export const PLAIN: Look = {};
export const SCREEN_ONLY: Look = { isScreenOnly: true };
/** After a hyphen, as in "in- and output", these start a new word. */
export const CONJUNCTION = /^(?:and|or|und|oder|bzw|et|ou|of|och|og|eller)\b/;
const DRAWING_SIGN = /[\u2500-\u259f]/;
const LEADS_RIGHT = '─┌└├┬┴┼┝┰┸╂';
const LEADS_RIGHT_HEAVILY = '━┏┗┣┳┻╋┯┷┿';

/** Of a blank line, -1. */
export const indentOf = ({ text }: GridLine): number => text.search(/[^ ]/);

export function append(line: GridLine, text: string, look: Look): void {
  line.text += text;
  for (let count = text.length; count > 0; count--) line.looks.push(look);
}

/** Without the spaces at its end. */
export function sliceLine({ text, looks }: GridLine, start: number, end = text.length): GridLine {
  const kept = text.slice(start, end).trimEnd();
  return { text: kept, looks: looks.slice(start, start + kept.length) };
}

export const trimLine = (line: GridLine): GridLine => sliceLine(line, Math.max(indentOf(line), 0));

/** Adds text to `nodes`, within their last link or run where it carries that on. */
export function addText(nodes: Inline[], value: string, { style, target }: Look): void {
  if (value === '') return;
  const last = nodes.at(-1);
  if (target) {
    const link: Link =
      last?.type === 'link' && last.target === target
        ? last
        : { type: 'link', target, children: [] };
    if (link !== last) nodes.push(link);
    addText(link.children, value, { style });
  } else if (last?.type === 'text' && last.style === style) last.value += value;
  else nodes.push({ type: 'text', value, ...(style && { style }) });
}

function forEachRun(
  { text, looks }: GridLine,
  visit: (text: string, look: Look, start: number) => void,
): void {
  for (let start = 0, end = 1; start < text.length; end++) {
    if (end < text.length && looks[end] === looks[start]) continue;
    visit(text.slice(start, end), looks[start] ?? PLAIN, start);
    start = end;
  }
}

/** Japanese and Chinese have no spaces, so none stands for the end of a line. */
function isUnspaced(before: string, after: string): boolean {
  const wide = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uff9f]/;
  return wide.test(withoutHalves(before.slice(-2)).slice(-1)) && wide.test(after.charAt(0));
}

/** Without their brackets, links with only a space between them would read as one. */
function partLinks(nodes: Inline[], next: Target): void {
  const [link, space] = [nodes.at(-2), nodes.at(-1)];
  if (link?.type !== 'link' || link.target === next) return;
  if (space?.type === 'text' && space.value.trim() === '') space.value = ' · ';
}

/** Lines that were wrapped, as running text with single spaces. */
export function flowLines(lines: GridLine[]): Inline[] {
  const nodes: Inline[] = [];
  let before: GridLine | undefined;
  for (const line of lines.map(trimLine).filter(({ text }) => text)) {
    const isHyphenated = /\p{L}-$/u.test(before?.text.slice(-2) ?? '');
    if (
      before &&
      (!isHyphenated || CONJUNCTION.test(line.text)) &&
      !isUnspaced(before.text, line.text)
    ) {
      const [last, first] = [before.looks.at(-1), line.looks[0]];
      addText(nodes, ' ', last && last.target === first?.target && last.target ? last : PLAIN);
    }
    forEachRun(line, (text, look, at) => {
      if (look.isScreenOnly) {
        // A bracket may be all that parts two words.
        if (/^\w.\w$/.test(line.text.slice(at - 1, at + 2))) addText(nodes, ' ', PLAIN);
        return;
      }
      if (look.target) partLinks(nodes, look.target);
      addText(nodes, withoutHalves(text).replace(/ {2,}/g, ' ').replace(/─+/g, '—'), look);
    });
    before = line;
  }
  return nodes;
}

/** Lines and signs that were wide are narrow in a browser's fonts, so each fills a second column. */
function fillHalves(columns: string): string {
  const filled = columns.replace(/([\x80-\u2e7f])\0/g, (_, sign: string) => {
    if (LEADS_RIGHT.includes(sign)) return `${sign}─`;
    return LEADS_RIGHT_HEAVILY.includes(sign) ? `${sign}━` : `${sign} `;
  });
  return withoutHalves(filled);
}

/** The lines as they stand, less the indent that they share. */
export function codeOf(lines: GridLine[]): Code {
  const indents = lines.map(indentOf);
  const margin = indents.reduce((least, at) => (at < 0 ? least : Math.min(least, at)), Infinity);
  const shown = lines.slice(
    indents.findIndex((at) => at >= 0),
    indents.findLastIndex((at) => at >= 0) + 1,
  );
  const children: Inline[] = [];
  shown.forEach((line, index) => {
    if (index > 0) children.push({ type: 'break' });
    forEachRun(sliceLine(line, margin), (text, look) => addText(children, fillHalves(text), look));
  });
  const isGrid = shown.some(
    ({ text }) => DRAWING_SIGN.test(text) || (text.includes(SECOND_HALF) && /\S {2}/.test(text)),
  );
  return { type: 'code', ...(isGrid && { grid: true }), children };
}
