/** Cuts text into the words that are indexed. The build and the browser must do it alike. */

import { fold } from '../fold.ts';

/** Scripts with no spaces, or with particles joined to words, are indexed by pairs of characters. */
const PAIRED = String.raw`[[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}]&&[\p{L}\p{M}]]`;
const SPELT = String.raw`[[\p{L}\p{M}\p{N}]--${PAIRED}]`;

/** A run of paired characters, or words that are joined as in `setup.ini` and `List::Add`. */
export const TOKEN = new RegExp(`${SPELT}+(?:(?:[_.\\/\\-]|::)${SPELT}+)*|${PAIRED}+`, 'gv');
const STARTS_PAIRED = new RegExp(`^${PAIRED}`, 'v');
const UNIT = new RegExp(`${SPELT}+|${PAIRED}`, 'gv');
const WORD = /[^_./:-]+/g;
const HUMP = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L}{3})(?=\d+$)/u;

/** Arabic joins "and" to the next word, and Hebrew its article and prepositions too. */
const PARTICLES = [/^و(?=.{3})/, /^[והבלמשכ](?=.{3})/, /^(?:[ומשכ]ה|[וש][בלמ])(?=.{3})/];

/** Longer runs are data, such as a dump of bytes. Their beginning is enough to find them. */
const LONGEST_WORD = 48;
const MOST_JOINED_WORDS = 4;

/** A word in lower case, and where it stands in its token. */
export interface Piece {
  word: string;
  start: number;
  end: number;
}

export const isPaired = (token: string): boolean => STARTS_PAIRED.test(token);
export const tokensIn = (text: string): string[] => text.match(TOKEN) ?? [];
export const wordsIn = (token: string): string[] => token.match(WORD) ?? [];

/** `GetDCHandle2` has the parts `Get`, `DC`, `Handle` and `2`. */
export const partsOf = (word: string): string[] => word.split(HUMP);

/** As a stemmer wants a word: in lower case, with its accents but without optional vowel marks. */
export function lowerCase(word: string): string {
  const lower = word.slice(0, LONGEST_WORD).toLowerCase();
  return /[\u0590-\u06ff]/.test(lower) ? fold(lower) : lower;
}

function pairsOf(run: string): Piece[] {
  const pieces: Piece[] = [];
  let previous = '';
  let start = 0;
  for (const word of run) {
    const end = start + word.length;
    if (previous) pieces.push({ word: previous + word, start: start - previous.length, end });
    pieces.push({ word, start, end });
    [previous, start] = [word, end];
  }
  return pieces;
}

/** Everything that a token is found by: its words, their parts, and all of it as one word. */
export function piecesOf(token: string): Piece[] {
  if (isPaired(token)) return pairsOf(token);
  const pieces: Piece[] = [];
  const words = wordsIn(token);
  let end = 0;
  for (const written of words) {
    let start = token.indexOf(written, end);
    end = start + written.length;
    const word = lowerCase(written);
    pieces.push({ word, start, end });
    for (const particle of word >= '\u0590' ? PARTICLES : []) {
      if (particle.test(word)) pieces.push({ word: word.replace(particle, ''), start, end });
    }
    const parts = written === word || written.length > LONGEST_WORD ? [] : partsOf(written);
    for (const part of parts.length > 1 ? parts : []) {
      pieces.push({ word: lowerCase(part), start, end: (start += part.length) });
    }
  }
  if (words.length > 1 && words.length <= MOST_JOINED_WORDS) {
    pieces.push({ word: lowerCase(words.join('')), start: 0, end });
  }
  return pieces;
}

/** The folded words of a name or a phrase, without its punctuation unless that is all it has. */
export function keyOf(text: string): string {
  const folded = fold(text);
  return folded.match(UNIT)?.join(' ') ?? folded;
}
