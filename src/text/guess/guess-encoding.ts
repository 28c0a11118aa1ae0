/** Weighs the code page that is expected of some text against the text itself. */

import { decode, isAscii, latin1, MAC_ROMAN, WESTERN } from '../code-pages.ts';
import { GUESSABLE, likelihood } from './likelihood.ts';

const SAMPLE_BYTES = 3000;
const SAMPLE_RUNS = 400;
/** No second byte of a character is a space, but one may have the code of a no-break space. */
const WORD_GAP = /(?:[\0- ]|(?<![\x81-\x9f\xa1-\xff])\xa0)+/;
/** Of bytes that each repeat the one before, or follow it in the code page. */
const LONGEST_STREAK = 4;

/** By how much another code page must outscore the expected one: in all, and for each byte. */
const MARGIN = { base: 6, perByte: 0.1 };
/** In text that is nearly all ASCII, the rest is names, signs and tables of characters. */
const SPARSE_MARGIN = { base: 30, perByte: 1 };
const SPARSE_SHARE = 0.004;

/** Mac Roman comes with pasted passages, so it is looked for topic by topic. */
const OF_WHOLE_FILES = GUESSABLE.filter((encoding) => encoding !== MAC_ROMAN);

export function countBeyondAscii(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) count += (bytes[at] ?? 0) >> 7;
  return count;
}

/** At most `count` of the items, evenly spaced. */
export function thin<T>(items: T[], count: number): T[] {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, index) => index % stride === 0);
}

/** Bullets, ruled lines and tables of characters look the same in every language. */
function isTelling(word: string): boolean {
  if (word.length < 2 || !/[\x80-\xff]/.test(word)) return false;
  const stepAt = (at: number): number => word.charCodeAt(at + 1) - word.charCodeAt(at);
  let streak = 0;
  for (let at = 0; at < word.length && streak < LONGEST_STREAK; at++) {
    streak = stepAt(at) === 0 || stepAt(at) === 1 ? streak + 1 : 0;
  }
  return streak < LONGEST_STREAK;
}

/** The distinct words that are not plain ASCII, each followed by a space. */
export function tellingWords(runs: Uint8Array[], sampleBytes = SAMPLE_BYTES): Uint8Array {
  const words = new Set<string>();
  let length = 0;
  for (const run of thin(runs, SAMPLE_RUNS)) {
    const text = latin1(run.subarray(0, SAMPLE_BYTES));
    for (const word of text.split(WORD_GAP)) {
      if (words.has(word) || !isTelling(word)) continue;
      words.add(word);
      length += word.length + 1;
    }
    if (length > sampleBytes) break;
  }
  return Buffer.from([...words, ''].join(' '), 'latin1');
}

/** The code page among `candidates` that the runs are in: `expected`, unless they show otherwise. */
export function guessEncoding(
  runs: Uint8Array[],
  expected: string,
  candidates: readonly string[] = OF_WHOLE_FILES,
): string {
  const telling = runs.filter((run) => !isAscii(run));
  const words = tellingWords(telling);
  const expectedScore = words.length > 0 ? likelihood(words, expected) : undefined;
  if (expectedScore === undefined) return expected;

  const total = runs.reduce((sum, run) => sum + run.length, 0);
  const beyondAscii = telling.reduce((sum, run) => sum + countBeyondAscii(run), 0);
  const isSparse = expected === WESTERN && beyondAscii < SPARSE_SHARE * total;
  const { base, perByte } = isSparse ? SPARSE_MARGIN : MARGIN;
  let best = {
    encoding: expected,
    score: expectedScore + base + perByte * countBeyondAscii(words),
  };
  for (const encoding of candidates) {
    const score = likelihood(words, encoding) ?? -Infinity;
    if (score > best.score) best = { encoding, score };
  }
  // Where both read the words alike, nothing speaks against the expected one.
  return decode(words, best.encoding) === decode(words, expected) ? expected : best.encoding;
}
