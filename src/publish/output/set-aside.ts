/** Finds new places for files that are in the way, and that rehelp cannot prove it wrote. */

import { copyFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import { Occupants } from './occupants.ts';
import { RECORD_NAME } from './record.ts';

export const KEPT_FOLDER = '.rehelp-kept';

/** So many would litter the site and the terminal, so they go into one folder, with one warning. */
export const MANY = 50;

export interface Aside {
  path: string;
  place: string;
  /** Whether the place holds the same bytes already, as it does after each run of a minifier. */
  isThere: boolean;
}

/** `reserved` are the paths that new files are about to take. */
export function placesAside(
  out: string,
  paths: string[],
  reserved: Pick<Set<string>, 'has'>,
  isInOneFolder = paths.length >= MANY,
): Aside[] {
  const occupants = new Occupants(out);
  function find(path: string, stem: string): Aside {
    const own = occupants.at(path);
    for (let number = 1; ; number += 1) {
      const place = number === 1 ? `${stem}.kept` : `${stem}.kept-${number}`;
      if (reserved.has(place)) continue;
      const other = occupants.at(place);
      if (other.kind === 'other' && other.path !== place && stem !== path) return find(path, path);
      const isThere =
        other.kind === 'file' && own.kind === 'file' && own.content.equals(other.content);
      if (isThere || other.kind === 'nothing') return { path, place, isThere };
    }
  }
  return paths.map((path) => find(path, isInOneFolder ? `${KEPT_FOLDER}/${path}` : path));
}

/** `name` is the output folder as the user named it. */
export function tellOfAsides(name: string, asides: Aside[], reason: string): Diagnostic[] {
  if (asides.length < MANY) {
    return asides.map(({ path, place }) => {
      const message = `${reason}, so it is kept as ${posix.basename(place)}`;
      return diagnostic('warning', 'file-kept', posix.join(name, path), message);
    });
  }
  const message = `each of ${asides.length} files ${reason}, so they are kept in ${KEPT_FOLDER}`;
  const hint =
    'Delete that folder if it holds no edit of yours. Run a minifier on a copy of the site.';
  return [diagnostic('warning', 'file-kept', name, message, { hint })];
}

/** It is copied, since a folder without a record is not ours. */
export function keepDamagedRecord(name: string, out: string): Diagnostic[] {
  return placesAside(out, [RECORD_NAME], new Set()).map(({ path, place, isThere }) => {
    if (!isThere) copyFileSync(join(out, path), join(out, place));
    const message = `is damaged, so what is left of it is used, and it is kept as ${place}`;
    const hint = 'Files that it no longer lists are not removed. Delete any that you do not need.';
    return diagnostic('warning', 'damaged', posix.join(name, path), message, { hint });
  });
}

/** It is no warning, since an upgrade must not fail a strict build. */
export function tellOfMigration(name: string): Diagnostic {
  const message = `rehelp 0.1.0 kept no list of its files, so its pages are kept in ${KEPT_FOLDER}`;
  const hint = 'Delete that folder unless you had edited some of them.';
  return diagnostic('info', 'file-kept', name, message, { hint });
}
