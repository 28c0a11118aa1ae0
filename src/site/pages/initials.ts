import { cached } from '../../model/collections.ts';

const KANA_ROWS = [...'あかさたなはまやらわ'];

/** Returns a function that names the section of an index in which a keyword stands. */
export function initialsIn(language: string): (keyword: string) => string {
  // With 'en' last, a language that is not known never falls back to the machine's own.
  const locales = [language, 'en'];
  const { compare } = new Intl.Collator(locales, { sensitivity: 'base' });
  const known = new Map<string, string>();

  function initialOf(character: string): string {
    if (!/\p{L}/u.test(character)) return '#';
    if (/\p{Script=Han}/u.test(character)) return '字';
    if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(character)) {
      return KANA_ROWS.findLast((row) => compare(row, character) <= 0) ?? 'あ';
    }
    const [base = character] = character.normalize('NFKD');
    // An accent makes a letter of its own only where the language sorts it apart.
    const plain = /\p{Script=Hangul}/u.test(character) || compare(base, character) === 0;
    const [initial = character] = (plain ? base : character).toLocaleUpperCase(locales);
    return initial;
  }

  return ([character = '']) => cached(known, character, () => initialOf(character));
}
