import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { PublishOptions } from './types.ts';

/** cmd.exe, quotes and config files all leave `~` as it was typed. */
export function expandHome(path: string): string {
  return /^~([/\\]|$)/.test(path) && !existsSync('~') ? join(homedir(), path.slice(2)) : path;
}

export function mapValues<T, U>(
  table: Record<string, T>,
  change: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));
}

/** A copy of the options in which every path has gone through `change`. */
export function mapPaths<Options extends PublishOptions & { out?: string }>(
  options: Options,
  change: (path: string) => string,
): Options {
  const changed = { ...options };
  for (const key of ['out', 'stylesheet', 'templates', 'logo', 'static', 'edits'] as const) {
    const path = options[key];
    if (path) changed[key] = change(path);
  }
  const { input, intro } = options;
  if (input) changed.input = [input].flat().map(change);
  if (intro) changed.intro = typeof intro === 'string' ? change(intro) : mapValues(intro, change);
  return changed;
}

export function introFiles({ intro = {} }: PublishOptions): string[] {
  return typeof intro === 'string' ? [intro] : Object.values(intro);
}

/** The user's own files and folders that shape the site, as against the help that it holds. */
export function siteSourcesOf(options: PublishOptions): string[] {
  const { stylesheet, templates, logo } = options;
  return [
    stylesheet,
    templates,
    logo,
    options.static,
    options.edits,
    ...introFiles(options),
  ].filter((path) => path !== undefined);
}

/** The files and folders that a build reads. */
export function sourcesOf(options: PublishOptions): string[] {
  return [...[options.input ?? []].flat(), ...siteSourcesOf(options)];
}
