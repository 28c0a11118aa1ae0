import { readdirSync, readFileSync } from 'node:fs';
import type english from '../../../templates/strings/en.json';
import { packagePath } from './package-files.ts';

export type Strings = Readonly<typeof english>;

const FOLDER = packagePath('templates/strings');
const byLanguage = new Map<string, Strings>();

function read(file: string): Strings {
  return JSON.parse(readFileSync(`${FOLDER}/${file}`, 'utf8')) as Strings;
}

/** The files that may serve a language, the closest first: `zh-TW`, `zh-Hant`, `zh`. */
function candidates(language: string): string[] {
  try {
    const locale = new Intl.Locale(language).maximize();
    return [language, `${locale.language}-${locale.script}`, locale.language];
  } catch {
    return [];
  }
}

/** The interface's words in a language, and in English where it has none. */
export function stringsFor(language: string): Strings {
  let strings = byLanguage.get(language);
  if (!strings) {
    const files = readdirSync(FOLDER);
    const file = candidates(language)
      .map((name) => `${name}.json`)
      .find((name) => files.includes(name));
    strings = { ...read('en.json'), ...(file && read(file)) };
    byLanguage.set(language, strings);
  }
  return strings;
}

/** Puts a value in place of a string's one `{placeholder}`. */
export function fill(text: string, value: string | number): string {
  return text.replace(/\{\w+\}/, () => String(value));
}
