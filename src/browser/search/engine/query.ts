/** Works out which terms of the index a query asks for. */

import { fold } from '../../../shared/fold.ts';
import { baseLanguage } from '../../../shared/language-tag.ts';
import { isPaired, lowerCase, partsOf, tokensIn, wordsIn } from '../../../shared/search/tokens.ts';
import type { Shelf } from './shelf.ts';
import { completions, correction, otherEndings, splitInTwo } from './spelling.ts';
import { compounds, type Dictionary, usualSpelling, withAccents } from './spelling.ts';
import { readTyped, type Typed, typedWords } from './typed.ts';

/** A `slip` is one letter away. A `repair` is bolder: two letters, or a word cut up. */
export type GuessKind = 'completion' | 'slip' | 'repair';

export interface QueryWord extends Typed {
  /** In lower case, and corrected. */
  word: string;
  /** The terms that are this word. Empty where no topic has it. */
  terms: string[];
  /** The terms that it may be short for. They count for less. */
  relatives: string[];
  /** Set where no topic has what was typed, and `terms` are what it may mean. */
  guess?: { kind: GuessKind; typed: string };
}

/** Neighbouring words of the query, as the one term that some topics have for them. */
export interface Join {
  term: string;
  words: QueryWord[];
}

export interface Query {
  words: QueryWord[];
  joins: Join[];
  /** The keys of the phrases in quotes. */
  phrases: string[];
  /** The query with its slips corrected. */
  text: string;
}

const SHORTEST_ABBREVIATION = 3;
const MOST_SIGNED_COMPLETIONS = 10;
/** Each word has a bit in a number. */
const MOST_WORDS = 30;
/** Languages that write compounds as one word. */
const COMPOUNDING = new Set('da de et fi hu nb nl nn no sv'.split(' '));

export class QueryReader {
  constructor(
    private readonly shelf: Shelf,
    private readonly dictionary: Dictionary,
  ) {}

  async read(text: string): Promise<Query> {
    const { typed, phrases } = readTyped(text, this.dictionary.stopWords);
    const found = await Promise.all(
      typed.map((word) => (word.isSign ? this.lookUpSign(word) : this.lookUp(word))),
    );
    const joined = new Set((await this.joinsOf(found, text)).flatMap((join) => join.words));
    const words: QueryWord[] = [];
    let corrected = text;
    for (const word of found) {
      const { written, terms, isMinor, isRequired, isSign, isOwner } = word;
      const isSettled = terms.length > 0 || isMinor || isRequired || isSign || joined.has(word);
      const repaired = isSettled || isPaired(written) ? undefined : await this.repair(written);
      const guess = { kind: repaired?.isSlip ? 'slip' : 'repair', typed: word.word } as const;
      if (!repaired) words.push(word);
      else if (repaired.isOneOf) {
        words.push({ ...word, guess, terms: repaired.words.map(this.shelf.index.termOf) });
      } else {
        const parts = repaired.words.join(' ');
        const whole = new RegExp(`(?<!\\p{LC})${written}(?!\\p{LC})`, 'u');
        if (repaired.isCorrection) corrected = corrected.replace(whole, parts);
        for (const part of typedWords(parts, this.dictionary.stopWords)) {
          words.push({ ...(await this.lookUp({ ...part, isOwner })), guess });
        }
      }
    }
    words.splice(MOST_WORDS);
    return { words, joins: await this.joinsOf(words, text), phrases, text: corrected };
  }

  private async known(terms: string[]): Promise<string[]> {
    const distinct = [...new Set(terms)];
    const held = await Promise.all(distinct.map((term) => this.shelf.holds(term)));
    return distinct.filter((_, position) => held[position]);
  }

  /** The other words that are this one: with accents, or inflected where no stemmer tells. */
  private async formsOf(folded: string, { isRequired }: Typed): Promise<string[]> {
    const forms = await withAccents(this.dictionary, folded);
    if (isRequired || this.shelf.index.manifest.hasStemmer) return forms;
    return [...forms, ...(await otherEndings(this.dictionary, folded))];
  }

