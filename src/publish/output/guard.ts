/** Decides whether a build may replace what a folder holds. */

import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { SITE_MARKER } from '../../ingest/index.ts';
import { UsageError } from '../options.ts';

/** A fresh checkout of a publishing branch holds no more than this, and counts as empty. */
const NO_CONTENT = /^(\.git|\.gitignore|\.gitkeep|\.nojekyll|\.DS_Store|CNAME|\..*\.rehelp-.*)$/;

/** The path with every symbolic link resolved, whether or not it exists. */
export function realLocation(path: string): string {
  const location = resolve(path);
  if (existsSync(location)) return realpathSync(location);
  const parent = dirname(location);
  return parent === location ? location : join(realLocation(parent), basename(location));
}

export function isWithin(folder: string, location: string): boolean {
  const path = relative(folder, location);
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

/** `sources` are the paths that the build reads; a rebuild would delete any that lay in `out`. */
export function checkOutputFolder(out: string, sources: string[]): void {
  const location = realLocation(out);
  const inside = sources.find((source) => isWithin(location, realLocation(source)));
  if (inside !== undefined) {
    throw new UsageError(`${out}: the output folder holds ${inside}, which the build reads`);
  }
  if (!existsSync(location)) return;
  if (!statSync(location).isDirectory()) throw new UsageError(`${out}: is a file, not a folder`);
  const names = readdirSync(location);
  if (names.includes(SITE_MARKER) || names.every((name) => NO_CONTENT.test(name))) return;
  throw new UsageError(
    `${out}: the folder is not empty and rehelp did not make it; empty it or choose another`,
  );
}
