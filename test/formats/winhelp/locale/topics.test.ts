import { describe, expect, it } from 'vitest';
import { encode } from '../../../../src/text/code-pages.ts';
import { PROSE, proseIn } from '../../../builders/prose.ts';
import { font, paragraph } from '../../../builders/winhelp/text.ts';
import { messages } from '../support.ts';
import { readGuessing, textsOf } from './support.ts';

const WESTERN = 'windows-1252';
const encodingOf = (language) => PROSE.find(([tag]) => tag === language)[1];
const topicOf = (text, encoding, rest) => ({
  title: 'T',
  body: [paragraph(encode(text, encoding))],
  ...rest,
});
const topicIn = (language, more = '') => topicOf(proseIn(language) + more, encodingOf(language));
const several = (language, count) =>
  Array.from({ length: count }, (_, at) => topicIn(language, ` ${at}`));
const languagesOf = (book) => book.topics.map(({ language }) => language);

describe('a topic in another code page or language', () => {
  it.each([
    ['en', 0x409],
    ['ru', 0x419],
    ['ja', 0x411],
  ])('is read and marked in a book in %s', async (host, lcid) => {
    const found = [];
    for (const [language] of PROSE) {
      const { book } = await readGuessing([...several(host, 12), topicIn(language)], { lcid });
      found.push([book.language, book.topics.at(-1).language ?? host, textsOf(book).at(-1)]);
    }
    // Languages that share most of their common words with the book's pass for it.
    const asTold = (language) =>
      host === 'ru' && /^(uk|be|bg|mk|sr)$/.test(language) ? expect.any(String) : language;
    expect(found).toEqual(PROSE.map(([language, , text]) => [host, asTold(language), text]));
  });

  it('is one of many under one font', async () => {
    const { book, diagnostics } = await readGuessing(PROSE.map(([language]) => topicIn(language)));
    expect(textsOf(book)).toEqual(PROSE.map(([, , text]) => text));
    expect(book).toMatchObject({ language: 'en', encoding: WESTERN });
    expect(messages(diagnostics)).toEqual([
      expect.stringMatching(/topics with text in another code page: big5, /),
    ]);
  });

  it('has its title and keywords in it too, and remembers how they were read', async () => {
    const title = encode('Λάμπα', 'windows-1253');
    const greek = { ...topicIn('el'), title, keywords: { KW: [title] } };
    const { book } = await readGuessing(
      [...several('ru', 3), topicIn('bg'), topicIn('uk'), greek],
      { lcid: 0x419 },
    );
    expect(book.topics.at(-1)).toMatchObject({ title: 'Λάμπα', formerTitle: 'ЛЬмрб' });
    expect(book.indexes[0].keywords[0].text).toBe('Λάμπα');
  });

  it('may be too short to tell without its neighbour', async () => {
    const short = topicOf('Zaznacz pole, aby włączyć lampę.', 'windows-1250');
    const { book } = await readGuessing([...several('en', 4), topicIn('pl'), short]);
    expect([languagesOf(book).at(-1), textsOf(book).at(-1)]).toEqual([
      'pl',
      'Zaznacz pole, aby włączyć lampę.',
    ]);
  });

  it('may be a few words inside its section', async () => {
    const short = topicOf('Ukrywa tę lampę.', 'windows-1250');
    const others = ['de', 'ru', 'el'].map((language) => topicIn(language));
    const topics = [...several('en', 4), ...others, topicIn('pl'), short, topicIn('pl', ' 2')];
    const { book } = await readGuessing(topics);
    expect([languagesOf(book).at(-2), textsOf(book).at(-2)]).toEqual(['pl', 'Ukrywa tę lampę.']);
  });

  it('is found in a large English book, by its accents or by its section', async () => {
    const dutch = several('nl', 16);
    for (const foreign of [[topicIn('cs')], dutch]) {
      const { book } = await readGuessing([...several('en', 130), ...foreign, topicIn('en')]);
      expect(languagesOf(book).filter(Boolean)).toEqual(
        foreign.map(() => (foreign === dutch ? 'nl' : 'cs')),
      );
    }
  });

  it('may be Chinese with a space after each character', async () => {
    const spaced = topicOf([...proseIn('zh-CN')].join(' '), 'gbk');
    const { book } = await readGuessing([...several('en', 12), spaced]);
    expect(languagesOf(book).at(-1)).toBe('zh-CN');
  });

  it('is not a table of characters, a frame or a list of names', async () => {
    const table = Array.from({ length: 96 }, (_, at) => `x${String.fromCharCode(0xa0 + at)}`).join(
      ' ',
    );
    const texts = [
      table,
      'ÚÄÂÄ¿ ³a³b³ ÃÄÅÄ´ ³c³d³ ÀÄÁÄÙ',
      'Sigurður Müller, José Tõnu, Åsa Ødegård',
    ];
    const { book } = await readGuessing([
      ...several('en', 200),
      ...texts.map((text) => topicOf(text, WESTERN)),
    ]);
    expect(textsOf(book).slice(-3)).toEqual(texts);
    expect(languagesOf(book).filter(Boolean)).toEqual([]);
  });

  it("yields to the user's word", async () => {
    const topics = [...several('en', 3), topicIn('el')];
    const { book } = await readGuessing(topics, { encoding: WESTERN, language: 'en' });
    expect(textsOf(book).at(-1)).not.toMatch(/\p{sc=Greek}/u);
    expect(languagesOf(book).filter(Boolean)).toEqual([]);
  });
});

