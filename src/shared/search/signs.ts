/** The signs of programming languages and command lines, which cutting text into words drops. */

const SIGNS = String.raw`!#$%&*+\-/:<=>?@\\^|~`;
const SIGN = `[${SIGNS}]`;
const WORD = String.raw`[\w\u00c0-\uffff]`;

/** What may follow the first character, which each of these looks back at. */
const ENDINGS = [
  // A word after a sign: `#if`, `/v`, `--all`, `__FILE__`.
  String.raw`(?<!(?:${WORD}|${SIGN}).)(?:(?<=[#$%@/])|(?<=-)-?|(?<=_)_*)[A-Za-z]\w{0,46}`,
  // Signs that no word follows, as in `a || b` and `C++`, but not the end of a clause.
  String.raw`(?<=${SIGN})(?<!${SIGN}.)(?:${SIGN}{1,2}|(?<!\S[!?:/\-]))(?!\w|${SIGN})`,
  String.raw`(?<=\[)\]`,
];

/** It is run over all text, so it begins with one plain class, which is quick to scan for. */
export const SIGNED = new RegExp(`[${SIGNS}_[](?:${ENDINGS.join('|')})`, 'g');

/** Each is its own term. */
export const signsIn = (text: string): string[] =>
  text.match(SIGNED)?.map((sign) => sign.toLowerCase()) ?? [];
