/** Numbers the terms of one language, and keeps the words that they came from. */

import { fold } from '../../shared/fold.ts';
import { signsIn } from '../../shared/search/signs.ts';
import type { SortedRows } from '../../shared/search/tables.ts';
import type { TermOf } from '../../shared/search/terms.ts';
import { isPaired, lowerCase, piecesOf, tokensIn, wordsIn } from '../../shared/search/tokens.ts';
import { byKey } from './shards.ts';

interface Word {
  spelling: string;
  term: number;
  /** In all the books that have ended, and in the one being read. */
  weight: number;
  weightInBook: number;
  lastTopic: number;
}

/** What a topic adds to the weight of a word, which decides between completions and corrections. */
const WEIGHTS = { name: 8, text: 1 };

/** A slice of a string keeps all of that string alive, and a key must not keep a topic's text. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

/** The words that can be offered for a part of one or a misspelt one, sorted. */
function rowsOf(words: Iterable<Word>, weighed: 'weight' | 'weightInBook'): SortedRows['words'][] {
  const rows: SortedRows['words'][] = [];
  for (const { spelling, [weighed]: weight } of words) {
    if (weight === 0 || spelling.length < 2 || /^\d/.test(spelling) || isPaired(spelling)) continue;
    const folded = fold(spelling);
    rows.push(folded === spelling ? [folded, weight] : [folded, weight, spelling]);
  }
  return rows.sort(byKey);
}

export class Vocabulary {
  readonly #termOf: TermOf;
  readonly #terms = new Map<string, number>();
  readonly #words = new Map<string, Word>();
  readonly #tokens = new Map<string, Word[]>();
  #wordsInBook: Word[] = [];

  constructor(termOf: TermOf) {
    this.#termOf = termOf;
  }

  /** The numbers of the terms in some running text of a topic. */
  termsInText(texts: string[], topic: number): number[] {
    const terms: number[] = [];
    for (const text of texts) {
      this.#collect(tokensIn(text), topic, WEIGHTS.text, terms);
      for (const sign of signsIn(text)) terms.push(this.#numberOf(detached(sign)));
    }
    return terms;
  }

  /** As `termsInText`, and each two neighbours as one word, which is how people may type them. */
  termsInNames(names: string[], topic: number): number[] {
    const terms: number[] = [];
    for (const name of names) {
      const tokens = tokensIn(name);
      this.#collect(tokens, topic, WEIGHTS.name, terms);
      for (const sign of signsIn(name)) terms.push(this.#numberOf(detached(sign)));
      tokens.reduce((left, right) => {
        const pair = [wordsIn(left).at(-1) ?? '', wordsIn(right)[0] ?? ''];
        if (pair.every((word) => word.length > 1 && !isPaired(word))) {
          terms.push(this.#word(lowerCase(pair.join(''))).term);
        }
        return right;
      }, '');
    }
    return terms;
  }

  /** Each term with its number, sorted. */
  terms(): [string, number][] {
    return [...this.#terms].sort(byKey);
  }

  /** Gives the words of the topics since the last call. */
  endBook(): SortedRows['words'][] {
    const rows = rowsOf(this.#wordsInBook, 'weightInBook');
    for (const word of this.#wordsInBook) {
      word.weight += word.weightInBook;
      word.weightInBook = 0;
    }
    this.#wordsInBook = [];
    return rows;
  }

  /** The words of all the books that have ended. */
  words(): SortedRows['words'][] {
    return rowsOf(this.#words.values(), 'weight');
  }

  #collect(tokens: string[], topic: number, weight: number, terms: number[]): void {
    for (const token of tokens) {
      for (const word of this.#tokens.get(token) ?? this.#wordsOf(detached(token))) {
        terms.push(word.term);
        if (word.weightInBook === 0) this.#wordsInBook.push(word);
        if (word.lastTopic !== topic) word.weightInBook += weight;
        word.lastTopic = topic;
      }
    }
  }

  #wordsOf(token: string): Word[] {
    const words = piecesOf(token).map(({ word }) => this.#word(word));
    // A run of Chinese or Japanese is most of a sentence, and seldom comes again.
    if (!isPaired(token)) this.#tokens.set(token, words);
    return words;
  }

  #word(spelling: string): Word {
    let word = this.#words.get(spelling);
    if (!word) {
      const term = this.#numberOf(this.#termOf(spelling));
      word = { spelling, term, weight: 0, weightInBook: 0, lastTopic: -1 };
      this.#words.set(spelling, word);
    }
    return word;
  }

  #numberOf(term: string): number {
    const number = this.#terms.get(term) ?? this.#terms.size;
    if (number === this.#terms.size) this.#terms.set(term, number);
    return number;
  }
}