describe('a declared language', () => {
  it('stands where half the topics are in it', async () => {
    const long = [0, 1, 2].map((at) => topicOf(proseIn('zh-TW').repeat(4) + at, 'big5'));
    const { book } = await readGuessing([...long, ...several('en', 3)]);
    expect([book.language, ...languagesOf(book)]).toEqual([
      'en',
      'zh-TW',
      'zh-TW',
      'zh-TW',
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('stands where no other has most of the text', async () => {
    const topics = ['de', 'sv', 'ru', 'el', 'he', 'fi', 'pl'].map((language) => topicIn(language));
    const { book } = await readGuessing(topics);
    expect(book).toMatchObject({ language: 'en', encoding: WESTERN });
  });

  it('stands over examples in another script', async () => {
    const { book } = await readGuessing([
      topicOf(proseIn('en').replace(/[“”]/g, '') + proseIn('zh-TW').slice(0, 24), 'big5'),
    ]);
    expect([book.language, ...languagesOf(book)]).toEqual(['en', undefined]);
  });

  it('falls where it has only a stand-in, however often repeated', async () => {
    const standIn = topicOf('There is no help for this part of the program.', WESTERN);
    const { book } = await readGuessing([...several('ja', 5), ...Array(9).fill(standIn)]);
    expect(book.language).toBe('ja');
  });

  it.each([
    [
      'Velg en venn fra listen. Hvis filen ikke har et navn, kan du skrive det inn, og det blir lagret.',
      'nb',
    ],
    [
      'Vel ein ven frå lista. Viss fila ikkje har eit namn, kan du skrive det inn, og det vert lagra.',
      'nn',
    ],
  ])('of Nynorsk is checked against the text', async (text, language) => {
    const { book } = await readGuessing([topicOf(text, WESTERN)], { lcid: 0x814 });
    expect([book.language, ...languagesOf(book)]).toEqual([language, undefined]);
  });
});

describe('Mac Roman', () => {
  it.each([
    'Lantern® needs oil.',
    'Lantern®Storm needs oil.',
    'It burns for 8–10 hours.',
    'It’s a “Storm” lamp – the best • café light™ of all…',
    '• Trim the wick well. • Fill the tank.',
  ])('is read in the passage %s', async (text) => {
    const { book } = await readGuessing([...several('en', 3), topicOf(text, 'macintosh')]);
    expect(textsOf(book).at(-1)).toBe(text);
  });

  it('is told word by word, and across a change of font', async () => {
    const body = [
      paragraph(font(0), 'Lantern', font(1), '\xa8', font(0), ' and Wick\xae, caf\xe9'),
    ];
    const { book } = await readGuessing([{ body }], { faces: { Arial: 0, Helv: 0 } });
    expect(textsOf(book)).toEqual(['Lantern® and Wick®, café']);
  });

  it.each(['fr', 'de', 'es'])('is read in a whole file in %s', async (language) => {
    const { book } = await readGuessing([topicOf(proseIn(language), 'macintosh')]);
    expect([book.language, ...textsOf(book)]).toEqual([language, proseIn(language)]);
  });

  it('leaves the quotes and dashes of Windows beside it', async () => {
    const { book } = await readGuessing([topicOf('Lantern¨ isn’t oil—it’s light.', WESTERN)]);
    expect(textsOf(book)).toEqual(['Lantern® isn’t oil—it’s light.']);
  });

  it('is not seen in ordinals, or in a diaeresis used as a quote', async () => {
    const texts = ['La 1ª vez, Dª Ana: la letra Ñ no va.', 'Pulse ¨Aceptar¨ ya.'];
    const { book } = await readGuessing(
      texts.map((text) => topicOf(text, WESTERN)),
      { lcid: 0xc0a },
    );
    expect(textsOf(book)).toEqual(texts);
  });
});
