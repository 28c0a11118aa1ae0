/** The bullet or number that a line opens with. */

import type { Inline, List } from '../../model/nodes.ts';
import {
  hasLetters,
  isAnchor,
  isBlank,
  isInvisible,
  isSpace,
  isTab,
  plainText,
  withoutLeadingSpace,
} from '../inlines.ts';
import { LARGEST_BULLET, LARGEST_DOT } from '../thresholds.ts';

export type Numbering = NonNullable<List['numbering']>;

export interface Marker {
  /** What a number can be read as: `i.` is both 9 and 1. A bullet has no readings. */
  readings: Partial<Record<Numbering, number>>;
  /** It could as well be a value in a table, or the start of a sentence. */
  isDoubtful: boolean;
  /** A letter from a symbol font whose name was lost. It is a bullet only where it repeats. */
  letter?: string;
  /** A marker that says more than the browser's own would. */
  shown?: Inline[];
  /** The line without its marker. */
  rest: Inline[];
}

const NUMBERINGS: readonly Numbering[] = ['1', 'a', 'A', 'i', 'I'];
/** `ｷ` is the byte of the Symbol font's bullet, read as Japanese. */
const PLAIN_BULLET = /^[•·∙⋅●○◦▪▫■□◼◻◾⬛⬜⬝❑❒❏◆◇♦⬥⬧⧫◊・･ｷ§¨Ø\u{1f784}\u{1f78d}]$/u;
/** These have other uses at the start of a line. */
const TYPED_BULLET = /^(?:[-–—*o]|>{2,3}|[-=]{1,2}>)$/;
const TELLING_BULLET = /^[\u2190-\u21ff\u25a0-\u27bf\u2b00-\u2bff\u{1f780}-\u{1f8ff}»]$/u;
/** The browser cannot count so. Without its last point it is a value or a version. */
const OUTLINE_NUMBER = /^(?:\d{1,2}\.){2,4}$/;
const NUMBER = /^(\()?(\d{1,2}|[a-z]|[ivx]{2,5})(\.\)|[.)、])?$/i;
/** East Asian text has no space after its bullets. A dash before small letters is a switch. */
const OPENING_WORD =
  /^\s*(?:([•·●○■□◆◇・･①-⑳]|[-–](?=\p{Lu}\p{Ll}{2,} \p{L}|[\p{Lo}「『（])|[(（]?[\d０-９]{1,2}[.)．）、](?=\p{Lo}|\p{Lu}\p{Ll}))|(\S{1,6}[.)．）]|[-=>]{1,2}>|\S)\s)/u;
/** How a line must open to be worth a closer look. U+FFFC stands for a picture. */
const MAY_HAVE_ONE = /^(?:[-\d(*>=]|[^\p{L}!-~]|ｷ|[a-z]{1,5}(?:\.\)|[.)．）、])\s|[lnoquv]\s|Ø)/iu;
/** As in "- or -". */
const BETWEEN_DASHES = /^([-–—*]).*\1$/;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10 };

function romanValue(numeral: string): number | undefined {
  if (!/^x{0,3}(ix|iv|v?i{0,3})$/.test(numeral)) return undefined;
  const digits = [...numeral].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce(
    (sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit),
    0,
  );
}

function readingsOf(numeral: string): Marker['readings'] {
  if (/^\d/.test(numeral)) return numeral.startsWith('0') ? {} : { 1: Number(numeral) };
  const small = numeral.toLowerCase();
  const [letter, roman] = small === numeral ? (['a', 'i'] as const) : (['A', 'I'] as const);
  return {
    ...(numeral.length === 1 && { [letter]: parseInt(small, 36) - 9 }),
    ...(romanValue(small) && { [roman]: romanValue(small) }),
  };
}

function readWord(word: string, isTabbed: boolean): Omit<Marker, 'rest'> | undefined {
  if (!word) return undefined;
  if (PLAIN_BULLET.test(word)) return { readings: {}, isDoubtful: !isTabbed && word < '¶' };
  if (TYPED_BULLET.test(word)) return { readings: {}, isDoubtful: true };
  if (isTabbed && /^[lnquv]$/.test(word)) return { readings: {}, isDoubtful: true, letter: word };
  if (TELLING_BULLET.test(word) || (isTabbed && OUTLINE_NUMBER.test(word))) {
    return { readings: {}, isDoubtful: !isTabbed, shown: [{ type: 'text', value: word }] };
  }
  if (/^[①-⑳]$/.test(word))
    return { readings: readingsOf(word.normalize('NFKC')), isDoubtful: false };
  const [, opening, numeral, closing] = NUMBER.exec(word.normalize('NFKC')) ?? [];
  if (!numeral || (opening && closing !== ')')) return undefined;
  if (!closing && !(isTabbed && /^\d/.test(numeral))) return undefined;
  const readings = readingsOf(numeral);
  if (Object.keys(readings).length === 0) return undefined;
  return { readings, isDoubtful: !isTabbed || !closing };
}

