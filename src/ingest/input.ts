import { basename, normalize, resolve, sep } from 'node:path';
import type { Allowance } from './archives/allowance.ts';
import type { StoredFile } from './archives/types.ts';

/** Every folder that rehelp writes a site to holds this file, so it is never read as input. */
export const SITE_MARKER = '.rehelp.json';

export interface Input {
  /** The absolute path. That of a file in an archive leads through the archive, and is no file. */
  location: string;
  /** The path as the user gave it, with forward slashes. */
  path: string;
  /** The path within the input, which names no folder of this machine and may be published. */
  publicPath: string;
  /** Given by name, not found in a folder. */
  named: boolean;
  /** For a file in an archive. It keeps the archive's bytes alive. */
  member?: Member;
}

export interface Member {
  file: StoredFile;
  /** The files of its folder in the archive, by name. */
  folder: Map<string, Input>;
  allowance: Allowance;
  /** How many archives it lies in. */
  depth: number;
  /** False where it lies in nothing but disk images. */
  isArchived: boolean;
  /** As a `Book`'s. */
  newcomer: boolean;
}

export function displayPath(path: string): string {
  return normalize(path).split(sep).join('/');
}

export function namedInput(path: string, publicPath = basename(path)): Input {
  return { location: resolve(path), path: displayPath(path), publicPath, named: true };
}

/** Hidden files, and what operating systems and npm leave in folders. */
export function isClutter(name: string): boolean {
  const names =
    /^(node_modules|__MACOSX|thumbs\.db|desktop\.ini|lost\+found|System Volume Information|\$RECYCLE\.BIN)$/i;
  return name.startsWith('.') || names.test(name);
}
