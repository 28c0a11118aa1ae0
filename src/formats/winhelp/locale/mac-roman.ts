/** Text from a Macintosh, pasted into a Western file without conversion. */

import { decode, latin1, MAC_ROMAN, WESTERN } from '../../../text/code-pages.ts';
import { likelihood } from '../../../text/guess/likelihood.ts';

/** What ® ™ ’ “…” – — é and • become, where no Western text would have them. */
const TELLTALES = [
  /^(?!.*¨\p{L}).*[A-Za-z][\d./ ]{0,5}(?<! )¨/su,
  /(?:[a-z]{4}|[A-Z]{2})ª/,
  /[a-z][ÕÐÑŽ]|\b[A-Z]Õ[a-z]/,
  /Ò[A-Za-z][^ÒÓ]{0,80}[a-z.,!?]Ó/,
  /[a-z] Ð [a-z]|[\dA-Z]Ð\d/,
  /[a-z]{3}¨[A-Z][a-z]/,
  /¥ ?\p{L}{2}[^¥]{10,400}¥ ?\p{L}{2}/u,
];

/** What á, à, â, ä, ã, é, è, ê, ç, ò and ü become inside a word. */
const LETTER_TELLTALE = /[a-z][‡ˆ‰Š‹Ž\ufffd˜Ÿ][a-z]/;
/** Curly quotes and dashes, which in Mac Roman would be accented letters. */
const WINDOWS_PUNCTUATION = /[\x85\x91-\x97]/;

/** More of them than this make a table of characters, which has any byte next to any other. */
const MOST_SPECIAL_CHARACTERS = 30;

/** The bytes of those telltales. A passage without one needs no closer look. */
export const mayShowMacRoman = (bytes: Uint8Array): boolean =>
  /[\xa8\xaa\xd5\xd0\xd1\x8e\xd2\xa5]/.test(latin1(bytes));

/** `text` is a passage as Windows reads it. */
export function showsMacRoman(text: string): boolean {
  const isTable = new Set(text.match(/[^\0-\x7f]/g)).size > MOST_SPECIAL_CHARACTERS;
  return !isTable && TELLTALES.some((telltale) => telltale.test(text));
}

/** Whether some words, each followed by a space, are in a language of Mac Roman's accents. */
export function hasMacRomanLetters(words: Uint8Array): boolean {
  return (
    LETTER_TELLTALE.test(decode(words, WESTERN)) &&
    new Set(words.filter((byte) => byte >= 0x80)).size <= MOST_SPECIAL_CHARACTERS &&
    (likelihood(words, MAC_ROMAN) ?? 0) > (likelihood(words, WESTERN) ?? 0)
  );
}

/** Such passages were often edited on Windows afterwards, so each word is judged by itself. */
export function decodeWesternOrMac(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[^\0- ]+/g, (word) => {
    if (!/[\x80-\xff]/.test(word)) return word;
    const spaced = Buffer.from(`${word} `, 'latin1');
    const isMac =
      !WINDOWS_PUNCTUATION.test(word) &&
      (likelihood(spaced, MAC_ROMAN) ?? 0) > (likelihood(spaced, WESTERN) ?? 0);
    return decode(spaced.subarray(0, -1), isMac ? MAC_ROMAN : WESTERN);
  });
}
