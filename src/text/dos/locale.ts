/** The code page and language of a document from DOS or OS/2. */

import type { ReadContext } from '../../model/reader.ts';
import { decode, isAscii, latin1 } from '../code-pages.ts';
import { countBeyondAscii, tellingWords } from '../guess/guess-encoding.ts';
import { likelihood } from '../guess/likelihood.ts';
import { DOS_PROFILES, DOUBLE_BYTE_PROFILES } from '../guess/profiles.ts';
import { guessLanguage } from '../language.ts';

const IBM_PC = 'cp437';
const CANDIDATES = [...DOS_PROFILES, ...DOUBLE_BYTE_PROFILES].map(({ encoding }) => encoding);
/** By how much another code page must outscore the expected one: in all, and for each byte. */
const MARGIN = { base: 8, perByte: 0.1 };
/** In text that is nearly all ASCII, the rest is signs and tables of characters. */
const SPARSE_MARGIN = { base: 30, perByte: 1 };
const SPARSE_SHARE = 0.002;

/** The side of a box and the letter that touches it would pass for one double-byte character. */
const FRAMED = /^ *[\xb3\xba].* [\xb3\xba] *$/;

/** Box lines have these codes. Some code pages have letters among them, but those stand in words. */
const isDrawn = (word: string): boolean => !/[\x80-\xaf\xe0-\xfd]|[a-z][\xb5-\xd8][a-z]/.test(word);

export function guessDosEncoding(runs: Uint8Array[], expected = IBM_PC): string {
  const written = runs
    .filter((run) => !isAscii(run))
    .map(latin1)
    .flatMap((line) => (FRAMED.test(line) ? [] : line.split(' ')))
    .filter((word) => !isDrawn(word))
    .map((word) => Buffer.from(word, 'latin1'));
  const words = tellingWords(written);
  const expectedScore = likelihood(words, expected, DOS_PROFILES);
  if (expectedScore === undefined) return expected;

  const total = runs.reduce((sum, run) => sum + run.length, 0);
  const { base, perByte } = written.length < SPARSE_SHARE * total ? SPARSE_MARGIN : MARGIN;
  let best = {
    encoding: expected,
    score: expectedScore + base + perByte * countBeyondAscii(words),
  };
  for (const encoding of CANDIDATES) {
    const score = likelihood(words, encoding, DOS_PROFILES) ?? -Infinity;
    if (score > best.score) best = { encoding, score };
  }
  return decode(words, best.encoding) === decode(words, expected) ? expected : best.encoding;
}

/** The user's choice, or else the `declared` one unless the text shows otherwise. */
export function chooseEncoding(
  runs: Uint8Array[],
  context: ReadContext,
  declared?: string,
): string {
  if (context.encoding) return context.encoding;
  const guess = guessDosEncoding(runs, declared);
  if (guess !== (declared ?? IBM_PC)) {
    context.report.info(
      'guessed',
      declared
        ? `declares the code page ${declared}, but its text reads as ${guess}`
        : `declares no code page; guessed ${guess}`,
    );
  }
  return guess;
}

/** `fallback` is for a text that is too short to tell. */
export function chooseLanguage(text: string, context: ReadContext, fallback?: string): string {
  if (context.language) return context.language;
  const guess = guessLanguage(text);
  const language = guess ?? fallback ?? context.defaultLanguage;
  context.report.info(
    'guessed',
    guess
      ? `declares no language; guessed ${guess}`
      : `declares no language and has too little text to tell; took ${language}`,
  );
  return language;
}
