/** What a file's name is without the part that marks its language. */

import { cached } from '../model/collections.ts';
import { WINDOWS_LANGUAGES } from '../model/windows-languages.ts';
import { baseLanguage } from '../shared/language-tag.ts';

/** Countries and home-made short forms, which no table has. */
const INFORMAL_MARKERS: Readonly<Record<string, string>> = {
  cs: 'cz',
  da: 'dk',
  de: 'ge gr',
  el: 'gr grk',
  en: 'us uk gb',
  es: 'sp',
  fi: 'su',
  fr: 'fc cf frn',
  he: 'il',
  ja: 'jp jap',
  ko: 'kr',
  nb: 'no norwegian norsk',
  nl: 'du',
  nn: 'no norwegian norsk',
  pt: 'br bp po bra brz',
  sv: 'se sw',
  uk: 'ua',
  zh: 'cn tw sc tc zhc zhs zht',
};

/** An LCID has a region, counted from 1, above the ten bits of its language. */
const REGION_STEP = 0x400;
const MOST_REGIONS = 20;

/** Every LCID of a language, as `0407`, `407` and `1031`. */
function localeNumbers(base: string): string[] {
  const ids = WINDOWS_LANGUAGES.filter(({ tag }) => baseLanguage(tag) === base).flatMap(
    ({ ids }) => ids,
  );
  const primaries = new Set(ids.map((id) => id % REGION_STEP));
  return [...primaries]
    .flatMap((id) => Array.from({ length: MOST_REGIONS }, (_, at) => id + REGION_STEP * (at + 1)))
    .flatMap((lcid) => [lcid.toString(16).padStart(4, '0'), lcid.toString(16), String(lcid)]);
}

/** In English and in itself, without accents: `french`, `francais`. */
function spelledOut(base: string): string[] {
  return ['en', base].flatMap((locale) => {
    const name = new Intl.DisplayNames([locale, 'en'], { type: 'language' }).of(base) ?? '';
    const letters = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    return /^[a-z]+$/.test(letters) ? letters : [];
  });
}

function patternsOf(language: string): RegExp[] {
  const base = baseLanguage(language);
  const region = language.toLowerCase().split('-')[1] ?? '(us|gb)';
  const words = [
    base,
    ...WINDOWS_LANGUAGES.flatMap(({ tag, abbreviations }) =>
      baseLanguage(tag) === base ? abbreviations : [],
    ),
    ...(INFORMAL_MARKERS[base]?.split(' ') ?? []),
    ...spelledOut(base),
  ].sort((a, b) => b.length - a.length);
  const numbers = localeNumbers(base).map((number) => `(0x)?${number}`);
  const marker = [`${base}[-_]?${region}`, `${base}[-_][a-z]{2}`, ...words, ...numbers].join('|');
  const short = [base, ...(INFORMAL_MARKERS[base]?.split(' ') ?? [])].join('|');
  // Underscores may fill a name up to eight letters.
  // A long marker may take a letter of the name with it, as `des` does from `desetup`.
  return [marker, short]
    .flatMap((any) => [`[-_. ]?(${any})_*$`, `^(${any})[-_. ]?`])
    .concat(`[-_. ](${marker})(?=[-_. ])`)
    .map((source) => new RegExp(source));
}

const patterns = new Map<string, RegExp[]>();

/** A book's name, and that name without a marker of the book's own language. */
export function workNames(bookName: string, language: string): string[] {
  const name = bookName.toLowerCase();
  const stripped = cached(patterns, language, () => patternsOf(language)).map((pattern) =>
    name.replace(pattern, ''),
  );
  return [...new Set([name, ...stripped])];
}
