/** What the command line, the config file, the library and the Eleventy plugin can all set. */

import { statSync } from 'node:fs';
import { canonicalEncoding, type FileSettings, type InputOptions } from '../ingest/index.ts';
import type { SiteOptions } from '../site/options.ts';

export interface PublishOptions extends InputOptions, SiteOptions {
  /** Files and folders. `content` by default. */
  input?: string | string[];
  /** Groups of patterns. The files of a group are editions of one book. */
  translations?: string[][];
  /** A warning counts as a failure. */
  strict?: boolean;
}

export type CheckedOptions = PublishOptions & { input: string[]; search: boolean };

/** A wrong option, or an output folder that is not ours. Nothing has been written. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

function languageTag(key: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  try {
    const [tag = ''] = Intl.getCanonicalLocales(value.replaceAll('_', '-'));
    if (/^[a-z]{2,3}(-|$)/.test(tag)) return tag;
  } catch {
    // The message below covers it.
  }
  throw new UsageError(`${key}: "${value}" is not a language code, such as de or zh-CN`);
}

function codePage(key: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  const name = canonicalEncoding(value);
  if (name) return name;
  throw new UsageError(`${key}: "${value}" is not a code page, such as windows-1251 or shift_jis`);
}

function rootUrl(value: string | undefined): string | undefined {
  if (!value) return undefined;
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) {
    throw new UsageError(
      `siteUrl: "${value}" is not an address, such as https://example.org/help/`,
    );
  }
  const { origin, pathname } = new URL(value);
  return origin + pathname.replace(/\/*$/, '/');
}

function checkPath(key: string, path: string | undefined, kind: 'file' | 'folder'): void {
  if (path === undefined) return;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory() === (kind === 'folder')) return;
  throw new UsageError(`${key}: there is no ${kind} ${path}`);
}

export function checkLocale<T extends FileSettings>(settings: T, keyPrefix = ''): T {
  return {
    ...settings,
    language: languageTag(`${keyPrefix}language`, settings.language),
    encoding: codePage(`${keyPrefix}encoding`, settings.encoding),
  };
}

/** Fills in defaults and puts each value in its canonical form. */
export function checkOptions(options: PublishOptions): CheckedOptions {
  const { input = [], search = true, files = {} } = options;
  const paths = [input].flat();
  checkPath('stylesheet', options.stylesheet, 'file');
  checkPath('templates', options.templates, 'folder');
  return {
    ...checkLocale(options),
    input: paths.length > 0 ? paths : ['content'],
    search,
    siteUrl: rootUrl(options.siteUrl),
    defaultLanguage: languageTag('defaultLanguage', options.defaultLanguage),
    files: Object.fromEntries(
      Object.entries(files).map(([pattern, settings]) => [
        pattern,
        checkLocale(settings, `files.${pattern}.`),
      ]),
    ),
  };
}

/** The files and folders that a build reads. */
export function sourcesOf({ input, stylesheet, templates }: CheckedOptions): string[] {
  return [...input, stylesheet, templates].filter((path) => path !== undefined);
}
