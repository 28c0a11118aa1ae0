import { describe, expect, it } from 'vitest';
import { encode } from '../../../../src/text/code-pages.ts';
import { proseIn } from '../../../builders/prose.ts';
import { stringZ } from '../../../builders/winhelp/container.ts';
import { fontFile } from '../../../builders/winhelp/fonts.ts';
import { systemRecord } from '../../../builders/winhelp/help-file.ts';
import { font, paragraph } from '../../../builders/winhelp/text.ts';
import { read } from '../support.ts';
import { readGuessing, textsOf } from './support.ts';

const FILES = [
  ['ja', 'shift_jis', 0x411, 128],
  ['ko', 'euc-kr', 0x412, 129],
  ['zh-CN', 'gbk', 0x804, 134],
  ['zh-TW', 'big5', 0x404, 136],
];

describe.each(FILES)('a file in %s', (language, encoding, lcid, charset) => {
  const options = { lcid, faces: { Mincho: charset, Times: 0 } };
  const prose = { title: 'A', body: [paragraph(font(0), encode(proseIn(language), encoding))] };
  const word = proseIn(language)
    .replace(/[\0-\u3040]/g, '')
    .slice(0, 4);
  const withSigns = (text) =>
    Buffer.concat(
      text.split(/([©®\xa0])/).map((part, at) => encode(part, at % 2 ? 'windows-1252' : encoding)),
    );
  const textOf = async (...items) =>
    textsOf(
      (await readGuessing([prose, { title: 'B', body: [paragraph(...items)] }], options)).book,
    )[1];

  it.each([
    `${word} © 1997 Lantern`,
    `${word} ©Lantern Ltd`,
    `Lantern® ${word}`,
    `Lantern®${word}`,
    `Lantern®NT ${word}`,
    `Lantern®${proseIn(language)
      .replace(/[\0-\u3040]/g, '')
      .slice(0, 30)}OK`,
    `Lantern\xa0Pro ${word}`,
    `${word}\xa0${word}`,
  ])('keeps the Western sign in %s', async (text) =>
    expect(await textOf(font(0), withSigns(text))).toBe(text),
  );

  it('keeps one in its copyright', async () => {
    const system = [systemRecord(2, stringZ('Help \xa9 Lantern'))];
    expect((await readGuessing([prose], { ...options, system })).book.copyright).toBe(
      'Help © Lantern',
    );
  });

  it('joins any character that a change of font splits', async () => {
    const text = proseIn(language).slice(0, 30).trim();
    const characters = [...text].map((character) => encode(character, encoding));
    const items = characters.flatMap((code, at) =>
      code.length === 2 && at % 5 === 3
        ? [font(1), code.subarray(0, 1), font(0), code.subarray(1)]
        : [code],
    );
    expect(await textOf(font(0), ...items)).toBe(text);
  });

  it.each([word, 'OK', 'A'])('leaves Western quotes around %s', async (quoted) => {
    const [wide, inner] = [word, quoted].map((text) => encode(text, encoding));
    expect(
      await textOf(font(0), wide, font(1), '\x93', font(0), inner, font(1), '\x94', font(0), wide),
    ).toBe(`${word}“${quoted}”${word}`);
  });
});

it('leaves quotes around Korean words in a file whose fonts have no charsets', async () => {
  const parts = ['먼저', ' “', '시험', '” ', '단추와', ' “', '확인', '”', '을', ' ', '누르십시오'];
  const items = parts.flatMap((part, at) => [
    font(at % 2),
    encode(part, at % 2 ? 'windows-1252' : 'euc-kr'),
  ]);
  const { book } = await read(
    {
      topics: [
        { body: [paragraph(font(0), encode(proseIn('ko'), 'euc-kr'))] },
        { body: [paragraph(...items)] },
      ],
      files: { '|FONT': fontFile([{ face: 'Batang' }, { face: 'Times' }]) },
    },
    { encoding: undefined, language: undefined },
  );
  expect(textsOf(book)[1]).toBe(parts.join(''));
});

describe('Japanese', () => {
  const options = { lcid: 0x411, faces: { Mincho: 128, Times: 0 } };
  const sjis = (text) => encode(text, 'shift_jis');

  it('may have both halves of a character in the Western font', async () => {
    const body = [paragraph(font(0), sjis('画面の上'), font(1), sjis('部'), font(0), sjis('です'))];
    const { book } = await readGuessing([{ body }], options);
    expect(book.topics[0].formerTitle).toBe('画面の上•”です');
    expect(textsOf(book)).toEqual(['画面の上部です']);
  });

  const lines = (...each) =>
    each.map((items) => ({
      body: [paragraph(...items.flatMap((item, at) => [font(at % 2), item]))],
    }));

  it('keeps a real bullet or dash before a word', async () => {
    const topics = lines(
      [sjis('次に'), '\x95', sjis('表示します')],
      [sjis('ビット'), '\x97', sjis('マップです')],
    );
    expect(textsOf((await readGuessing(topics, options)).book)).toEqual([
      '次に•表示します',
      'ビット—マップです',
    ]);
  });

  it('joins doubtful halves in a file that has sure ones', async () => {
    const topics = lines(
      [sjis('画面の上'), sjis('部'), sjis('です')],
      [sjis('文字の一'), sjis('覧] '), sjis('を開きます')],
    );
    expect(textsOf((await readGuessing(topics, options)).book)[1]).toBe('文字の一覧] を開きます');
  });

  it('keeps the small kana that share the codes of © and ®', async () => {
    const body = [paragraph(font(0), sjis('ｵﾌﾟｼ'), font(0), sjis('ｮﾝのﾄｩｰﾙです'))];
    expect(textsOf((await readGuessing([{ body }], options)).book)).toEqual(['ｵﾌﾟｼｮﾝのﾄｩｰﾙです']);
  });
});
