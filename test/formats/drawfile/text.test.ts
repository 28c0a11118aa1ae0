import { describe, expect, it } from 'vitest';
import * as draw from '../../builders/drawfile.ts';
import { drawn } from './support.ts';

const set = (font, characters, options) =>
  drawn([draw.fontTable(font), draw.text(characters, options)]);

describe('characters', () => {
  it.each([
    ['Trinity.Medium', '\x80\x8c\x94\xe9\x95\x9e\xad', '€…“é”ﬁ-'],
    ['\\FCorpus.Medium\\ELatin2', '\xa3\xf3d\xbc\x9b', 'Łódź»'],
    ['\\FHomerton.Medium\\EGreek\\fHomerton', '\xe1\xe2', 'αβ'],
    ['\\FHomerton.Medium\\EWelsh', '\xd0\xfe', 'Ŵŷ'],
    ['\\FHomerton.Medium\\EUTF8', '\xe6\x97\xa5', '日'],
    ['Pragmatica.Cyrillic.Medium', '\xb4\xd0', 'Да'],
    ['Homerton.Medium', '\xd0\x94\xd0\xb0', 'Да'],
    ['Homerton.Medium', 'CAF\xc9\x95', 'CAFÉ”'],
    ['Sidney', 'pW\xa5', 'πΩ∞'],
    ['Selwyn', 'ab4\x92', '☎✔❂❬'],
    ['WIMPSymbol', '\x80\x89', '✔⇒'],
    ['Trinity.Medium', 'a\x01b', 'ab'],
  ])('in %s become Unicode', (font, stored, expected) => {
    expect(set(font, stored)).toMatchObject({ lines: [expected], messages: [] });
  });

  it("follow the user's encoding only where the font states none", () => {
    const fonts = draw.fontTable('Trinity.Medium', '\\FTrinity.Medium\\ELatin1');
    const objects = [fonts, draw.text('\xb1'), draw.text('\xb1', { font: 2 })];
    expect(drawn(objects, { encoding: 'iso-8859-2' }).lines).toEqual(['ą', '±']);
  });

  it('keep their spaces', () => {
    expect(set('Corpus.Medium', ' a  b c ').find('text')[0].text).toBe('\u00a0a\u00a0 b c\u00a0');
  });
});

describe('a text object', () => {
  it('has the stack, weight and slant of its font', () => {
    const result = set('homerton.bold.oblique', 'Hi');
    expect(result.find('text')).toMatchObject([
      { fontWeight: 'bold', fontStyle: 'italic', fontSize: 20 },
    ]);
    expect(result.tree.children[0].children[0].value).toContain('font-family:Helvetica,Arial,');
  });

  it.each([
    ["the metrics of Acorn's own fonts", 'Homerton.Medium', [0, 0, 50, 15], 34.44],
    ['its box in any other font', 'Fancy.Medium', [0, 0, 50, 15], 50.6],
    ['an estimate where the box is zero', 'Fancy.Medium', undefined, 34.44],
    ['an estimate where the box is absurd', 'Fancy.Medium', [0, 0, 5000, 15], 34.44],
  ])('takes its width from %s', (_, font, box, textLength) => {
    expect(set(font, 'Hull', { box }).find('text')).toMatchObject([{ textLength }]);
  });

  it('takes its width from its box when turned', () => {
    const result = set('Fancy', 'Hull', { box: [-15, 0, 0, 50], matrix: [0, 1, -1, 0] });
    expect(result.find('text')).toMatchObject([
      { textLength: 50.6, transform: 'matrix(0 -1 1 0 0 0)' },
    ]);
  });

  it('is stretched by its two sizes', () => {
    const result = set('Corpus.Medium', 'ab', { at: [3, 4], size: 10, xSize: 20 });
    expect(result.find('text')).toMatchObject([
      { textLength: 12, transform: 'matrix(2 0 0 1 3 -4)' },
    ]);
  });

  it('fills one cell a character in the system font', () => {
    const result = drawn([draw.text('abc\x89', { font: 0, size: 16, xSize: 8 })]);
    expect(result).toMatchObject({ lines: ['abc⇨'], width: 32 });
  });

  it('runs leftwards and is underlined by its flags', () => {
    const result = set('Corpus.Medium', 'abc', { flags: 6, size: 256 });
    expect(result.lines).toEqual(['abc']);
    expect(result.find('text')).toMatchObject([{ text: 'cba', x: -460.8 }]);
    expect(result.find('rect')).toMatchObject([{ y: 25, height: 15, width: 460.8 }]);
  });

  it('has centred lines in Vector', () => {
    const label = draw.text('abcd\nef', { font: (150 << 16) | 0x1001, size: 10 });
    const result = drawn([draw.fontTable('Corpus.Medium'), label, draw.vectorSettings()]);
    expect(result.find('text')).toMatchObject([{ x: -12 }, { x: -6, y: 15 }]);
    expect(result.lines).toEqual(['abcd ef']);
  });

  it('is shown even if its font is not in the table', () => {
    expect(drawn([draw.text('lost', { font: 9 })])).toMatchObject({
      lines: ['lost'],
      messages: ['info guessed: font 9 is not in the font table'],
    });
  });
});
