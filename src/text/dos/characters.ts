/** Text as a PC's screen showed it, where the codes below 32 are pictures. */

import { decode, isDoubleByte } from '../code-pages.ts';

/** Follows a character that takes two columns, so that places in a string are columns. */
export const SECOND_HALF = '\0';

const PICTURES = ' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
/** Double-byte code pages have no room above 127 for narrow box lines, and keep them here. */
const PICTURES_OF: Readonly<Record<string, string>> = {
  shift_jis: ' ┌┐└┘│─↓◘○◙♂♀♪■☼┼◄↕‼▓┴┬┤↑├░↵↑│→←',
  'euc-kr': ' ┌┐└┘│─•◘○◙♂♀♪♫☼┼◄↕‼¶┴┬┤↑├→←∟↔▲▼',
};

/** With a `SECOND_HALF` after each wide character. */
export function decodeColumns(bytes: Uint8Array, encoding: string): string {
  const pictures = PICTURES_OF[encoding] ?? PICTURES;
  const text = decode(bytes, encoding);
  return isDoubleByte(encoding)
    ? text.replace(/[^ -~\uff61-\uff9f\ufffd]/g, (sign) =>
        sign > '\x7f' ? sign + SECOND_HALF : (pictures[sign.charCodeAt(0)] ?? '⌂'),
      )
    : text.replace(/[^ -~\x80-\uffff]/g, (sign) => pictures[sign.charCodeAt(0)] ?? '⌂');
}

export const withoutHalves = (columns: string): string => columns.replaceAll(SECOND_HALF, '');

export function decodeScreenText(bytes: Uint8Array, encoding: string): string {
  return withoutHalves(decodeColumns(bytes, encoding));
}
