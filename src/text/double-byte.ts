/** Single bytes in text of Japanese, Korean and Chinese code pages. */

import { decode, latin1, WESTERN } from './code-pages.ts';

/** A no-break space, ©, ® and ™, as a Western keyboard leaves them. */
const WESTERN_SIGNS = [0xa0, 0xa9, 0xae, 0x99];
const NO_BREAK_SPACE = 0xa0;
const SPACE = 0x20;
const SOME_KANA = 0xb1;
/** No second byte of a character is lower. */
const FIRST_TRAIL = 0x40;
const LONGEST_WORD = 256;
const GLANCE = 12;

/** What a sign becomes by itself: nothing, a private character, or a small kana out of place. */
const MISREAD = /[\ufffd\ue000-\uf8ff]|(?<![\uff66-\uff9f])[ｩｮ]/;
/** A sign that takes the first byte of the next word for its own second. */
const SIGN_BEFORE_WORD =
  /(?<![\x80-\xff][@-~]?)(?:(?<![A-Za-z])\xa9[A-Z][A-Za-z]{2}|\xa0[@-~\xa0]|(?<=[A-Za-z])\xae(?:[A-Z][A-Za-z]|[\xa4-\xc6][@-~](?![@-~])))/;
/** Big5 still makes characters when it is read out of step, but not its common ones. */
const COMMON_BIG5 = /^(?:[\xa1-\xc6][@-~\xa1-\xfe]){2,}[A-Za-z]*$/;
const MARK_AFTER_NAME = /[A-Za-z]\xae[\xa1-\xc6]/;

const isHalfWidthKana = (byte: number, encoding: string): boolean =>
  encoding === 'shift_jis' && byte >= 0xa1 && byte <= 0xdf;

function isLeadByte(byte: number, encoding: string): boolean {
  if (encoding === 'shift_jis' && byte >= NO_BREAK_SPACE && byte <= 0xdf) return false;
  return byte > 0x80 && byte < 0xff;
}

/** Whether the last character lacks its second byte. */
export function endsInLeadByte(bytes: Uint8Array, encoding: string): boolean {
  let leads = 0;
  while (isLeadByte(bytes[bytes.length - 1 - leads] ?? 0, encoding)) leads++;
  return leads % 2 === 1;
}

export function isSound(bytes: Uint8Array, encoding: string): boolean {
  return !/[\ufffd\ue000-\uf8ff]/.test(decode(bytes, encoding));
}

/** From `start` to the next byte that is surely a character by itself. */
function wordFrom(bytes: Uint8Array, start: number): Uint8Array {
  let end = start;
  while (end < start + LONGEST_WORD && (bytes[end] ?? 0) >= FIRST_TRAIL) end++;
  return bytes.subarray(start, end);
}

/** For a byte at which a character starts. `before` is the first byte of the one before. */
function isWesternSign(bytes: Uint8Array, at: number, before: number, encoding: string): boolean {
  const byte = bytes[at] ?? 0;
  const isSign = WESTERN_SIGNS.includes(byte);
  // These are the small forms of two kana, which only ever follow another.
  if (isHalfWidthKana(byte, encoding)) return isSign && !isHalfWidthKana(before, encoding);
  if (!isLeadByte(byte, encoding)) return byte === NO_BREAK_SPACE;
  if (!isSign) return false;
  const word = wordFrom(bytes, at);
  if (!isSound(word.subarray(0, 2), encoding)) return true;
  const around = String.fromCharCode(before) + latin1(word.subarray(0, 4));
  if (SIGN_BEFORE_WORD.exec(around)?.index === 1) return true;
  if (encoding === 'big5' && MARK_AFTER_NAME.exec(around)?.index === 0) {
    const [whole = '', rest = ''] = [0, 1].map((from) =>
      latin1(word.subarray(from, from + GLANCE)),
    );
    if (!COMMON_BIG5.test(whole) && COMMON_BIG5.test(rest)) return true;
  }
  return (
    word.length < LONGEST_WORD && !isSound(word, encoding) && isSound(word.subarray(1), encoding)
  );
}

/**
 * The text of `bytes`, with any Western signs among its double-byte characters put right.
 * `textBefore` is what precedes it on its line. Undefined where that does not mend it.
 */
export function withWesternSigns(
  bytes: Uint8Array,
  encoding: string,
  textBefore = '',
): string | undefined {
  const plain = decode(bytes, encoding);
  const mayJoinWord =
    encoding !== 'shift_jis' &&
    [SIGN_BEFORE_WORD, MARK_AFTER_NAME].some((sign) => sign.test(latin1(bytes)));
  if (!mayJoinWord && !MISREAD.test(plain)) return plain;
  let text = '';
  let start = 0;
  let before = /[\uff66-\uff9f]$/.test(textBefore) ? SOME_KANA : SPACE;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (isWesternSign(bytes, at, before, encoding)) {
      text += decode(bytes.subarray(start, at), encoding) + decode(Uint8Array.of(byte), WESTERN);
      start = at + 1;
      before = SPACE;
    } else {
      before = byte;
      if (isLeadByte(byte, encoding) && (bytes[at + 1] ?? 0) >= FIRST_TRAIL) at++;
    }
  }
  text += decode(bytes.subarray(start), encoding);
  const isBroken = text.includes('\ufffd') && (start === 0 || !/[\u3040-\ud7ff]{2}/.test(text));
  return isBroken ? undefined : text;
}
