/** Finds the line that is a page's title, and makes it the first thing on the page. */

import type { Element } from 'hast';
import { resembles, squeeze } from '../../../model/likeness.ts';
import { become, element, textNode, walk } from './elements.ts';
import { erase, isBar, type Line } from './lines.ts';

/** Banners, menus and trails may fill this many lines above it. */
export const MOST_LINES_ABOVE = 40;
/** So many lines of the page's own, or one as long as this, are its text. */
const TEXT = { lines: 3, length: 150 };

const depthOf = ({ heading }: Line): number => Number(heading?.tagName[1] ?? Infinity);

/** Words in the next cell make it a row of data. Links there are only a bar. */
const sharesRow = ({ row, cell }: Line, next: Line | undefined): boolean =>
  !!row && next?.row === row && next.cell !== cell && next.text !== '' && !isBar(next);

/** A page may have its title twice, as one for print and one for the screen. */
function lastSaying(lines: Line[], at: number): number {
  const next = lines.slice(at + 1, at + TEXT.lines);
  const again = next.findIndex(
    (line, index) =>
      line.text === lines[at]?.text &&
      !line.isCode &&
      line.links.length === 0 &&
      (!!line.heading || !!line.isLarge) &&
      next.slice(0, index).every(({ text }) => text.length < TEXT.length / 2),
  );
  return at + 1 + again;
}

/**
 * Its position, or -1. `names` are what the head and the contents call the page, and `recurs` tells
 * a line that stands high on many pages.
 */
export function findTitle(lines: Line[], names: string[], recurs: (line: Line) => boolean): number {
  const wanted = names.map(squeeze);
  let best = { at: -1, score: 0 };
  let own = 0;
  for (const [at, line] of lines.slice(0, MOST_LINES_ABOVE).entries()) {
    const { text, heading, isBold, isLarge } = line;
    if (!text || (!heading && isBar(line))) continue;
    const isExact = wanted.includes(squeeze(text));
    if (recurs(line)) {
      // A banner is the title of a page that is named after the book, unless that has a better one.
      if (isExact && best.at < 0 && !line.isCode) best = { at, score: 0 };
      continue;
    }
    if (text.length > TEXT.length && !isExact && !heading) break;
    const isAlike =
      isExact || ((!!heading || isBold || isLarge) && names.some((name) => resembles(text, name)));
    const hasRival = (): boolean =>
      lines.some(
        (other) =>
          other !== line &&
          (heading
            ? depthOf(other) <= depthOf(line)
            : other.isLarge && !!other.text && !recurs(other)),
      );
    // One of several equal headings heads a section.
    const leads =
      own === 0 &&
      ((names.length === 0 && (!!heading || isBold || isLarge)) ||
        ((!!heading || isLarge) && !hasRival()));
    const mayBe =
      isExact ||
      leads ||
      (isAlike && (own === 0 || depthOf(line) === 1 || isLarge || (!!heading && !hasRival())));
    const score = 3 * +isExact + 2 * +!!isAlike + (heading ? 3 : +!!isLarge + +!!isBold) + 1;
    const isFree =
      !line.isCode && line.links.length === 0 && (isLarge || !sharesRow(line, lines[at + 1]));
    if (mayBe && (heading || isFree) && score > best.score) best = { at, score };
    if ((own += 1) >= TEXT.lines || (best.score > 0 && heading)) break;
  }
  return best.at < 0 ? -1 : lastSaying(lines, best.at);
}

export function addTitle(body: Element, text: string): void {
  body.children.unshift(element('h1', [textNode(text)]));
}

export function raiseTitle(body: Element, line: Line): void {
  const { heading } = line;
  if (heading) {
    // A title that is a link leads back to the contents.
    walk(heading, (node) => void delete node.data?.target);
    body.children.unshift({ ...heading, tagName: 'h1', data: {} });
    return become(heading, element('div'));
  }
  addTitle(body, line.text);
  erase({ nodes: line.nodes.filter(({ type }) => type === 'text') });
}
