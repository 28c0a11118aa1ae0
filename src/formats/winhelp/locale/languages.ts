/** Windows' language ids, and the code page that goes with each. */

import { WESTERN } from '../../../text/code-pages.ts';

export interface WindowsLanguage {
  tag: string;
  encoding: string;
}

/** A key is a primary language id, or a whole LCID where a variant differs from the rest. */
const TAGS_BY_ENCODING: Readonly<Record<string, Readonly<Record<number, string>>>> = {
  [WESTERN]: {
    0x03: 'ca',
    0x06: 'da',
    0x07: 'de',
    0x09: 'en',
    0x0a: 'es',
    0x0b: 'fi',
    0x0c: 'fr',
    0x0f: 'is',
    0x10: 'it',
    0x13: 'nl',
    0x14: 'nb',
    0x16: 'pt',
    0x1d: 'sv',
    0x21: 'id',
    0x2d: 'eu',
    0x36: 'af',
    0x38: 'fo',
    0x3e: 'ms',
    0x41: 'sw',
    0x56: 'gl',
    0x0814: 'nn',
  },
  'windows-1250': {
    0x05: 'cs',
    0x0e: 'hu',
    0x15: 'pl',
    0x18: 'ro',
    0x1a: 'hr',
    0x1b: 'sk',
    0x1c: 'sq',
    0x24: 'sl',
    0x081a: 'sr',
    0x141a: 'bs',
  },
  'windows-1251': {
    0x02: 'bg',
    0x19: 'ru',
    0x22: 'uk',
    0x23: 'be',
    0x2f: 'mk',
    0x3f: 'kk',
    0x0c1a: 'sr',
  },
  'windows-1253': { 0x08: 'el' },
  'windows-1254': { 0x1f: 'tr', 0x2c: 'az' },
  'windows-1255': { 0x0d: 'he' },
  'windows-1256': { 0x01: 'ar', 0x20: 'ur', 0x29: 'fa' },
  'windows-1257': { 0x25: 'et', 0x26: 'lv', 0x27: 'lt' },
  'windows-1258': { 0x2a: 'vi' },
  'windows-874': { 0x1e: 'th' },
  shift_jis: { 0x11: 'ja' },
  'euc-kr': { 0x12: 'ko' },
  gbk: { 0x04: 'zh-CN' },
  big5: { 0x0404: 'zh-TW', 0x0c04: 'zh-TW', 0x1404: 'zh-TW' },
};

const LANGUAGES = new Map(
  Object.entries(TAGS_BY_ENCODING).flatMap(([encoding, tags]) =>
    Object.entries(tags).map(([id, tag]) => [Number(id), { tag, encoding }] as const),
  ),
);

export function languageOfLcid(lcid: number): WindowsLanguage | undefined {
  return LANGUAGES.get(lcid) ?? LANGUAGES.get(lcid & 0x3ff);
}

/** `pt-BR` has the code page of `pt`. */
export function encodingOfLanguage(tag: string): string | undefined {
  const languages = [...LANGUAGES.values()];
  const find = (wanted: string): WindowsLanguage | undefined =>
    languages.find((language) => language.tag.toLowerCase() === wanted.toLowerCase());
  return (find(tag) ?? find(tag.replace(/-.*/, '')))?.encoding;
}