function isPictureBullet(node: Inline): boolean {
  if (node.type === 'link') {
    const [only, ...others] = node.children.filter((child) => !isSpace(child));
    return only ? others.length === 0 && isPictureBullet(only) : node.look === 'button';
  }
  return node.type === 'picture' && Math.max(node.width, node.height) <= LARGEST_BULLET;
}

function markerBeforeTab(line: Inline[], start: number): Marker | undefined {
  const tab = line.findIndex((node, index) => index > start && isTab(node));
  if (tab < 0) return undefined;
  const before = line.slice(0, tab);
  const visible = before.filter((node) => !isInvisible(node));
  const rest = (): Inline[] =>
    withoutLeadingSpace([...before.filter(isAnchor), ...line.slice(tab)]);
  if (visible.length === 1 && visible.every(isPictureBullet)) {
    return { readings: {}, isDoubtful: false, shown: visible, rest: rest() };
  }
  const isText = visible.every((node) => node.type === 'text');
  const found = isText ? readWord(plainText(visible).trim(), true) : undefined;
  return found && { ...found, rest: rest() };
}

function markerBeforeSpace(line: Inline[], start: number): Marker | undefined {
  const [first, second] = [line[start], line[start + 1]];
  const after = (nodes: Inline[]): Inline[] =>
    withoutLeadingSpace([...line.slice(0, start), ...nodes, ...line.slice(start + 1)]);
  if (first?.type === 'link' && isPictureBullet(first) && hasLetters(plainText(line))) {
    return { readings: {}, isDoubtful: true, shown: [first], rest: after([]) };
  }
  if (first?.type === 'picture' && isPictureBullet(first)) {
    // Before more pictures and no words it is a piece of a diagram.
    const rest = after([]);
    return hasLetters(plainText(rest))
      ? { readings: {}, isDoubtful: first.width > LARGEST_DOT, shown: [first], rest }
      : undefined;
  }
  if (first?.type !== 'text') return undefined;
  // A bullet from a symbol font is a run of its own, and the space is in the next.
  const spaceAfter = second?.type === 'text' && /^\s/.test(second.value) ? ' ' : '';
  const [opening = '', bullet, word] = OPENING_WORD.exec(first.value + spaceAfter) ?? [];
  const found = readWord(word ?? bullet ?? '', false);
  return (
    found && { ...found, rest: after([{ ...first, value: first.value.slice(opening.length) }]) }
  );
}

/** Authors often drew the link round the bullet too. */
function markerInLink(line: Inline[], start: number): Marker | undefined {
  const link = line[start];
  if (link?.type !== 'link') return undefined;
  const marker = markerOf(link.children);
  return (
    marker && {
      ...marker,
      rest: withoutLeadingSpace(line.with(start, { ...link, children: marker.rest })),
    }
  );
}

export function markerOf(line: Inline[]): Marker | undefined {
  const start = line.findIndex((node) => !isInvisible(node));
  if (start < 0) return undefined;
  const marker =
    markerBeforeTab(line, start) ?? markerBeforeSpace(line, start) ?? markerInLink(line, start);
  return marker && !isBlank(marker.rest) ? marker : undefined;
}

/** `text` is what the line shows, trimmed. */
export function readMarker(line: Inline[], text: string): Marker | undefined {
  const mayHaveOne =
    MAY_HAVE_ONE.test(text) || (line[0]?.type === 'link' && line[0].look === 'button');
  return mayHaveOne && !BETWEEN_DASHES.test(text) ? markerOf(line) : undefined;
}

/** The reading with the smallest number: a list is likelier to start at `i.` than at the ninth letter. */
export function numberingOf({ readings }: Marker): Numbering | undefined {
  let best: Numbering | undefined;
  for (const numbering of NUMBERINGS) {
    if ((readings[numbering] ?? Infinity) < ((best && readings[best]) ?? Infinity))
      best = numbering;
  }
  return best;
}
