/** Each language's stemmer and stop words. They are loaded when a site has that language. */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fold } from '../../shared/fold.ts';
import { type Stemmer, stemmerPath } from '../../shared/search/tables.ts';
import { baseLanguage } from '../../shared/language-tag.ts';
import { valueScript } from '../table-script.ts';
import type { OutputFile } from '../types.ts';

const require = createRequire(import.meta.url);

/** The name of a language's list in `stopword`, and of its module in `@orama/stemmers`. */
const LANGUAGES: Readonly<Record<string, [stopWords: string, stemmer?: string]>> = {
  ar: ['ara', 'arabic'],
  bg: ['bul', 'bulgarian'],
  ca: ['cat'],
  cs: ['ces'],
  da: ['dan', 'danish'],
  de: ['deu', 'german'],
  el: ['ell', 'greek'],
  en: ['eng'],
  es: ['spa', 'spanish'],
  et: ['est'],
  eu: ['eus'],
  fa: ['fas'],
  fi: ['fin', 'finnish'],
  fr: ['fra', 'french'],
  he: ['heb'],
  hr: ['hrv'],
  hu: ['hun', 'hungarian'],
  id: ['ind', 'indonesian'],
  it: ['ita', 'italian'],
  ja: ['jpn'],
  ko: ['kor'],
  lt: ['lit', 'lithuanian'],
  lv: ['lav'],
  nb: ['nob', 'norwegian'],
  nl: ['nld', 'dutch'],
  nn: ['nob', 'norwegian'],
  no: ['nob', 'norwegian'],
  pl: ['pol'],
  pt: ['por', 'portuguese'],
  ro: ['ron', 'romanian'],
  ru: ['rus', 'russian'],
  sk: ['slk'],
  sl: ['slv'],
  sv: ['swe', 'swedish'],
  tr: ['tur', 'turkish'],
  uk: ['ukr', 'ukrainian'],
  vi: ['vie'],
  zh: ['zho'],
};

/** What a question is asked with, where the lists, which were made from prose, lack it. */
const QUESTION_WORDS: Readonly<Record<string, string>> = {
  ar: 'كيفية لماذا',
  en: 'does when why will',
  es: 'cómo cuál cuándo dónde puedo',
  fr: 'comment pourquoi quand',
  it: 'quando',
  ja: '方法 仕方',
  ko: '방법',
  nl: 'waar waarom wanneer welke',
  pt: 'onde porque',
  ru: 'какие почему',
  uk: 'чому які',
  zh: '如何 怎么 怎样 怎麼 怎樣 什麼 哪里 哪裡',
};

interface StemmerModule {
  id: string;
  exported: string;
  licence: string;
}

function stemmerModule(language: string): StemmerModule | undefined {
  const primary = baseLanguage(language);
  // Orama's English is Porter's first algorithm, which takes "generate" for "general".
  if (primary === 'en') return { id: 'porter2', exported: 'stem', licence: 'MIT' };
  const name = LANGUAGES[primary]?.[1];
  if (!name) return undefined;
  return { id: `@orama/stemmers/${name}`, exported: 'stemmer', licence: 'Apache-2.0' };
}

export function stemmerFor(language: string): Stemmer | undefined {
  const module = stemmerModule(language);
  return module && (require(module.id) as Record<string, Stemmer>)[module.exported];
}

/** The very module that the build stems with. It is CommonJS, and requires nothing. */
export function stemmerScript(language: string): OutputFile | undefined {
  const module = stemmerModule(language);
  if (!module) return undefined;
  const { id, exported, licence } = module;
  const source = readFileSync(require.resolve(id), 'utf8');
  return valueScript(
    stemmerPath(language),
    `(exports=>{/*! ${id}, ${licence} licence */\n${source}\nreturn exports.${exported}})({})`,
  );
}

export function stopWordsFor(language: string): string[] {
  const primary = baseLanguage(language);
  const [name] = LANGUAGES[primary] ?? [];
  const listed = name ? (require('stopword') as Record<string, string[]>)[name] : undefined;
  const words = [...(listed ?? []), ...(QUESTION_WORDS[primary]?.split(' ') ?? [])];
  return [...new Set(words.map(fold))];
}
