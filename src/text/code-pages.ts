import { isAscii as isAsciiNatively, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { cached } from '../model/collections.ts';

export const WESTERN = 'windows-1252';
export const MAC_ROMAN = 'macintosh';

const ENCODING_OF_CHARSET: Readonly<Record<number, string>> = {
  0: WESTERN,
  77: MAC_ROMAN,
  128: 'shift_jis',
  129: 'euc-kr',
  134: 'gbk',
  136: 'big5',
  161: 'windows-1253',
  162: 'windows-1254',
  163: 'windows-1258',
  177: 'windows-1255',
  178: 'windows-1256',
  186: 'windows-1257',
  204: 'windows-1251',
  222: 'windows-874',
  238: 'windows-1250',
  255: 'cp437',
};

/** By the names that browsers use. Each stands for Microsoft's superset of the standard. */
const DOUBLE_BYTE: ReadonlyMap<number, string> = new Map([
  [932, 'shift_jis'],
  [936, 'gbk'],
  [949, 'euc-kr'],
  [950, 'big5'],
]);
const DOUBLE_BYTE_NAMES = new Set(DOUBLE_BYTE.values());

/** Spellings, without punctuation or a vendor's prefix, and the name that each stands for. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/^(125[0-8]|874)$/, 'windows-$1'],
  [/^(932|shiftjis|sjis|31j|kanji)$/, 'shift_jis'],
  [/^(936|gbk|gb2312|euccn)$/, 'gbk'],
  [/^(949|euckr|uhc|ksc5601(1987)?)$/, 'euc-kr'],
  [/^(950|big5)$/, 'big5'],
  [/^(ansi|latin1|iso88591|(us)?ascii)$/, WESTERN],
  [/^(10000|mac|macroman|macintosh)$/, MAC_ROMAN],
  [/^(65001|utf8)$/, 'utf-8'],
  [/^(1200|utf16|utf16le|ucs2)$/, 'utf-16le'],
  [/^(1201|utf16be)$/, 'utf-16be'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^koi8([ru])$/, 'koi8-$1'],
  [/^(\d+)$/, 'cp$1'],
];

const SINGLE_BYTE = /^(windows-(125.|874)|iso-8859-.+|koi8-.|macintosh|cp[478]..)$/;

/** Up to this length, going through bytes one by one beats a call into the runtime. */
const SHORT_RUN = 12;

let library: typeof Iconv | undefined;
const iconv = (): typeof Iconv =>
  (library ??= createRequire(import.meta.url)('iconv-lite') as typeof Iconv);

/** The library's `big5` is Hong Kong's, which gives other characters to some of Windows' codes. */
const libraryName = (encoding: string): string => (encoding === 'big5' ? 'cp950' : encoding);

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function isAscii(bytes: Uint8Array): boolean {
  if (bytes.length > 2 * SHORT_RUN) return isAsciiNatively(bytes);
  for (let at = 0; at < bytes.length; at++) if ((bytes[at] ?? 0) >= 0x80) return false;
  return true;
}

export function isPrintableAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 0x20 || byte > 0x7e) return false;
  }
  return true;
}

export function isDoubleByte(encoding: string): boolean {
  return DOUBLE_BYTE_NAMES.has(encoding);
}

/** Each byte as the character of the same number. */
export function latin1(bytes: Uint8Array): string {
  if (bytes.length > SHORT_RUN) return asBuffer(bytes).toString('latin1');
  let text = '';
  for (let at = 0; at < bytes.length; at++) text += String.fromCharCode(bytes[at] ?? 0);
  return text;
}

const tables = new Map<string, Uint16Array>();

function tableOf(encoding: string): Uint16Array {
  return cached(tables, encoding, () => {
    const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    return Uint16Array.from(iconv().decode(everyByte, encoding), (text) => text.charCodeAt(0));
  });
}

function decodeSingleByte(bytes: Uint8Array, table: Uint16Array): string {
  const units = Buffer.allocUnsafe(2 * bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    const unit = table[bytes[at] ?? 0] ?? 0;
    units[2 * at] = unit;
    units[2 * at + 1] = unit >> 8;
  }
  return units.toString('utf16le');
}

/** A byte that means nothing in the encoding gives U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string {
  if (isAscii(bytes) && !encoding.startsWith('utf-16')) return latin1(bytes);
  if (encoding === 'utf-8') return asBuffer(bytes).toString('utf8');
  if (SINGLE_BYTE.test(encoding)) {
    return decodeSingleByte(bytes, tableOf(encoding));
  }
  return iconv().decode(asBuffer(bytes), libraryName(encoding));
}

/** A character that the encoding lacks gives a question mark. */
export function encode(text: string, encoding: string): Uint8Array {
  const plain = !/[\u0080-\uffff]/.test(text) && !encoding.startsWith('utf-16');
  return new Uint8Array(
    plain ? Buffer.from(text, 'latin1') : iconv().encode(text, libraryName(encoding)),
  );
}

/** The name of one of Windows' ANSI code pages. */
export function encodingOfCodePage(codePage: number): string {
  return DOUBLE_BYTE.get(codePage) ?? `windows-${codePage}`;
}

/** The code page of a Windows font charset. DEFAULT (1) and SYMBOL (2) name none. */
export function encodingOfCharset(charset: number): string | undefined {
  return ENCODING_OF_CHARSET[charset];
}

/** The one name of an encoding, however a user spells it, or undefined where it is unknown. */
export function canonicalEncoding(name: string): string | undefined {
  const typed = name.trim().toLowerCase();
  const bare = typed.replace(/[^a-z0-9]/g, '').replace(/^(windows|win|codepage|cp|ms|ibm|dos)/, '');
  const [pattern, spelling] = SPELLINGS.find(([candidate]) => candidate.test(bare)) ?? [];
  const canonical = pattern && spelling ? bare.replace(pattern, spelling) : typed;
  // The library also knows encodings of bytes as text, and some in which ASCII is not itself.
  const isForText = pattern !== undefined || /^(mac[a-z]+|euc-?jp|gb18030|tis-?620)$/.test(typed);
  return isForText && iconv().encodingExists(canonical) ? canonical : undefined;
}

/** In UTF-16, the high bytes of spaces, digits and line ends are zero in any language. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length & ~1, 4096);
  let little = 0;
  let big = 0;
  for (let at = 0; at < length; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) little++;
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big++;
  }
  if (Math.abs(little - big) <= length / 20) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** Reads a text file however an editor saved it. `fallbackEncoding` is for one that is not Unicode. */
export function decodeMarkedText(bytes: Uint8Array, fallbackEncoding: string): string {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return decode(bytes.subarray(2), 'utf-16le');
  if (first === 0xfe && second === 0xff) return decode(bytes.subarray(2), 'utf-16be');
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    return decode(bytes.subarray(3), 'utf-8');
  }
  return decode(bytes, unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : fallbackEncoding));
}
