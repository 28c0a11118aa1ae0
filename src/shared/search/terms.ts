/** Gives the inflections and the spellings of a word one term. */

import { fold } from '../fold.ts';
import { baseLanguage } from '../language-tag.ts';
import type { Stemmer } from './tables.ts';
import { isPaired } from './tokens.ts';

/** The regular differences between a language's spellings. Index and query get the same one. */
const SPELLINGS: Readonly<Record<string, [RegExp, string][]>> = {
  en: [
    [/(?<=..[^aeoh]|.[^t]h)our(?=$|s$|ed$|ing|ite|abl|ful|hood|al)/, 'or'],
    [/(?<=...[iy])s(?=(?:e[dsr]?|ers|ing|ations?|able)$)/, 'z'],
    [/(?<=[cfp]en|ten|acti)c(?=(?:e[ds]?|ing)$)/, 's'],
    [/(?<=..[tb])re(?=s?$)/, 'er'],
    [/(?<=..[tb])r(?=ed$|ing$)/, 'er'],
    [/(?<=..log)ue(?=s?$)/, ''],
    [/(?<=gram)me(?=s?$)/, ''],
    [/^disc(?=s?$)/, 'disk'],
    [/^grey/, 'gray'],
  ],
  de: [
    [/ae/g, 'ä'],
    [/oe/g, 'ö'],
    [/(?<![aeq])ue/g, 'ü'],
  ],
  ru: [[/ё/g, 'е']],
};

export type TermOf = (lowerCaseWord: string) => string;

export function termMaker(language: string, stem?: Stemmer): TermOf {
  const spellings = SPELLINGS[baseLanguage(language)] ?? [];
  return (word) => {
    if (isPaired(word)) return word;
    if (!stem || word.length < 3 || /\d/.test(word)) return fold(word);
    const usual = spellings.reduce((spelt, [from, to]) => spelt.replace(from, to), word);
    return fold(stem(usual) || word);
  };
}
