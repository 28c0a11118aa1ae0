/** The syntax of WinHelp's macro language. Nothing here knows what a macro means. */

import { FormatError } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';

export interface Call {
  /** As the author spelt it. */
  name: string;
  args: Argument[];
}

/** Quoted strings, numbers and bare words are all strings, and an empty slot is the empty one. */
export type Argument = string | Call;

export interface Chain {
  calls: Call[];
  /** What stopped the reading after those calls. */
  fault?: FormatError;
}

const NAME = /[A-Za-z_][\w.]*/y;
const CALL_START = /[A-Za-z_][\w.]*\s*\(/y;
const BLANKS = /\s*/y;
const SEPARATORS = /[\s;:,]*/y;
const BARE_WORD = /[^,)]*/y;
const ARGUMENT_END = /\s*(?:[,)]|$)/y;
const PLAIN_TEXT = /[^\\"`'‘’“”]*/y;
const ESCAPABLE = /[\\"`']/y;
const LETTER = /\p{L}/uy;

/** Each opening quote and its closing one. Word processors put in the curly ones. */
const QUOTES: Readonly<Record<string, string>> = {
  '"': '"',
  '`': "'",
  "'": "'",
  '‘': '’',
  '“': '”',
};

/** The end of the text closes whatever is open, since compilers cut long macros short. */
class Parser {
  readonly #source: string;
  #position = 0;

  constructor(source: string) {
    this.#source = source;
  }

  /** Undefined at the end of the chain. */
  nextCall(): Call | undefined {
    this.#take(SEPARATORS);
    return this.#position < this.#source.length ? this.#call(1) : undefined;
  }

  #call(depth: number): Call {
    checkLimit('nesting', depth);
    const name = this.#take(NAME);
    if (name === '') throw this.#unexpected('a name');
    this.#take(BLANKS);
    if (!this.#skip('(')) return { name, args: [] };
    this.#take(BLANKS);
    if (this.#skip(')')) return { name, args: [] };
    const args: Argument[] = [];
    do {
      args.push(this.#argument(depth));
      this.#take(BLANKS);
    } while (this.#skip(','));
    if (this.#skip(')') || this.#position >= this.#source.length) return { name, args };
    throw this.#unexpected('"," or ")"');
  }

  #argument(depth: number): Argument {
    this.#take(BLANKS);
    const opening = this.#source.charAt(this.#position);
    const closing = QUOTES[opening];
    if (closing !== undefined) return this.#string(opening, closing);
    if (this.#isAt(CALL_START)) return this.#call(depth + 1);
    return this.#take(BARE_WORD).trim();
  }

  #string(opening: string, closing: string): string {
    let text = '';
    let depth = 0;
    this.#position++;
    for (;;) {
      text += this.#take(PLAIN_TEXT);
      let character = this.#source.charAt(this.#position++);
      if (character === '') return text;
      if (character === '\\') {
        // Authors write paths with single backslashes, so only these few are escaped.
        character = this.#take(ESCAPABLE) || character;
      } else if (character === closing) {
        if (depth === 0 && this.#isAt(ARGUMENT_END)) return text;
        // Before a letter it is an apostrophe, as in `What's new'.
        if (depth > 0 && !this.#isAt(LETTER)) depth--;
      } else if (character === opening) {
        depth++;
      }
      text += character;
    }
  }

  #isAt(pattern: RegExp): boolean {
    pattern.lastIndex = this.#position;
    return pattern.test(this.#source);
  }

  #take(pattern: RegExp): string {
    if (!this.#isAt(pattern)) return '';
    const start = this.#position;
    this.#position = pattern.lastIndex;
    return this.#source.slice(start, this.#position);
  }

  #skip(character: string): boolean {
    const isThere = this.#source[this.#position] === character;
    if (isThere) this.#position++;
    return isThere;
  }

  #unexpected(wanted: string): FormatError {
    return new FormatError(`${wanted} is missing at character ${this.#position + 1}`);
  }
}

export function parseChain(source: string): Chain {
  const parser = new Parser(source);
  const calls: Call[] = [];
  try {
    for (let call = parser.nextCall(); call; call = parser.nextCall()) calls.push(call);
    return { calls };
  } catch (fault) {
    if (!(fault instanceof FormatError)) throw fault;
    return { calls, fault };
  }
}