  private async relativesOf(folded: string, typed: Typed): Promise<string[]> {
    const { dictionary } = this;
    if (typed.isRequired) return [];
    if (typed.isMinor || folded.length < SHORTEST_ABBREVIATION) {
      return typed.isLast ? completions(dictionary, folded) : [];
    }
    const isCompounding = COMPOUNDING.has(baseLanguage(this.shelf.index.language));
    return [
      ...(await completions(dictionary, folded)),
      ...(await usualSpelling(dictionary, folded)),
      ...(isCompounding ? await compounds(dictionary, folded) : []),
    ];
  }

  private async lookUp(typed: Typed): Promise<QueryWord> {
    const { index } = this.shelf;
    const word = lowerCase(typed.written);
    const folded = fold(word);
    const [forms, related] = await Promise.all([
      isPaired(word) ? [] : this.formsOf(folded, typed),
      isPaired(word) ? [] : this.relativesOf(folded, typed),
      // Asked for early, so that it loads beside the words.
      index.postings(index.termOf(word)),
    ]);
    const terms = await this.known([word, ...forms].map(index.termOf));
    const others = [...new Set(related.map(index.termOf))].filter((term) => !terms.includes(term));
    if (terms.length > 0 || others.length === 0)
      return { ...typed, word, terms, relatives: others };
    const guess = { kind: 'completion', typed: word } as const;
    return { ...typed, word, terms: others, relatives: [], guess };
  }

  /** `#ifd` stands for `#ifdef`, but `|` not for `||`. */
  private async lookUpSign(typed: Typed): Promise<QueryWord> {
    const word = typed.written.toLowerCase();
    let terms = await this.known([word]);
    if (terms.length === 0 && /\w/.test(word)) {
      const rows = await this.shelf.index.terms.from(word);
      terms = (await this.known(rows.map(([term]) => term))).slice(0, MOST_SIGNED_COMPLETIONS);
    }
    return { ...typed, word, terms, relatives: [] };
  }

  /** What to look for in place of a word that no topic has. */
  private async repair(
    written: string,
  ): Promise<{ words: string[]; isCorrection?: true; isSlip?: true; isOneOf?: true } | undefined> {
    const { dictionary } = this;
    const folded = fold(lowerCase(written));
    const near = /\d/.test(folded) ? undefined : await correction(dictionary, folded);
    if (near?.slips === 1) return { words: [near.word], isCorrection: true, isSlip: true };
    const halves = await splitInTwo(dictionary, folded);
    if (halves.length > 0) return { words: halves };
    const longer = await compounds(dictionary, folded);
    if (longer.length > 0) return { words: longer, isOneOf: true };
    if (near) return { words: [near.word], isCorrection: true };
    const parts = partsOf(written);
    return parts.length > 1 ? { words: parts } : undefined;
  }

  private async joinsOf(all: QueryWord[], text: string): Promise<Join[]> {
    const words = all.filter(({ isSign }) => !isSign);
    const runs = words.slice(1).map((_, position) => words.slice(position, position + 2));
    // A name such as `MAX_PATH_LENGTH` is a term too.
    for (const parts of tokensIn(text).map((token) => wordsIn(token).map(lowerCase))) {
      const start = words.findIndex((_, at) => parts.every((p, n) => words[at + n]?.word === p));
      if (parts.length > 2 && start >= 0) runs.push(words.slice(start, start + parts.length));
    }
    const joins = runs
      .filter((run) => run.every(({ word }) => !isPaired(word)))
      .map(async (run) => {
        const whole = lowerCase(run.map(({ word }) => word).join(''));
        const terms = await this.known([this.shelf.index.termOf(whole)]);
        return terms.map((term) => ({ term, words: run }));
      });
    return (await Promise.all(joins)).flat();
  }
}
