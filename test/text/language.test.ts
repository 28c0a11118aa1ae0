import { describe, expect, it } from 'vitest';
import { guessLanguage, mayBeIn } from '../../src/text/language.ts';
import { PROSE, proseIn } from '../builders/prose.ts';

const CODE = 'for (i = 0; i < count; i++) if (lamp[i].lit) trim(lamp[i].wick);\n';

describe('guessLanguage', () => {
  it.each(PROSE)('tells %s', (language, _, text) => {
    expect(guessLanguage(text)).toBe(language);
  });

  it.each(['de', 'ru', 'ja'])('tells %s among code listings', (language) => {
    expect(guessLanguage((proseIn(language) + CODE.repeat(4)).repeat(100))).toBe(language);
  });

  it('is not led by a licence at the start', () => {
    expect(guessLanguage(proseIn('en').repeat(30) + proseIn('fr').repeat(300))).toBe('fr');
  });

  it.each(['', '12 34', 'Lamp Manager 2.0'])('makes no guess from "%s"', (text) => {
    expect(guessLanguage(text)).toBeUndefined();
  });
});

describe('mayBeIn', () => {
  it('accepts a language that a fair part of the text is in', () => {
    expect(mayBeIn('es', proseIn('en').repeat(2) + proseIn('es'))).toBe(true);
    expect(mayBeIn('ja', proseIn('en').repeat(10) + proseIn('ja'))).toBe(true);
  });

  it('refuses one that the text shows no sign of', () => {
    expect(mayBeIn('de', proseIn('en'))).toBe(false);
    expect(mayBeIn('ru', proseIn('en'))).toBe(false);
    expect(mayBeIn('en', proseIn('el'))).toBe(false);
    expect(mayBeIn('zh-CN', proseIn('zh-TW'))).toBe(false);
  });

  it('has no view on a language that it does not know', () => {
    expect(mayBeIn('fo', proseIn('sv'))).toBeUndefined();
  });
});
