import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type english from '../../templates/strings/en.json';
import type { Edition } from '../link/types.ts';
import { cached } from '../model/collections.ts';
import { packagePath } from './package-files.ts';
import { TemplateError } from './template-error.ts';

export type Strings = Readonly<typeof english>;

const ours = new Map<string, Strings>();

/** The names of the files that may serve a language, the closest first: `zh-TW`, `zh-Hant`, `zh`. */
function candidates(language: string): string[] {
  try {
    const locale = new Intl.Locale(language).maximize();
    const names = [language, `${locale.language}-${locale.script}`, locale.language];
    return ['no', 'nn'].includes(locale.language) ? [...names, 'nb'] : names;
  } catch {
    return [];
  }
}

function read(path: string): Partial<Strings> {
  let strings: unknown;
  try {
    strings = JSON.parse(readFileSync(path, 'utf8').trim());
  } catch (cause) {
    throw new TemplateError(`${path}: ${(cause as Error).message}`, { cause });
  }
  const isTable = typeof strings === 'object' && strings !== null && !Array.isArray(strings);
  if (!isTable || Object.values(strings as object).some((text) => typeof text !== 'string')) {
    throw new TemplateError(`${path}: expected an object whose values are strings`);
  }
  return strings as Partial<Strings>;
}

function closestIn(templates: string, language: string): Partial<Strings> {
  const path = candidates(language)
    .map((name) => join(templates, 'strings', `${name}.json`))
    .find((each) => existsSync(each));
  return path ? read(path) : {};
}

/**
 * The interface's words in a language, and in English where it has none. The user's own, in
 * `strings/` of their templates folder, win; they are read at every call, as they may be edited.
 */
export function stringsFor(language: string, userFolder?: string): Strings {
  const strings = cached(ours, language, () => {
    const folder = packagePath('templates');
    return { ...closestIn(folder, 'en'), ...closestIn(folder, language) } as Strings;
  });
  return userFolder ? { ...strings, ...closestIn(userFolder, language) } : strings;
}

export function indexTitle({ indexes }: Edition, position: number, strings: Strings): string {
  const index = position > 0 ? indexes[position] : undefined;
  return (index?.id === 'groups' ? strings.groups : index?.title) || strings.index;
}
