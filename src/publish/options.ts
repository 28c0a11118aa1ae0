/** What the command line, the config file, the library and the Eleventy plugin can all set. */

import { statSync } from 'node:fs';
import type { PluggableList } from 'unified';
import { canonicalEncoding, type FileSettings } from '../ingest/index.ts';

export interface SiteOptions {
  /** Files and folders. `content` by default. */
  input?: string | string[];
  title?: string;
  /** Where the site will be served. It adds a sitemap and canonical links. */
  siteUrl?: string;
  /** On by default. */
  search?: boolean;
  /** The language of every book, in place of the declared or guessed one. */
  language?: string;
  /** The code page of every book, in place of the declared or guessed one. */
  encoding?: string;
  /** For the home page, and for documents whose language cannot be told. */
  defaultLanguage?: string;
  /** Patterns for files to leave out. */
  exclude?: string[];
  /** Settings for the files that match each pattern. */
  files?: Record<string, FileSettings>;
  /** Groups of patterns. The files of a group are editions of one book. */
  translations?: string[][];
  /** The path of a stylesheet to load after rehelp's own. */
  stylesheet?: string;
  /** The path of a folder whose layouts replace rehelp's own of the same name. */
  templates?: string;
  /** A warning counts as a failure. */
  strict?: boolean;
  /** They run on the hast of each topic. */
  rehypePlugins?: PluggableList;
}

export type CheckedOptions = SiteOptions & { input: string[]; search: boolean };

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
export function checkOptions(options: SiteOptions): CheckedOptions {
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
