/** The signs of programming languages and command lines, which cutting text into words drops. */

const SIGN = String.raw`[!#$%&*+\-/:<=>?@\\^|~]`;
const WORD = String.raw`[\w\u00c0-\uffff]`;

/**
 * A word after a sign (`#if`, `/v`, `__FILE__`), or signs that no word follows (`||`, `C++`).
 * It is run over all text, so it does without the slow Unicode classes.
 */
export const SIGNED = new RegExp(
  [
    String.raw`(?<!${WORD}|${SIGN})(?:[#$%@/]|--?|_+)[a-z]\w{0,46}`,
    String.raw`(?<!${SIGN})(?!(?<=\S)[!?:/\-](?!${SIGN}))${SIGN}{1,3}(?!\w|${SIGN})`,
    String.raw`\[\]`,
  ].join('|'),
  'gi',
);

/** Each is its own term. */
export const signsIn = (text: string): string[] =>
  text.match(SIGNED)?.map((sign) => sign.toLowerCase()) ?? [];
