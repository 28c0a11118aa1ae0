import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encode } from '../../../../src/text/code-pages.ts';
import { chooseLocale } from '../../../../src/formats/winhelp/locale/choose.ts';
import { Reporter } from '../../../../src/model/diagnostics.ts';
import { PROSE, proseIn } from '../../../builders/prose.ts';

const WESTERN = 'windows-1252';
const Lcid = { english: 0x409, dutch: 0x813, russian: 0x419, japanese: 0x411, spanish: 0xc0a };

function face(runs: string | string[], encoding: string, charset?: number, name = 'Arial') {
  const samples = [runs].flat().map((run) => encode(run, encoding));
  const byteCount = samples.reduce((sum, { length }) => sum + length, 0);
  return { name: encode(name, WESTERN), charset, samples, byteCount };
}

function choose(faces, { lcid = undefined, charsetHints = [], ...overrides } = {}) {
  const report = new Reporter('lamp.hlp');
  const context = { report, defaultLanguage: 'en', ...overrides };
  const { decoding, language } = chooseLocale(
    { lcid, charsetHints, faces, titles: [], topics: [], faceOf: (font) => font },
    context,
  );
  return {
    encoding: decoding.encoding,
    language,
    text: faces.flatMap(({ samples }, index) => samples.map((run) => decoding.run(run, index))),
    messages: report.diagnostics.map(({ message }) => message),
  };
}

describe('a file that declares nothing, or the wrong thing', () => {
  it.each(PROSE)('is read as %s in %s', (language, encoding, text) => {
    const result = { encoding, language, text: [text] };
    expect(choose([face(text, encoding)])).toMatchObject(result);
    expect(choose([face(text, encoding, 0)], { lcid: Lcid.english })).toMatchObject(result);
  });

  it('says what was guessed', () => {
    expect(choose([face(proseIn('el'), 'windows-1253')]).messages).toEqual([
      'declares no code page; guessed windows-1253',
      'declares no language; guessed el',
    ]);
    expect(choose([face(proseIn('de'), WESTERN, 0)], { lcid: Lcid.russian }).messages).toEqual([
      'declares the code page windows-1251, but its text reads as windows-1252',
      'declares the language ru, but its text reads as de',
    ]);
  });

  it("is in English though its LCID is the author's own", () => {
    expect(choose([face(proseIn('en'), WESTERN, 0)], { lcid: Lcid.dutch }).language).toBe('en');
  });

  it('takes the default language where there is too little text', () => {
    expect(choose([face('Lamp 2.0', WESTERN)], { defaultLanguage: 'de' })).toMatchObject({
      language: 'de',
      messages: ['declares no language and has too little text to tell; took de'],
    });
  });

  it('stays Western over a table of characters, ruled lines and foreign names', () => {
    const table = Array.from({ length: 64 }, (_, at) => String.fromCharCode(0xc0 + at));
    const runs = [
      proseIn('en'),
      ...table,
      table.join(''),
      'ÄÄÄÄÄÄÄÄ',
      'Sigurður Müller, José Tõnu',
    ];
    expect(choose([face(runs, WESTERN)])).toMatchObject({ encoding: WESTERN, text: runs });
  });

  it('reads capitals and half-width kana', () => {
    expect(choose([face(proseIn('ru').toUpperCase(), 'windows-1251')]).encoding).toBe(
      'windows-1251',
    );
    expect(choose([face('ﾌｧｲﾙ ﾒﾆｭｰのｺﾏﾝﾄﾞをｸﾘｯｸします｡', 'shift_jis')]).encoding).toBe('shift_jis');
  });
});

describe('a file that declares its code page', () => {
  it('is believed without a word', () => {
    const text = proseIn('ru');
    expect(choose([face(text, 'windows-1251', 0)], { lcid: Lcid.russian })).toEqual({
      encoding: 'windows-1251',
      language: 'ru',
      text: [text],
      messages: [],
    });
  });

  it('keeps its language though half of it was never translated', () => {
    const faces = [face([proseIn('en'), proseIn('en'), proseIn('es')], WESTERN, 0)];
    expect(choose(faces, { lcid: Lcid.spanish }).language).toBe('es');
  });

  it('may do so by the faces that carry the text, a hint or the name of a face', () => {
    const unused = face([], WESTERN, 161);
    expect(choose([unused, face('Да', 'windows-1251', 204)], { lcid: Lcid.english }).encoding).toBe(
      'windows-1251',
    );
    expect(choose([face('表', 'shift_jis')], { charsetHints: [0, 128] }).encoding).toBe(
      'shift_jis',
    );
    expect(choose([face('č', 'windows-1250', undefined, 'Arial CE')]).encoding).toBe(
      'windows-1250',
    );
  });
});

describe('each face', () => {
  const japanese = face(proseIn('ja'), 'shift_jis', 128);

  it('is read in its own charset', () => {
    const faces = [face(proseIn('fr'), WESTERN, 0), face('λάμπα', 'windows-1253', 161)];
    expect(choose(faces)).toMatchObject({ encoding: WESTERN, text: [proseIn('fr'), 'λάμπα'] });
  });

  it('is Western where it has charset 0 in a double-byte file', () => {
    const runs = ['“Lamp”', '™', '®'];
    expect(
      choose([japanese, face(runs, WESTERN, 0)], { lcid: Lcid.japanese }).text.slice(1),
    ).toEqual(runs);
  });

  it('gives symbols as Unicode, unless a translator left sentences in it', () => {
    const russian = face(proseIn('ru'), 'windows-1251', 204);
    const symbols = face(['·', 'a £ b', 'æçèé'], WESTERN, 2, 'Symbol');
    expect(choose([russian, symbols]).text.slice(1)).toEqual(['•', 'α ≤ β', '⎛⎜⎝⎡']);
    const words = face(['·', 'Откройте меню программы', '"File"'], 'windows-1251', 2, 'Symbol');
    expect(choose([russian, words]).text.slice(1)).toEqual([
      '•',
      'Откройте меню программы',
      '"File"',
    ]);
  });
});

describe("the user's choice", () => {
  it('overrides what is declared and what would be guessed', () => {
    const faces = [face('Да', 'windows-1251', 204), face('·', WESTERN, 2, 'Symbol')];
    expect(choose(faces, { lcid: Lcid.russian, encoding: WESTERN, language: 'pt-BR' })).toEqual({
      encoding: WESTERN,
      language: 'pt-BR',
      text: ['Äà', '•'],
      messages: [],
    });
  });

  it('of a code page leaves the language to be guessed in it', () => {
    expect(choose([face(proseIn('bg'), 'koi8-r')], { encoding: 'koi8-r' })).toMatchObject({
      language: 'bg',
      text: [proseIn('bg')],
    });
  });

  it('of a language suggests its code page', () => {
    expect(choose([face('Pomoč', 'windows-1250')], { language: 'sl-SI' }).text).toEqual(['Pomoč']);
  });
});

it('settles on a code page and a language for any bytes', () => {
  const anyFace = fc
    .record({
      name: fc.uint8Array(),
      charset: fc.option(fc.nat(255), { nil: undefined }),
      samples: fc.array(fc.uint8Array({ maxLength: 60 })),
    })
    .map((parts) => ({ ...parts, byteCount: Buffer.concat(parts.samples).length }));
  fc.assert(
    fc.property(fc.array(anyFace, { maxLength: 3 }), fc.nat(0x440), (faces, lcid) => {
      expect(choose(faces, { lcid }).language).toMatch(/^[a-z]{2}(-CN|-TW)?$/);
    }),
    { seed: 1 },
  );
});
