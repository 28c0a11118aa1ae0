/** Checks the values of the options, fills in defaults, and puts each in its canonical form. */

import { statSync } from 'node:fs';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import type { HeaderLink } from '../../site/options.ts';
import { UsageError } from '../usage-error.ts';
import { type Caller, checkTypes } from './library.ts';
import { checkLocale, countryForLanguage, languageTag } from './locale.ts';
import { expandHome, introFiles, mapPaths, mapValues } from './paths.ts';
import type { Checked, PublishOptions } from './types.ts';

function rootUrl(value: string | undefined): string | undefined {
  if (!value) return undefined;
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) {
    throw new UsageError(
      `siteUrl: "${value}" is not an address, such as https://example.org/help/`,
    );
  }
  const { origin, pathname } = new URL(value);
  return origin + pathname.replace(/\/index\.html?$/i, '').replace(/\/*$/, '/');
}

export const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function checkPath(key: string, path: string | undefined, kind: 'file' | 'folder'): void {
  if (path === undefined) return;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory() === (kind === 'folder')) return;
  throw new UsageError(`${key}: there is no ${kind} ${path}`);
}

function checkLogo(path: string | undefined): void {
  checkPath('logo', path, 'file');
  if (path === undefined || /\.(svg|png|jpe?g|gif|webp|avif|ico|bmp)$/i.test(path)) return;
  throw new UsageError(`logo: ${path} is not a picture that browsers show, such as SVG or PNG`);
}

function checkLink({ label, url }: HeaderLink): HeaderLink {
  if (/^www\./i.test(url)) return { label, url: `https://${url}` };
  if (/^(https?:\/\/|mailto:|tel:|[^:]*$|[^:]*[/?#])/i.test(url)) return { label, url };
  throw new UsageError(`links: "${url}" is neither a web or mail address nor a path in the site`);
}

function introByLanguage(intro: PublishOptions['intro']): PublishOptions['intro'] {
  if (typeof intro !== 'object') return intro;
  const entries = Object.entries(intro).map(([tag, path]) => [languageTag('intro', tag), path]);
  return Object.fromEntries(entries) as Record<string, string>;
}

/** These are only warned of, since sites have been published under such codes. */
function doubtfulLanguages({
  language,
  defaultLanguage,
  files = {},
}: PublishOptions): Diagnostic[] {
  const ofFiles = Object.entries(files).map(([key, each]) => [
    `files.${key}.language`,
    each.language,
  ]);
  return [['language', language], ['defaultLanguage', defaultLanguage], ...ofFiles].flatMap(
    ([key = '', tag]) => {
      const message = countryForLanguage(tag);
      return message ? [diagnostic('warning', 'unknown-language', key, message)] : [];
    },
  );
}

export function checkOptions<Options extends PublishOptions>(
  caller: Caller,
  given: Options,
): { options: Checked<Options>; diagnostics: Diagnostic[] } {
  const typed = checkTypes(caller, given);
  const located = mapPaths(typed.options, expandHome);
  checkPath('stylesheet', located.stylesheet, 'file');
  checkPath('templates', located.templates, 'folder');
  checkPath('static', located.static, 'folder');
  checkPath('edits', located.edits, 'folder');
  for (const path of introFiles(located)) checkPath('intro', path, 'file');
  checkLogo(located.logo);

  const { input = [], search = true, files = {} } = located;
  const options = {
    ...checkLocale(located),
    input: input.length > 0 ? [input].flat() : ['content'],
    search,
    edits: located.edits ?? (isFolder('edits') ? 'edits' : undefined),
    siteUrl: rootUrl(located.siteUrl),
    defaultLanguage: languageTag('defaultLanguage', located.defaultLanguage),
    files: mapValues(files, (settings, pattern) => checkLocale(settings, `files.${pattern}.`)),
    intro: introByLanguage(located.intro),
    links: located.links?.map(checkLink),
  };
  return { options, diagnostics: [...typed.diagnostics, ...doubtfulLanguages(options)] };
}
