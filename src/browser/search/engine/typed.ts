/** Cuts a query into words and signs, and tells what part each plays. It looks nothing up. */

import { fold } from '../../../shared/fold.ts';
import { SIGNED } from '../../../shared/search/signs.ts';
import { isPaired, keyOf, piecesOf, TOKEN } from '../../../shared/search/tokens.ts';
import { tokensIn, wordsIn } from '../../../shared/search/tokens.ts';

export interface Typed {
  written: string;
  /** A stop word or a particle. It helps to order topics, and finds none by itself. */
  isMinor: boolean;
  /** Set where it stands in quotes. */
  isRequired?: boolean;
  /** Set for `List` in `List.Add`, which asks for the member more than for its owner. */
  isOwner?: boolean;
  /** Set for `||`, and for `#if`, which comes beside its word `if`. */
  isSign?: boolean;
  /** The last word may still be being typed. */
  isLast?: boolean;
}

const QUOTES = /["“”„«»「」]/;
/** Whoever pastes a page into the box is answered from its beginning. */
const MOST_WORDS = 24;
const HIRAGANA = /\p{sc=Hiragana}/u;
const IDEOGRAPH = /\p{sc=Han}/u;
/** All before the last part of a name, unless that looks like the extension of a file. */
const OWNERS = /^.+(?=::|\.(?:[^.]{4,}|\p{Lu}\p{Ll}+)$)/u;
/** Signs that a sentence has too. */
const PUNCTUATION = /^[-:?!/&]$/;

/** From the bracket after a name to the end. After a space it is prose, unless it looks like code. */
const ARGUMENTS = /(?<=\w)(?:\((?:[^)]*|.*\)[ ;{]*)| \( ?(?:["'].*|.*\) ?;))$/;
const ASSIGNMENT = /^[^=(]+= ?(?=[\w$])/;
/** `Form1.` and `list->` before a member, and `db.` before one with a capital. */
const VARIABLE =
  /^(?:[\w.]+\d\.(?=[A-Za-z]\w{4}|[A-Z][a-z])|[\w.]+->|[a-z][\w.]*\.(?=[a-z]*[A-Z][a-z]))(?=\w+$)/;

/** A line of code without what its writer chose: arguments, and the names of variables. */
export function withoutOwnCode(text: string): string {
  const callee = text.replace(ARGUMENTS, '');
  const name =
    callee === text ? text.replace(/(?<=\w\.\w+) ?=.*/, '') : callee.replace(ASSIGNMENT, '');
  return name.replace(VARIABLE, '');
}

/** Pairs of characters carry the meaning, but for those with Japanese endings and particles. */
function typedPairs(run: string): Typed[] {
  const pieces = piecesOf(run).map(({ word }) => word);
  if (pieces.length === 1) return [{ written: run, isMinor: false }];
  const isAllHiragana = [...run].every((character) => HIRAGANA.test(character));
  return pieces.flatMap((written) => {
    if ([...written].length === 1) return IDEOGRAPH.test(written) ? { written, isMinor: true } : [];
    return { written, isMinor: !isAllHiragana && HIRAGANA.test(written) };
  });
}

function typedParts(token: string): Typed[] {
  const owners = wordsIn(OWNERS.exec(token)?.[0] ?? '').length;
  return wordsIn(token).map((written, position) => ({
    written,
    isMinor: written.length === 1,
    isOwner: position < owners,
  }));
}

export function typedWords(text: string, stopWords: ReadonlySet<string>): Typed[] {
  const found = [...text.matchAll(SIGNED)].map(({ 0: written, index }) => ({
    index,
    words: [{ written, isMinor: PUNCTUATION.test(written), isSign: true }] as Typed[],
  }));
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    found.push({ index, words: isPaired(token) ? typedPairs(token) : typedParts(token) });
  }
  return found
    .sort((a, b) => a.index - b.index)
    .flatMap(({ words }) => words)
    .map((word) => ({ ...word, isMinor: word.isMinor || stopWords.has(fold(word.written)) }));
}

/** `phrases` are the keys of what stands in quotes. */
export function readTyped(
  text: string,
  stopWords: ReadonlySet<string>,
): { typed: Typed[]; phrases: string[] } {
  const stretches = text.split(QUOTES);
  const isQuoted = (position: number): boolean =>
    position % 2 === 1 && position < stretches.length - 1;
  const typed = stretches
    .flatMap((stretch, position) =>
      typedWords(stretch, stopWords).map((word): Typed => {
        // A phrase is matched without its punctuation.
        return { ...word, isRequired: isQuoted(position) && !word.isSign };
      }),
    )
    .slice(0, MOST_WORDS);
  // With only a sign beside it, as in `#if`, a stop word is what is asked for.
  if (typed.every(({ isMinor, isSign }) => isMinor || isSign)) {
    for (const word of typed) word.isMinor &&= Boolean(word.isSign) && typed.length > 1;
  }

  // After other words a single letter says little, and its completions lie in many files.
  const last = typed.at(-1);
  if (last) last.isLast = typed.length === 1 || last.written.length > 1;

  const phrases = stretches.filter((stretch, at) => isQuoted(at) && tokensIn(stretch).length > 0);
  return { typed, phrases: phrases.map(keyOf) };
}
