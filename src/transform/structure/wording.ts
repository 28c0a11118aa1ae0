/** What the shape of some words says about them, whatever their language. */

import { columnCount } from '../inlines.ts';
import { LONGEST_LABEL } from '../thresholds.ts';

/** Three dots lead on to what follows. */
const SENTENCE_END = /(?:(?<!\.\.|\. )\.|[,;。、،])$/;
/** The syntax of a command, or a term that is being defined. */
const SYNTAX = /^(?!v\d)[\p{Ll}_/#-]|^\*?\.\w|[[\]{}=|<>;@\\]|\w\((?!s\))/u;
const KEY_NAME = /^(?:F\d\d?|\p{Lu}{2,}(?:[-+]\p{Lu}[\p{Lu}\d]*)+|\p{L}+(?: ?\+ ?\S+)+):?$/u;
const NAMED_KEY =
  /^(?:(?:ctrl|alt|shift|strg)[-+]\S+|esc|enter|backspace|spacebar|pg ?(?:up|dn)|page (?:up|down)|(?:up|down|left|right) arrow):?$/i;
/** East Asian books put the name of a button or a box in brackets. */
const NAMED_CONTROL = /\[(?=[^[\]]{0,40}[\u3040-\u9fff\uff66-\uff9f])[^[\]]{1,60}\]/g;
const LINED_UP = /\S {3,}\S.* {3,}\S|\p{L} {8,}\p{L}/u;
const FIVE_WORDS = /(?:^|\s)(?:\p{L}[\p{Ll}\p{Lo}'’-]{0,24}[,.:]? +){4}\p{L}/u;
/** Scripts that put no space between words. */
export const UNSPACED = /[\u0e00-\u0e7f\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/;
const UNSPACED_WORDS = new RegExp(`${UNSPACED.source}{5}`);

// An anchor at the end alone would have the whole text searched.
export const endsSentence = (text: string): boolean => SENTENCE_END.test(text.slice(-3));
export const leadsOn = (text: string): boolean => text.endsWith(':') || text.endsWith('：');
export const isSyntax = (text: string): boolean =>
  SYNTAX.test(text.includes('[') ? text.replace(NAMED_CONTROL, '') : text) ||
  KEY_NAME.test(text) ||
  NAMED_KEY.test(text);
export const isProse = (text: string): boolean =>
  FIVE_WORDS.test(text) || UNSPACED_WORDS.test(text);

export function isShort(text: string, columns = LONGEST_LABEL): boolean {
  return 2 * text.length <= columns || (text.length <= columns && columnCount(text) <= columns);
}

/** Short enough for a heading, and with a word in it. */
export function isLabel(text: string): boolean {
  return isShort(text) && /\p{L}/u.test(text) && !(text.includes('   ') && LINED_UP.test(text));
}

/** A label that is neither a sentence nor syntax. */
export function readsAsHeading(text: string): boolean {
  return isLabel(text) && !endsSentence(text) && !isSyntax(text);
}

/** Words in capitals, as against one abbreviation or the name of a constant. */
export function isInCapitals(text: string): boolean {
  return /^[\p{Lu}\d &'’,/?!:-]+$/u.test(text) && /\p{Lu}{4}/u.test(text);
}

/** As in "Cut or Copy", where it is in plainer type than the names. */
export const isJoiningWord = (text: string): boolean =>
  text.length <= 5 && /^ \p{Ll}{1,3} $/u.test(text);
