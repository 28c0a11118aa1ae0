/** How a query is compared with text. Nothing here touches the page. */

import { fold } from '../../shared/fold.ts';

export { fold };

export type Span = [start: number, end: number];

/** Scripts in which a word can begin at any character: without spaces, or with joined particles. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Arabic}\p{sc=Hebrew}]/u;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const LETTER = /[\p{L}\p{N}]/u;

export const singleSpaced = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

export const canStartAnywhere = (word: string): boolean => UNSPACED.test(word);

/** The folded text, and for each of its code units the span of `text` that it came from. */
function foldWithSpans(text: string): { folded: string; spans: Span[] } {
  let folded = '';
  const spans: Span[] = [];
  for (const { 0: character, index } of text.matchAll(/.[\p{M}\uff9e\uff9f]*/gsu)) {
    folded += fold(character);
    while (spans.length < folded.length) spans.push([index, index + character.length]);
  }
  return { folded, spans };
}

/**
 * Where the terms begin a word of `text`, in order and without overlaps. A term shorter than
 * `shortestPrefix` has to be the whole word.
 */
export function findTerms(text: string, terms: string[], shortestPrefix = 1): Span[] {
  const whole = fold(text);
  const present = terms.map(fold).filter((term) => term && whole.includes(term));
  if (present.length === 0) return [];

  const { folded, spans } = foldWithSpans(text);
  const isBoundary = (at: number): boolean =>
    [folded.charAt(at - 1), folded.charAt(at)].some(
      (character) => !LETTER.test(character) || canStartAnywhere(character),
    );
  const found: Span[] = [];
  for (const term of present) {
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + 1)) {
      const end = at + term.length;
      if (!isBoundary(at) || (term.length < shortestPrefix && !isBoundary(end))) continue;
      found.push([spans[at]?.[0] ?? 0, spans[end - 1]?.[1] ?? 0]);
    }
  }
  return mergeSpans(found);
}

/** In order, and without overlaps. */
export function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
    else merged.push(span);
  }
  return merged;
}

/** What to mark in `text`: `_dos_open` if it is there, and otherwise `dos` and `open`. */
export function termsIn(text: string, query: string): string[] {
  const folded = fold(text);
  const typed = singleSpaced(query.replaceAll('"', ' ')).split(' ');
  return [
    ...new Set(typed.flatMap((term) => (folded.includes(fold(term)) ? term : wordsOf(term)))),
  ];
}
