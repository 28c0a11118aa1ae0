import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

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

/** A link takes its place even where it leads nowhere, and so does a file in a folder's place. */
export function isTaken(location: string): boolean {
  try {
    return lstatSync(location, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return true;
  }
}

export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

/** The plain files under a folder, with forward slashes. No link is followed. */
export function filesUnder(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return filesUnder(folder, `${prefix}${entry.name}/`);
    return entry.isFile() ? [prefix + entry.name] : [];
  });
}
