import { describe, expect, it } from 'vitest';
import { canonicalEncoding, decode, encode } from '../../src/text/code-pages.ts';
import { symbolFontDecoder } from '../../src/text/symbol-fonts.ts';
import { PROSE } from '../builders/prose.ts';

describe('code pages', () => {
  it.each([
    ['windows-1252', [0x93, 0x99, 0x81], '“™\ufffd'],
    ['windows-1251', [0xdf], 'Я'],
    ['shift_jis', [0x95, 0x5c, 0x87, 0x40], '表①'],
    ['big5', [0xf9, 0xfe], '▓'],
    ['euc-kr', [0x8c, 0x63], '똠'],
  ])("reads Microsoft's form of %s", (encoding, bytes, text) => {
    expect(decode(Uint8Array.from(bytes), encoding)).toBe(text);
  });

  it.each(PROSE)('writes and reads back %s', (_, encoding, text) => {
    expect(decode(encode(text, encoding), encoding)).toBe(text);
  });

  it.each([
    ['CP1251', 'windows-1251'],
    [' 1250 ', 'windows-1250'],
    ['Shift-JIS', 'shift_jis'],
    ['windows-949', 'euc-kr'],
    ['GB2312', 'gbk'],
    ['latin1', 'windows-1252'],
    ['ibm866', 'cp866'],
    ['KOI8_R', 'koi8-r'],
    ['base64', undefined],
    ['9999', undefined],
  ])('takes the name "%s" for %s', (typed, name) => {
    expect(canonicalEncoding(typed)).toBe(name);
  });
});

describe('symbolFontDecoder', () => {
  it.each([
    ['Symbol', 'abW \xb7\xde\xa3\xe4\x95\xfe', 'αβΩ •⇒≤™•⎭'],
    ['WingDings', 'Jl\x9f\xa7\xd8\xe0\xfc\xfe', '☺●•▪➢→✓☑'],
    ['Wingdings 2', 'PR', '✓☑'],
    ['Wingdings 3', 'pu', '▲▶'],
    ['Webdings', '4ar\xff', '▶✔✕🕊'],
    ['Monotype Sorts', '4n\xd4', '✔■➔'],
    ['Marlett', 'r\xff', '✕▫'],
  ])('reads %s as Unicode', (face, bytes, text) => {
    expect(symbolFontDecoder(face)?.(Buffer.from(bytes, 'latin1'))).toBe(text);
  });

  it('leaves other fonts alone', () => {
    expect(symbolFontDecoder('Segoe UI Symbol')).toBeUndefined();
  });
});
