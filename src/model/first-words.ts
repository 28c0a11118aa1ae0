import type { Root } from './nodes.ts';
import { shorten, textOf, tidy } from './text.ts';

const FIRST_WORDS_LENGTH = 50;

/** What names a topic without a title. Its URL is made from them, so the rule must not change. */
export function firstWordsOf({ children }: Root): string {
  let words = '';
  for (const block of children) {
    words = tidy(`${words} ${textOf(block)}`);
    // A first line of one letter or a sign says too little.
    if (words.length > 2) break;
  }
  return shorten(words, FIRST_WORDS_LENGTH);
}
