/** Numbers the terms of one language, and keeps the words that they came from. */

import { fold } from '../../shared/fold.ts';
import type { SortedRows } from '../../shared/search/tables.ts';
import type { TermOf } from '../../shared/search/terms.ts';
import { isPaired, lowerCase, piecesOf, tokensIn, wordsIn } from '../../shared/search/tokens.ts';
import { byKey } from './shards.ts';

interface Word {
  term: number;
  weight: number;
  lastTopic: number;
}

/** What a topic adds to the weight of a word, which decides between completions and corrections. */
const WEIGHTS = { name: 8, text: 1 };

/** A slice of a string keeps all of that string alive, and a key must not keep a topic's text. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

export class Vocabulary {
  readonly #termOf: TermOf;
  readonly #terms = new Map<string, number>();
  readonly #words = new Map<string, Word>();
  readonly #tokens = new Map<string, Word[]>();

  constructor(termOf: TermOf) {
    this.#termOf = termOf;
  }

  /** The numbers of the terms in some running text of a topic. */
  termsInText(texts: string[], topic: number): number[] {
    const terms: number[] = [];
    for (const text of texts) this.#collect(tokensIn(text), topic, WEIGHTS.text, terms);
    return terms;
  }

  /** As `termsInText`, and each two neighbours as one word, which is how people may type them. */
  termsInNames(names: string[], topic: number): number[] {
    const terms: number[] = [];
    for (const name of names) {
      const tokens = tokensIn(name);
      this.#collect(tokens, topic, WEIGHTS.name, terms);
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

  /** The words that can be offered for a part of one or a misspelt one, sorted. */
  words(): SortedRows['words'][] {
    const rows: SortedRows['words'][] = [];
    for (const [word, { weight }] of this.#words) {
      if (weight === 0 || word.length < 2 || /^\d/.test(word) || isPaired(word)) continue;
      const folded = fold(word);
      rows.push(folded === word ? [word, weight] : [folded, weight, word]);
    }
    return rows.sort(byKey);
  }

  #collect(tokens: string[], topic: number, weight: number, terms: number[]): void {
    for (const token of tokens) {
      for (const word of this.#tokens.get(token) ?? this.#wordsOf(detached(token))) {
        terms.push(word.term);
        if (word.lastTopic !== topic) word.weight += weight;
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
      const text = this.#termOf(spelling);
      const term = this.#terms.get(text) ?? this.#terms.size;
      this.#terms.set(text, term);
      this.#words.set(spelling, (word = { term, weight: 0, lastTopic: -1 }));
    }
    return word;
  }
}
